// Real numbers known to within a radius. A centre keeps only the bits that its radius leaves meaningful, so numbers
// get shorter as a computation loses accuracy. Sizes and radii are upper bounds on base-2 logarithms, which cannot
// overflow; every one is raised by more than a double's rounding error.
//
// That holds while the logarithms are short enough to keep 20 bits after the point. So a radius stays between
// 2^−(2^28) and 2^(2^28), and an operation that would leave that range throws a `RangeError`. An exact number has the
// radius −∞. `doubles.ts` says what is assumed of `Math.log2`.
import * as D from './dyadic';
import { log2, sign as signOf, type Sign } from './integer';

/** A centre, and how far the value may be from it. */
export interface Ball extends D.Dyadic {
  /** |centre| ≤ 2^size. */
  readonly size: number;
  /** |value − centre| ≤ 2^radius. */
  readonly radius: number;
}

const SLACK = 2 ** -20;
const MOST_RADIUS = 2 ** 28;
/** The logarithm of 0. */
const NOTHING = -Infinity;

export const ZERO: Ball = { mantissa: 0n, exponent: 0, size: NOTHING, radius: NOTHING };

/** Entry d is just above log₂(1 + 2^−d). */
const EXCESS = Float64Array.from({ length: 34 }, (_, d) => Math.log2(1 + 2 ** -d) + SLACK);

/**
 * An upper bound on log₂(2^x + 2^y), which is −∞ only if both are. log₂(1 + 2^−d) is convex in d, so its chords lie
 * above it.
 */
function logSum(x: number, y: number): number {
  const larger = x > y ? x : y;
  const d = x > y ? x - y : y - x;
  // Where both are −∞, d is not a number.
  if (!(d < 32)) return larger + EXCESS[32];
  const whole = d | 0;
  return larger + EXCESS[whole] + (d - whole) * (EXCESS[whole + 1] - EXCESS[whole]);
}

/** Exponents are multiples of 16, so that the terms of a sum seldom need aligning. */
function exponentFor(radius: number): number {
  if (!(Math.abs(radius) <= MOST_RADIUS)) throw new RangeError(`expected a radius within 2^±2^28, not 2^${radius}`);
  return 16 * Math.floor((radius - 6) / 16);
}

/** The ball that holds x alone. */
export function exactly(x: D.Dyadic): Ball {
  if (x.mantissa === 0n) return ZERO;
  return { mantissa: x.mantissa, exponent: x.exponent, size: D.log2(x) + SLACK, radius: NOTHING };
}

/** ⌊x / 2^exponent⌋. */
const units = (x: Ball, exponent: number): bigint => (x.exponent === exponent ? x.mantissa : D.unitsOf(x, exponent));

/** Finds the size from the leading bits, given that it is below `most`. */
function measured(mantissa: bigint, exponent: number, most: number, radius: number): Ball {
  const skipped = Math.max(0, Math.ceil(most - exponent) - 60);
  const top = Math.abs(Number(mantissa >> BigInt(skipped)));
  const size = top > 1024 ? Math.log2(top + 1) + skipped : log2(mantissa);
  return { mantissa, exponent, size: size + exponent + SLACK, radius };
}

/** Holds num / den for den ≠ 0, with about `bits` good bits. */
export function quotient(num: bigint, den: bigint, bits: number): Ball {
  if (num === 0n) return ZERO;
  const size = log2(num) - log2(den);
  const exponent = exponentFor(size - bits);
  const mantissa = exponent <= 0 ? (num << BigInt(-exponent)) / den : num / (den << BigInt(exponent));
  return { mantissa, exponent, size: size + SLACK, radius: exponent };
}

/** Holds −x for every x in the ball. */
export const negate = (x: Ball): Ball => ({
  mantissa: -x.mantissa,
  exponent: x.exponent,
  size: x.size,
  radius: x.radius,
});

/** Holds x − y − z for all values in the balls. It is exact if all three are. */
export function subtract(x: Ball, y: Ball, z = ZERO): Ball {
  const radius = logSum(logSum(x.radius, y.radius), z.radius);
  if (radius === NOTHING) return exactly(D.subtract(D.subtract(x, y), z));
  const exponent = exponentFor(radius);
  const mantissa = units(x, exponent) - units(y, exponent) - units(z, exponent);
  return measured(mantissa, exponent, Math.max(x.size, y.size, z.size) + 2, logSum(radius, exponent + 1));
}

/** Holds x·y for all values in the two balls. It is exact if both are, or if one is exactly 0. */
export function multiply(x: Ball, y: Ball): Ball {
  const radius = logSum(logSum(x.size, x.radius) + y.radius, y.size + x.radius);
  if (radius === NOTHING) return exactly(D.multiply(x, y));
  const exponent = exponentFor(radius);
  const mantissa = (x.mantissa * y.mantissa) >> BigInt(exponent - x.exponent - y.exponent);
  return { mantissa, exponent, size: logSum(x.size + y.size, exponent), radius: logSum(radius, exponent) };
}

/** The sign where the centre is at least 16 radii from zero, and otherwise 0. */
export const sign = (x: Ball): Sign => (D.log2(x) > x.radius + 4 + SLACK ? signOf(x.mantissa) : 0);

/** Holds 1/x, for a ball that is not exact and whose `sign` is not 0. Then |1/x − 1/c| ≤ (16/15)·r/c². */
export function invert(x: Ball): Ball {
  const log = D.log2(x);
  const radius = x.radius - 2 * log + 0.1;
  const exponent = exponentFor(radius);
  const mantissa = (1n << BigInt(-exponent - x.exponent)) / x.mantissa;
  return { mantissa, exponent, size: SLACK - log, radius: logSum(radius, exponent) };
}

/** An upper bound on log₂|x|. */
export const logBound = (x: Ball): number => logSum(x.size, x.radius);

/** All numbers up to 2^radius in size. */
export const around = (radius: number): Ball => ({ ...ZERO, radius });
