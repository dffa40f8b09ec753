import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as D from '../../../core/number/dyadic';
import * as Q from '../../../core/number/rational';
import { multiply, multiplyAll } from '../../../core/polynomial/multiply';
import { add, degree, scale } from '../../../core/polynomial/polynomial';
import { squareFreeFactors } from '../../../core/polynomial/square-free';
import { unwatched } from '../../../core/progress';
import { halves } from '../../../core/roots/subdivision/bernstein';
import { bernsteinOn } from '../../../core/roots/subdivision/conversion';
import { complete } from '../../../core/roots/work';
import { applyRuleOfSigns } from '../../../core/roots/subdivision/rule-of-signs';
import { Sieve } from '../../../core/roots/subdivision/sieve';
import { Evaluator } from '../../../core/roots/evaluator';
import { REAL_LINE } from '../../../core/roots/range';
import { shortRationalRoots } from '../../../core/roots/short-rational-roots';
import { countRoots, findRoots, withDecimal } from '../../../core/roots/solve';
import { chebyshev, laguerre, mandelbrot, mignotte, random, wilkinson } from '../../bench/workloads';
import { check, fraction, gappy, integer, poly, polynomial } from '../helpers';

const answer = (p, method) =>
  findRoots(p, REAL_LINE, method).roots.map((root) => [
    root.lower,
    root.upper,
    root.multiplicity,
    withDecimal(root, 25).decimal,
  ]);
const countIn = (p, { lower, upper }) => {
  const isOpen = D.compare(lower, upper) < 0;
  return countRoots(
    p,
    { lower: D.toRational(lower), upper: D.toRational(upper), lowerOpen: isOpen, upperOpen: isOpen },
    'sturm',
  ).distinct;
};

/** Two roots, real or not, about 2^−distance apart. Around 26 bits, doubles just can or just cannot tell. */
const nearlyDouble = fc
  .tuple(
    polynomial(10, 12),
    fc.bigInt(3n, 40n),
    fc.oneof(fc.bigInt(12n, 34n), fc.bigInt(35n, 300n)),
    fc.constantFrom(-3n, -1n, 2n),
  )
  .map(([p, centre, distance, side]) =>
    multiply(p, add(scale([centre * centre, -14n * centre, 49n], 4n ** distance), [side])),
  );
const graded = polynomial(12, 20, fc.constantFrom(0, 3, 60, 1500).chain(integer));
const inputs = fc.oneof(gappy(30), graded, nearlyDouble);
const squareFree = inputs.filter((p) => p.length > 1).map((p) => squareFreeFactors(p)[0].factor);
const interval = fc.tuple(fc.bigInt(8n, 200n), fc.bigInt(1n, 8n), fc.nat(60)).map(([a, width, finer]) => {
  const lower = D.dyadic(a, -5);
  return { lower, upper: D.add(lower, D.dyadic(width, -5 - finer)) };
});

test('both routes give the same intervals and decimals', () =>
  check(inputs, (p) => void expect(answer(p, 'descartes')).toEqual(answer(p, 'sturm'))));

test.each([
  ['Chebyshev', chebyshev(90)],
  ['Laguerre', laguerre(70)],
  ['Wilkinson, disturbed', add(scale(wilkinson(70), 3n), [1n])],
  ['Wilkinson, with others', multiply(wilkinson(70), random(9))],
  ['Mignotte', mignotte(40, 20)],
  ['Mandelbrot', mandelbrot(127)],
  ['random', random(250)],
])('and on %s', (_, p) => expect(answer(p, 'descartes')).toEqual(answer(p, 'sturm')));

test('the sieve settles only what is true, and sometimes gives up', () => {
  const outcomes = new Set();
  const whole = { lower: D.powerOfTwo(-2000), upper: D.powerOfTwo(2000) };
  check(squareFree, (p) => {
    const { found, unsettled } = complete(new Sieve(new Evaluator(p)).sift(whole));
    outcomes.add(unsettled.length > 0);
    expect(found.map((part) => countIn(p, part))).toEqual(found.map(() => 1));
    expect(unsettled.reduce((sum, part) => sum + countIn(p, part), found.length)).toBe(countIn(p, whole));
  });
  expect(outcomes.size).toBe(2);
});

test('the rule of signs alone isolates every root, also with roots on the ends and midpoints', () => {
  check(
    fc.oneof(squareFree, fc.constant(poly('(x - 2)(x - 3)(x - 4)(2x - 5)(x^2 - 7)'))),
    fc.constantFrom(0, 1, 2),
    (p, k) => {
      const whole = { lower: D.powerOfTwo(k), upper: D.powerOfTwo(k + 1) };
      expect(complete(applyRuleOfSigns(new Evaluator(p), whole, unwatched)).map((part) => countIn(p, part))).toEqual(
        Array(countIn(p, whole)).fill(1),
      );
    },
  );
});

/** Coefficient j is the blossom at n − j copies of the lower end and j of the upper. */
function exactBernstein(p, { lower, upper }) {
  const n = degree(p);
  const choose = (m, k) => (k === 0 ? 1n : (choose(m - 1, k - 1) * BigInt(m)) / BigInt(k));
  const unit = Math.min(lower.exponent, upper.exponent, 0);
  const [a, b] = [lower, upper].map((end) => [1n << BigInt(-unit), D.unitsOf(end, unit)]);
  return p.map((_, j) => {
    const symmetric = multiplyAll([...Array(n - j).fill(a), ...Array(j).fill(b)]);
    return p.reduce((sum, c, i) => Q.add(sum, Q.rational(c * symmetric[i], choose(n, i) << BigInt(-unit * n))), Q.ZERO);
  });
}

test('Bernstein coefficients are within their bounds, afresh and after many halvings', () => {
  check(
    squareFree.filter((p) => p.length < 16),
    interval,
    fc.array(fc.boolean(), { maxLength: 30, size: 'max' }),
    (p, start, path) => {
      let [form, part] = [complete(bernsteinOn(new Evaluator(p), start)), start];
      const first = exactBernstein(p, start);
      const top = first.findIndex((c) => Q.equal(Q.abs(c), first.map(Q.abs).reduce(Q.max)));
      const factor = D.toRational(
        D.powerOfTwo(Math.round(Math.log2(Math.abs(form.pairs[2 * top])) - Q.log2(first[top]))),
      );
      for (const isUpper of path) {
        const middle = D.midpoint(part.lower, part.upper);
        [form, part] = [
          halves(form)[Number(isUpper)],
          isUpper ? { ...part, lower: middle } : { ...part, upper: middle },
        ];
      }
      exactBernstein(p, part).forEach((exact, j) => {
        const error = Q.subtract(Q.multiply(exact, factor), D.toRational(D.fromNumber(form.pairs[2 * j])));
        expect(Q.toNumber(Q.abs(error))).toBeLessThanOrEqual(form.pairs[2 * j + 1]);
        expect([0, Math.sign(Number(exact.num))]).toContain(form.signs[j]);
      });
    },
  );
});

test('the shortcut divides out true roots, and most of the short ones', () => {
  const fractions = fc.uniqueArray(fraction(10), { selector: Q.toText, minLength: 25, maxLength: 30 });
  check(fractions, (planted) => {
    const linear = ({ num, den }) => [-num, den];
    const p = multiplyAll([[-2n, 0n, 1n], ...planted.map(linear)]);
    const { roots, rest } = shortRationalRoots(p);
    expect(multiplyAll([rest, ...roots.map(linear)])).toEqual(p);
    expect(roots.length).toBeGreaterThan(planted.length / 2);
  });
});
