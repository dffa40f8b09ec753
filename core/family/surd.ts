// Recognises the critical values that school writes with a square root.
import * as D from '../number/dyadic';
import { lcm } from '../number/gcd';
import * as Q from '../number/rational';
import { clearDenominators } from '../polynomial/polynomial';
import type { RealRoot } from '../roots/real-root';
import { signAtRoot } from './sign-at-root';

/** (whole + sign · factor · √radicand) / den in lowest terms, with a square-free radicand. */
export interface Surd {
  readonly whole: bigint;
  readonly sign: -1 | 1;
  readonly factor: bigint;
  readonly radicand: bigint;
  readonly den: bigint;
}

const MOST_CHARACTERS = 9;

/** A short fraction that two estimates agree on. Nothing rests on it. */
function shortFraction(a: Q.Rational, b: Q.Rational): Q.Rational | null {
  const x = Q.simplestBetween(Q.min(a, b), Q.max(a, b));
  return Q.toText(x).length <= MOST_CHARACTERS ? x : null;
}

/** centre + sign · √square. */
function surdOf(centre: Q.Rational, sign: -1 | 1, square: Q.Rational): Surd {
  let [outside, radicand] = [1n, square.num * square.den];
  for (let k = 2n; k * k <= radicand; k++)
    while (radicand % (k * k) === 0n) [outside, radicand] = [outside * k, radicand / (k * k)];
  const share = Q.rational(outside, square.den);
  const den = lcm(centre.den, share.den);
  return { whole: centre.num * (den / centre.den), sign, factor: share.num * (den / share.den), radicand, den };
}

/**
 * For the ascending real roots of one polynomial, those that are short quadratic surds. The conjugate of one is among
 * the roots too, so each pair suggests a quadratic, and an exact sign decides whether both are its roots.
 */
export function surdsAmong(roots: readonly RealRoot[]): Map<RealRoot, Surd> {
  const surds = new Map<RealRoot, Surd>();
  const irrational = roots
    .filter((root) => (root.refineRelative(96), !root.exact))
    .map((root) => [root, D.toRational(root.lower), D.toRational(root.upper)] as const);
  for (const [i, [low, a, b]] of irrational.entries())
    for (const [high, c, d] of irrational.slice(i + 1)) {
      const centre = shortFraction(Q.midpoint(a, c), Q.midpoint(b, d));
      const square = centre && shortFraction(Q.power(Q.subtract(c, centre), 2), Q.power(Q.subtract(d, centre), 2));
      if (!centre || !square) continue;
      const quadratic = clearDenominators([
        Q.subtract(Q.power(centre, 2), square),
        Q.multiply(Q.from(-2n), centre),
        Q.ONE,
      ]);
      if (signAtRoot(quadratic, low) !== 0 || signAtRoot(quadratic, high) !== 0) continue;
      surds.set(low, surdOf(centre, -1, square)).set(high, surdOf(centre, 1, square));
    }
  return surds;
}
