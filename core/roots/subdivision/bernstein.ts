// The Bernstein coefficients of p on an interval, as doubles with error bounds. By Descartes' rule their sign changes
// exceed the number of roots inside by an even number.
import type { Sign } from '../../number/integer';
import { Kernel } from '../../number/kernel/kernel';

export interface Bernstein {
  /** Each coefficient followed by its error bound, over a common positive factor. */
  readonly pairs: Float64Array;
  /** 0 where a sign is not certain. */
  readonly signs: Int8Array;
}

/** Weights below this share of the largest are left out of a rough value. */
const LEAST_WEIGHT = 2 ** -80;
const GUESSED_BITS = 30;

function withSigns(pairs: Float64Array): Bernstein {
  const signs = new Int8Array(pairs.length / 2);
  for (let i = 0; i < signs.length; i++) {
    if (Math.abs(pairs[2 * i]) > pairs[2 * i + 1]) signs[i] = Math.sign(pairs[2 * i]);
  }
  return { pairs, signs };
}

/** Estimates the cost of `halves`. */
export const halvingCost = ({ signs }: Bernstein): number => 4000 + 0.4 * signs.length ** 2;

/**
 * Gives the coefficients on the two halves. Each is an average of the old ones, so its error is that average of their
 * errors, and n roundings of at most 2^−53 times that average of their sizes. The bounds are averaged along with the
 * values.
 */
export function halves({ pairs }: Bernstein): [Bernstein, Bernstein] {
  const kernel = Kernel.scratch();
  const left = kernel.allocate(pairs.byteLength);
  const right = kernel.allocate(pairs.byteLength);
  const viewOf = (address: number) => new Float64Array(kernel.buffer, address, pairs.length);
  const rounding = (pairs.length / 2) * 2 ** -53 * 1.01;
  const work = viewOf(right);
  for (let i = 0; i < pairs.length; i += 2) {
    work[i] = pairs[i];
    work[i + 1] = (pairs[i + 1] + rounding * Math.abs(pairs[i])) * (1 + 4 * rounding);
  }
  kernel.run.casteljau(right, left, pairs.length / 2);
  return [withSigns(viewOf(left).slice()), withSigns(viewOf(right).slice())];
}

/** The value at t over a positive factor, from the weights C(n, k)·tᵏ(1 − t)ⁿ⁻ᵏ that matter. */
function roughValue(pairs: Float64Array, t: number): number {
  const n = pairs.length / 2 - 1;
  const heaviest = Math.round(n * t);
  const odds = t / (1 - t);
  let value = pairs[2 * heaviest];
  let weight = 1;
  for (let k = heaviest + 1; k <= n && weight > LEAST_WEIGHT; k++) {
    weight *= (odds * (n - k + 1)) / k;
    value += weight * pairs[2 * k];
  }
  weight = 1;
  for (let k = heaviest - 1; k >= 0 && weight > LEAST_WEIGHT; k--) {
    weight *= (k + 1) / (odds * (n - k));
    value += weight * pairs[2 * k];
  }
  return value;
}

/** Guesses how far along its interval the one root lies, from 0 to 1. */
export function guessShare({ pairs }: Bernstein, signBelow: Sign): number {
  let t = 0.5;
  for (let step = 0.25; step > 2 ** -GUESSED_BITS; step /= 2) t += roughValue(pairs, t) * signBelow > 0 ? step : -step;
  return t;
}
