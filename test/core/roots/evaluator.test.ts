import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as D from '../../../core/number/dyadic';
import { sign } from '../../../core/number/integer';
import * as Q from '../../../core/number/rational';
import { multiply, power } from '../../../core/polynomial/multiply';
import { degree, scaledValue } from '../../../core/polynomial/polynomial';
import { DoubleHorner } from '../../../core/roots/double-horner';
import { Evaluator } from '../../../core/roots/evaluator';
import { TruncatedHorner } from '../../../core/roots/truncated-horner';
import { check, fraction, gappy, integer, polynomial } from '../helpers';

const exactValue = (p, x) => Q.rational(scaledValue(p, x), x.den ** BigInt(degree(p)));
const point = fc.tuple(integer(80).filter(Boolean), fc.integer({ min: -200, max: 60 })).map(([m, e]) => D.dyadic(m, e));

/** A point 2^−distance from a root of some multiplicity, where cancellation is at its worst. */
const nearRoot = fc
  .tuple(
    polynomial(12, 60),
    fraction(12),
    fc.integer({ min: 1, max: 6 }),
    fc.integer({ min: 2, max: 120 }),
    fc.bigInt(-2n, 2n),
  )
  .map(([p, x, k, distance, step]) => [
    multiply(p, power([-x.num, x.den], k)),
    D.dyadic((x.num << BigInt(distance)) / x.den + step || 1n, -distance),
  ]);

test('the truncated enclosure holds the value at every precision', () => {
  check(fc.oneof(nearRoot, fc.tuple(gappy(60, 200), point)), fc.integer({ min: 8, max: 300 }), ([p, x], precision) => {
    const { centre, radius } = new TruncatedHorner(p).enclose(x, precision);
    const error = Q.abs(Q.subtract(exactValue(p, D.toRational(x)), D.toRational(centre)));
    expect(D.compareWith(D.dyadic(BigInt(radius), centre.exponent), error)).toBe(1);
  });
});

test('doubles give the true sign or no answer, and both occur', () => {
  const outcomes = new Set();
  check(nearRoot, ([p, x]) => {
    const value = new DoubleHorner(p).valueAt(x, 0);
    outcomes.add(value === null);
    if (value) expect(D.sign(value)).toBe(sign(scaledValue(p, D.toRational(x))));
  });
  expect(outcomes.size).toBe(2);
});

test('a value has the accuracy asked for, and a zero is exact', () => {
  check(nearRoot, fc.constantFrom(4, 20, 100), ([p, x], accuracy) => {
    const [value, exact] = [D.toRational(new Evaluator(p).valueAt(x, accuracy)), exactValue(p, D.toRational(x))];
    expect(Q.log2(Q.subtract(value, exact))).toBeLessThanOrEqual(Q.log2(exact) - accuracy + 1);
  });
});
