// Balls as in `core/number/ball.ts`, with centres in balanced limbs of 28 bits. One is laid out as its size and radius
// (upper bounds on base-2 logarithms), the place of its lowest limb, the number of limbs, and the limbs.
import { COMMA, digitAt, MINUS } from './hex';

const BITS = 28;
const HALF: i64 = 1 << (BITS - 1);
const BASE: f64 = 268435456;

export const HEADER: usize = 24;
const MANTISSA: f64 = 4503599627370496;
const NOTHING = -Infinity;

export function sizeOf(x: usize): f64 {
  return load<f64>(x);
}
export function radiusOf(x: usize): f64 {
  return load<f64>(x, 8);
}
function lowOf(x: usize): i32 {
  return load<i32>(x, 16);
}
function lengthOf(x: usize): i32 {
  return load<i32>(x, 20);
}

/** At least 2^x for x ≤ 0: the chord between the powers of two on either side. */
function powerAbove(x: f64): f64 {
  const biased: f64 = (x > -60 ? x : -60) + 1023;
  return reinterpret<f64>(i64(biased * MANTISSA));
}

/** At least log₂ x for x ≥ 1: log₂(1 + t) exceeds t by less than 0.0861 on [0, 1], and the rest covers all rounding. */
function logAbove(x: f64): f64 {
  return f64(reinterpret<i64>(x)) / MANTISSA - 1023 + 0.087;
}

/** At least log₂(2^a + 2^b + … + 2^e). */
function logSum(a: f64, b: f64, c: f64, d: f64, e: f64): f64 {
  const top = max(max(max(a, b), max(c, d)), e);
  if (top === NOTHING) return top;
  return (
    top +
    logAbove(
      powerAbove(a - top) + powerAbove(b - top) + powerAbove(c - top) + powerAbove(d - top) + powerAbove(e - top),
    )
  );
}

/** The centre's first four limbs at most, in units of the highest one. That is within a relative 2^−51 of the centre. */
export function leadingLimbs(x: usize): f64 {
  let value: f64 = 0;
  for (let i = max(0, lengthOf(x) - 4); i < lengthOf(x); i++)
    value = value / BASE + f64(load<i32>(x + HEADER + (usize(i) << 2)));
  return value;
}

/** log₂ of the highest limb's unit. */
export function topExponent(x: usize): i32 {
  return BITS * (lowOf(x) + lengthOf(x) - 1);
}

let sums: usize = 0;
let padded: usize = 0;
let capacity = 0;
/** Set once a centre has not fitted, after which results mean nothing. */
export let isOverfull = false;

/** `work` has the room of six balls. With at most 500 limbs, a column of products fits in 63 bits. */
export function prepareBalls(work: usize, limbs: i32): void {
  v128.store(work, i32x4.splat(0));
  padded = work + 16;
  sums = padded + (usize(limbs + 4) << 2);
  capacity = limbs;
  isOverfull = false;
}

export function setZero(x: usize): void {
  store<f64>(x, NOTHING);
  store<f64>(x, NOTHING, 8);
  store<i64>(x, 0, 16);
}

/** Carries through `count` sums, and makes a ball of all but the first `skipped`. The last sum must end all carries. */
function finish(out: usize, low: i32, skipped: i32, count: i32, radius: f64): void {
  let carry: i64 = 0;
  let length = 0;
  for (let k = 0; k < count; k++) {
    const sum = load<i64>(sums + (usize(k) << 3)) + carry;
    carry = (sum + HALF) >> BITS;
    const limb = i32(sum - (carry << BITS));
    if (k < skipped) continue;
    if (limb !== 0) length = k - skipped + 1;
    if (k - skipped < capacity) store<i32>(out + HEADER + (usize(k - skipped) << 2), limb);
  }
  if (length > capacity) isOverfull = true;
  store<i32>(out, low, 16);
  store<i32>(out, min(length, capacity), 20);
  store<f64>(out, radius, 8);
  store<f64>(out, length === 0 ? NOTHING : logAbove(4 * abs(leadingLimbs(out))) - 2 + f64(topExponent(out)));
}

/** Reads an integer that a comma ends, to about `limbs` limbs, and returns the address after it. */
export function readBall(out: usize, text: usize, limbs: i32): usize {
  const sign: i64 = load<u8>(text) === MINUS ? -1 : 1;
  const start = text + usize(sign < 0);
  for (text = start; load<u8>(text) !== COMMA;) text++;
  const low = (i32(text - start) + 6) / 7 - limbs;
  memory.fill(sums, 0, usize(limbs + 1) << 3);
  for (let at = start; at < text; at++) {
    const place = i32(text - at) - 1;
    const to = sums + (usize(place / 7 - low) << 3);
    if (place / 7 >= low) store<i64>(to, load<i64>(to) + sign * (digitAt(at) << (4 * (place % 7))));
  }
  finish(out, low, 0, limbs + 1, f64(BITS * low));
  if (lengthOf(out) === 0) setZero(out);
  return text + 1;
}

function addLimbs(x: usize, from: i32, sign: i64): void {
  for (
    let i = max(0, from - lowOf(x)), end = lengthOf(x), to = sums + (usize(lowOf(x) + i - from) << 3);
    i < end;
    i++, to += 8
  )
    store<i64>(to, load<i64>(to) + sign * i64(load<i32>(x + HEADER + (usize(i) << 2))));
}

/** Adds the columns of a·y from the place `from` on, four at a time. */
function addProduct(a: usize, y: usize, from: i32, sign: i64): void {
  const first = from - lowOf(a) - lowOf(y);
  const lastA = lengthOf(a) - 1;
  const lastY = lengthOf(y) - 1;
  // A copy of ±y with zeros on either side lets every column take the same steps.
  const factor = i32x4.splat(i32(sign));
  for (let at: usize = 0; at < usize(lastY + 1) << 2; at += 16)
    v128.store(padded + at, i32x4.mul(factor, v128.load(y + HEADER + at)));
  v128.store(padded + (usize(lastY + 1) << 2), i32x4.splat(0));
  for (let k = max(0, first); k <= lastA + lastY; k += 4) {
    const i = max(0, k - lastY);
    const to = sums + (usize(k - first) << 3);
    const end = a + HEADER + (usize(min(k + 3, lastA) + 1) << 2);
    let lower = v128.load(to);
    let upper = v128.load(to, 16);
    for (let up = a + HEADER + (usize(i) << 2), down = padded + (usize(k - i) << 2); up < end; up += 4, down -= 4) {
      const limb = v128.load32_splat(up);
      const four = v128.load(down);
      lower = i64x2.add(lower, i64x2.extmul_low_i32x4_s(limb, four));
      upper = i64x2.add(upper, i64x2.extmul_high_i32x4_s(limb, four));
    }
    v128.store(to, lower);
    v128.store(to, upper, 16);
  }
}

function placeAbove(x: usize): i32 {
  return lengthOf(x) === 0 ? i32.MIN_VALUE / 4 : lowOf(x) + lengthOf(x);
}

/**
 * out ← x + sign·a·y − z; `out` may be any of them. The lowest limb kept has a unit u below 1/32 of the radius. Sums
 * start two limbs lower, so the columns left out and the two limbs dropped come to less than u, which the radius gains.
 */
export function fused(out: usize, x: usize, sign: i64, a: usize, y: usize, z: usize): void {
  const spread = logSum(
    radiusOf(x),
    radiusOf(z),
    sizeOf(a) + radiusOf(y),
    sizeOf(y) + radiusOf(a),
    radiusOf(a) + radiusOf(y),
  );
  if (spread === NOTHING) return setZero(out);
  const low = i32(floor((spread - 5) / BITS));
  const count = max(max(max(placeAbove(x), placeAbove(z)), placeAbove(a) + placeAbove(y)), low) - low + 3;
  if (count > 2 * capacity + 8) isOverfull = true;
  if (isOverfull) return;
  for (let at: usize = 0; at < usize(count) << 3; at += 16) v128.store(sums + at, i64x2.splat(0));
  addLimbs(x, low - 2, 1);
  addLimbs(z, low - 2, -1);
  addProduct(a, y, low - 2, sign);
  finish(out, low, 2, count, spread + 0.045);
}

/** An exact ball near value · 2^exponent, for an exponent that is a multiple of 28 and |value| < 2^7. */
export function setNear(out: usize, value: f64, exponent: i32): void {
  memory.fill(sums, 0, 32);
  store<i64>(sums, i64(value * BASE * BASE));
  finish(out, exponent / BITS - 2, 0, 4, NOTHING);
}

/**
 * out ← 1/x, or false where x may be too near 0. Newton's method finds a number w, and the ball r = 1 − w·x proves it:
 * for |r| ≤ 1/16, |1/x − w| = |w·r|/|1 − r| ≤ (16/15)·|w·r|, and x has the sign of w.
 */
export function invert(out: usize, x: usize, one: usize, zero: usize, rest: usize): bool {
  if (!(sizeOf(x) > radiusOf(x) + 5)) return false;
  setNear(out, 1 / leadingLimbs(x), -topExponent(x));
  for (let round = 0; ; round++) {
    fused(rest, one, -1, out, x, zero);
    if (sizeOf(rest) < radiusOf(rest) - 3 || round === 12) break;
    fused(out, out, 1, out, rest, zero);
    store<f64>(out, NOTHING, 8);
  }
  const error = logSum(sizeOf(rest), radiusOf(rest), NOTHING, NOTHING, NOTHING);
  store<f64>(out, sizeOf(out) + error + 0.1, 8);
  return error < -4 && !isOverfull;
}
