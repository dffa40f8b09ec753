import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decimalText, exactText, roundToDigits } from '../../../core/number/decimal';
import * as D from '../../../core/number/dyadic';
import { gcd } from '../../../core/number/gcd';
import { abs, bitLength } from '../../../core/number/integer';
import * as Q from '../../../core/number/rational';
import { check, fraction, integer } from '../helpers';

test('bitLength is the length in binary, also next to a power of two', () => {
  check(fc.integer({ min: 1, max: 200_000 }), fc.bigInt(-1n, 1n), (k, step) => {
    const n = (1n << BigInt(k)) + step;
    expect(bitLength(-n)).toBe(n.toString(2).length);
  });
});

test('gcd agrees with Euclid’s algorithm', () => {
  const euclid = (a, b) => {
    while (b !== 0n) [a, b] = [b, a % b];
    return abs(a);
  };
  const sized = fc.constantFrom(8, 70, 900, 9000).chain(integer);
  check(sized, sized, sized, (a, b, c) => gcd(a * c, b * c) === euclid(a * c, b * c));
});

test('a dyadic number compares with a fraction as its own fraction does', () => {
  check(integer(70), fc.integer({ min: -90, max: 90 }), fraction(70), (mantissa, exponent, y) => {
    const x = D.dyadic(mantissa, exponent);
    expect(D.compareWith(x, y)).toBe(Q.compare(D.toRational(x), y));
    expect(D.compareWith(x, D.toRational(x))).toBe(0);
  });
});

test('a double survives the way through a dyadic number', () => {
  check(fc.double({ noNaN: true, noDefaultInfinity: true }), (x) => D.toNumber(D.fromNumber(x)) === x);
});

test('no fraction between two others has a smaller denominator than the simplest', () => {
  check(fraction(6), fraction(6), (x, y) => {
    const [lower, upper] = [Q.min(x, y), Q.max(x, y)];
    const simplest = Q.simplestBetween(lower, upper);
    expect(Q.compare(lower, simplest) <= 0 && Q.compare(simplest, upper) <= 0).toBe(true);
    for (let den = 1n; den < simplest.den; den++)
      expect(Q.compare(Q.rational(Q.floor(Q.multiply(upper, Q.from(den))), den), lower)).toBe(-1);
  });
});

test.each([
  ['1/3', 4, '0.3333'],
  ['-2/3', 1, '-0.7'],
  ['5/2', 1, '2'],
  ['7/2', 1, '4'],
  ['9999/10', 3, '1.00e3'],
  ['1/800000000', 5, '1.25e-9'],
  ['1200', 16, '1200'],
])('%s to %i digits is %s', (x, digits, text) => expect(decimalText(roundToDigits(Q.fromText(x), digits))).toBe(text));

test('exactText rounds nothing', () => {
  expect(['1441/1024', '1/3', '-7', '0'].map((x) => exactText(Q.fromText(x)))).toEqual([
    '1.4072265625',
    '1/3',
    '-7',
    '0',
  ]);
});
