// Garner's form of the Chinese remainder theorem. With Pᵢ the product of the first i primes, x = Σ aᵢPᵢ, where
// aₖ = (x − a₀P₀ − … − aₖ₋₁Pₖ₋₁)/Pₖ mod pₖ. Both sums are products with a fixed triangular table, and a shorter number uses
// a corner of the same tables. Twelve numbers go through at once.
import { COMMA, writeDigits, writePrefix } from './hex';
import { inverse, nearest, times } from './modular';

/** Bytes for one digit of each of twelve numbers. */
const BATCH: usize = 96;
/** 30 products of at most 2^48 and a residue stay below 2^53. */
const RUN = 30;
const LIMB: f64 = 16777216;

let primes: usize = 0;
let count = 0;
let digitTable: usize = 0;
let limbTable: usize = 0;
let work: usize = 0;

function limbsFor(primeCount: i32): i32 {
  return (25 * primeCount) / 24 + 2;
}

/** Builds the tables for `primeCount` primes. `core/number/reconstruction.ts` gives the sizes of the areas. */
export function prepareReconstruction(
  primesAt: usize,
  primeCount: i32,
  digitTableAt: usize,
  limbTableAt: usize,
  workAt: usize,
): void {
  primes = primesAt;
  count = primeCount;
  digitTable = digitTableAt;
  limbTable = limbTableAt;
  work = workAt;

  // Row k is −Pᵢ/Pₖ mod pₖ for i < k, and then 1/Pₖ.
  for (let k = 0, row = digitTable; k < count; row += usize(++k) << 3) {
    const p = v128.load64_splat(primes + (usize(k) << 3));
    const reciprocal = f64x2.div(f64x2.splat(1), p);
    let product = f64x2.splat(1);
    for (let i: usize = 0; i < usize(k); i++) {
      store<f64>(row + (i << 3), f64x2.extract_lane(product, 0));
      product = times(product, v128.load64_splat(primes + (i << 3)), p, reciprocal);
    }
    store<f64>(row + (usize(k) << 3), -1);
    const factor = f64x2.neg(inverse(product, p, reciprocal));
    for (let at = row; at <= row + (usize(k) << 3); at += 8)
      store<f64>(at, f64x2.extract_lane(times(v128.load64_splat(at), factor, p, reciprocal), 0));
  }

  // Row j has limb j of every Pᵢ, in balanced base 2^24.
  memory.fill(work, 0, usize(limbsFor(count)) << 3);
  store<i64>(work, 1);
  for (let i = 0; i < count; i++) {
    const prime = i64(load<f64>(primes + (usize(i) << 3)));
    let carry: i64 = 0;
    for (let j = 0; j < limbsFor(i + 1); j++) {
      const limb = load<i64>(work + (usize(j) << 3));
      store<f64>(limbTable + (usize(j * count + i) << 3), f64(limb));
      const sum = limb * prime + carry;
      carry = (sum + (1 << 23)) >> 24;
      store<i64>(work + (usize(j) << 3), sum - (carry << 24));
    }
  }
}

/** Takes the multiple of the modulus out of a sum, and adds it to the quotient at an address. */
function carried(sum: v128, modulus: v128, reciprocal: v128, quotientAt: usize): v128 {
  const quotient = nearest(f64x2.mul(sum, reciprocal));
  v128.store(quotientAt, f64x2.add(v128.load(quotientAt), quotient));
  return f64x2.sub(sum, f64x2.mul(quotient, modulus));
}

/** Stores Σ rowᵢ·digitsᵢ over from ≤ i < to at `rest`, less the multiple of the modulus that it adds to `quotient`. */
function dot(row: usize, digits: usize, from: i32, to: i32, base: f64, rest: usize, quotient: usize): void {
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
    for (let entry = row + (usize(start) << 3); entry < end; entry += 8, at += BATCH) {
      const factor = v128.load64_splat(entry);
      s0 = f64x2.add(s0, f64x2.mul(factor, v128.load(at)));
      s1 = f64x2.add(s1, f64x2.mul(factor, v128.load(at, 16)));
      s2 = f64x2.add(s2, f64x2.mul(factor, v128.load(at, 32)));
      s3 = f64x2.add(s3, f64x2.mul(factor, v128.load(at, 48)));
      s4 = f64x2.add(s4, f64x2.mul(factor, v128.load(at, 64)));
      s5 = f64x2.add(s5, f64x2.mul(factor, v128.load(at, 80)));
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

/**
 * Writes `width` ≤ 12 numbers as text, from their residues modulo the first `used` primes, and returns the text's end.
 * The residues modulo prime k lie 16 bytes apart, from `offset` past the address in `sources[k]`.
 */
export function reconstruct(sources: usize, offset: usize, width: i32, used: i32, text: usize): usize {
  const limbCount = limbsFor(used);
  const digits = work;
  const limbs = digits + usize(used) * BATCH;
  const quotients = limbs + usize(limbCount) * BATCH;
  memory.fill(quotients, 0, usize(limbCount + 1) * BATCH);
  for (let k = 0, row = digitTable; k < used; row += usize(++k) << 3) {
    const source = usize(load<u32>(sources + (usize(k) << 2))) + offset;
    const digit = digits + usize(k) * BATCH;
    for (let c: usize = 0; c < 12; c++)
      store<f64>(digit + (c << 3), c < usize(width) ? load<f64>(source + (c << 4)) : 0);
    dot(row, digits, 0, k + 1, load<f64>(primes + (usize(k) << 3)), digit, limbs);
  }
  // Pᵢ < 2^(25i) has no limb j until 25i + 1 ≥ 24j.
  for (let j = 0; j < limbCount; j++) {
    const at = usize(j) * BATCH;
    dot(
      limbTable + (usize(j * count) << 3),
      digits,
      max(0, (24 * j - 1) / 25),
      used,
      LIMB,
      limbs + at,
      quotients + at + BATCH,
    );
  }

  for (let c: usize = 0; c < usize(width) << 3; c += 8) {
    // The highest digit that is not zero outweighs those below it, and so gives the sign.
    let top = used - 1;
    while (top > 0 && load<f64>(digits + usize(top) * BATCH + c) === 0) top--;
    const sign: f64 = load<f64>(digits + usize(top) * BATCH + c) < 0 ? -1 : 1;
    const length = limbsFor(top + 1);
    let carry: i64 = 0;
    for (let at = c; at < usize(length) * BATCH; at += BATCH) {
      carry += i64(sign * (load<f64>(limbs + at) + load<f64>(quotients + at)));
      store<u32>(limbs + at, u32(carry & 0xffffff));
      carry >>= 24;
    }
    text = writePrefix(text, sign < 0);
    for (let j = length - 1; j >= 0; j--, text += 6) writeDigits(text, load<u32>(limbs + usize(j) * BATCH + c), 6);
    store<u8>(text++, COMMA);
  }
  return text;
}
