// The row elimination of `core/roots/sturm/quotients.ts` on the kernel's own balls.
import {
  fused,
  HEADER,
  invert,
  isOverfull,
  leadingLimbs,
  prepareBalls,
  radiusOf,
  readBall,
  setNear,
  setZero,
  topExponent,
} from './balls';

let stride: usize = 0;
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

function readMonic(row: usize, text: usize, count: i32, limbs: i32): usize {
  text = readBall(b, text, limbs);
  const isInverted = invert(inverse, b, one, zero, rest);
  for (let j = 0; j < count; j++, row += stride) {
    text = readBall(row, text, limbs);
    fused(row, zero, 1, inverse, row, zero);
  }
  return isInverted ? text : 0;
}

/**
 * Reads two polynomials of degrees n and n − 1 as text, highest power first, to `limbs` limbs. `work` has room for
 * 2n + 12 balls of `capacity` limbs. Returns false if the elimination cannot start.
 */
export function startElimination(text: usize, n: i32, limbs: i32, capacity: i32, work: usize): bool {
  stride = HEADER + (usize(capacity) << 2);
  prepareBalls(work, capacity);
  one = work + 6 * stride;
  zero = one + stride;
  inverse = zero + stride;
  rest = inverse + stride;
  a = rest + stride;
  b = a + stride;
  f = b + stride;
  g = f + usize(n) * stride;
  length = n - 1;
  setNear(one, 1, 0);
  setZero(zero);
  text = readMonic(f, text, n, limbs);
  return text !== 0 && readMonic(g, text, n - 1, limbs) !== 0;
}

/** Three doubles: a value, the power of two that it is to be scaled by, and log₂ of the radius. */
function report(out: usize, x: usize, sign: f64): void {
  store<f64>(out, sign * leadingLimbs(x));
  store<f64>(out, f64(topExponent(x)), 8);
  store<f64>(out, radiusOf(x), 16);
}

/** Reports the next quotient's a and b. Returns false where the sign of b is not certain. */
export function nextQuotient(out: usize): bool {
  if (length === 0) {
    report(out, f, -1);
    report(out + 24, zero, 1);
    return !isOverfull;
  }
  setZero(g + usize(length) * stride);
  fused(a, g, 1, zero, zero, f);
  fused(b, g + stride, -1, a, g, f + stride);
  if (!invert(inverse, b, one, zero, rest)) return false;
  report(out, a, 1);
  report(out + 24, b, 1);
  // The new row takes the place of f, two entries behind the one that is read.
  for (let j = 1, at = stride; j < length; j++, at += stride) {
    fused(rest, g + at + stride, -1, a, g + at, f + at + stride);
    fused(f + at - stride, zero, 1, inverse, rest, zero);
  }
  const next = f;
  f = g;
  g = next;
  length--;
  return true;
}
