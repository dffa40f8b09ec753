// Whether a product of lifted factors is a factor over ℤ.
import { bitLength } from '../../number/integer';
import { exactQuotient } from '../../polynomial/division';
import { multiply } from '../../polynomial/multiply';
import { coefficientBits, degree, leading, primitivePart, type Polynomial } from '../../polynomial/polynomial';
import { productCost, type Effort } from './effort';
import { reduced } from './hensel';

/**
 * Mignotte's bound: if g divides f, every coefficient of (lc f / lc g) · g is below 2^deg f · ‖f‖₂. The result is the
 * number of bits of a modulus that is over twice that.
 */
export const factorBits = (f: Polynomial): number => degree(f) + coefficientBits(f) + bitLength(BigInt(f.length)) + 1;

/** The residue of n that is nearest to 0. */
export function balanced(n: bigint, modulus: bigint): bigint {
  const residue = n % modulus;
  if (2n * residue > modulus) return residue - modulus;
  return 2n * residue < -modulus ? residue + modulus : residue;
}

/**
 * The factor of f that these lifted factors are the image of, and its cofactor; null if there is none. It needs
 * f(0) ≠ 0, a positive leading coefficient, and a modulus of `factorBits(f)` bits.
 */
export function trueFactor(
  f: Polynomial,
  chosen: readonly Polynomial[],
  modulus: bigint,
  effort: Effort,
): { factor: Polynomial; cofactor: Polynomial } | null {
  const lead = leading(f);
  const cost = productCost(bitLength(modulus));

  // The constant term alone rules out nearly every wrong choice.
  effort.spend(3 * (chosen.length + 2) * cost);
  const constant = chosen.reduce((product, g) => balanced(product * g[0], modulus), lead);
  if (constant === 0n || (lead * f[0]) % constant !== 0n) return null;

  const length = chosen.reduce((sum, g) => sum + degree(g), 1);
  effort.spend(length * (length + f.length) * cost);
  const image = chosen.reduce((product, g) => reduced(multiply(product, g), modulus), [lead]);
  const factor = primitivePart(image.map((c) => balanced(c, modulus)));
  const cofactor = exactQuotient(f, factor);
  return cofactor && { factor, cofactor };
}
