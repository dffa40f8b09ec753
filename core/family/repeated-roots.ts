// Where roots meet at a critical value, for the picture. The gcd's degree is exact, and the places are estimates.
import * as D from '../number/dyadic';
import { bitLength } from '../number/integer';
import * as Q from '../number/rational';
import { divide, pseudoRemainder } from '../polynomial/division';
import { degree, derivative, leading, scale, subtract, type Polynomial } from '../polynomial/polynomial';
import * as R from '../polynomial/ring';
import { POLYNOMIALS, type Bivariate } from '../polynomial/ring';
import { Evaluator } from '../roots/evaluator';
import { REAL_LINE } from '../roots/range';
import type { RealRoot } from '../roots/real-root';
import { findRoots } from '../roots/solve';
import { principalMinors, specialize } from './sequence';
import { signAtRoot } from './sign-at-root';

/** The lowest subresultant whose principal minor does not vanish at a is gcd(p, p′) there. */
function gcdAt(subresultants: readonly Bivariate[], a: RealRoot): Bivariate {
  const minors = principalMinors(subresultants);
  const member = subresultants.findLast((f) => signAtRoot(minors[degree(f)], a) !== 0) ?? subresultants[0];
  // After a gap, a member is only a multiple of the subresultant of its degree, and the factor may vanish.
  return R.scaleDown(POLYNOMIALS, R.scale(POLYNOMIALS, member, minors[degree(member)]), leading(member));
}

const BITS = 100;

/** Drops the last bits of all coefficients alike, and leaves the shortest with more than the estimate can make right. */
function shortened(f: Polynomial): Polynomial {
  const shortest = Math.min(...f.filter((c) => c !== 0n).map(bitLength));
  return f.map((c) => c >> BigInt(Math.max(0, shortest - 2 * BITS)));
}

/** lc(g)^power · f / g, without the remainder. */
function quotient(f: Polynomial, g: Polynomial, power: number): Polynomial {
  const own = degree(f) - degree(g) + 1;
  const whole = subtract(scale(f, leading(g) ** BigInt(own)), pseudoRemainder(f, g));
  return scale(divide(whole, g), leading(g) ** BigInt(power - own));
}

/**
 * From the subresultants of a polynomial whose leading coefficient does not vanish at a. Rounding a would split a
 * repeated root or take it off the axis. But the roots of s = p / gcd(p, p′) are simple and only move a little, and at
 * each of them (p′ / gcd) / s′ is its multiplicity.
 */
export function repeatedRoots(subresultants: readonly Bivariate[], a: RealRoot): number[] {
  if (subresultants.length < 2) return [];
  const common = gcdAt(subresultants, a);
  if (degree(common) < 1) return [];
  a.refineRelative(BITS);
  const [f, g] = [subresultants[0], common].map((member) => shortened(specialize(member, a.estimate)));
  const [simple, weighted] = [f, derivative(f)].map((h) => quotient(h, g, degree(f) - degree(g) + 1));
  const evaluators = [weighted, derivative(simple)].map((h) => new Evaluator(h));
  return findRoots(simple, REAL_LINE, 'auto').roots.flatMap(({ value }) => {
    value.refineRelative(60);
    const [over, under] = evaluators.map((evaluator) => D.log2(evaluator.valueAt(value.estimate, 8)));
    const x = Q.toNumber(value.estimate);
    return over - under > Math.log2(1.5) && Number.isFinite(x) ? x : [];
  });
}
