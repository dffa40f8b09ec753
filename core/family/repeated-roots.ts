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
import type { Subresultants } from './minors';
import { signAtRoot } from './sign-at-root';
import { specialize } from './specialize';

/** How many bits of the critical value are put into the polynomial. */
const BITS = 100;
/** A root is placed a little more finely than a double holds it. */
const PLACE_BITS = 60;

/** The lowest subresultant whose principal minor does not vanish at a is gcd(p, p′) there. */
function gcdAt({ members, minors }: Subresultants, a: RealRoot): Bivariate {
  const index = members.findLastIndex((f) => signAtRoot(minors[degree(f)], a) !== 0);
  const member = members[index];
  if (index === 0 || degree(members[index - 1]) === degree(member) + 1) return member;
  // After a gap, a member is only a multiple of the subresultant of its degree, and the factor may vanish.
  return R.scaleDown(POLYNOMIALS, R.scale(POLYNOMIALS, member, minors[degree(member)]), leading(member));
}

/** Drops the same last bits of every coefficient. The shortest keeps twice as many as the critical value has. */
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
 * Estimates the repeated real roots at a, from the subresultants of a p whose leading coefficient does not vanish
 * there. Rounding a would split a repeated root or take it off the axis. But the roots of s = p / gcd(p, p′) are simple
 * and only move a little, and at each of them (p′ / gcd) / s′ is its multiplicity.
 */
export function repeatedRoots(subresultants: Subresultants, a: RealRoot): number[] {
  const common = gcdAt(subresultants, a);
  if (degree(common) < 1) return [];
  a.refineRelative(BITS);
  const near = a.exact ?? D.toRational(D.truncate(a.lower, BITS));
  const g = shortened(specialize(common, near));
  // Nearly always there is just one double root.
  if (degree(common) === 1 && degree(g) === 1) return [Q.toNumber(Q.rational(-g[0], g[1]))].filter(Number.isFinite);
  const f = shortened(specialize(subresultants.members[0], near));
  const power = degree(f) - degree(g) + 1;
  const simple = quotient(f, g, power);
  const weighted = new Evaluator(quotient(derivative(f), g, power));
  const slope = new Evaluator(derivative(simple));

  const repeated: number[] = [];
  for (const { value } of findRoots(simple, REAL_LINE, 'descartes').roots) {
    value.refineRelative(PLACE_BITS);
    const logMultiplicity = D.log2(weighted.valueAt(value.estimate, 8)) - D.log2(slope.valueAt(value.estimate, 8));
    const x = Q.toNumber(value.estimate);
    if (logMultiplicity > Math.log2(1.5) && Number.isFinite(x)) repeated.push(x);
  }
  return repeated;
}
