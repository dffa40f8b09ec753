// An equation p(x, a) = 0, in which only some of the roots may count.
import type * as Q from '../number/rational';
import { commonFactor } from '../polynomial/gcd';
import type { Polynomial } from '../polynomial/polynomial';
import * as R from '../polynomial/ring';
import { POLYNOMIALS, type Bivariate } from '../polynomial/ring';
import { squareFreePart } from '../polynomial/square-free';
import { REAL_LINE, type Range } from '../roots/range';
import { specialize } from './specialize';

/** Which roots count. Without either, all real ones do. */
export interface Restrictions {
  readonly range?: Range;
  /** The equation's denominators, none of them identically zero. A number at which one vanishes is no root. */
  readonly denominators?: readonly Bivariate[];
}

export interface Equation {
  /** Not zero. */
  readonly p: Bivariate;
  readonly range: Range;
  /** The product of the denominators, which is 1 where there are none. */
  readonly denominator: Bivariate;
}

/** The equation p = 0 under its restrictions. */
export function equationOf(p: Bivariate, { range = REAL_LINE, denominators = [] }: Restrictions): Equation {
  let denominator: Bivariate = [POLYNOMIALS.one];
  for (const factor of denominators) denominator = R.multiply(POLYNOMIALS, denominator, factor);
  return { p, range, denominator };
}

/**
 * A polynomial whose roots are those of p at this value of the parameter, without the zeros of the denominator. It is
 * zero where p is, and 1 where the denominator is zero for every x.
 */
export function admissiblePart({ p, denominator }: Equation, a: Q.Rational): Polynomial {
  const member = specialize(p, a);
  const under = specialize(denominator, a);
  if (under.length === 0) return [1n];
  if (member.length === 0 || under.length === 1) return member;
  return commonFactor(squareFreePart(member), under).cofactors[0];
}
