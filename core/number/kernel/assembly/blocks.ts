// Integers modulo many primes. A pair of primes has a block of vectors, with one prime in each lane: a header, and then
// a residue for each integer. The header has the primes, their reciprocals, and three numbers that the subresultant
// sequence carries from step to step: the last principal minor h, 1/h and 1/lc(F).
import { digitAt, MINUS, nextComma } from './hex';
import { allocate } from './memory';
import { reduce, times } from './modular';

/** Where each vector lies in a block. The primes come first. */
export const RECIPROCALS: usize = 16;
export const H: usize = 32;
export const INVERSE_H: usize = 48;
export const INVERSE_LEAD_F: usize = 64;
export const HEADER: usize = 80;

const DIGITS_IN_LIMB: usize = 6;
const LIMB: f64 = 16777216;
/** So many products of a limb and a residue, and one of two residues, have an exact sum. */
const RUN = 30;
/** The powers of 2^24 from the 0th to the `RUN`th, for one pair of primes. */
const POWERS_BYTES: usize = 16 * (RUN + 1);

/** Writes the header for the start of a sequence. */
export function startBlock(block: usize, p: v128): void {
  const one = f64x2.splat(1);
  v128.store(block, p);
  v128.store(block, f64x2.div(one, p), RECIPROCALS);
  v128.store(block, one, H);
  v128.store(block, one, INVERSE_H);
  v128.store(block, one, INVERSE_LEAD_F);
}

function fillPowers(powers: usize, block: usize): void {
  const p = v128.load(block);
  const reciprocal = v128.load(block, RECIPROCALS);
  let power = f64x2.splat(1);
  for (let at = powers; at < powers + POWERS_BYTES; at += 16) {
    v128.store(at, power);
    power = times(power, f64x2.splat(LIMB), p, reciprocal);
  }
}

/** Reads the number that ends before `end` into limbs of 24 bits, as doubles with its sign. Returns how many. */
function readLimbs(limbs: usize, text: usize, end: usize): i32 {
  const isNegative = load<u8>(text) === MINUS;
  const start = text + usize(isNegative);
  let length = 0;
  while (end > start) {
    const from = end - min<usize>(DIGITS_IN_LIMB, end - start);
    let limb: i64 = 0;
    for (let digit = from; digit < end; digit++) limb = (limb << 4) + digitAt(digit);
    store<f64>(limbs + (usize(length) << 3), f64(isNegative ? -limb : limb));
    length++;
    end = from;
  }
  return length;
}

/** The residue of a number, by Horner's rule on runs of its limbs. */
function residue(limbs: usize, length: i32, powers: usize, block: usize): v128 {
  const p = v128.load(block);
  const reciprocal = v128.load(block, RECIPROCALS);
  const runPower = v128.load(powers + 16 * RUN);
  let sum = f64x2.splat(0);
  for (let first = ((length - 1) / RUN) * RUN; first >= 0; first -= RUN) {
    const run = limbs + (usize(first) << 3);
    const count = usize(min(RUN, length - first));
    let part = f64x2.splat(0);
    for (let j: usize = 0; j < count; j++) {
      part = f64x2.add(part, f64x2.mul(v128.load64_splat(run + (j << 3)), v128.load(powers + (j << 4))));
    }
    sum = reduce(f64x2.add(f64x2.mul(sum, runPower), part), p, reciprocal);
  }
  return sum;
}

/**
 * Fills `count` blocks, in which the primes already stand, with the residues of so many integers. Those are given as
 * text, and none is longer than the product of the primes.
 */
export function fillBlocks(blocks: usize, stride: usize, count: i32, text: usize, integers: i32): void {
  const powers = allocate(usize(count) * POWERS_BYTES);
  for (let k: usize = 0; k < usize(count); k++) {
    const block = blocks + k * stride;
    startBlock(block, v128.load(block));
    fillPowers(powers + k * POWERS_BYTES, block);
  }

  // A pair of primes has 50 bits.
  const limbs = allocate(usize((50 * count) / 24 + 1) << 3);
  for (let i = 0; i < integers; i++) {
    const comma = nextComma(text);
    const length = readLimbs(limbs, text, comma);
    for (let k: usize = 0; k < usize(count); k++) {
      const block = blocks + k * stride;
      v128.store(block + HEADER + (usize(i) << 4), residue(limbs, length, powers + k * POWERS_BYTES, block));
    }
    text = comma + 1;
  }
}
