// Upper bounds on base-2 logarithms and powers, read off the bits of a double. They call no library function.

/** The logarithm of 0. */
export const NOTHING = -Infinity;

/** 2^52: a unit of a double's exponent field, with its bits read as an integer. */
const EXPONENT_UNIT: f64 = 4503599627370496;
const EXPONENT_BIAS: f64 = 1023;

/** At least 2^x for x ≤ 0, −∞ included: the chord between the powers of two on either side. */
function powerAbove(x: f64): f64 {
  const biased: f64 = (x > -60 ? x : -60) + EXPONENT_BIAS;
  return reinterpret<f64>(i64(biased * EXPONENT_UNIT));
}

/** At least log₂ x for x ≥ 1: log₂(1 + t) exceeds t by less than 0.0861 on [0, 1], and the rest covers all rounding. */
export function logAbove(x: f64): f64 {
  return f64(reinterpret<i64>(x)) / EXPONENT_UNIT - EXPONENT_BIAS + 0.087;
}

/** At least log₂(2^a + 2^b + … + 2^e), for terms that are −∞ or below 2^32 in size. It is −∞ only if all of them are. */
export function logSum(a: f64, b: f64, c: f64, d: f64, e: f64): f64 {
  const top = max(max(max(a, b), max(c, d)), e);
  if (top === NOTHING) return top;
  const sum =
    powerAbove(a - top) + powerAbove(b - top) + powerAbove(c - top) + powerAbove(d - top) + powerAbove(e - top);
  return top + logAbove(sum);
}
