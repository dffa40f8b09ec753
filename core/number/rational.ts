import { timesPowerOfTwo } from './doubles';
import { gcd } from './gcd';
import * as integer from './integer';

/** A fraction in lowest terms with a positive denominator. */
export interface Rational {
  readonly num: bigint;
  readonly den: bigint;
}

/** A number that may be either; integer sequences are not wrapped entry by entry. */
export type Exact = bigint | Rational;

/** num/den in lowest terms. It throws a `RangeError` where den is 0. */
export function rational(num: bigint, den = 1n): Rational {
  if (den === 1n) return { num, den };
  if (den === 0n) throw new RangeError('expected a non-zero denominator');
  const common = den < 0n ? -gcd(num, den) : gcd(num, den);
  return { num: num / common, den: den / common };
}

export const ZERO = rational(0n);
export const ONE = rational(1n);

/** The same number as a fraction. */
export const from = (x: Exact): Rational => (typeof x === 'bigint' ? { num: x, den: 1n } : x);

/** −x. */
export const negate = (x: Rational): Rational => ({ num: -x.num, den: x.den });

/** |x|. */
export const abs = (x: Rational): Rational => (x.num < 0n ? negate(x) : x);

/** x + y. Only the common part of the denominators can cancel, so the gcds stay short. */
export function add(x: Rational, y: Rational): Rational {
  const common = gcd(x.den, y.den);
  const num = x.num * (y.den / common) + y.num * (x.den / common);
  const cancelled = gcd(num, common);
  return { num: num / cancelled, den: (x.den / common) * (y.den / cancelled) };
}

/** x − y. */
export const subtract = (x: Rational, y: Rational): Rational => add(x, negate(y));

/** x · y, cancelled crosswise first. */
export function multiply(x: Rational, y: Rational): Rational {
  const first = gcd(x.num, y.den);
  const second = gcd(y.num, x.den);
  return { num: (x.num / first) * (y.num / second), den: (x.den / second) * (y.den / first) };
}

/** 1/x. It throws a `RangeError` where x is 0. */
export function invert(x: Rational): Rational {
  if (x.num === 0n) throw new RangeError('expected a non-zero divisor');
  return x.num < 0n ? { num: -x.den, den: -x.num } : { num: x.den, den: x.num };
}

/** x / y. It throws a `RangeError` where y is 0. */
export const divide = (x: Rational, y: Rational): Rational => multiply(x, invert(y));

/** x to a whole power; 0^0 is 1. It throws a `RangeError` for a negative power of 0. */
export function power(x: Rational, exponent: number): Rational {
  const { num, den } = exponent < 0 ? invert(x) : x;
  const k = BigInt(Math.abs(exponent));
  return { num: num ** k, den: den ** k };
}

/** 10^exponent, for a whole exponent of either sign. */
export const powerOfTen = (exponent: number): Rational => power(rational(10n), exponent);

/** (x + y)/2. */
export const midpoint = (x: Rational, y: Rational): Rational => multiply(add(x, y), { num: 1n, den: 2n });

/** The sign of x − y. */
export const compare = (x: Rational, y: Rational): integer.Sign => integer.sign(x.num * y.den - y.num * x.den);

/** Whether x = y. */
export const equal = (x: Rational, y: Rational): boolean => x.num === y.num && x.den === y.den;

/** The lesser of x and y. */
export const min = (x: Rational, y: Rational): Rational => (compare(x, y) <= 0 ? x : y);

/** The greater of x and y. */
export const max = (x: Rational, y: Rational): Rational => (compare(x, y) >= 0 ? x : y);

/** ⌊x⌋. */
export const floor = (x: Rational): bigint => integer.floorDivide(x.num, x.den);

/** log₂|x| to double precision. */
export const log2 = (x: Rational): number => integer.log2(x.num) - integer.log2(x.den);

/** A double within one part in 2^52 of x, give or take 2^−1074; ±∞ past the range of doubles. */
export function toNumber({ num, den }: Rational): number {
  const shift = 64 + integer.bitLength(den) - integer.bitLength(num);
  const leadingBits = (num << BigInt(shift)) / den;
  return timesPowerOfTwo(Number(leadingBits), -shift);
}

/** `-7` or `45/4`. */
export function toText(x: Exact): string {
  if (typeof x === 'bigint') return String(x);
  return x.den === 1n ? String(x.num) : `${x.num}/${x.den}`;
}

/** Reads what `toText` writes. */
export function fromText(text: string): Rational {
  const [num, den = '1'] = text.split('/');
  return rational(BigInt(num), BigInt(den));
}

/** The fraction of least denominator in [lower, upper], by the continued fraction that the two ends share. */
export function simplestBetween(lower: Rational, upper: Rational): Rational {
  if (upper.num < 0n) return negate(simplestBetween(negate(upper), negate(lower)));
  if (lower.num <= 0n) return ZERO;
  // What is left of the two ends, and the last two convergents.
  let low = lower;
  let high = upper;
  let earlier = { num: 0n, den: 1n };
  let latest = { num: 1n, den: 0n };
  const convergentWith = (term: bigint) => ({
    num: term * latest.num + earlier.num,
    den: term * latest.den + earlier.den,
  });
  for (;;) {
    const whole = low.num / low.den;
    const lowRest = low.num - whole * low.den;
    const highRest = high.num - whole * high.den;
    if (lowRest === 0n) return convergentWith(whole);
    if (highRest >= high.den) return convergentWith(whole + 1n);
    const next = convergentWith(whole);
    earlier = latest;
    latest = next;
    // Taking reciprocals exchanges the ends.
    const nextLow = { num: high.den, den: highRest };
    high = { num: low.den, den: lowRest };
    low = nextLow;
  }
}
