import { timesPowerOfTwo } from './doubles';
import * as integer from './integer';
import type { Rational } from './rational';

/** The number mantissa · 2^exponent. Subdivision stays within these, and their arithmetic needs no gcd. */
export interface Dyadic {
  readonly mantissa: bigint;
  readonly exponent: number;
}

/** The number mantissa · 2^exponent, for a whole exponent. One number has many such forms. */
export const dyadic = (mantissa: bigint, exponent = 0): Dyadic => ({ mantissa, exponent });

export const ZERO = dyadic(0n);

/** 2^exponent, for a whole exponent. */
export const powerOfTwo = (exponent: number): Dyadic => dyadic(1n, exponent);

/** The sign of x. */
export const sign = (x: Dyadic): integer.Sign => integer.sign(x.mantissa);

/** −x. */
export const negate = (x: Dyadic): Dyadic => dyadic(-x.mantissa, x.exponent);

/** x · 2^bits. */
export const shift = (x: Dyadic, bits: number): Dyadic => dyadic(x.mantissa, x.exponent + bits);

/** ⌊x / 2^exponent⌋. */
export const unitsOf = (x: Dyadic, exponent: number): bigint => x.mantissa << BigInt(x.exponent - exponent);

/** x + y, exactly. It is as long as the distance from the highest bit of either to the lowest. */
export function add(x: Dyadic, y: Dyadic): Dyadic {
  if (x.mantissa === 0n) return y;
  if (y.mantissa === 0n) return x;
  const exponent = Math.min(x.exponent, y.exponent);
  return dyadic(unitsOf(x, exponent) + unitsOf(y, exponent), exponent);
}

/** x − y, exactly. */
export const subtract = (x: Dyadic, y: Dyadic): Dyadic => add(x, negate(y));

/** x · y, exactly. */
export const multiply = (x: Dyadic, y: Dyadic): Dyadic => dyadic(x.mantissa * y.mantissa, x.exponent + y.exponent);

/** (x + y)/2, exactly. */
export const midpoint = (x: Dyadic, y: Dyadic): Dyadic => shift(add(x, y), -1);

/** The sign of x − y. */
export const compare = (x: Dyadic, y: Dyadic): integer.Sign => sign(subtract(x, y));

/** The least k with |x| < 2^k; −∞ for 0. */
export const magnitude = (x: Dyadic): number =>
  x.mantissa === 0n ? -Infinity : integer.bitLength(x.mantissa) + x.exponent;

/** log₂|x| to double precision. */
export const log2 = (x: Dyadic): number => integer.log2(x.mantissa) + x.exponent;

/** The multiple of 2^exponent that is nearest to x. */
export const round = (x: Dyadic, exponent: number): Dyadic => dyadic((unitsOf(x, exponent - 1) + 1n) >> 1n, exponent);

/** x cut down to `bits` bits, with a relative error below 2^(1 − bits). */
export function truncate(x: Dyadic, bits: number): Dyadic {
  const excess = integer.bitLength(x.mantissa) - bits;
  return excess > 0 ? dyadic(x.mantissa >> BigInt(excess), x.exponent + excess) : x;
}

/** x / y with a relative error below 2^(1 − bits). */
export function divide(x: Dyadic, y: Dyadic, bits: number): Dyadic {
  const scale = Math.max(0, bits + integer.bitLength(y.mantissa) - integer.bitLength(x.mantissa));
  return dyadic((x.mantissa << BigInt(scale)) / y.mantissa, x.exponent - y.exponent - scale);
}

/** x with a relative error below 2^(1 − bits). */
export const approximate = (x: Rational, bits: number): Dyadic => divide(dyadic(x.num), dyadic(x.den), bits);

/** The exact value of a finite double. */
export function fromNumber(x: number): Dyadic {
  if (x === 0) return ZERO;
  // The last bit is 52 places below the first, and the logarithm may have been rounded up to the next whole number.
  const exponent = Math.max(Math.floor(Math.log2(Math.abs(x))) - 53, -1074);
  return dyadic(BigInt(timesPowerOfTwo(x, -exponent)), exponent);
}

/** A double within one part in 2^52 of x, give or take 2^−1074; ±∞ past the range of doubles. */
export function toNumber(x: Dyadic): number {
  const { mantissa, exponent } = truncate(x, 64);
  return timesPowerOfTwo(Number(mantissa), exponent);
}

/** The same number as a fraction in lowest terms. */
export function toRational({ mantissa, exponent }: Dyadic): Rational {
  if (mantissa === 0n) return { num: 0n, den: 1n };
  if (exponent >= 0) return { num: mantissa << BigInt(exponent), den: 1n };
  const cancelled = Math.min(integer.trailingZeros(mantissa), -exponent);
  return { num: mantissa >> BigInt(cancelled), den: 1n << BigInt(-exponent - cancelled) };
}

/** The sign of x − y. */
export function compareWith({ mantissa, exponent }: Dyadic, { num, den }: Rational): integer.Sign {
  const scale = BigInt(exponent);
  if (exponent >= 0) return integer.sign(((mantissa * den) << scale) - num);
  return integer.sign(mantissa * den - (num << -scale));
}
