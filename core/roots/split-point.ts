import * as D from '../number/dyadic';

/** Ends further apart than this many powers of two are split by exponent, not by value. */
const WIDE = 8;

/**
 * Where to split an interval: at 0 if it lies inside, halfway in the exponent if the ends differ by orders of
 * magnitude, and otherwise at a short number in the middle half. So a root at 10^±300 is a few steps away.
 */
export function splitPoint(lower: D.Dyadic, upper: D.Dyadic): D.Dyadic {
  if (D.sign(lower) < 0) return D.sign(upper) > 0 ? D.ZERO : D.negate(splitPoint(D.negate(upper), D.negate(lower)));
  const low = D.magnitude(lower) - 1;
  const high = D.magnitude(upper) - 1;
  if (low === -Infinity) {
    if (high > WIDE) return D.powerOfTwo(0);
    if (high < -WIDE) return D.powerOfTwo(2 * high);
  } else if (high - low > WIDE) return D.powerOfTwo((low + high) >> 1);
  return D.round(D.midpoint(lower, upper), D.magnitude(D.subtract(upper, lower)) - 2);
}

/** Whether the ends differ by orders of magnitude, so that no line fits the curve between them. */
export const isWide = (lower: D.Dyadic, upper: D.Dyadic): boolean =>
  D.sign(lower) !== D.sign(upper) || Math.abs(D.magnitude(upper) - D.magnitude(lower)) > WIDE + 1;
