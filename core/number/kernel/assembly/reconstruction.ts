// Garner's form of the Chinese remainder theorem. With Pᵢ the product of the first i primes, x = Σ aᵢPᵢ, where
// aₖ = (x − a₀P₀ − … − aₖ₋₁Pₖ₋₁)/Pₖ mod pₖ. Both sums are products with a fixed triangular table, and a shorter number uses
// a corner of the same tables. Twelve numbers go through at once.
import { writeComma, writeDigits, writePrefix } from './hex';
import { allocate } from './memory';
import { inverse, nearest, times } from './modular';

const WIDTH = 12;
/** Bytes for one digit of each of twelve numbers. */
const BATCH: usize = 96;
/** 30 products of at most 2^48 and a residue stay below 2^53. */
const RUN = 30;
const LIMB: f64 = 16777216;

let primes: usize = 0;
let count = 0;
let digitTable: usize = 0;
let limbTable: usize = 0;
/** The aᵢ of a batch; then its limbs, and what each of those carries to the next. */
let digits: usize = 0;
let limbs: usize = 0;
let carries: usize = 0;

/** How many limbs of 24 bits hold the product of so many primes. */
function limbsFor(primeCount: i32): i32 {
  return (25 * primeCount) / 24 + 2;
}

function primeAt(k: i32): usize {
  return primes + (usize(k) << 3);
}

/** Row k of the triangular table, which has k + 1 entries. */
function digitRow(k: i32): usize {
  return digitTable + (usize(k * (k + 1)) << 2);
}

function limbRow(j: i32): usize {
  return limbTable + (usize(j * count) << 3);
}

/** Row k is −Pᵢ/Pₖ mod pₖ for i < k, and then 1/Pₖ. */
function fillDigitRow(k: i32): void {
  const row = digitRow(k);
  const last = row + (usize(k) << 3);
  const p = v128.load64_splat(primeAt(k));
  const reciprocal = f64x2.div(f64x2.splat(1), p);
  let product = f64x2.splat(1);
  for (let i = 0; i < k; i++) {
    store<f64>(row + (usize(i) << 3), f64x2.extract_lane(product, 0));
    product = times(product, v128.load64_splat(primeAt(i)), p, reciprocal);
  }
  store<f64>(last, -1);
  const factor = f64x2.neg(inverse(product, p, reciprocal));
  for (let at = row; at <= last; at += 8) {
    const entry = times(v128.load64_splat(at), factor, p, reciprocal);
    store<f64>(at, f64x2.extract_lane(entry, 0));
  }
}

/** Row j has limb j of every Pᵢ, in balanced base 2^24. */
function fillLimbTable(): void {
  const limbBytes = usize(limbsFor(count)) << 3;
  memory.fill(limbTable, 0, limbBytes * usize(count));
  const product = allocate(limbBytes);
  memory.fill(product, 0, limbBytes);
  store<i64>(product, 1);
  for (let i = 0; i < count; i++) {
    const prime = i64(load<f64>(primeAt(i)));
    const length = limbsFor(i + 1);
    let carry: i64 = 0;
    for (let j = 0; j < length; j++) {
      const limb = load<i64>(product + (usize(j) << 3));
      store<f64>(limbRow(j) + (usize(i) << 3), f64(limb));
      const sum = limb * prime + carry;
      carry = (sum + (1 << 23)) >> 24;
      store<i64>(product + (usize(j) << 3), sum - (carry << 24));
    }
  }
}

/** The most primes that the areas have room for. */
let room = 0;

/**
 * Builds the tables for `primeCount` ≤ 12,000 primes, which are given as doubles. With `isFirst` false, it reuses the
 * areas of the last call where they are large enough.
 */
export function prepareReconstruction(primesAt: usize, primeCount: i32, isFirst: bool): void {
  primes = primesAt;
  count = primeCount;
  if (isFirst || count > room) {
    room = count;
    digitTable = allocate(usize(count * (count + 1)) << 2);
    limbTable = allocate(usize(count * limbsFor(count)) << 3);
    digits = allocate(usize(count) * BATCH);
    limbs = allocate(usize(limbsFor(count)) * BATCH);
    carries = allocate(usize(limbsFor(count) + 1) * BATCH);
  }
  for (let k = 0; k < count; k++) fillDigitRow(k);
  fillLimbTable();
}

/** Takes the multiple of the modulus out of a sum, and adds it to the quotient at an address. */
function carried(sum: v128, modulus: v128, reciprocal: v128, quotientAt: usize): v128 {
  const quotient = nearest(f64x2.mul(sum, reciprocal));
  v128.store(quotientAt, f64x2.add(v128.load(quotientAt), quotient));
  return f64x2.sub(sum, f64x2.mul(quotient, modulus));
}

/** Stores Σ rowᵢ·digitsᵢ over from ≤ i < to at `rest`, less the multiple of the modulus that it adds to `quotient`. */
function dot(row: usize, from: i32, to: i32, base: f64, rest: usize, quotient: usize): void {
  const modulus = f64x2.splat(base);
  const reciprocal = f64x2.splat(1 / base);
  let s0 = f64x2.splat(0);
  let s1 = s0;
  let s2 = s0;
  let s3 = s0;
  let s4 = s0;
  let s5 = s0;
  let at = digits + usize(from) * BATCH;
  for (let start = from; start < to; start += RUN) {
    const end = row + (usize(min(start + RUN, to)) << 3);
    for (let entry = row + (usize(start) << 3); entry < end; entry += 8) {
      const factor = v128.load64_splat(entry);
      s0 = f64x2.add(s0, f64x2.mul(factor, v128.load(at)));
      s1 = f64x2.add(s1, f64x2.mul(factor, v128.load(at, 16)));
      s2 = f64x2.add(s2, f64x2.mul(factor, v128.load(at, 32)));
      s3 = f64x2.add(s3, f64x2.mul(factor, v128.load(at, 48)));
      s4 = f64x2.add(s4, f64x2.mul(factor, v128.load(at, 64)));
      s5 = f64x2.add(s5, f64x2.mul(factor, v128.load(at, 80)));
      at += BATCH;
    }
    s0 = carried(s0, modulus, reciprocal, quotient);
    s1 = carried(s1, modulus, reciprocal, quotient + 16);
    s2 = carried(s2, modulus, reciprocal, quotient + 32);
    s3 = carried(s3, modulus, reciprocal, quotient + 48);
    s4 = carried(s4, modulus, reciprocal, quotient + 64);
    s5 = carried(s5, modulus, reciprocal, quotient + 80);
  }
  v128.store(rest, s0);
  v128.store(rest, s1, 16);
  v128.store(rest, s2, 32);
  v128.store(rest, s3, 48);
  v128.store(rest, s4, 64);
  v128.store(rest, s5, 80);
}

/** Writes the number in one column of the batch, which has `used` digits, and returns the address after it. */
function writeNumber(text: usize, column: usize, used: i32): usize {
  // The highest digit that is not zero outweighs those below it, and so gives the sign.
  let top = used - 1;
  while (top > 0 && load<f64>(digits + usize(top) * BATCH + column) === 0) top--;
  const sign: f64 = load<f64>(digits + usize(top) * BATCH + column) < 0 ? -1 : 1;
  const length = limbsFor(top + 1);
  let carry: i64 = 0;
  for (let at = column; at < usize(length) * BATCH; at += BATCH) {
    carry += i64(sign * (load<f64>(limbs + at) + load<f64>(carries + at)));
    store<u32>(limbs + at, u32(carry & 0xffffff));
    carry >>= 24;
  }
  text = writePrefix(text, sign < 0);
  for (let j = length - 1; j >= 0; j--) text = writeDigits(text, load<u32>(limbs + usize(j) * BATCH + column), 6);
  return writeComma(text);
}

/**
 * Writes `width` ≤ 12 numbers as text, from their residues modulo the first `used` primes, and returns the text's end.
 * The residues modulo prime k lie 16 bytes apart, from `offset` past the address in `sources[k]`.
 */
export function reconstruct(sources: usize, offset: usize, width: i32, used: i32, text: usize): usize {
  for (let k = 0; k < used; k++) {
    const source = usize(load<u32>(sources + (usize(k) << 2))) + offset;
    const digit = digits + usize(k) * BATCH;
    for (let c = 0; c < WIDTH; c++) {
      const residue = c < width ? load<f64>(source + (usize(c) << 4)) : 0;
      store<f64>(digit + (usize(c) << 3), residue);
    }
    // The quotients by the prime are of no use; they are added to room that is overwritten later.
    dot(digitRow(k), 0, k + 1, load<f64>(primeAt(k)), digit, limbs);
  }

  const limbCount = limbsFor(used);
  memory.fill(carries, 0, usize(limbCount + 1) * BATCH);
  for (let j = 0; j < limbCount; j++) {
    // Pᵢ < 2^(25i) has no limb j until 25i + 1 ≥ 24j.
    const firstDigit = max(0, (24 * j - 1) / 25);
    const at = usize(j) * BATCH;
    dot(limbRow(j), firstDigit, used, LIMB, limbs + at, carries + at + BATCH);
  }

  for (let c = 0; c < width; c++) text = writeNumber(text, usize(c) << 3, used);
  return text;
}
