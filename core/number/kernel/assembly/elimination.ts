// The row elimination of `core/roots/sturm/elimination.ts` on the kernel's own balls. With the members made monic,
// f = (x − a)·g − b·h, and each step finds a, b and h.
import {
  ballBytes,
  fused,
  hasFailed,
  invert,
  leadingLimbs,
  prepareBalls,
  radiusOf,
  readBall,
  setNear,
  setZero,
  topExponent,
} from './balls';
import { allocate } from './memory';

/** The bytes of one report: three doubles. */
const REPORT: usize = 24;

let one: usize = 0;
let zero: usize = 0;
let inverse: usize = 0;
let rest: usize = 0;
let a: usize = 0;
let b: usize = 0;
/** Monic members without their leading 1, highest power first. g has `length` entries, and f one more. */
let f: usize = 0;
let g: usize = 0;
let length = 0;

function entry(row: usize, j: i32): usize {
  return row + usize(j) * ballBytes;
}

/** Reads a polynomial of degree `count` into a row. Returns the address after its text, or 0 on failure. */
function readMonic(row: usize, text: usize, count: i32, limbs: i32): usize {
  text = readBall(b, text, limbs);
  if (!invert(inverse, b, one, zero, rest)) return 0;
  for (let j = 0; j < count; j++) {
    text = readBall(entry(row, j), text, limbs);
    fused(entry(row, j), zero, 1, inverse, entry(row, j), zero);
  }
  return text;
}

/**
 * Reads two polynomials of degrees n ≥ 1 and n − 1 as text, highest power first, to `limbs` limbs. A ball may grow to
 * `capacity` limbs. Returns false if the elimination cannot start.
 */
export function startElimination(text: usize, n: i32, limbs: i32, capacity: i32): bool {
  prepareBalls(capacity);
  one = allocate(ballBytes);
  zero = allocate(ballBytes);
  inverse = allocate(ballBytes);
  rest = allocate(ballBytes);
  a = allocate(ballBytes);
  b = allocate(ballBytes);
  f = allocate(usize(n) * ballBytes);
  g = allocate(usize(n) * ballBytes);
  length = n - 1;
  setNear(one, 1, 0);
  setZero(zero);
  const secondText = readMonic(f, text, n, limbs);
  return secondText !== 0 && readMonic(g, secondText, n - 1, limbs) !== 0;
}

/** Three doubles: a value, the power of two that it is to be scaled by, and log₂ of the radius. */
function report(out: usize, x: usize): void {
  store<f64>(out, leadingLimbs(x));
  store<f64>(out, f64(topExponent(x)), 8);
  store<f64>(out, radiusOf(x), 16);
}

/** Reports the next quotient's a and b. Returns false where the sign of b is not certain. */
export function nextQuotient(out: usize): bool {
  if (hasFailed) return false;
  if (length === 0) {
    fused(a, zero, 1, zero, zero, f);
    setZero(b);
    report(out, a);
    report(out + REPORT, b);
    return !hasFailed;
  }
  setZero(entry(g, length));
  fused(a, g, 1, zero, zero, f);
  fused(b, entry(g, 1), -1, a, g, entry(f, 1));
  if (!invert(inverse, b, one, zero, rest)) return false;
  report(out, a);
  report(out + REPORT, b);

  // The new row takes the place of f, two entries behind the one that is read.
  for (let j = 1; j < length; j++) {
    fused(rest, entry(g, j + 1), -1, a, entry(g, j), entry(f, j + 1));
    fused(entry(f, j - 1), zero, 1, inverse, rest, zero);
  }
  const next = f;
  f = g;
  g = next;
  length--;
  return true;
}

/** Copies the balls a and b that were reported last, as `balls.ts` lays them out. Returns the address after them. */
export function copyQuotient(to: usize): usize {
  memory.copy(to, a, ballBytes);
  memory.copy(to + ballBytes, b, ballBytes);
  return to + 2 * ballBytes;
}
