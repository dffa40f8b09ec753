import { fitsInBigInt } from '../number/capacity';
import { bitLength } from '../number/integer';
import { pack, unpack } from './kronecker';
import { higherFirst, add, coefficientBits, degree, shift, trim, type Polynomial } from './polynomial';

/** With fewer terms than this in either factor, multiplying term by term is faster than packing. */
const KRONECKER_TERMS = 48;

/** The powers whose coefficients are not zero, ascending. */
export function powersIn(p: Polynomial): number[] {
  const powers: number[] = [];
  for (let i = 0; i < p.length; i++) {
    if (p[i] !== 0n) powers.push(i);
  }
  return powers;
}

/** p·q from one product of long integers, or from halves where the host cannot hold that. */
function packedProduct(p: Polynomial, q: Polynomial, terms: number): Polynomial {
  const length = p.length + q.length - 1;
  const width = coefficientBits(p) + coefficientBits(q) + bitLength(BigInt(terms)) + 2;
  if (fitsInBigInt(width * length)) return unpack(pack(p, width) * pack(q, width), width, length);
  const [long, short] = higherFirst(p, q);
  const half = long.length >> 1;
  const low = multiply(trim(long.slice(0, half)), short);
  const high = multiply(long.slice(half), short);
  return add(low, shift(high, half));
}

/** p·q. */
export function multiply(p: Polynomial, q: Polynomial): Polynomial {
  if (p.length === 0 || q.length === 0) return [];
  const inP = powersIn(p);
  const inQ = powersIn(q);
  const terms = Math.min(inP.length, inQ.length);
  if (terms >= KRONECKER_TERMS) return packedProduct(p, q, terms);
  const product = new Array<bigint>(p.length + q.length - 1).fill(0n);
  for (const i of inP) {
    for (const j of inQ) product[i + j] += p[i] * q[j];
  }
  return product;
}

/** The product of all factors, or 1 for none. A balanced tree keeps the operands of each product alike in size. */
export function multiplyAll(factors: readonly Polynomial[]): Polynomial {
  if (factors.length <= 1) return factors[0] ?? [1n];
  const half = factors.length >> 1;
  return multiply(multiplyAll(factors.slice(0, half)), multiplyAll(factors.slice(half)));
}

/** p^k. For few terms this is J. C. P. Miller's recurrence, which compares coefficients in p·(p^k)′ = k·p′·p^k. */
export function power(p: Polynomial, k: number): Polynomial {
  if (k === 0) return [1n];
  if (k === 1 || p.length === 0) return p;
  const [lowest, ...others] = powersIn(p);
  if (others.length >= KRONECKER_TERMS) {
    const half = power(p, k >> 1);
    const square = multiply(half, half);
    return k % 2 === 0 ? square : multiply(square, p);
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
