// Horner's rule in balanced limbs of 28 bits, at a point of four limbs, with a proved error bound.
//
// Let 2^top bound every term |cᵢxⁱ|, and let u = 2^(top − precision). The partial sum that is still to be multiplied
// by xⁱ keeps the limbs whose unit, times |x|ⁱ, is above u/2^28. So its lowest limb weighs at most u in the result.
// A step loses at most one such unit in the columns of the product that it leaves out, half a unit in rounding, half
// a unit in the coefficient's lower limbs, and u in the bits that the coefficient was loaded without. A leading term
// that is passed over is below u. So the error is below 4(n + 1)·u, which leaves room for the rounding of logarithms.
import { digitAt, MINUS, nextComma } from './hex';
import { logAbove } from './logarithms';
import { allocate } from './memory';

const BITS = 28;
const DIGITS_IN_LIMB = 7;
const HALF: i64 = 1 << (BITS - 1);
const MASK: i64 = (1 << BITS) - 1;
const BASE: f64 = 268435456;

/** A coefficient's entry has its length in bits as a double, the place of its lowest limb, their number and address. */
const ENTRY: usize = 24;
/** A step reads up to two limbs below the partial sum and four above it. */
const PADDING = 4;

// The point is (x0 + x1·2^28 + x2·2^56 + x3·2^84)·2^(28·pointPlace), with x3 ≠ 0.
let x0: i64 = 0;
let x1: i64 = 0;
let x2: i64 = 0;
let x3: i64 = 0;
let pointPlace = 0;

function limbAt(limbs: usize, i: i32): i64 {
  return i64(load<i32>(limbs + usize(i << 2)));
}

function balanced(sum: i64): i64 {
  return ((sum + HALF) & MASK) - HALF;
}

/** Reads the integer from `text` up to `end` as limbs, puts a zero after them, and returns their number. */
function readLimbs(text: usize, end: usize, limbs: usize): i32 {
  const sign: i64 = load<u8>(text) === MINUS ? -1 : 1;
  const start = text + usize(sign < 0);
  let count = 0;
  let carry: i64 = 0;
  while (end > start) {
    const from = end - min<usize>(DIGITS_IN_LIMB, end - start);
    let digits: i64 = 0;
    for (let at = from; at < end; at++) digits = (digits << 4) + digitAt(at);
    const sum = sign * digits + carry;
    store<i32>(limbs + usize(count << 2), i32(balanced(sum)));
    carry = (sum + HALF) >> BITS;
    count++;
    end = from;
  }
  store<i32>(limbs + usize(count << 2), i32(carry));
  store<i32>(limbs + usize(count << 2), 0, 4);
  return count + 1;
}

/**
 * Reads `count` coefficients as text, lowest power first. The doubles at `lengths` are their lengths in bits, or −∞
 * for 0, and those at `places` say how many low limbs the text leaves out. Returns the address of a table of them.
 */
export function loadCoefficients(text: usize, textBytes: i32, count: i32, lengths: usize, places: usize): usize {
  const table = allocate(usize(count) * ENTRY);
  let limbs = allocate(usize(textBytes / DIGITS_IN_LIMB + 3 * count) << 2);
  for (let i = 0; i < count; i++) {
    const entry = table + usize(i) * ENTRY;
    const end = nextComma(text);
    const limbCount = readLimbs(text, end, limbs);
    store<f64>(entry, load<f64>(lengths + usize(i << 3)));
    store<i32>(entry, i32(load<f64>(places + usize(i << 3))), 8);
    store<i32>(entry, limbCount, 12);
    store<usize>(entry, limbs, 16);
    limbs += usize(limbCount + 1) << 2;
    text = end + 1;
  }
  return table;
}

/** Sets the point to (low + high·2^56)·2^(28·place) ≠ 0, for 0 ≤ low < 2^56 and |high| ≤ 2^54. */
export function setPoint(low: i64, high: i64, place: i32): void {
  x0 = balanced(low);
  const second = (low - x0) >> BITS;
  x1 = balanced(second);
  const third = high + ((second - x1) >> BITS);
  x2 = balanced(third);
  x3 = (third - x2) >> BITS;
  pointPlace = place;
  while (x3 === 0) {
    x3 = x2;
    x2 = x1;
    x1 = x0;
    x0 = 0;
    pointPlace--;
  }
}

/**
 * sum ← sum·x + coefficient, in `width` limbs from `place` on. Limb t of the result is column t + offset of the
 * product, for an offset from 2 to 4; so each limb is read before it is overwritten.
 */
function step(sum: usize, width: i32, offset: i32, place: i32, entry: usize): void {
  const limbCount = load<u32>(entry, 12);
  const limbs = load<usize>(entry, 16);
  const a0 = x0;
  const a1 = x1;
  const a2 = x2;
  const a3 = x3;
  let s1 = limbAt(sum, offset - 1);
  let s2 = limbAt(sum, offset - 2);
  let s3 = limbAt(sum, offset - 3);
  let carry = (a0 * s1 + a1 * s2 + a2 * s3 + a3 * limbAt(sum, offset - 4) + HALF) >> BITS;
  const ahead = usize(offset << 2);
  let index = u32(place - load<i32>(entry, 8));
  for (let at = sum, end = sum + usize(width << 2); at < end; at += 4) {
    const s0 = i64(load<i32>(at + ahead));
    // An index outside the coefficient, on either side, reads the zero after its limbs.
    const added = limbAt(limbs, i32(min<u32>(index, limbCount)));
    const column = a0 * s0 + a1 * s1 + a2 * s2 + a3 * s3 + added + HALF + carry;
    store<i32>(at, i32((column & MASK) - HALF));
    carry = column >> BITS;
    s3 = s2;
    s2 = s1;
    s1 = s0;
    index++;
  }
}

/** Writes the sum as a double, within a relative 2^−51, and the power of two that scales it. */
function report(out: usize, sum: usize, width: i32, place: i32): void {
  let highest = width - 1;
  while (highest > 0 && limbAt(sum, highest) === 0) highest--;
  let value: f64 = 0;
  for (let i = highest - 3; i <= highest; i++) value = value / BASE + f64(limbAt(sum, i));
  store<f64>(out, value);
  store<f64>(out, f64(BITS) * f64(place + highest), 8);
}

/**
 * Evaluates a table of `count` coefficients at the point, of which `logX` is the logarithm. `work` has room for
 * precision/28 + 16 limbs. Writes three doubles: a value, its power of two, and log₂ of the bound on its error.
 */
export function horner(table: usize, count: i32, logX: f64, precision: f64, work: usize, out: usize): void {
  let top = -Infinity;
  for (let i = 0; i < count; i++) {
    const size = load<f64>(table + usize(i) * ENTRY) + f64(i) * logX;
    if (size > top) top = size;
  }
  const logUnit = top - precision;
  // A partial sum, with its error, is below 5(n + 1) times its largest term, and must fill under a quarter of its limbs.
  const headroom = logAbove(20 * f64(count));
  const sum = work + (PADDING << 2);
  memory.fill(work, 0, usize(i32((precision + headroom) / BITS) + 3 + 2 * PADDING) << 2);

  let largest = logUnit;
  let width = 0;
  let place = 0;
  for (let i = count - 1; i >= 0; i--) {
    const entry = table + usize(i) * ENTRY;
    const size = load<f64>(entry) + f64(i) * logX;
    const nextPlace = i32(floor((logUnit - f64(i) * logX) * (1.0 / BITS)));
    // The first step multiplies zeros, and may take any offset.
    const offset = width === 0 ? 2 : nextPlace - place - pointPlace;
    if (size > largest) {
      largest = size;
      width = i32((largest - logUnit + headroom) * (1.0 / BITS)) + 2;
    }
    if (width > 0) step(sum, width, offset, nextPlace, entry);
    place = nextPlace;
  }
  report(out, sum, width, place);
  store<f64>(out, logUnit + logAbove(4 * f64(count)), 16);
}
