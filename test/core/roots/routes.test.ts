import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { InputError } from '../../../core/errors';
import { decimalText, roundToDigits } from '../../../core/number/decimal';
import * as D from '../../../core/number/dyadic';
import * as Q from '../../../core/number/rational';
import { multiply, multiplyAll } from '../../../core/polynomial/multiply';
import { add, scale, shift } from '../../../core/polynomial/polynomial';
import { squareFreePart } from '../../../core/polynomial/square-free';
import { unwatched } from '../../../core/progress';
import { Evaluator } from '../../../core/roots/evaluator';
import { REAL_LINE } from '../../../core/roots/range';
import { roundBetween } from '../../../core/roots/rounding';
import { ROOT_METHODS } from '../../../core/roots/route';
import { chooseRoute } from '../../../core/roots/routes/choose';
import { VvpgRoute } from '../../../core/roots/routes/vvpg';
import { countRoots, findRoots } from '../../../core/roots/solve';
import { isolateRealRooted, mayBeRealRooted } from '../../../core/roots/subdivision/real-rooted';
import { Turns } from '../../../core/roots/turns';
import { Magnitudes } from '../../../core/roots/values/magnitudes';
import { complete } from '../../../core/roots/work';
import { chebyshev, laguerre, random, wilkinson } from '../../bench/workloads';
import { check, fraction, gappy, integer, planted, poly, polynomial, withRepeatedFactor } from '../helpers';

const inPowers = (q, k) => q.flatMap((c, i) => (i === 0 ? [c] : [...Array(k - 1).fill(0n), c]));
const answerOf = (route) => ({
  counts: route.count(unwatched),
  roots: route.isolate(unwatched).map(({ value, multiplicity }) => [value.exact, multiplicity, value.decimal(30)]),
});

const end = fc.option(fc.oneof(fraction(2), fraction(40)));
const ranges = fc.oneof(
  fc.constant(REAL_LINE),
  fc.tuple(end, end, fc.boolean(), fc.boolean()).map(([a, b, lowerOpen, upperOpen]) => {
    const [lower, upper] = a && b ? [Q.min(a, b), Q.max(a, b)] : [a, b];
    return { lower, upper, lowerOpen: lowerOpen || !lower, upperOpen: upperOpen || !upper };
  }),
);
/** Products of linear factors, disturbed so that their roots are irrational and a few may not be real. */
const nearlyRealRooted = fc
  .tuple(fc.array(fraction(6), { minLength: 3, maxLength: 12 }), fc.bigInt(0n, 120n), fc.constantFrom(-1n, 1n))
  .map(([roots, bits, nudge]) => add(scale(multiplyAll(roots.map((x) => [-x.num, x.den])), 1n << bits), [nudge]));
const small = fc.oneof(
  gappy(6),
  withRepeatedFactor,
  planted(3, 3).map(({ p }) => p),
);

describe.each(ROOT_METHODS)('the routes for large input agree with the members, by the method %s', (method) => {
  const expectAgreement = (p, range) =>
    void expect(answerOf(chooseRoute(p, range, method))).toEqual(answerOf(new VvpgRoute(p, range)));

  test('in general', () =>
    check(
      fc.oneof(
        gappy(14),
        polynomial(9, 80),
        small,
        planted(4, 9).map(({ p }) => p),
      ),
      ranges,
      expectAgreement,
    ));

  test('where nearly all the roots are real', () => check(nearlyRealRooted, ranges, expectAgreement));

  test('on polynomials in a power of x', () =>
    check(small, fc.integer({ min: 2, max: 5 }), fc.nat(2), ranges, (q, k, zeros, range) =>
      expectAgreement(shift(inPowers(q, k), zeros), range),
    ));

  test.each([
    '(8x^3 - 27)(x^3 + 1)^2 (x^3 - 4)',
    '(x^4 - 16)(81x^4 - 1)(x^4 - 4)',
    '(x^2 - 2)^2 - 1e-200',
    '(x^2 - 4)(x^2 - 4 - 1e-80)',
    '(x^3 - 2e-900)(x^3 + 3e900)',
  ])('on %s', (text) => expectAgreement(poly(text), REAL_LINE));
});

test('a root of x^1000 − 2 is right to 300 digits', () => {
  const { digits } = findRoots(poly('x^1000 - 2'), REAL_LINE, 'auto').roots[0].value.decimal(300);
  const target = 2n * (2n * 10n ** 299n) ** 1000n;
  const twice = 2n * BigInt(digits);
  expect([(twice - 1n) ** 1000n < target, target < (twice + 1n) ** 1000n]).toEqual([true, true]);
});

test('Laguerre’s method isolates real roots, or gives up, but never miscounts', () => {
  const outcomes = new Set();
  const positive = { ...REAL_LINE, lower: Q.ZERO };
  check(fc.oneof(nearlyRealRooted, polynomial(8, 10)).map(squareFreePart), (p) => {
    fc.pre(p[0] !== 0n);
    const found = complete(isolateRealRooted(new Evaluator(p), unwatched));
    outcomes.add(found === null);
    if (!found) return;
    expect(found.length).toBe(countRoots(p, positive, 'sturm').distinct);
    for (const { lower, upper } of found) {
      const range = { ...REAL_LINE, lower: D.toRational(lower), upper: D.toRational(upper) };
      expect(countRoots(p, range, 'sturm').distinct).toBe(1);
    }
  });
  expect(outcomes.size).toBe(2);
});

test.each([
  ['Chebyshev', chebyshev(120), 60],
  ['Laguerre', laguerre(90), 90],
  ['Wilkinson plus 1', add(wilkinson(80), [1n]), 80],
  [
    'roots that grow a millionfold',
    add(multiplyAll([1n, 2n, 3n, 4n, 5n].map((k) => [-(10n ** (6n * k)), 1n])), [1n]),
    5,
  ],
])('and does not give up on %s', (_, p, count) => {
  expect(mayBeRealRooted(new Magnitudes(p))).toBe(true);
  expect(complete(isolateRealRooted(new Evaluator(p), unwatched))).toHaveLength(count);
});

test('Newton’s inequalities rule out a random polynomial, and one with two roots that are not real', () => {
  expect([random(50), multiply([-1n, 1n], [1n, 0n, 1n])].map((p) => mayBeRealRooted(new Magnitudes(p)))).toEqual([
    false,
    false,
  ]);
});

test('an interval rounds as both its ends do, and is refused only if they differ', () => {
  const nearPowerOfTen = fc.tuple(fc.bigInt(0n, 30n), fc.bigInt(-9n, 9n)).map(([k, d]) => ((10n ** k) << 70n) + d);
  const mantissas = fc.oneof(integer(90), nearPowerOfTen).filter((m) => m > 9n || m < -9n);
  check(mantissas, fc.constantFrom(-400, -70, -70, 50), fc.integer({ min: 1, max: 30 }), (m, exponent, digits) => {
    // A long odd tail keeps the ends off the ties.
    const ends = [m, m + 1n].map((k) => D.dyadic((k << 300n) + 1n, exponent - 300));
    const [low, high] = ends.map((x) => decimalText(roundToDigits(D.toRational(x), digits)));
    const rounded = roundBetween(...ends, digits);
    if (rounded) expect([decimalText(rounded), high]).toEqual([low, low]);
    else if (low === high) expect(low).toMatch(/^-?[0.]*1[0.]*(e-?\d+)?$/);
  });
});

describe('taking turns', () => {
  function* steps(log, name, cost, count, result = name) {
    for (let i = 0; i < count; i++) {
      yield cost;
      log[name] = (log[name] ?? 0) + cost;
    }
    if (result instanceof Error) throw result;
    return result;
  }

  test('the quick way wins, and the slow one spends a bounded multiple of its cost', () => {
    const log = {};
    const ways = [steps(log, 'slow', 1e6, Infinity), steps(log, 'quick', 1e6, 100)];
    expect(new Turns(ways).run()).toBe('quick');
    expect(log.slow).toBeGreaterThanOrEqual(8 * log.quick);
    expect(log.slow).toBeLessThanOrEqual(16 * log.quick);
  });

  test('a step beyond the budget is not begun', () => {
    const log = {};
    const works = [steps(log, 'huge', 1e12, 1), steps(log, 'small', 1e6, 50)];
    expect(new Turns(works).run()).toBe('small');
    expect(log).toEqual({ small: 50e6 });
  });

  test('a way that gives up or meets a limit leaves the rest to go on, but a fault is not hidden', () => {
    const run = (...results) => new Turns(results.map((result) => steps({}, '', 1, 1, result))).run();
    expect(run(null, new InputError('too large'), 'answer')).toBe('answer');
    expect(() => run(null, new InputError('too large'))).toThrow('too large');
    expect(() => run(new TypeError('fault'), 'answer')).toThrow('fault');
  });

  test('`auto` ends on whichever way suits, and the other methods keep to their own', () => {
    const proofOf = (p, method) => countRoots(p, REAL_LINE, method).proof;
    const closePairs = add(scale(multiply(chebyshev(14), chebyshev(14)), 10n ** 90n), [0n, -1n]);
    expect([proofOf(random(300), 'auto'), proofOf(random(300), 'sturm')]).toEqual([['subdivision'], ['sturm-signs']]);
    expect(proofOf(poly('x^200 - 2(10^40 x - 1)^2'), 'auto')).toEqual(['sturm-signs']);
    expect(proofOf(closePairs, 'descartes')).toEqual(['subdivision']);
  });
});
