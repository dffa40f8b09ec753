// The values of typed numbers, factorials and binomial coefficients.
import type { Span } from '../../errors';
import * as Q from '../../number/rational';
import { LIMITS } from '../limits';
import { tooLarge } from './budget';

/** The exact value of a number of the form `12.5e-3`. Throws if it has too many digits. */
export function literalValue(text: string, span: Span): Q.Rational {
  const [mantissa, exponent = '0'] = text.split('e');
  const [whole, fraction = ''] = mantissa.split('.');
  const digits = (whole + fraction).replace(/^0+/, '');
  const scale = Number(exponent) - fraction.length;
  if (digits === '') return Q.ZERO;
  if (Math.max(digits.length, digits.length + scale - 1, -scale) > LIMITS.digits) throw tooLarge(span);
  const value = Q.from(BigInt(digits));
  return scale === 0 ? value : Q.multiply(value, Q.powerOfTen(scale));
}

/** The product of the integers above `low` up to `high`, in a balanced tree. */
function productAbove(low: bigint, high: bigint): bigint {
  if (high <= low) return 1n;
  if (high - low === 1n) return high;
  const middle = (low + high) / 2n;
  return productAbove(low, middle) * productAbove(middle, high);
}

/** Series list their factorials in order, so each is found from the last. */
export class Factorials {
  private lastArgument = 0n;
  private lastValue = 1n;

  /** n! for n ≥ 0. Throws if it has too many digits. */
  of(n: bigint, span: Span): bigint {
    if (Number(n) * Math.log10(Number(n) / Math.E) > LIMITS.digits) throw tooLarge(span);
    if (n >= this.lastArgument) this.lastValue *= productAbove(this.lastArgument, n);
    else if (2n * n > this.lastArgument) this.lastValue /= productAbove(n, this.lastArgument);
    else this.lastValue = productAbove(0n, n);
    this.lastArgument = n;
    return this.lastValue;
  }
}

/** A bound on the digits that `binomial` works with. */
export const binomialDigits = (n: bigint, k: bigint): number =>
  k > n ? 1 : Math.min(Number(k), Number(n - k)) * String(n).length;

/** The number of ways to choose k of n things, for n and k that are not negative. */
export function binomial(n: bigint, k: bigint): bigint {
  if (k > n) return 0n;
  const fewer = 2n * k > n ? n - k : k;
  return productAbove(n - fewer, n) / productAbove(0n, fewer);
}
