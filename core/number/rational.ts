import { gcd } from './gcd';
import * as integer from './integer';

/** A fraction in lowest terms with a positive denominator. */
export interface Rational {
  readonly num: bigint;
  readonly den: bigint;
}

/** A number that may be either; integer sequences are not wrapped entry by entry. */
export type Exact = bigint | Rational;

export function rational(num: bigint, den = 1n): Rational {
  if (den === 1n) return { num, den };
  if (den === 0n) throw new RangeError('expected a non-zero denominator');
  const common = den < 0n ? -gcd(num, den) : gcd(num, den);
  return { num: num / common, den: den / common };
}

export const ZERO = rational(0n);
export const ONE = rational(1n);

export const from = (x: Exact): Rational => (typeof x === 'bigint' ? { num: x, den: 1n } : x);

export const negate = (x: Rational): Rational => ({ num: -x.num, den: x.den });

export const abs = (x: Rational): Rational => (x.num < 0n ? negate(x) : x);

export function add(x: Rational, y: Rational): Rational {
  const common = gcd(x.den, y.den);
  const num = x.num * (y.den / common) + y.num * (x.den / common);
  const cancelled = gcd(num, common);
  return { num: num / cancelled, den: (x.den / common) * (y.den / cancelled) };
}

export const subtract = (x: Rational, y: Rational): Rational => add(x, negate(y));

export function multiply(x: Rational, y: Rational): Rational {
  const [g, h] = [gcd(x.num, y.den), gcd(y.num, x.den)];
  return { num: (x.num / g) * (y.num / h), den: (x.den / h) * (y.den / g) };
}

export function invert(x: Rational): Rational {
  if (x.num === 0n) throw new RangeError('expected a non-zero divisor');
  return x.num < 0n ? { num: -x.den, den: -x.num } : { num: x.den, den: x.num };
}

export const divide = (x: Rational, y: Rational): Rational => multiply(x, invert(y));

export function power(x: Rational, exponent: number): Rational {
  const { num, den } = exponent < 0 ? invert(x) : x;
  const k = BigInt(Math.abs(exponent));
  return { num: num ** k, den: den ** k };
}

export const powerOfTen = (exponent: number): Rational => power(rational(10n), exponent);

export const midpoint = (x: Rational, y: Rational): Rational => multiply(add(x, y), { num: 1n, den: 2n });

export const compare = (x: Rational, y: Rational): integer.Sign => integer.sign(x.num * y.den - y.num * x.den);

export const equal = (x: Rational, y: Rational): boolean => x.num === y.num && x.den === y.den;

export const min = (x: Rational, y: Rational): Rational => (compare(x, y) <= 0 ? x : y);

export const max = (x: Rational, y: Rational): Rational => (compare(x, y) >= 0 ? x : y);

export const floor = (x: Rational): bigint => integer.floorDivide(x.num, x.den);

/** log₂|x| to double precision. */
export const log2 = (x: Rational): number => integer.log2(x.num) - integer.log2(x.den);

/** A double within one part in 2^52 of x, or 0 or ±∞ past the range of doubles. */
export function toNumber({ num, den }: Rational): number {
  const shift = 64 + integer.bitLength(den) - integer.bitLength(num);
  return num === 0n ? 0 : Number((num << BigInt(shift)) / den) * 2 ** -64 * 2 ** (64 - shift);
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
  let [a, b, c, d] = [lower.num, lower.den, upper.num, upper.den];
  let [num, den, lastNum, lastDen] = [1n, 0n, 0n, 1n];
  for (;;) {
    const whole = a / b;
    const rest = a - whole * b;
    const last = rest === 0n || (whole + 1n) * d <= c;
    const term = last && rest !== 0n ? whole + 1n : whole;
    [num, den, lastNum, lastDen] = [term * num + lastNum, term * den + lastDen, num, den];
    if (last) return { num, den };
    [a, b, c, d] = [d, c - whole * d, b, rest];
  }
}
