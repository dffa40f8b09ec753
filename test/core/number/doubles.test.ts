// Holds this engine to what `core/number/doubles.ts` assumes of it.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LIBRARY_ERROR, timesPowerOfTwo } from '../../../core/number/doubles';
import * as D from '../../../core/number/dyadic';
import { check } from '../helpers';

const BITS = 300;

/** e^x for |x| < 2^11, to over 200 bits: Taylor's series at x/2^12, squared twelve times. */
function exp(x) {
  let term = D.dyadic(1n);
  let sum = term;
  for (let k = 1n; k < 60n; k++) {
    term = D.divide(D.truncate(D.multiply(term, D.shift(x, -12)), BITS), D.dyadic(k), BITS);
    sum = D.truncate(D.add(sum, term), BITS);
  }
  for (let i = 0; i < 12; i++) sum = D.truncate(D.multiply(sum, sum), BITS);
  return sum;
}

/** ln 2 = Σ 1/(k·2^k). */
const LN2 = Array.from({ length: BITS }, (_, i) =>
  D.divide(D.powerOfTwo(-i - 1), D.dyadic(BigInt(i + 1)), BITS),
).reduce(D.add);
const exp2 = (x) => exp(D.multiply(x, LN2));

/** The two ends of what an approximate result may stand for, in ascending order. */
const allowedAround = (result) =>
  [-1, 1].map((side) => D.add(D.fromNumber(result), D.fromNumber(side * LIBRARY_ERROR * Math.abs(result))));

const isBetween = (x, [lower, upper]) => D.compare(lower, x) <= 0 && D.compare(x, upper) <= 0;

test('a whole power of two is exact', () => {
  let power = Number.MIN_VALUE;
  for (let k = -1074; k <= 1024; k++) {
    expect(2 ** k).toBe(power);
    power *= 2;
  }
  expect(2 ** -1075).toBeLessThanOrEqual(Number.MIN_VALUE);
  expect([2 ** -1100, 2 ** -Infinity, Math.log2(0)]).toEqual([0, 0, -Infinity]);
});

test('powers and exponentials are within the allowed error', () => {
  const exponent = fc.integer({ min: -5e8, max: 5e8 }).map((n) => n / 1e6);
  check(exponent, (x) => {
    const exact = D.fromNumber(x);
    expect(isBetween(exp(exact), allowedAround(Math.exp(x)))).toBe(true);
    expect(isBetween(exp2(exact), allowedAround(2 ** x))).toBe(true);
    expect(isBetween(exp2(D.shift(exact, 1)), allowedAround(4 ** x))).toBe(true);
  });
});

test('logarithms are within the allowed error, also next to 1', () => {
  const nearOne = fc.integer().map((n) => 1 + n * 2 ** -52);
  check(fc.oneof(nearOne, fc.double({ min: Number.MIN_VALUE, max: Number.MAX_VALUE, noNaN: true })), (x) => {
    expect(isBetween(D.fromNumber(x), allowedAround(Math.log(x)).map(exp))).toBe(true);
    expect(isBetween(D.fromNumber(x), allowedAround(Math.log2(x)).map(exp2))).toBe(true);
  });
});

test('scaling reaches past the range of one power of two', () => {
  expect(timesPowerOfTwo(2 ** -60, 1083)).toBe(2 ** 1023);
  expect(timesPowerOfTwo(2 ** 60, -1134)).toBe(Number.MIN_VALUE);
  expect([2 ** 32, -(2 ** 32)].map((exponent) => timesPowerOfTwo(3, exponent))).toEqual([Infinity, 0]);
  expect(timesPowerOfTwo(0, 5000)).toBe(0);
});
