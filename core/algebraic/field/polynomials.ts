// Polynomials in the unknown, with exact real coefficients. Where all are rational, the methods for ℤ do the work.
import * as Q from '../../number/rational';
import { divide as divideIntegers } from '../../polynomial/division';
import { gcd as gcdOfIntegers } from '../../polynomial/gcd';
import { multiply as multiplyIntegers } from '../../polynomial/multiply';
import {
  clearDenominators,
  commonDenominator,
  degree,
  leading,
  primitivePart,
  type RationalPolynomial,
} from '../../polynomial/polynomial';
import { trim, type Over } from '../../polynomial/ring';
import { vvpgSequenceOver } from '../../sequence/vvpg';
import { isRational, isWrittenZero, type Element } from './element';
import { enclosedSequence } from './enclosed-sequence';
import { longDivision } from './euclid';
import type { RealField } from './field';

/** Constant term first. Its leading coefficient is proved not to be zero. */
export type RealPolynomial = Over<Element>;

/** Whether every coefficient is written as a fraction. */
export const isOverRationals = (p: RealPolynomial): p is RationalPolynomial => p.every(isRational);

/** p + q. */
export function add(field: RealField, p: RealPolynomial, q: RealPolynomial): RealPolynomial {
  const sums = Array.from({ length: Math.max(p.length, q.length) }, (_, k) => {
    const a = p[k] ?? Q.ZERO;
    const b = q[k] ?? Q.ZERO;
    return isRational(a) && isRational(b) ? Q.add(a, b) : field.add(a, b);
  });
  return trim(field, sums);
}

/** −p. */
export const negate = (field: RealField, p: RealPolynomial): RealPolynomial => p.map((c) => field.negate(c));

/** p · q. */
export function multiply(field: RealField, p: RealPolynomial, q: RealPolynomial): RealPolynomial {
  if (p.length === 0 || q.length === 0) return [];
  if (isOverRationals(p) && isOverRationals(q)) {
    const denominator = commonDenominator(p) * commonDenominator(q);
    return multiplyIntegers(clearDenominators(p), clearDenominators(q)).map((c) => Q.rational(c, denominator));
  }
  const product = new Array<Element>(p.length + degree(q)).fill(field.zero);
  for (const [i, a] of p.entries()) {
    if (isWrittenZero(a)) continue;
    for (const [j, b] of q.entries()) product[i + j] = field.add(product[i + j], field.multiply(a, b));
  }
  return product;
}

/** p^k for a whole k ≥ 0. */
export function power(field: RealField, p: RealPolynomial, k: number): RealPolynomial {
  if (k <= 1) return k === 0 ? [field.one] : p;
  const half = power(field, p, Math.floor(k / 2));
  const square = multiply(field, half, half);
  return k % 2 === 0 ? square : multiply(field, square, p);
}

/** p′. */
export const derivative = (field: RealField, p: RealPolynomial): RealPolynomial =>
  p.slice(1).map((c, k) => field.multiply(c, Q.from(BigInt(k + 1))));

/** p(x). */
export const valueAt = (field: RealField, p: RealPolynomial, x: Element): Element =>
  p.reduceRight((value, c) => field.add(field.multiply(value, x), c), field.zero);

/** p / divisor, where that leaves no remainder. */
export function divide(field: RealField, p: RealPolynomial, divisor: RealPolynomial): RealPolynomial {
  if (!isOverRationals(p) || !isOverRationals(divisor)) return longDivision(field, p, divisor).quotient;
  const primitive = primitivePart(clearDenominators(divisor));
  const ratio = Q.divide(Q.from(primitive[degree(primitive)]), divisor[degree(divisor)]);
  const factor = Q.divide(ratio, Q.from(commonDenominator(p)));
  return divideIntegers(clearDenominators(p), primitive).map((c) => Q.multiply(Q.from(c), factor));
}

/** A gcd of two polynomials that are not zero, with a positive leading coefficient. It is 1 if they share no root. */
export function gcd(field: RealField, p: RealPolynomial, q: RealPolynomial): RealPolynomial {
  if (p.length < q.length) return gcd(field, q, p);
  if (degree(q) === 0) return [field.one];
  if (isOverRationals(p) && isOverRationals(q))
    return primitivePart(gcdOfIntegers(clearDenominators(p), clearDenominators(q))).map(Q.from);
  // Bounds alone prove that most pairs share nothing, however large the field is.
  if (enclosedSequence(p, q)) return [field.one];
  return field.monic(leading([...vvpgSequenceOver(field, p, q)]));
}

/** The same polynomial, with each zero written as 0 and each coefficient reduced. */
export function tidy(field: RealField, p: RealPolynomial): RealPolynomial {
  const withZeros = p.map((c) => (field.isZero(c) ? field.zero : c));
  return withZeros.map((c) => field.simplify(c));
}

/** Whether p(x) = 0. */
export const vanishesAtNumber = (field: RealField, p: RealPolynomial, x: Element): boolean =>
  field.isZero(valueAt(field, p, x));
