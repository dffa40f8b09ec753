// Where the largest terms of p cancel exactly at a fraction, as 10^900·x⁴ − 3x³ does at 3/10^900, no modest precision
// finds the sign of what is left. Exact division by the fraction's linear factor takes those terms away.
import { abs } from '../../number/integer';
import type { Rational } from '../../number/rational';
import { trim, type Polynomial } from '../../polynomial/polynomial';

/**
 * Divides by under·x − over from the top down, in place, for as long as the quotient is integral and its coefficients
 * stay below `most`. Tells whether that changed anything.
 */
function divideFromTop(c: bigint[], over: bigint, under: bigint, most: bigint): boolean {
  const least = -most;
  let i = c.length - 1;
  let hasChanged = false;
  while (i > 0 && c[i] < most && c[i] > least) {
    const quotient = under === 1n ? c[i] : c[i] / under;
    if (under !== 1n && quotient * under !== c[i]) break;
    hasChanged ||= c[i] !== 0n;
    c[i - 1] += quotient * over;
    c[i] = 0n;
    i--;
  }
  return hasChanged;
}

/**
 * Gives a polynomial with the value of p at x ≠ 0, or p itself if it finds no simpler one. The result is the zero
 * polynomial if and only if x is a root. The coefficients of p have at most `bits` bits.
 *
 * The division starts at the end whose terms are the larger. At a root it runs through: the quotient is integral, by
 * Gauss's lemma, and each partial sum equals one from the other end, which is at most ‖p‖₁.
 */
export function remainderAt(p: Polynomial, { num, den }: Rational, bits: number): Polynomial {
  const most = BigInt(p.length) << BigInt(bits);
  const isLarge = abs(num) >= den;
  const c = isLarge ? [...p] : [...p].reverse();
  const hasChanged = isLarge ? divideFromTop(c, num, den, most) : divideFromTop(c, den, num, most);
  if (!hasChanged) return p;
  return trim(isLarge ? c : c.reverse());
}
