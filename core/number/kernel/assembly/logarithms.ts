// Upper bounds on base-2 logarithms and powers, read off the bits of a double. They call no library function.

/** The logarithm of 0. */
export const NOTHING = -Infinity;

/** 2^52: a unit of a double's exponent field, with its bits read as an integer. */
const EXPONENT_UNIT: f64 = 4503599627370496;
const EXPONENT_BIAS: f64 = 1023;
/** A double of this size has 20 bits after the point. */
const FIXED_POINT: f64 = 4294967296;

/**
 * At least (1 − 2^−20)·2^x in each lane, for x ≤ 0, −∞ included: the chord between the powers of two on either side.
 * The sum holds x + 1023 in its lowest 32 bits, and the shift makes these the exponent and the mantissa of a double.
 */
function powersAbove(x: v128): v128 {
  const bounded = f64x2.pmax(x, f64x2.splat(-60));
  return i64x2.shl(f64x2.add(bounded, f64x2.splat(FIXED_POINT + EXPONENT_BIAS)), 32);
}

/** At least log₂ x for x ≥ 1: log₂(1 + t) exceeds t by less than 0.0861 on [0, 1], and the rest covers all rounding. */
export function logAbove(x: f64): f64 {
  return f64(reinterpret<i64>(x)) / EXPONENT_UNIT - EXPONENT_BIAS + 0.087;
}

/** At least log₂ Σ 2^x over all eight lanes, which are −∞ or below 2^32 in size. It is −∞ only if all of them are. */
export function logSum(a: v128, b: v128, c: v128, d: v128): f64 {
  const larger = f64x2.pmax(f64x2.pmax(a, b), f64x2.pmax(c, d));
  const tops = f64x2.pmax(larger, v128.shuffle<f64>(larger, larger, 1, 0));
  const top = f64x2.extract_lane(tops, 0);
  if (top === NOTHING) return top;
  let sums = powersAbove(f64x2.sub(a, tops));
  sums = f64x2.add(sums, powersAbove(f64x2.sub(b, tops)));
  sums = f64x2.add(sums, powersAbove(f64x2.sub(c, tops)));
  sums = f64x2.add(sums, powersAbove(f64x2.sub(d, tops)));
  return top + logAbove(f64x2.extract_lane(sums, 0) + f64x2.extract_lane(sums, 1));
}
