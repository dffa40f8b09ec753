// From a polynomial to its Bernstein coefficients on an interval, in integers with as many bits as cancel.
import * as D from '../../number/dyadic';
import { bitLength, trailingZeros } from '../../number/integer';
import { degree, type Polynomial } from '../../polynomial/polynomial';
import { taylorShift } from '../../polynomial/taylor-shift';
import type { Evaluator } from '../evaluator';
import type { IsolatingInterval } from '../real-root';
import { Magnitudes } from '../values/magnitudes';
import { productCost, type Work } from '../work';
import type { Bernstein } from './bernstein';

/** The largest coefficient is scaled to about 2^TOP, and no error bound is below FLOOR: nothing overflows or underflows. */
const TOP = 960;
const FLOOR = 2 ** -960;
/** How many bits below the values near the ends the coefficients are computed. */
const GUARD_BITS = 72;
const ONE = D.powerOfTwo(0);

/** The same x ≠ 0 with an odd mantissa. */
function shortened({ mantissa, exponent }: D.Dyadic): D.Dyadic {
  const zeros = trailingZeros(mantissa);
  return D.dyadic(mantissa >> BigInt(zeros), exponent + zeros);
}

/** x without its bits below 2^exponent. */
const cutAt = (x: D.Dyadic, exponent: number): D.Dyadic =>
  exponent > x.exponent ? D.dyadic(D.unitsOf(x, exponent), exponent) : x;

/** cᵢ·(over/under)ⁱ in units of 2^unit, each off by less than 2. `logs` has log₂|cᵢ|. */
function scaledTerms(c: Polynomial, logs: Float64Array, over: D.Dyadic, under: D.Dyadic, unit: number): bigint[] {
  const logBase = D.log2(over) - D.log2(under);
  const sizes = logs.map((log, i) => log + i * logBase - unit);
  // Each power takes two cuts more than the one before, and all of them together move a term by less than 1/16.
  const bits = Math.ceil(sizes.reduce((a, b) => Math.max(a, b), 0) + Math.log2(c.length)) + 8;
  let power = ONE;
  return c.map((coefficient, i) => {
    const logPower = Math.floor(i * logBase);
    if (i > 0) power = D.shift(D.multiply(power, over), -under.exponent);
    if (i > 0 && under.mantissa !== 1n)
      power = D.dyadic(D.unitsOf(power, logPower - bits) / under.mantissa, logPower - bits);
    power = cutAt(power, logPower - bits);
    if (sizes[i] < -1) return 0n;
    // A small term needs few bits of either factor.
    const needed = Math.ceil(sizes[i]) + 6;
    const shortCoefficient = cutAt(D.dyadic(coefficient), Math.floor(logs[i]) - needed);
    return D.unitsOf(D.multiply(shortCoefficient, cutAt(power, logPower - needed)), unit);
  });
}

/**
 * Tells how many coefficients of q(1 + ρt) matter, if no coefficient of q exceeds 2^logLargest. Coefficient k is at
 * most (nρ)ᵏ/k! times the sum of those, so from some k on they add up to less than 1.
 */
function termsThatMatter(n: number, logRho: number, logLargest: number): number {
  let logBound = logLargest + Math.log2(n + 1) + 1;
  for (let k = 0; k <= n; k++) {
    const logRatio = Math.log2(n / (k + 1)) + logRho;
    if (logBound < -2 && logRatio < -1) return Math.max(k, 1);
    logBound += logRatio;
  }
  return n + 1;
}

/** The cost of a Taylor shift that keeps `kept` of n + 1 coefficients, which have up to `bits` bits. */
const shiftCost = (n: number, kept: number, bits: number): number => (n + 1) * (500 + bits + (kept * (bits + n)) / 200);

/**
 * The coefficients of p(a + (b − a)t) for 0 < a < b, in units of 2^unit, with errors that sum to less than 2n + 4.
 *
 * With ρ = (b − a)/a, this scales by a, shifts by 1 and scales by ρ. An error of 2 in each term before the shift
 * becomes at most 2(n + 1)(1 + ρ)ⁿ in all, and the first unit is smaller by more than that.
 */
function* onInterval(evaluator: Evaluator, { lower, upper }: IsolatingInterval, unit: number): Work<bigint[]> {
  const { polynomial: p, magnitudes } = evaluator;
  const n = degree(p);
  const start = shortened(lower);
  const width = shortened(D.subtract(upper, lower));
  const logRho = D.log2(width) - D.log2(start);
  const finer = Math.ceil(n * Math.log2(1 + 2 ** logRho) + Math.log2(n + 1)) + 2;
  const bits = Math.max(2, magnitudes.top(D.log2(start)) + 1 - unit + finer);
  const kept = termsThatMatter(n, logRho, bits - finer);
  const startBits = bitLength(start.mantissa);
  const termCost = productCost(bits, Math.min(bits, magnitudes.bits, n * startBits));
  yield (n + 2 * kept) * productCost(bits, startBits) + (magnitudes.terms + kept) * termCost + shiftCost(n, kept, bits);

  const shifted = taylorShift(scaledTerms(p, magnitudes.logs, start, ONE, unit - finer), kept);
  return scaledTerms(shifted, new Magnitudes(shifted).logs, width, start, finer);
}

/** Divides sum j by C(n, j). The binomial is kept as a double and a power of two, and takes two roundings a step. */
function overBinomials({ mantissas, exponents }: Magnitudes): Bernstein {
  const n = mantissas.length - 1;
  const values = new Float64Array(n + 1);
  const scales = new Float64Array(n + 1);
  let binomial = 1;
  let binomialScale = 0;
  let largest = GUARD_BITS;
  for (let j = 0; j <= n; j++) {
    values[j] = mantissas[j] / binomial;
    scales[j] = exponents[j] - binomialScale;
    largest = Math.max(largest, scales[j]);
    binomial = (binomial * Math.max(n - j, 1)) / (j + 1);
    const excess = Math.floor(Math.log2(binomial));
    binomial *= 2 ** -excess;
    binomialScale += excess;
  }

  const error = 2 * n + 4;
  const rounding = (n + 4) * 2 ** -52;
  const leastError = error * 2 ** (TOP - largest) + FLOOR;
  const pairs = new Float64Array(2 * n + 2);
  const signs = new Int8Array(n + 1);
  for (let j = 0; j <= n; j++) {
    pairs[2 * j] = values[j] * 2 ** (scales[j] + TOP - largest);
    pairs[2 * j + 1] = Math.abs(pairs[2 * j]) * rounding + leastError;
    // A sign may be certain although the double has underflowed.
    if (Math.abs(values[j]) * 2 ** scales[j] > 2 * error) signs[j] = Math.sign(values[j]);
  }
  return { pairs, signs };
}

/**
 * Computes the Bernstein coefficients of a square-free p on an interval of positive numbers. Coefficient j is
 * Σ wₖ·C(n − k, j − k) over C(n, j) for the wₖ of `onInterval`; no weight exceeds 1, so its error is below the sum of
 * theirs.
 */
export function* bernsteinOn(evaluator: Evaluator, interval: IsolatingInterval): Work<Bernstein> {
  const n = degree(evaluator.polynomial);
  const logStep = D.log2(D.subtract(interval.upper, interval.lower)) - Math.log2(n);
  // The coefficient at an end is the value there, and the next one differs from it by a step along the tangent.
  const logSizeAt = (x: D.Dyadic) =>
    Math.max(D.log2(evaluator.valueAt(x, 1)), D.log2(evaluator.derivative.valueAt(x, 1)) + logStep);
  const unit = Math.floor(Math.min(logSizeAt(interval.lower), logSizeAt(interval.upper))) - GUARD_BITS;
  const shifted = yield* onInterval(evaluator, interval, unit);

  yield shiftCost(n, n + 1, new Magnitudes(shifted).bits) + evaluator.takeCost();
  const reversed = Array.from({ length: n + 1 }, (_, i) => shifted[n - i] ?? 0n);
  return overBinomials(new Magnitudes(taylorShift(reversed).reverse()));
}
