// Closed intervals with dyadic ends. Each operation rounds outward to `bits` bits, so its result holds the true value.
// Unlike a ball, an interval can be a single point, so an exact zero stays one.
import * as D from '../../number/dyadic';
import { bitLength, type Sign } from '../../number/integer';
import type { Rational } from '../../number/rational';

export interface Bounds {
  readonly lower: D.Dyadic;
  readonly upper: D.Dyadic;
}

/** The interval that holds x alone. */
export const point = (x: D.Dyadic): Bounds => ({ lower: x, upper: x });

export const ZERO = point(D.ZERO);
const ONE = point(D.dyadic(1n));

// A right shift of the mantissa rounds towards −∞.
const down = D.truncate;
const up = (x: D.Dyadic, bits: number): D.Dyadic => D.negate(down(D.negate(x), bits));

const outward = (lower: D.Dyadic, upper: D.Dyadic, bits: number): Bounds => ({
  lower: down(lower, bits),
  upper: up(upper, bits),
});

/** Whether the interval holds nothing but 0. */
export const isZero = ({ lower, upper }: Bounds): boolean => lower.mantissa === 0n && upper.mantissa === 0n;

/** The sign that all of the interval has, or null if it has several. */
export function signOf({ lower, upper }: Bounds): Sign | null {
  return D.sign(lower) === D.sign(upper) ? D.sign(lower) : null;
}

/** Whether the interval's width is below 2^−bits of every number in it. */
export function isNarrow(x: Bounds, bits: number): boolean {
  const size = Math.min(D.magnitude(x.lower), D.magnitude(x.upper)) - 1;
  return Boolean(signOf(x)) && D.magnitude(D.subtract(x.upper, x.lower)) <= size - bits;
}

/** Holds −a for every a in x. */
export const negate = ({ lower, upper }: Bounds): Bounds => ({ lower: D.negate(upper), upper: D.negate(lower) });

/** Holds a + b for every a in x and b in y. */
export const add = (x: Bounds, y: Bounds, bits: number): Bounds =>
  outward(D.add(x.lower, y.lower), D.add(x.upper, y.upper), bits);

/** Holds a · b for every a in x and b in y. */
export function multiply(x: Bounds, y: Bounds, bits: number): Bounds {
  if (isZero(x) || isZero(y)) return ZERO;
  if (D.sign(x.upper) <= 0) return negate(multiply(negate(x), y, bits));
  if (D.sign(y.upper) <= 0) return negate(multiply(x, negate(y), bits));
  const highest = D.multiply(x.upper, y.upper);
  if (D.sign(x.lower) >= 0 && D.sign(y.lower) >= 0) return outward(D.multiply(x.lower, y.lower), highest, bits);
  const mixed = [D.multiply(x.lower, y.upper), D.multiply(x.upper, y.lower)].sort(D.compare);
  const alike = [D.multiply(x.lower, y.lower), highest].sort(D.compare);
  return outward(mixed[0], alike[1], bits);
}

/** Holds the fraction. */
export function ofFraction({ num, den }: Rational, bits: number): Bounds {
  if (num === 0n) return ZERO;
  if (den === 1n) return outward(D.dyadic(num), D.dyadic(num), bits);
  const scale = Math.max(0, bits + bitLength(den) - bitLength(num));
  const nearest = (num << BigInt(scale)) / den;
  return outward(D.dyadic(nearest - 1n, -scale), D.dyadic(nearest + 1n, -scale), bits);
}

/** Holds 1/a for every a in x, which must not hold 0. */
export function invert(x: Bounds, bits: number): Bounds {
  if (D.sign(x.upper) < 0) return negate(invert(negate(x), bits));
  const inverse = ({ mantissa, exponent }: D.Dyadic, excess: bigint) => {
    const scale = bits + bitLength(mantissa);
    return D.dyadic((1n << BigInt(scale)) / mantissa + excess, -scale - exponent);
  };
  return { lower: inverse(x.upper, 0n), upper: inverse(x.lower, 1n) };
}

/** Holds a^exponent for every a in x, for a whole exponent ≥ 0. */
export function power(x: Bounds, exponent: number, bits: number): Bounds {
  if (exponent <= 1) return exponent === 0 ? ONE : x;
  const half = power(x, Math.floor(exponent / 2), bits);
  const square = multiply(half, half, bits);
  return exponent % 2 === 0 ? square : multiply(square, x, bits);
}

/** Holds p(a) for every a in x and every p with these coefficients, constant term first. */
export function valueAt(p: readonly Bounds[], x: Bounds, bits: number): Bounds {
  return p.reduceRight((value, c) => add(multiply(value, x, bits), c, bits), ZERO);
}

/** Newton's method from a guess in doubles. Nothing rests on the result. */
function guessRoot(x: D.Dyadic, index: number, bits: number): D.Dyadic {
  const log = D.log2(x) / index;
  const whole = Math.floor(log);
  const n = D.dyadic(BigInt(index));
  let guess = D.shift(D.fromNumber(2 ** (log - whole)), whole);
  // Each step about doubles the good bits, of which there are a few at the start.
  for (let good = 1; good < 2 * bits; good *= 2) {
    const ratio = D.divide(x, power(point(guess), index, bits).lower, bits);
    const step = D.divide(D.multiply(guess, D.subtract(ratio, ONE.lower)), n, bits);
    guess = down(D.add(guess, step), bits);
    if (D.magnitude(step) < D.magnitude(guess) - bits + 8) break;
  }
  return guess;
}

function rootOfPoint(x: D.Dyadic, index: number, bits: number): Bounds {
  const working = bits + 64;
  const guess = guessRoot(x, index, working);
  for (let margin = D.shift(guess, -bits); D.compare(margin, guess) < 0; margin = D.shift(margin, 1)) {
    const lower = D.subtract(guess, margin);
    const upper = D.add(guess, margin);
    const isBelow = D.compare(power(point(lower), index, working).upper, x) <= 0;
    const isAbove = D.compare(power(point(upper), index, working).lower, x) >= 0;
    if (isBelow && isAbove) return outward(lower, upper, bits);
  }
  throw new RangeError(`expected Newton’s method to find a root of index ${index}`);
}

/** Holds the positive root of every number in x, which must be positive. */
export function root(x: Bounds, index: number, bits: number): Bounds {
  return { lower: rootOfPoint(x.lower, index, bits).lower, upper: rootOfPoint(x.upper, index, bits).upper };
}

/**
 * arctan(1/n) in units of 2^−bits, by its alternating series. Each term is cut off by less than one unit, and what is
 * left out is less than one unit, so the error is below `bits` units.
 */
function arctanOfInverse(n: bigint, bits: number): bigint {
  let sum = 0n;
  let oddPower = (1n << BigInt(bits)) / n;
  for (let k = 1n; oddPower > 0n; k += 2n) {
    sum += k % 4n === 1n ? oddPower / k : -(oddPower / k);
    oddPower /= n * n;
  }
  return sum;
}

/** Holds π, by Machin's formula π = 16 arctan(1/5) − 4 arctan(1/239). */
export function pi(bits: number): Bounds {
  const working = bits + 32;
  const centre = 16n * arctanOfInverse(5n, working) - 4n * arctanOfInverse(239n, working);
  const error = BigInt(20 * working);
  return outward(D.dyadic(centre - error, -working), D.dyadic(centre + error, -working), bits);
}

/** Keeps the most precise bounds of one number so far, and cuts them down for whoever needs fewer bits. */
export function remembered(compute: (bits: number) => Bounds): (bits: number) => Bounds {
  let known = ZERO;
  let knownBits = 0;
  return (bits) => {
    if (bits > knownBits) {
      knownBits = Math.max(bits, Math.floor(1.5 * knownBits));
      known = compute(knownBits);
    }
    return outward(known.lower, known.upper, bits);
  };
}
