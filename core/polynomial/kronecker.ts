// Kronecker's substitution: a polynomial is held as its value at 2^width, so that one operation on long integers does
// the work of many on short ones.
import type { Polynomial } from './polynomial';

/** p(2^width) for p ≠ 0. */
export function pack(p: Polynomial, width: number, from = 0, to = p.length): bigint {
  if (to - from === 1) return p[from];
  const middle = (from + to) >> 1;
  return pack(p, width, from, middle) + (pack(p, width, middle, to) << BigInt(width * (middle - from)));
}

/** Appends the `count` ≥ 1 signed digits of n in base 2^width to a list, lowest first, and returns the list. */
export function unpack(n: bigint, width: number, count: number, digits: bigint[] = []): bigint[] {
  if (count === 1) {
    digits.push(n);
    return digits;
  }
  const half = count >> 1;
  const low = BigInt.asIntN(width * half, n);
  // A negative low part has borrowed from the high one.
  const high = (n >> BigInt(width * half)) + (low < 0n ? 1n : 0n);
  unpack(low, width, half, digits);
  return unpack(high, width, count - half, digits);
}
