// Kronecker's substitution: a polynomial is held as its value at 2^width, so that one operation on long integers does
// the work of many on short ones.
import type { Polynomial } from './polynomial';

/** Runtimes hold integers of up to 2^30 bits. */
export const MOST_PACKED_BITS = 2 ** 29;

/** p(2^width) for p ≠ 0. */
export function pack(p: Polynomial, width: number, from = 0, to = p.length): bigint {
  if (to - from === 1) return p[from];
  const middle = (from + to) >> 1;
  return pack(p, width, from, middle) + (pack(p, width, middle, to) << BigInt(width * (middle - from)));
}

/** The `count` signed digits of n in base 2^width. */
export function unpack(n: bigint, width: number, count: number, digits: bigint[] = []): bigint[] {
  if (count === 1) digits.push(n);
  else {
    const half = count >> 1;
    const low = BigInt.asIntN(width * half, n);
    unpack(low, width, half, digits);
    unpack((n >> BigInt(width * half)) + (low < 0n ? 1n : 0n), width, count - half, digits);
  }
  return digits;
}
