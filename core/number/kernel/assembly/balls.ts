// Balls as in `core/number/ball.ts`, with centres in balanced limbs of 28 bits. One is laid out as its size and radius
// (upper bounds on base-2 logarithms), the place of its lowest limb, the number of limbs, and the limbs. Four zeros
// stand on either side of those, so that every column of a product can take the same steps.
//
// A centre of 0 has no limbs, and then its place means nothing. An exact ball has the radius −∞.
import { digitAt, MINUS, nextComma } from './hex';
import { logAbove, logSum, NOTHING } from './logarithms';
import { allocate } from './memory';

const BITS = 28;
const DIGITS_IN_LIMB = 7;
const HALF: i64 = 1 << (BITS - 1);
const BASE: f64 = 268435456;
/** The bytes before the lowest limb. */
const HEADER: usize = 40;
/** A column of 63 bits has room for this many products of two limbs, and for a few limbs more. */
const MOST_PRODUCTS = 500;
/** Radii stay within 2^±(2^28), so that exponents fit in 32 bits and their sums in doubles are off by under 2^−20. */
const MOST_EXPONENT: f64 = 268435456;

/** Columns of a sum, before their carries. */
let sums: usize = 0;
let capacity = 0;
let minusOne: usize = 0;
/** The residual of Newton's method. */
let residual: usize = 0;

/** The bytes that one ball takes. */
export let ballBytes: usize = 0;
/** Set once a result could not be represented, after which no ball means anything. */
export let hasFailed = false;
/** Exact constants. */
export let zero: usize = 0;
export let one: usize = 0;

/** Makes room to compute with balls of up to `limbs` ≤ `MOST_PRODUCTS` limbs. */
export function prepareBalls(limbs: i32): void {
  capacity = limbs;
  hasFailed = false;
  ballBytes = HEADER + (usize(limbs + 4) << 2);
  // The last four columns of a product may pass the end of its sum by one, and columns are cleared in pairs.
  sums = allocate(usize(mostColumns() + 2) << 3);
  zero = allocate(ballBytes);
  one = allocate(ballBytes);
  minusOne = allocate(ballBytes);
  residual = allocate(ballBytes);
  setZero(zero);
  setNear(one, 1, 0);
  setNear(minusOne, -1, 0);
}

function mostColumns(): i32 {
  return 2 * capacity + 8;
}

function columnAt(k: i32): usize {
  return sums + (usize(k) << 3);
}

function sizeOf(x: usize): f64 {
  return load<f64>(x);
}

/** log₂ of the radius. */
export function radiusOf(x: usize): f64 {
  return load<f64>(x, 8);
}

function setRadius(x: usize, radius: f64): void {
  store<f64>(x, radius, 8);
}

function lowOf(x: usize): i32 {
  return load<i32>(x, 16);
}

function lengthOf(x: usize): i32 {
  return load<i32>(x, 20);
}

function limbAt(x: usize, i: i32): usize {
  return x + HEADER + (usize(i) << 2);
}

/** The centre's first four limbs at most, in units of the highest one. That is within a relative 2^−51 of the centre. */
export function leadingLimbs(x: usize): f64 {
  let value: f64 = 0;
  for (let i = max(0, lengthOf(x) - 4); i < lengthOf(x); i++) value = value / BASE + f64(load<i32>(limbAt(x, i)));
  return value;
}

/** log₂ of the highest limb's unit. */
export function topExponent(x: usize): i32 {
  return BITS * (lowOf(x) + lengthOf(x) - 1);
}

/** x ← exactly 0. */
export function setZero(x: usize): void {
  store<f64>(x, NOTHING);
  setRadius(x, NOTHING);
  store<i64>(x, 0, 16);
}

/** Carries through `count` columns, which leaves a limb in each. The last must end all carries. */
function carryThrough(count: i32): void {
  let carry: i64 = 0;
  for (let column = sums; column < columnAt(count); column += 8) {
    const sum = load<i64>(column) + carry;
    carry = (sum + HALF) >> BITS;
    store<i64>(column, sum - (carry << BITS));
  }
}

/** Makes a ball of `count` columns, without the first `skipped`. */
function finish(out: usize, low: i32, skipped: i32, count: i32, radius: f64): void {
  carryThrough(count);
  let length = count - skipped;
  while (length > 0 && load<i64>(columnAt(skipped + length - 1)) === 0) length--;
  if (length > capacity) {
    hasFailed = true;
    length = 0;
  }
  for (let i = 0; i < length; i++) store<i32>(limbAt(out, i), load<i32>(columnAt(skipped + i)));
  v128.store(limbAt(out, -4), i32x4.splat(0));
  v128.store(limbAt(out, length), i32x4.splat(0));
  store<i32>(out, low, 16);
  store<i32>(out, length, 20);
  setRadius(out, radius);
  // The highest limb is at least 1 and those below take off about a half, so four times their value is above 1.
  const size = length === 0 ? NOTHING : logAbove(4 * abs(leadingLimbs(out))) - 2 + f64(topExponent(out));
  store<f64>(out, size);
}

/** Reads an integer that a comma ends, to about `limbs` limbs, and returns the address after it. */
export function readBall(out: usize, text: usize, limbs: i32): usize {
  const sign: i64 = load<u8>(text) === MINUS ? -1 : 1;
  const start = text + usize(sign < 0);
  const end = nextComma(start);
  const low = (i32(end - start) + DIGITS_IN_LIMB - 1) / DIGITS_IN_LIMB - limbs;
  memory.fill(sums, 0, usize(limbs + 1) << 3);
  for (let at = start; at < end; at++) {
    const place = i32(end - at) - 1;
    const limb = place / DIGITS_IN_LIMB - low;
    if (limb < 0) break;
    const value = digitAt(at) << (4 * (place % DIGITS_IN_LIMB));
    store<i64>(columnAt(limb), load<i64>(columnAt(limb)) + sign * value);
  }
  finish(out, low, 0, limbs + 1, f64(BITS * low));
  if (lengthOf(out) === 0) setZero(out);
  return end + 1;
}

/** Sets `count` columns to the limbs of x from the place `from` on. */
function startSum(x: usize, from: i32, count: i32): void {
  for (let k = 0; k < count; k += 2) v128.store(columnAt(k), i64x2.splat(0));
  const firstColumn = lowOf(x) - from;
  const length = lengthOf(x);
  for (let i = max(0, -firstColumn); i < length; i++) store<i64>(columnAt(firstColumn + i), load<i32>(limbAt(x, i)));
}

/** Subtracts the columns of a·y from the place `from` on, four at a time. */
function subtractColumns(a: usize, y: usize, from: i32): void {
  const lastA = lengthOf(a) - 1;
  const lastY = lengthOf(y) - 1;
  // A product with 0 has no columns, and the places of its factors may be far from those of the sum.
  if (lastA < 0 || lastY < 0) return;

  const first = from - lowOf(a) - lowOf(y);
  for (let k = max(0, first); k <= lastA + lastY; k += 4) {
    const i = max(0, k - lastY);
    const column = columnAt(k - first);
    const end = limbAt(a, min(k + 3, lastA) + 1);
    let lower = v128.load(column);
    let upper = v128.load(column, 16);
    let inY = limbAt(y, k - i);
    for (let inA = limbAt(a, i); inA < end; inA += 4) {
      const limb = v128.load32_splat(inA);
      const four = v128.load(inY);
      lower = i64x2.sub(lower, i64x2.extmul_low_i32x4_s(limb, four));
      upper = i64x2.sub(upper, i64x2.extmul_high_i32x4_s(limb, four));
      inY -= 4;
    }
    v128.store(column, lower);
    v128.store(column, upper, 16);
  }
}

/** The place just above the highest limb. For 0 it is so low that adding another place leaves it below every radius. */
function placeAbove(x: usize): i32 {
  return lengthOf(x) === 0 ? i32.MIN_VALUE / 4 : lowOf(x) + lengthOf(x);
}

/** log₂ of the radius of x − a·y − c·z, before any rounding. */
function spreadOf(x: usize, a: usize, y: usize, c: usize, z: usize): f64 {
  const ofFirst = f64x2(sizeOf(a) + radiusOf(y), sizeOf(y) + radiusOf(a));
  const ofSecond = f64x2(sizeOf(c) + radiusOf(z), sizeOf(z) + radiusOf(c));
  const ofRadii = f64x2(radiusOf(a) + radiusOf(y), radiusOf(c) + radiusOf(z));
  return logSum(ofFirst, ofSecond, ofRadii, f64x2(radiusOf(x), NOTHING));
}

/**
 * out ← x − a·y − c·z; `out` may be any of them. The lowest limb kept has a unit u below 1/32 of the radius. Sums
 * start two limbs lower, so the columns left out and the two limbs dropped come to less than u, which the radius gains.
 *
 * The radius decides how many limbs to keep. So where no term has a radius, all must be 0; otherwise this fails.
 */
export function subtractProducts(out: usize, x: usize, a: usize, y: usize, c: usize, z: usize): void {
  if (hasFailed) return;
  const spread = spreadOf(x, a, y, c, z);
  if (spread === NOTHING) {
    hasFailed = lengthOf(x) + lengthOf(a) * lengthOf(y) + lengthOf(c) * lengthOf(z) > 0;
    setZero(out);
    return;
  }
  const low = i32(floor((spread - 5) / BITS));
  const high = max(placeAbove(x), max(placeAbove(a) + placeAbove(y), placeAbove(c) + placeAbove(z)));
  const count = max(high, low) - low + 3;
  hasFailed = abs(spread) > MOST_EXPONENT || count > mostColumns();
  if (hasFailed) return;
  startSum(x, low - 2, count);
  subtractColumns(a, y, low - 2);
  if (lengthOf(a) + lengthOf(c) > MOST_PRODUCTS) carryThrough(count);
  subtractColumns(c, z, low - 2);
  finish(out, low, 2, count, spread + 0.045);
}

/** out ← x − a·y. */
export function subtractProduct(out: usize, x: usize, a: usize, y: usize): void {
  subtractProducts(out, x, a, y, zero, zero);
}

/** Tells whether the centre is more than 16 radii from 0. A size is less than 0.1 above the centre's logarithm. */
export function hasSign(x: usize): bool {
  return !hasFailed && sizeOf(x) > radiusOf(x) + 5;
}

/** An exact ball near value · 2^exponent, for an exponent that is a multiple of 28 and |value| < 2^7. */
function setNear(out: usize, value: f64, exponent: i32): void {
  memory.fill(sums, 0, 32);
  store<i64>(sums, i64(value * BASE * BASE));
  finish(out, exponent / BITS - 2, 0, 4, NOTHING);
}

/** Each round doubles the 28 good bits of the first guess, and a ball has at most 14,000. */
const MOST_NEWTON_ROUNDS = 12;

/**
 * out ← −1/x, or false where x may be too near 0. Newton's method finds a number w, and the ball r = −1 − w·x proves
 * it: for |r| ≤ 1/16, |−1/x − w| = |w·r|/|1 + r| ≤ (16/15)·|w·r|.
 */
export function setNegatedInverse(out: usize, x: usize): bool {
  if (!hasSign(x)) return false;
  setNear(out, -1 / leadingLimbs(x), -topExponent(x));
  for (let round = 0; ; round++) {
    subtractProduct(residual, minusOne, out, x);
    if (hasFailed) return false;
    if (sizeOf(residual) < radiusOf(residual) - 3 || round === MOST_NEWTON_ROUNDS) break;
    subtractProduct(out, out, out, residual);
    setRadius(out, NOTHING);
  }
  const nothing = f64x2.splat(NOTHING);
  const error = logSum(f64x2(sizeOf(residual), radiusOf(residual)), nothing, nothing, nothing);
  setRadius(out, sizeOf(out) + error + 0.1);
  return error < -4;
}
