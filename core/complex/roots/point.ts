// Exact points of the complex plane, with binary fractions for their parts.
import * as D from '../../number/dyadic';
import { bitLength } from '../../number/integer';
import type { Estimate } from './estimates';

/** (re + i·im) · 2^exponent. */
export interface Point {
  readonly re: bigint;
  readonly im: bigint;
  readonly exponent: number;
}

/** The same in doubles, with the larger part near 1. */
export interface RoughPoint extends Estimate {
  readonly exponent: number;
}

const ROUGH_BITS = 60;

/** The real part. */
export const realPart = ({ re, exponent }: Point): D.Dyadic => D.dyadic(re, exponent);

/** The imaginary part. */
export const imaginaryPart = ({ im, exponent }: Point): D.Dyadic => D.dyadic(im, exponent);

/** The mirror image in the real axis. */
export const conjugate = (z: Point): Point => ({ ...z, im: -z.im });

/** The least k for which both parts are below 2^k in size. So 2^(k − 1) ≤ |z| < 2^(k + 1), for z ≠ 0. */
export const magnitude = ({ re, im, exponent }: Point): number => Math.max(bitLength(re), bitLength(im)) + exponent;

/** z in units of 2^exponent, each part rounded down. */
function inUnits(z: Point, exponent: number): Point {
  const shift = BigInt(z.exponent - exponent);
  return { re: z.re << shift, im: z.im << shift, exponent };
}

/** z with this many bits in its larger part. */
export const withBits = (z: Point, bits: number): Point => inUnits(z, magnitude(z) - bits);

/** a − b, exactly. */
export function subtract(a: Point, b: Point): Point {
  const exponent = Math.min(a.exponent, b.exponent);
  const first = inUnits(a, exponent);
  const second = inUnits(b, exponent);
  return { re: first.re - second.re, im: first.im - second.im, exponent };
}

/** a · b, exactly. */
export const multiply = (a: Point, b: Point): Point => ({
  re: a.re * b.re - a.im * b.im,
  im: a.re * b.im + a.im * b.re,
  exponent: a.exponent + b.exponent,
});

/** a / b to about this many bits, for b ≠ 0. */
export function divide(a: Point, b: Point, bits: number): Point {
  const divisor = withBits(b, bits);
  const top = multiply(withBits(a, 2 * bits), conjugate(divisor));
  const norm = divisor.re ** 2n + divisor.im ** 2n;
  return { re: top.re / norm, im: top.im / norm, exponent: top.exponent - 2 * divisor.exponent };
}

/** z to the precision of doubles, however large or small it is. */
export function toRough(z: Point): RoughPoint {
  const { re, im, exponent } = withBits(z, ROUGH_BITS);
  return { re: Number(re) / 2 ** ROUGH_BITS, im: Number(im) / 2 ** ROUGH_BITS, exponent: exponent + ROUGH_BITS };
}

/** The exact value of finite doubles times 2^exponent. */
export function fromRough({ re, im, exponent }: RoughPoint): Point {
  const real = D.fromNumber(re);
  const imaginary = D.fromNumber(im);
  const unit = Math.min(real.exponent, imaginary.exponent);
  return { re: D.unitsOf(real, unit), im: D.unitsOf(imaginary, unit), exponent: unit + exponent };
}
