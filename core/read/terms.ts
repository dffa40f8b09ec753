// Sparse polynomials over ℚ, so that a sum of n terms of high degree costs n steps and not n².
import * as Q from '../number/rational';
import { multiplyAll, power } from '../polynomial/multiply';
import { clearDenominators, commonDenominator, type Polynomial } from '../polynomial/polynomial';

/** The non-zero coefficients, by power. */
export type Terms = ReadonlyMap<number, Q.Rational>;

/** One term, or none if the coefficient is zero. */
export const monomial = (coefficient: Q.Rational, exponent = 0): Terms =>
  coefficient.num === 0n ? new Map() : new Map<number, Q.Rational>().set(exponent, coefficient);

/** All coefficients up to the highest power, constant term first. */
export function toDense(terms: Terms): Q.Rational[] {
  let degree = -1;
  for (const exponent of terms.keys()) degree = Math.max(degree, exponent);
  const dense = new Array<Q.Rational>(degree + 1).fill(Q.ZERO);
  for (const [exponent, coefficient] of terms) dense[exponent] = coefficient;
  return dense;
}

function toIntegers(terms: Terms): { p: Polynomial; den: bigint } {
  const dense = toDense(terms);
  const den = commonDenominator(dense);
  return { p: clearDenominators(dense, den), den };
}

const fromIntegers = (p: Polynomial, den: bigint): Terms =>
  new Map(p.flatMap((c, exponent) => (c === 0n ? [] : [[exponent, Q.rational(c, den)] as const])));

/** The terms with their signs changed. */
export const negativeOf = (terms: Terms): Terms => new Map([...terms].map(([k, c]) => [k, Q.negate(c)]));

/** The sum, without the terms that cancel. */
export function sumOf(parts: Iterable<Terms>): Terms {
  const sum = new Map<number, Q.Rational>();
  for (const part of parts) {
    for (const [exponent, coefficient] of part) {
      const earlier = sum.get(exponent);
      const total = earlier ? Q.add(earlier, coefficient) : coefficient;
      if (total.num === 0n) sum.delete(exponent);
      else sum.set(exponent, total);
    }
  }
  return sum;
}

/** The product. Single terms only scale and shift it, and the rest are multiplied over ℤ. */
export function productOf(parts: readonly Terms[]): Terms {
  let factor = Q.ONE;
  let shift = 0;
  const long: Terms[] = [];
  for (const part of parts) {
    if (part.size === 0) return part;
    if (part.size > 1) {
      long.push(part);
      continue;
    }
    const [[exponent, coefficient]] = part;
    factor = factor === Q.ONE ? coefficient : Q.multiply(factor, coefficient);
    shift += exponent;
  }
  if (long.length === 0) return monomial(factor, shift);
  let [product] = long;
  if (long.length > 1) {
    const factors = long.map(toIntegers);
    const den = factors.reduce((all, part) => all * part.den, 1n);
    product = fromIntegers(multiplyAll(factors.map(({ p }) => p)), den);
  }
  return new Map([...product].map(([k, c]) => [k + shift, factor === Q.ONE ? c : Q.multiply(c, factor)]));
}

/** base^k for k ≥ 0. */
export function powerOf(base: Terms, k: number): Terms {
  if (k <= 1) return k === 0 ? monomial(Q.ONE) : base;
  if (base.size <= 1) return new Map([...base].map(([exponent, c]) => [exponent * k, Q.power(c, k)]));
  const { p, den } = toIntegers(base);
  return fromIntegers(power(p, k), den ** BigInt(k));
}
