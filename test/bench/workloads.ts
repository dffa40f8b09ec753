// The polynomials that are measured. Each maker takes a degree.
import { multiply, multiplyAll, power } from '../../core/polynomial/multiply';
import { add, scale, shift, subtract } from '../../core/polynomial/polynomial';

const SEED = BigInt(process.env.SEED ?? 1);
let state = SEED;

/** Starts the stream again, so that an input does not depend on what was measured before it. */
export const rewind = () => void (state = SEED);

/** A signed integer of up to `bits` bits, from a SplitMix64 stream. */
export function draw(bits) {
  let hex = '0x';
  for (let have = 0; have < bits; have += 64) {
    let z = (state = BigInt.asUintN(64, state + 0x9e3779b97f4a7c15n));
    z = BigInt.asUintN(64, (z ^ (z >> 30n)) * 0xbf58476d1ce4e5b9n);
    z = BigInt.asUintN(64, (z ^ (z >> 27n)) * 0x94d049bb133111ebn);
    hex += (z ^ (z >> 31n)).toString(16).padStart(16, '0');
  }
  return BigInt.asIntN(bits, BigInt(hex)) || 1n;
}

export const each = (count, make) => Array.from({ length: count }, (_, i) => make(BigInt(i), i));

/** Polynomials with Pₖ₊₁ = line(k)·Pₖ − weight(k)·Pₖ₋₁ and P₀ = 1. */
export const byRecurrence = (line, weight) => (n) => {
  let [previous, current] = [[], [1n]];
  for (let k = 0n; k < n; k++)
    [previous, current] = [current, subtract(multiply(line(k), current), scale(previous, weight(k)))];
  return current;
};

export const random = (n, bits = 32) => each(n + 1, () => draw(bits));
export const wilkinson = (n) => multiplyAll(each(n, (k) => [-k - 1n, 1n]));
export const chebyshev = byRecurrence(
  (k) => [0n, k ? 2n : 1n],
  () => 1n,
);
export const laguerre = byRecurrence(
  (k) => [2n * k + 1n, -1n],
  (k) => k * k,
);
export const hermite = byRecurrence(
  () => [0n, 2n],
  (k) => 2n * k,
);
export const legendre = byRecurrence(
  (k) => [0n, 2n * k + 1n],
  (k) => k * k,
);
export const mignotte = (n, bits) => subtract(shift([1n], n), scale(power([-1n, 2n ** BigInt(bits) - 1n], 2), 2n));
export const mandelbrot = (n) => (n === 0 ? [1n] : add(shift(power(mandelbrot((n - 1) / 2), 2), 1), [1n]));
export const repeated = (n) => multiplyAll([1, 2, 3].map((k) => power(random(n / 6, 10), k)));

/** n! times the series of eˣ, with the terms that `signOf` keeps. */
export function series(n, signOf) {
  let factor = 1n;
  return each(n + 1, (i) => signOf(n - Number(i)) * (factor *= i ? BigInt(n) - i + 1n : 1n)).reverse();
}

export const STURM_SET = {
  'random 30': () => random(30, 10),
  'random 100': () => random(100),
  'random 200': () => random(200),
  'random 400': () => random(400),
  'random 30, 2,000 bits': () => random(30, 2000),
  'Wilkinson 50': () => wilkinson(50),
  'Chebyshev 100': () => chebyshev(100),
  'Laguerre 80': () => laguerre(80),
  'Mignotte 64': () => mignotte(64, 14),
};

export const LARGE_SET = {
  'random 1,000': () => random(1000),
  'random 5,000': () => random(5000),
  'random 300, 10,000 bits': () => random(300, 10_000),
  'Wilkinson 300': () => wilkinson(300),
  'Chebyshev 500': () => chebyshev(500),
  'Laguerre 300': () => laguerre(300),
  'Mignotte 128': () => mignotte(128, 32),
  'Mignotte 256': () => mignotte(256, 16),
  'Mandelbrot 511': () => mandelbrot(511),
  'repeated 900': () => repeated(900),
};

const spread = (count) => each(count, (_, i) => Math.round(-300 + (600 * i) / (count - 1)));
const lessPowerOfTen = (k, exponent, factor) =>
  exponent < 0
    ? add(shift([10n ** BigInt(-exponent)], k), [-factor])
    : add(shift([1n], k), [-factor * 10n ** BigInt(exponent)]);

/** Of degree 1,000 or close to it, unless the name says otherwise. */
export const FAMILIES = {
  Chebyshev: () => chebyshev(1000),
  Legendre: () => legendre(1000),
  Hermite: () => hermite(1000),
  Laguerre: () => laguerre(1000),
  'Chebyshev plus x/3': () => add(scale(chebyshev(1000), 3n), [0n, 1n]),
  'Wilkinson 300 plus 1': () => add(wilkinson(300), [1n]),
  'five terms': () => [1000, 613, 288, 17, 0].map((k) => shift([draw(20)], k)).reduce(add),
  'coefficients −1, 0, 1': () => [...each(1000, () => draw(16) % 2n), 1n],
  '61 powers of ten from 1e−300 to 1e300, times random': () =>
    multiplyAll([random(939), ...spread(61).map((e) => lessPowerOfTen(1, e, 1n))]),
  '±√2·10ᵏ for 100 k from −300 to 300, times random': () =>
    multiplyAll([random(800), ...spread(100).map((e) => lessPowerOfTen(2, 2 * e, 2n))]),
  'Mignotte, roots 1e−4800 apart': () => mignotte(1000, 32),
  'a cluster of 10 within 1e−100, times random': () =>
    multiplyAll([
      random(990),
      ...each(5, (k) => subtract(power([-(10n ** 100n), 3n * 10n ** 100n], 2), [2n + 5n * k])),
    ]),
  'multiplicities 500, 300 and 100': () =>
    multiplyAll([power([-1n, 3n], 500), power([2n, 1n], 300), power([-2n, 0n, 1n], 100)]),
  'multiplicities 1 to 44': () => multiplyAll(each(44, (k, i) => power([-k - 1n, 7n], i + 1))),
  Wilkinson: () => wilkinson(1000),
  'random fractions as roots': () => multiplyAll(each(1000, () => [draw(12), draw(12)])),
  'random fractions of 100 digits as coefficients': () =>
    each(1001, () => ({ num: draw(332), den: (draw(332) ** 2n) >> 332n || 1n })),
  'exponential series': () => series(1000, () => 1n),
  'sine series': () => series(999, (k) => [0n, 1n, 0n, -1n][k % 4]),
  Mandelbrot: () => mandelbrot(1023),
};
