import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as D from '../../../core/number/dyadic';
import { sign } from '../../../core/number/integer';
import * as Q from '../../../core/number/rational';
import { multiply, power } from '../../../core/polynomial/multiply';
import { add, coefficientBits, degree, scaledValue, shift } from '../../../core/polynomial/polynomial';
import { arena } from '../../../core/roots/values/arena';
import { DoubleHorner } from '../../../core/roots/values/double-horner';
import { Evaluator } from '../../../core/roots/evaluator';
import { KernelHorner } from '../../../core/roots/values/kernel-horner';
import { Magnitudes } from '../../../core/roots/values/magnitudes';
import { remainderAt } from '../../../core/roots/values/remainder';
import { TruncatedHorner } from '../../../core/roots/values/truncated-horner';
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
    const { centre, radius } = new TruncatedHorner(p, new Magnitudes(p)).enclose(x, precision);
    const error = Q.abs(Q.subtract(exactValue(p, D.toRational(x)), D.toRational(centre)));
    expect(D.compareWith(D.dyadic(BigInt(radius), centre.exponent), error)).toBe(1);
  });
});

/** Lengths that jump about, and bits that are all ones or half a limb, where carries run furthest. */
const awkward = fc.oneof(
  fc.constantFrom(0, 30, 1030, 3000).chain(integer),
  fc.tuple(fc.bigInt(1n, 1200n), fc.bigInt(-1n, 1n), fc.constantFrom(1n, -1n)).map(([k, d, s]) => s * ((1n << k) + d)),
);

test('magnitudes bound each coefficient, and give it to 52 bits', () => {
  check(polynomial(12, 2000, awkward), (p) => {
    const { mantissas, exponents } = new Magnitudes(p);
    p.forEach((c, i) => {
      if (c === 0n) return expect([mantissas[i], exponents[i]]).toEqual([0, -Infinity]);
      expect(D.magnitude(D.dyadic(c))).toBeLessThanOrEqual(exponents[i]);
      const error = D.subtract(D.dyadic(c), D.shift(D.fromNumber(mantissas[i]), exponents[i]));
      expect(D.log2(error)).toBeLessThanOrEqual(D.log2(D.dyadic(c)) - 52);
    });
  });
});

test('the kernel’s estimate holds the value at every precision', () => {
  const longest = fc.tuple(fc.constantFrom(1n, -1n), fc.integer({ min: -120, max: 60 }));
  const points = fc.oneof(
    point,
    longest.map(([s, e]) => D.dyadic(s * ((1n << 83n) - 1n), e)),
  );
  const inputs = fc.oneof(nearRoot, fc.tuple(gappy(60, 200), points), fc.tuple(polynomial(20, 9, awkward), points));
  check(inputs, fc.array(fc.integer({ min: 8, max: 1500 }), { minLength: 3, maxLength: 3 }), ([p, x], precisions) => {
    const horner = new KernelHorner(p, new Magnitudes(p));
    fc.pre(horner.accepts(x));
    for (const precision of precisions) {
      const { mantissa, exponent, logError } = horner.estimate(x, precision);
      const centre = D.shift(D.fromNumber(mantissa), exponent);
      const error = Q.subtract(exactValue(p, D.toRational(x)), D.toRational(centre));
      expect(2 ** (Q.log2(error) - logError)).toBeLessThanOrEqual(1 + 2 ** (D.log2(centre) - 50 - logError));
      expect(logError).toBeLessThan(new Magnitudes(p).top(D.log2(x)) - precision + 9);
    }
  });
});

test('an evaluator still answers after others have pushed it out of the kernel', () => {
  const evaluator = new Evaluator(power([-3n, 1n], 41));
  const x = D.dyadic(3n * 2n ** 20n - 1n, -20);
  expect(evaluator.signAt(x)).toBe(-1);
  const { generation } = arena();
  while (arena().generation === generation) new Evaluator([1n, 5n, 7n]).valueAt(x, 40);
  expect(D.log2(evaluator.valueAt(x, 30))).toBeCloseTo(-820, 6);
});

test('doubles give the true sign or no answer, and both occur', () => {
  const outcomes = new Set();
  check(nearRoot, ([p, x]) => {
    const value = new DoubleHorner(new Magnitudes(p)).valueAt(x, 0);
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

test('at a short point, the least value that is not zero is told from zero', () => {
  const short = fc.tuple(integer(12).filter(Boolean), fc.integer({ min: -9, max: 3 })).map(([m, e]) => D.dyadic(m, e));
  check(short, polynomial(30, 200), fc.bigInt(-1n, 1n), (x, quotient, step) => {
    const { num, den } = D.toRational(x);
    const multiple = multiply(quotient, [-num, den]);
    // At ±1/den, a change in the leading coefficient moves the value by just one unit.
    const p = add(multiple, shift([step], degree(multiple)));
    fc.pre(p.length > 1);
    expect(new Evaluator(p).signAt(x)).toBe(sign(scaledValue(p, { num, den })));
  });
  const tiny = add(multiply(power([3n, 1n], 39), [-1n, 512n]), shift([1n], 40));
  expect(D.log2(new Evaluator(tiny).valueAt(D.dyadic(1n, -9), 20))).toBeCloseTo(-360, 4);
});

test('a value is accurate at an integer where the highest terms cancel', () => {
  check(integer(400).filter(Boolean), polynomial(6, 30), fc.integer({ min: 7, max: 12 }), (x, low, gap) => {
    const p = [...low, ...Array(gap - low.length).fill(0n), -x, 1n];
    const [value, exact] = [D.toRational(new Evaluator(p).valueAt(D.dyadic(x), 20)), exactValue(p, Q.from(x))];
    expect(Q.log2(Q.subtract(value, exact))).toBeLessThanOrEqual(Q.log2(exact) - 20);
  });
});

test('the remainder at a fraction keeps the value, and is zero just at a root', () => {
  check(fraction(5), gappy(6), gappy(3), fc.nat(5), fc.boolean(), (x, quotient, extra, power, isRoot) => {
    const multiple = multiply(quotient, [-x.num, x.den]);
    const p = isRoot ? multiple : add(multiple, shift(extra, power));
    fc.pre(x.num !== 0n && p.length > 0);
    const rest = remainderAt(p, x, coefficientBits(p));
    expect(rest.length === 0 ? Q.ZERO : exactValue(rest, x)).toEqual(exactValue(p, x));
    expect(rest.length === 0).toBe(exactValue(p, x).num === 0n);
  });
});
