import { gcd, lcm } from '../number/gcd';
import { bitLength } from '../number/integer';
import type { Rational } from '../number/rational';

/** Integer coefficients, constant term first, with no leading zero. The zero polynomial is empty. */
export type Polynomial = readonly bigint[];

/** The same layout over ℚ. */
export type RationalPolynomial = readonly Rational[];

/** The degree, which is −1 for the zero polynomial. */
export const degree = (p: readonly unknown[]): number => p.length - 1;

/** The last entry of a list that is not empty: of a polynomial, its leading coefficient. */
export const leading = <T>(p: readonly T[]): T => p[p.length - 1];

/** Drops leading zeros, in place. */
export function trim(coefficients: bigint[]): Polynomial {
  while (coefficients.length > 0 && leading(coefficients) === 0n) coefficients.pop();
  return coefficients;
}

/** −p. */
export const negate = (p: Polynomial): Polynomial => p.map((c) => -c);

/** factor · p. */
export const scale = (p: Polynomial, factor: bigint): Polynomial => (factor === 0n ? [] : p.map((c) => c * factor));

/** p / divisor, where the divisor divides every coefficient. */
export const scaleDown = (p: Polynomial, divisor: bigint): Polynomial =>
  divisor === 1n ? p : p.map((c) => c / divisor);

/** x^power · p. */
export const shift = (p: Polynomial, power: number): Polynomial =>
  p.length === 0 ? p : new Array<bigint>(power).fill(0n).concat(p);

/** p + q. */
export function add(p: Polynomial, q: Polynomial): Polynomial {
  const [long, short] = higherFirst(p, q);
  return trim(long.map((c, i) => (i < short.length ? c + short[i] : c)));
}

/** p − q. */
export const subtract = (p: Polynomial, q: Polynomial): Polynomial => add(p, negate(q));

/** p′. */
export const derivative = (p: Polynomial): Polynomial => p.slice(1).map((c, i) => c * BigInt(i + 1));

/** p(−x). */
export const reflect = (p: Polynomial): Polynomial => p.map((c, i) => (i % 2 === 0 ? c : -c));

/** The length in bits of the longest coefficient. */
export function coefficientBits(p: Polynomial): number {
  let largest = 0n;
  let least = 0n;
  for (const c of p) {
    if (c > largest) largest = c;
    else if (c < least) least = c;
  }
  return bitLength(largest > -least ? largest : least);
}

/** The gcd of the coefficients; 0 for the zero polynomial. */
export function content(p: Polynomial): bigint {
  // A combination of all coefficients seldom shares more with the leading one than they all do. Starting from there
  // avoids a long chain of gcds where the coefficients have had their denominators cleared.
  let common = 0n;
  if (p.length > 2) {
    const combination = p.reduce((sum, c, i) => sum + c * BigInt(i + 1));
    common = gcd(leading(p), combination);
  }
  for (let i = degree(p); i >= 0 && common !== 1n; i--) {
    if (common === 0n || p[i] % common !== 0n) common = gcd(common, p[i]);
  }
  return common;
}

/** The content, and p over it. A few coefficients give a guess, and dividing by it shows whether it is right. */
export function splitContent(p: Polynomial): { content: bigint; primitive: Polynomial } {
  const sample = [p[0], p[1], p[p.length >> 1], p.at(-2), p.at(-1)].map((c) => c ?? 0n);
  const guess = content(sample);
  if (guess <= 1n) return { content: guess, primitive: p };
  const primitive: bigint[] = [];
  for (let i = 0; i < p.length; i++) {
    const quotient = p[i] / guess;
    if (quotient * guess !== p[i]) {
      const common = content([...p.slice(i), guess]);
      return { content: common, primitive: scaleDown(p, common) };
    }
    primitive.push(quotient);
  }
  return { content: guess, primitive };
}

/** p over its content. Signs are kept, as a Sturm sequence needs. */
export const primitivePart = (p: Polynomial): Polynomial => splitContent(p).primitive;

/** Whichever of ±p has a positive leading coefficient. */
export const withPositiveLead = (p: Polynomial): Polynomial => (leading(p) < 0n ? negate(p) : p);

/** The least common multiple of the denominators; 1 for the zero polynomial. */
export const commonDenominator = (p: RationalPolynomial): bigint => p.reduce((all, c) => lcm(all, c.den), 1n);

/** p times its least common denominator. */
export const clearDenominators = (p: RationalPolynomial, denominator = commonDenominator(p)): Polynomial =>
  p.map(({ num, den }) => (den === denominator ? num : num * (denominator / den)));

/** From this many terms on, halving beats Horner's rule, since it multiplies numbers of like length. */
const HALVED_TERMS = 32;

/** den^n · p(num / den), an integer with the sign of p(x). Here n counts any leading zeros of p too. */
export function scaledValue(p: Polynomial, x: Rational): bigint {
  const { num, den } = x;
  if (p.length >= HALVED_TERMS) {
    const half = p.length >> 1;
    const low = scaledValue(p.slice(0, half), x) * den ** BigInt(p.length - half);
    return low + scaledValue(p.slice(half), x) * num ** BigInt(half);
  }
  let value = 0n;
  let power = 1n;
  for (let i = degree(p); i >= 0; i--) {
    value = value * num + p[i] * power;
    power *= den;
  }
  return value;
}

/** The two polynomials, that of higher degree first. Two of the same degree stay in their order. */
export const higherFirst = (p: Polynomial, q: Polynomial): [Polynomial, Polynomial] =>
  p.length >= q.length ? [p, q] : [q, p];
