// The Bernstein coefficients of p on an interval, as doubles with error bounds. By Descartes' rule their sign changes
// exceed the number of roots inside by an even number.
import * as D from '../../number/dyadic';
import { bitLength, log2, sign, type Sign } from '../../number/integer';
import { Kernel } from '../../number/kernel/kernel';
import { degree, type Polynomial } from '../../polynomial/polynomial';
import { taylorShift } from '../../polynomial/taylor-shift';
import type { Evaluator } from '../evaluator';
import type { IsolatingInterval } from '../real-root';

export interface Bernstein {
  /** Each coefficient followed by its error bound, over a common positive factor. */
  readonly pairs: Float64Array;
  /** 0 where a sign is not certain. */
  readonly signs: ArrayLike<number>;
}

/** The largest coefficient is scaled to about 2^TOP, and no error bound is below FLOOR; so nothing overflows or underflows. */
const TOP = 960;
const FLOOR = 2 ** -960;
/** How many bits below the values at the ends the coefficients are computed. */
const GUARD_BITS = 72;

/** cᵢ·baseⁱ in units of 2^unit, each off by less than 2. `base` gives the base to any relative precision. */
function scaledTerms(coefficients: Polynomial, base: (bits: number) => D.Dyadic, unit: number): bigint[] {
  const logBase = D.log2(base(64));
  const sizes = coefficients.map((c, i) => log2(c) + i * logBase - unit);
  // Each power takes two cuts more than the one before, and a coefficient takes one.
  const bits = Math.ceil(Math.max(0, ...sizes) + Math.log2(coefficients.length)) + 8;
  const factor = base(bits);
  let power = D.powerOfTwo(0);
  return coefficients.map((c, i) => {
    if (i > 0) power = D.truncate(D.multiply(power, factor), bits);
    return sizes[i] < -1 ? 0n : D.unitsOf(D.multiply(D.truncate(D.dyadic(c), bits), power), unit);
  });
}

/**
 * The coefficients of p(a + (b − a)t) for 0 < a < b, in units of 2^unit, with errors that sum to less than 2n + 4.
 *
 * With ρ = (b − a)/a, this scales by a, shifts by 1 and scales by ρ. An error of 2 in each term before the shift
 * becomes at most 2(n + 1)(1 + ρ)ⁿ in all, and the first unit is smaller by more than that. Coefficient k is at most
 * (nρ)ᵏ/k! times Σ|cᵢ|aⁱ, so from some k on they sum to less than 1, and are left out.
 */
function onInterval(p: Polynomial, { lower, upper }: IsolatingInterval, unit: number): bigint[] {
  const n = degree(p);
  const rho = (bits: number) => D.divide(D.subtract(upper, lower), lower, bits);
  const logRho = D.log2(rho(64));
  const finer = Math.ceil(n * Math.log2(1 + 2 ** logRho) + Math.log2(n + 1)) + 2;
  const terms = scaledTerms(p, (bits) => D.truncate(lower, bits), unit - finer);
  let kept = 0;
  let logBound = Math.max(2, ...terms.map(log2)) + Math.log2(n + 1) + 1 - finer;
  while (kept <= n && !(logBound < -2 && Math.log2(n / (kept + 1)) + logRho < -1))
    logBound += Math.log2(n / ++kept) + logRho;
  return scaledTerms(taylorShift(terms, Math.max(kept, 1)), rho, finer);
}

const signsOf = (pairs: Float64Array): Int8Array => {
  const signs = new Int8Array(pairs.length / 2);
  for (let i = 0; i < signs.length; i++)
    signs[i] = Math.abs(pairs[2 * i]) > pairs[2 * i + 1] ? Math.sign(pairs[2 * i]) : 0;
  return signs;
};

/**
 * Computes the coefficients afresh, with as many bits as cancel. Coefficient j is Σ wₖ·C(n − k, j − k) over C(n, j) for
 * the wₖ of `onInterval`; no weight exceeds 1, so its error is below the sum of theirs.
 */
export function bernsteinOn(evaluator: Evaluator, interval: IsolatingInterval): Bernstein {
  const n = degree(evaluator.polynomial);
  const logWidth = D.log2(D.subtract(interval.upper, interval.lower));
  const logSizeAt = (x: D.Dyadic) => {
    const log = D.log2(evaluator.valueAt(x, 1));
    return log > -Infinity ? log : D.log2(evaluator.derivative.valueAt(x, 1)) + logWidth - Math.log2(n);
  };
  const unit = Math.floor(Math.min(logSizeAt(interval.lower), logSizeAt(interval.upper))) - GUARD_BITS;
  const shifted = onInterval(evaluator.polynomial, interval, unit);
  const sums = taylorShift(Array.from({ length: n + 1 }, (_, i) => shifted[n - i] ?? 0n)).reverse();

  const error = 2 * n + 4;
  let binomial = 1n;
  const values = sums.map((sum, j) => {
    if (j > 0) binomial = (binomial * BigInt(n - j + 1)) / BigInt(j);
    const [over, under] = [sum, binomial].map((part) => D.truncate(D.dyadic(part), 64));
    return D.divide(over, under, 64);
  });
  const scale = TOP - Math.max(...values.map(({ mantissa, exponent }) => bitLength(mantissa) + exponent), GUARD_BITS);
  const pairs = new Float64Array(2 * n + 2);
  values.forEach((value, j) => {
    pairs[2 * j] = D.toNumber(D.shift(value, scale));
    pairs[2 * j + 1] = Math.abs(pairs[2 * j]) * 2 ** -51 + error * 2 ** scale + FLOOR;
  });
  return {
    pairs,
    signs: values.map((value): Sign => (D.log2(value) > Math.log2(2 * error) ? sign(value.mantissa) : 0)),
  };
}

/**
 * The coefficients on the two halves. Each is an average of the old ones, so its error is that average of their errors,
 * and n roundings of at most 2^−53 times that average of their sizes. The bounds are averaged along with the values.
 */
export function halves({ pairs }: Bernstein): [Bernstein, Bernstein] {
  const kernel = Kernel.scratch();
  const [left, right] = [kernel.allocate(pairs.byteLength), kernel.allocate(pairs.byteLength)];
  const rounding = (pairs.length / 2) * 2 ** -53 * 1.01;
  const work = new Float64Array(kernel.buffer, right, pairs.length);
  for (let i = 0; i < pairs.length; i += 2) {
    work[i] = pairs[i];
    work[i + 1] = (pairs[i + 1] + rounding * Math.abs(pairs[i])) * (1 + 4 * rounding);
  }
  kernel.run.casteljau(right, left, pairs.length / 2);
  const read = (address: number): Bernstein => {
    const half = new Float64Array(kernel.buffer, address, pairs.length).slice();
    return { pairs: half, signs: signsOf(half) };
  };
  return [read(left), read(right)];
}

/** The value at t and the size of its error, from the weights C(n, k)·tᵏ(1 − t)ⁿ⁻ᵏ that matter, over the largest. */
function roughValue({ pairs }: Bernstein, t: number): [value: number, error: number] {
  const n = pairs.length / 2 - 1;
  const [mode, odds] = [Math.round(n * t), t / (1 - t)];
  let [value, error] = [0, 0];
  for (let k = mode, weight = 1; k <= n && weight > 2 ** -80; weight *= (odds * (n - k)) / ++k) {
    value += weight * pairs[2 * k];
    error += weight * pairs[2 * k + 1];
  }
  for (let k = mode - 1, weight = 1; k >= 0 && (weight *= (k + 1) / (odds * (n - k))) > 2 ** -80; k--) {
    value += weight * pairs[2 * k];
    error += weight * pairs[2 * k + 1];
  }
  return [value, error];
}

/** A guess at a far narrower interval around the one root. */
export function narrowed(form: Bernstein, { lower, upper }: IsolatingInterval, signBelow: Sign): IsolatingInterval {
  let [t, step] = [0.5, 0.25];
  for (; step > 2 ** -36; step /= 2) {
    const [value, error] = roughValue(form, t);
    if (Math.abs(value) < error) break;
    t += value * signBelow > 0 ? step : -step;
  }
  const at = (share: number) => D.add(lower, D.multiply(D.fromNumber(share), D.subtract(upper, lower)));
  return { lower: at(t - 2 * step), upper: at(t + 2 * step) };
}
