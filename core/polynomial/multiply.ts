import { bitLength } from '../number/integer';
import { MOST_PACKED_BITS, pack, unpack } from './kronecker';
import { higherFirst, add, coefficientBits, degree, shift, trim, type Polynomial } from './polynomial';

/** With fewer terms than this in either factor, multiplying term by term is faster than packing. */
const KRONECKER_TERMS = 48;

const powersIn = (p: Polynomial): number[] => p.flatMap((c, i) => (c === 0n ? [] : [i]));

export function multiply(p: Polynomial, q: Polynomial): Polynomial {
  if (p.length === 0 || q.length === 0) return [];
  const length = p.length + q.length - 1;
  const [inP, inQ] = [powersIn(p), powersIn(q)];
  const terms = Math.min(inP.length, inQ.length);
  if (terms >= KRONECKER_TERMS) {
    // One product of long integers, or of halves where the runtime cannot hold it.
    const width = coefficientBits(p) + coefficientBits(q) + bitLength(BigInt(terms)) + 2;
    if (width * length < MOST_PACKED_BITS) return unpack(pack(p, width) * pack(q, width), width, length);
    const [long, short] = higherFirst(p, q);
    const half = long.length >> 1;
    return add(multiply(trim(long.slice(0, half)), short), shift(multiply(long.slice(half), short), half));
  }
  const product = new Array<bigint>(length).fill(0n);
  for (const i of inP) for (const j of inQ) product[i + j] += p[i] * q[j];
  return product;
}

/** Multiplies in a balanced tree, so that the operands of each product are alike in size. */
export function multiplyAll(factors: readonly Polynomial[]): Polynomial {
  if (factors.length <= 1) return factors[0] ?? [1n];
  const half = factors.length >> 1;
  return multiply(multiplyAll(factors.slice(0, half)), multiplyAll(factors.slice(half)));
}

/** p^k. For few terms this is J. C. P. Miller's recurrence, which compares coefficients in p·(p^k)′ = k·p′·p^k. */
export function power(p: Polynomial, k: number): Polynomial {
  if (k <= 1 || p.length === 0) return k === 0 ? [1n] : p;
  const [lowest, ...others] = powersIn(p);
  if (others.length >= KRONECKER_TERMS) {
    const half = power(p, k >> 1);
    return k % 2 === 0 ? multiply(half, half) : multiply(multiply(half, half), p);
  }
  const result = [p[lowest] ** BigInt(k)];
  for (let m = 1; m <= k * (degree(p) - lowest); m++) {
    let sum = 0n;
    for (const at of others) {
      const i = at - lowest;
      if (i > m) break;
      sum += BigInt((k + 1) * i - m) * p[at] * result[m - i];
    }
    result.push(sum / (BigInt(m) * p[lowest]));
  }
  return shift(result, k * lowest);
}
