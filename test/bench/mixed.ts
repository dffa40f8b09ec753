// Polynomials from many fields, so that no route is tuned to the few families of the races.
import * as Q from '../../core/number/rational';
import { divide } from '../../core/polynomial/division';
import { multiply, multiplyAll } from '../../core/polynomial/multiply';
import {
  add,
  clearDenominators,
  derivative,
  primitivePart,
  scale,
  shift,
  subtract,
} from '../../core/polynomial/polynomial';
import { swinnertonDyer } from '../core/algebraic/samples';
import { byRecurrence, draw, each, legendre, random, series, wilkinson } from './workloads';

const factorial = (n) => each(n, (k) => k + 1n).reduce((product, k) => product * k, 1n);
const binomial = (n, k) => factorial(n) / (factorial(k) * factorial(n - k));
const sum = (terms) => terms.reduce(Q.add, Q.ZERO);
const integral = (fractions) => primitivePart(clearDenominators(fractions));
const iterate = (count, start, step) => each(count, (k) => k).reduce(step, start);

/** The first terms of 1/f, for a series with f(0) = 1. */
function reciprocalSeries(count, coefficient) {
  const f = each(count, (_, k) => coefficient(k));
  const terms = [Q.ONE];
  while (terms.length < count) terms.push(Q.negate(sum(terms.map((term, k) => Q.multiply(term, f[terms.length - k])))));
  return terms;
}

/** x/(eˣ − 1) has the coefficients Bₖ/k!. */
function bernoulli(n) {
  const terms = reciprocalSeries(n + 1, (k) => Q.rational(1n, factorial(k + 1)));
  return integral(each(n + 1, (_, i) => Q.divide(terms[n - i], Q.from(factorial(i)))));
}

/** Pₘ₊₁ = x·Pₘ − Σ gₖ·Pₘ₋ₖ₊₁ for k from 1 to m, with Gregory's coefficients gₖ, those of x/ln(1 + x). */
function gregory(n) {
  const g = reciprocalSeries(n + 1, (k) => Q.rational(k % 2 === 0 ? 1n : -1n, BigInt(k + 1)));
  const members = [[Q.ONE]];
  for (let m = 1; m <= n; m++) {
    const below = (i) => sum(each(m, (_, k) => Q.multiply(g[k + 1], members[m - k - 1][i] ?? Q.ZERO)));
    members.push(each(m + 1, (_, i) => Q.subtract(members[m - 1][i - 1] ?? Q.ZERO, below(i))));
  }
  return integral(members[n]);
}

function cyclotomicProduct(count) {
  const factors = [];
  for (let k = 1; k <= count; k++) {
    const ofDivisors = multiplyAll(factors.filter((_, i) => k % (i + 1) === 0));
    factors.push(divide(add(shift([1n], k), [-1n]), ofDivisors));
  }
  return multiplyAll(factors);
}

/** The characteristic polynomial of a random matrix with ones below the diagonal and zeros below those. */
function hessenberg(n) {
  const minors = [[1n]];
  while (minors.length <= n)
    minors.push(minors.reduce((p, minor) => subtract(p, scale(minor, draw(5))), shift(minors.at(-1), 1)));
  return minors[n];
}

const sparse = (terms) => terms.map(([c, k]) => shift([c], k)).reduce(add);

export const MIXED_SET = {
  'Legendre 300': () => primitivePart(legendre(300)),
  'Bernoulli 256': () => bernoulli(256),
  'Bell 200': () => iterate(200, [1n], (p) => shift(add(p, derivative(p)), 1)),
  'Eulerian 150': () => iterate(150, [1n], (p, k) => add(multiply([1n, k], p), multiply([0n, 1n, -1n], derivative(p)))),
  'Bessel 200': () => each(201, (k, i) => (binomial(200 + i, 2 * i) * factorial(2 * i)) / (factorial(i) << k)),
  'exponential series 500': () => series(500, () => 1n),
  'sine series 301': () => series(301, (k) => [0n, 1n, 0n, -1n][k % 4]),
  'Gregory 140': () => gregory(140),
  '36 cyclotomic factors': () => cyclotomicProduct(36),
  'Swinnerton-Dyer 128': () => swinnertonDyer([2, 3, 5, 7, 11, 13, 17]),
  'symmetric tridiagonal matrix 150': () =>
    byRecurrence(
      () => [draw(5), 1n],
      () => draw(5) ** 2n,
    )(150),
  'Hessenberg matrix 150': () => hessenberg(150),
  'Wilkinson 200 plus 1': () => add(wilkinson(200), [1n]),
  'mortgage 360': () => [...each(360, () => 1199n), -200_000n],
  'x⁶⁶ − 10²⁰x³⁴ − 3x¹⁹ − 3': () =>
    sparse([
      [1n, 66],
      [-(10n ** 20n), 34],
      [-3n, 19],
      [-3n, 0],
    ]),
  'random 300': () => random(300),
};
