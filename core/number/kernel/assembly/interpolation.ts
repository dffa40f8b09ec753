// Polynomials in a parameter, as their values at the points s, s + 1, s + 2, … modulo a pair of primes. Every point is
// below 2^24, so it is its own residue. `blocks.ts` has the layout of a block.
import { HEADER, RECIPROCALS, startBlock } from './blocks';
import { inverse, reduce, times } from './modular';

/** A difference is at most twice the largest of those before it, so this many levels of them are exact. */
const EXACT_LEVELS = 24;

function entry(row: usize, i: i32): usize {
  return row + (usize(i) << 4);
}

/**
 * The block `source` has `count` polynomials of `length` terms each: all their constant terms, then all their linear
 * ones, and so on. This starts a block with their values at one point.
 */
export function evaluateBlock(block: usize, source: usize, count: i32, length: i32, point: f64): void {
  const p = v128.load(source);
  const reciprocal = v128.load(source, RECIPROCALS);
  const x = f64x2.splat(point);
  startBlock(block, p);
  const values = block + HEADER;
  const bytes = usize(count) << 4;
  memory.fill(values, 0, bytes);
  for (let power = length - 1; power >= 0; power--) {
    const terms = source + HEADER + usize(power) * bytes;
    for (let at: usize = 0; at < bytes; at += 16) {
      const sum = f64x2.add(f64x2.mul(v128.load(values + at), x), v128.load(terms + at));
      v128.store(values + at, reduce(sum, p, reciprocal));
    }
  }
}

/** Replaces values by the forward differences Δᵏ at the first point. */
function takeDifferences(row: usize, length: i32, p: v128, reciprocal: v128): void {
  const end = entry(row, length);
  for (let level = 1; level < length; level++) {
    let previous = v128.load(entry(row, level - 1));
    for (let at = entry(row, level); at < end; at += 16) {
      const value = v128.load(at);
      v128.store(at, f64x2.sub(value, previous));
      previous = value;
    }
    if (level % EXACT_LEVELS === 0 || level === length - 1) {
      for (let at = row; at < end; at += 16) v128.store(at, reduce(v128.load(at), p, reciprocal));
    }
  }
}

/** Multiplies out Newton's form Σ Δᵏ/k! · (a − s)(a − s − 1)…(a − s − k + 1), from the inside. */
function expandNewtonForm(row: usize, length: i32, firstPoint: f64, p: v128, reciprocal: v128): void {
  let factorial = f64x2.splat(1);
  for (let k = 2; k < length; k++) factorial = times(factorial, f64x2.splat(k), p, reciprocal);
  let inverseFactorial = inverse(factorial, p, reciprocal);
  const last = entry(row, length - 1);
  for (let k = length - 1; k >= 0; k--) {
    const point = f64x2.splat(firstPoint + k);
    let lower = times(v128.load(entry(row, k)), inverseFactorial, p, reciprocal);
    v128.store(entry(row, k), lower);
    for (let at = entry(row, k); at < last; at += 16) {
      const higher = v128.load(at, 16);
      v128.store(at, reduce(f64x2.sub(lower, f64x2.mul(point, higher)), p, reciprocal));
      lower = higher;
    }
    inverseFactorial = times(inverseFactorial, f64x2.splat(k), p, reciprocal);
  }
}

/**
 * The blocks of `length` points lie `stride` apart, and each has a value at `offset`. This writes the polynomial of
 * `length` terms through those values to `row`, constant term first, and says whether it is not zero.
 */
export function interpolate(
  row: usize,
  blocks: usize,
  stride: usize,
  offset: usize,
  length: i32,
  firstPoint: f64,
): bool {
  let isNonZero = false;
  for (let i = 0; i < length; i++) {
    const value = v128.load(blocks + usize(i) * stride + offset);
    v128.store(entry(row, i), value);
    if (v128.any_true(f64x2.ne(value, f64x2.splat(0)))) isNonZero = true;
  }
  if (!isNonZero) return false;
  const p = v128.load(blocks);
  const reciprocal = v128.load(blocks, RECIPROCALS);
  takeDifferences(row, length, p, reciprocal);
  expandNewtonForm(row, length, firstPoint, p, reciprocal);
  return true;
}
