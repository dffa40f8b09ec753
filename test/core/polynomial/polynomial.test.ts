import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as Q from '../../../core/number/rational';
import { exactQuotient, pseudoRemainder } from '../../../core/polynomial/division';
import { gcd } from '../../../core/polynomial/gcd';
import { multiply, multiplyAll, power } from '../../../core/polynomial/multiply';
import {
  subtract,
  degree,
  derivative,
  leading,
  primitivePart,
  scale,
  scaledValue,
  withPositiveLead,
} from '../../../core/polynomial/polynomial';
import { squareFreeFactors } from '../../../core/polynomial/square-free';
import { check, fraction, gappy, poly, polynomial, withRepeatedFactor } from '../helpers';

test('a product has the product of the values', () => {
  const x = Q.from(1n << 400n);
  check(
    polynomial(120, 80),
    polynomial(120, 80),
    (p, q) => scaledValue(multiply(p, q), x) === scaledValue(p, x) * scaledValue(q, x),
  );
});

test('a power is a repeated product', () => {
  check(gappy(6), fc.nat(7), (p, k) => void expect(power(p, k)).toEqual(multiplyAll(Array(k).fill(p))));
});

test('pseudo-division meets its definition', () => {
  check(gappy(12), gappy(6), (f, g) => {
    fc.pre(f.length >= g.length);
    const remainder = pseudoRemainder(f, g);
    expect(
      exactQuotient(subtract(scale(f, leading(g) ** BigInt(f.length - g.length + 1)), remainder), g),
    ).not.toBeNull();
    expect(remainder.length).toBeLessThan(g.length);
  });
});

test('the gcd has the contents and a positive leading coefficient', () => {
  expect(gcd(poly('-6x^2 + 6'), poly('4x^2 + 8x + 4'))).toEqual(poly('2x + 2'));
  check(gappy(6), gappy(6), gappy(4), (p, q, common) => {
    const found = gcd(multiply(p, common), multiply(q, common));
    expect(exactQuotient(found, common)).not.toBeNull();
    expect(gcd(exactQuotient(multiply(p, common), found), exactQuotient(multiply(q, common), found))).toEqual([1n]);
  });
});

test('square-free factors multiply back, and have no repeated root', () => {
  check(withRepeatedFactor, (p) => {
    const factors = squareFreeFactors(p);
    expect(multiplyAll(factors.map(({ factor, multiplicity }) => power(factor, multiplicity)))).toEqual(
      withPositiveLead(primitivePart(p)),
    );
    const radical = multiplyAll(factors.map(({ factor }) => factor));
    expect(degree(gcd(radical, derivative(radical)))).toBe(0);
  });
});

test('a scaled value is the sum of its terms, also where it is found by halves', () => {
  check(gappy(150, 20), fraction(20), (p, { num, den }) => {
    const terms = p.map((c, i) => c * num ** BigInt(i) * den ** BigInt(p.length - 1 - i));
    expect(scaledValue(p, { num, den })).toBe(terms.reduce((sum, term) => sum + term));
  });
});
