// The row elimination of `core/roots/sturm/elimination.ts`, which explains it, on the kernel's own balls.
import {
  ballBytes,
  hasFailed,
  hasSign,
  leadingLimbs,
  one,
  prepareBalls,
  radiusOf,
  readBall,
  setNegatedInverse,
  setZero,
  subtractProduct,
  subtractProducts,
  topExponent,
  zero,
} from './balls';
import { allocate } from './memory';

/** The bytes of one report: three doubles. */
const REPORT: usize = 24;

/** The last two rows, highest power first. g has `length` entries and then a 0, and f has one more. */
let f: usize = 0;
let g: usize = 0;
let length = 0;
/** −1/lc(f), and later −1/lc(g). */
let negatedInverse: usize = 0;
/** The second entry of a row over its first. */
let secondOfF: usize = 0;
let secondOfG: usize = 0;
let a: usize = 0;
/** lc(g)/lc(f), which after the first step is the b of the step before. */
let b: usize = 0;

function entry(row: usize, j: i32): usize {
  return row + usize(j) * ballBytes;
}

/** Reads `count` entries into a row, and returns the address after their text. */
function readRow(row: usize, text: usize, count: i32, limbs: i32): usize {
  for (let j = 0; j < count; j++) text = readBall(entry(row, j), text, limbs);
  return text;
}

/** out ← x over the leading entry that was inverted last. */
function divideByLead(out: usize, x: usize): void {
  subtractProduct(out, zero, x, negatedInverse);
}

/**
 * Reads two polynomials of degrees n ≥ 1 and n − 1 as text, highest power first, to `limbs` limbs. A ball may grow to
 * `capacity` limbs. Returns false if the elimination cannot start.
 */
export function startElimination(text: usize, n: i32, limbs: i32, capacity: i32): bool {
  prepareBalls(capacity);
  negatedInverse = allocate(ballBytes);
  secondOfF = allocate(ballBytes);
  secondOfG = allocate(ballBytes);
  a = allocate(ballBytes);
  b = allocate(ballBytes);
  f = allocate(usize(n + 1) * ballBytes);
  g = allocate(usize(n + 1) * ballBytes);
  length = n;
  const secondText = readRow(f, text, n + 1, limbs);
  readRow(g, secondText, n, limbs);
  if (!setNegatedInverse(negatedInverse, f)) return false;
  divideByLead(secondOfF, entry(f, 1));
  divideByLead(b, g);
  return true;
}

/** Three doubles: a value, the power of two that it is to be scaled by, and log₂ of the radius. */
function report(out: usize, x: usize): void {
  store<f64>(out, leadingLimbs(x));
  store<f64>(out, f64(topExponent(x)), 8);
  store<f64>(out, radiusOf(x), 16);
}

/** Replaces f and g by g and (x − a)·g − b·f. The new row takes the place of f, two entries behind those it reads. */
function advanceRows(): void {
  for (let j = 2; j <= length; j++) subtractProducts(entry(f, j - 2), entry(g, j), a, entry(g, j - 1), b, entry(f, j));
  const next = f;
  f = g;
  g = next;
  length--;
  memory.copy(secondOfF, secondOfG, ballBytes);
}

/** Reports the next quotient's a and b. Returns false where the sign of b is not certain. */
export function nextQuotient(out: usize): bool {
  if (!setNegatedInverse(negatedInverse, g)) return false;
  setZero(entry(g, length));
  divideByLead(secondOfG, entry(g, 1));
  subtractProduct(a, secondOfG, one, secondOfF);
  if (length === 1) {
    setZero(b);
  } else {
    advanceRows();
    divideByLead(b, g);
    if (!hasSign(b)) return false;
  }
  report(out, a);
  report(out + REPORT, b);
  return !hasFailed;
}

/** Copies the balls a and b that were reported last, as `balls.ts` lays them out. Returns the address after them. */
export function copyQuotient(to: usize): usize {
  memory.copy(to, a, ballBytes);
  memory.copy(to + ballBytes, b, ballBytes);
  return to + 2 * ballBytes;
}
