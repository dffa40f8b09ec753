import fc from 'fast-check';
import { expect, test } from 'vitest';
import { factorBits } from '../../../core/algebraic/factor/candidate';
import { cyclotomic } from '../../../core/algebraic/factor/cyclotomic';
import { degreePatterns } from '../../../core/algebraic/factor/degree-patterns';
import { Effort } from '../../../core/algebraic/factor/effort';
import { factor } from '../../../core/algebraic/factor/factor';
import { lift } from '../../../core/algebraic/factor/hensel';
import { expand } from '../../../core/algebraic/factor/in-powers';
import { keepShortVectors } from '../../../core/algebraic/factor/lattice';
import { recombineByLattice } from '../../../core/algebraic/factor/van-hoeij';
import { factorsByLifting } from '../../../core/algebraic/factor/zassenhaus';
import { multiply, multiplyAll, power } from '../../../core/polynomial/multiply';
import { degree, primitivePart, scale, withPositiveLead } from '../../../core/polynomial/polynomial';
import { taylorShift } from '../../../core/polynomial/taylor-shift';
import { check, gappy, integer, poly } from '../helpers';
import { swinnertonDyer } from './samples';

const listed = (factors) => factors.map(({ factor: f, multiplicity = 1 }) => `${f} ^${multiplicity}`).sort();
const degreesOf = (p) => factor(p).factors.map(({ factor: f, isIrreducible }) => (isIrreducible ? degree(f) : null));
const productOf = ({ content, factors }) =>
  scale(multiplyAll(factors.map(({ factor: f, multiplicity }) => power(f, multiplicity))), content);

/** Irreducible by Eisenstein's criterion, which a shift then hides. */
const irreducible = (maxDegree, bits) =>
  fc
    .tuple(fc.constantFrom(2n, 3n, 101n), fc.array(integer(bits), { minLength: 2, maxLength: maxDegree + 1 }))
    .map(([prime, [constant, lead, ...middle]]) => {
      const f = [prime * (prime * constant + 1n), ...middle.map((c) => prime * c), prime * lead + 1n];
      return withPositiveLead(primitivePart(taylorShift(f)));
    });

test.each([
  [5, 3, 7],
  [10, 70, 3],
])('planted factors of degree up to %i with %i bits are found', (maxDegree, bits, most) => {
  const piece = fc.record({ factor: irreducible(maxDegree, bits), multiplicity: fc.integer({ min: 1, max: 3 }) });
  const pieces = fc.uniqueArray(piece, { selector: ({ factor: f }) => f.join(), maxLength: most });
  check(pieces, fc.constantFrom(1n, -1n, 6n, -35n), (factors, content) => {
    const found = factor(productOf({ content, factors }));
    expect(listed(found.factors)).toEqual(listed(factors));
    expect(found.content).toBe(content);
    expect(found.factors.every(({ isIrreducible }) => isIrreducible)).toBe(true);
  });
});

test('the shortcuts for roots of unity and for powers of x agree with lifting alone', () => {
  const orders = fc.uniqueArray(fc.integer({ min: 1, max: 30 }), { maxLength: 2 });
  check(gappy(4), fc.constantFrom(1, 2, 3, 4, 6), orders, (g, step, unity) => {
    const p = multiplyAll([expand(g, step), ...unity.map(cyclotomic)]);
    const found = factor(p);
    expect(productOf(found)).toEqual(p);
    for (const { factor: f } of found.factors.filter((piece) => degree(piece.factor) > 1)) {
      expect([...factorsByLifting(f, new Effort(Infinity))]).toEqual([f]);
    }
  });
});

test.each([
  ['7', []],
  ['x^4 + 4', [2, 2]],
  ['x^4 + 1', [4]],
  ['x^6 - 8', [2, 4]],
  ['x^6 + 27', [2, 2, 2]],
  ['x^4 - 3x^2 + 1', [2, 2]],
  ['x^6 - 4x^3 - 1', [2, 4]],
  ['x^11 + x + 1', [2, 9]],
  ['x^105 - 1', [1, 2, 4, 6, 8, 12, 24, 48]],
  ['x^10000 - 2', [10000]],
  ['(x^2 - 3x + 1)(2x^2 - 5x + 2)(x^2 + 1)', [1, 1, 2, 2]],
])('%s has factors of the degrees %j', (text, degrees) => {
  expect(degreesOf(poly(text))).toEqual(degrees);
});

test('factors come in the order in which they are written', () => {
  const { factors } = factor(poly('(x^2 - 3)(x - 2)(x^2 - 2)(2x + 1)(x + 3) x'));
  const written = ['x', 'x + 3', '2x + 1', 'x - 2', 'x^2 - 2', 'x^2 - 3'];
  expect(factors.map(({ factor: f }) => f)).toEqual(written.map(poly));
});

test('the lattice recombines where there are too many subsets to try', () => {
  expect(degreesOf(swinnertonDyer([2, 3, 5, 7, 11, 13]))).toEqual([64]);
  const planted = [
    swinnertonDyer([2, 3, 5, 7]),
    taylorShift(swinnertonDyer([2, 3, 5, 11])),
    primitivePart([...swinnertonDyer([3, 5, 7, 11, 13])].reverse()),
    poly('x^3 - x - 1'),
  ].map((f) => ({ factor: f }));
  expect(listed(factor(multiplyAll(planted.map(({ factor: f }) => f))).factors)).toEqual(listed(planted));
});

test('the lattice alone finds planted factors, given enough precision', () => {
  const pieces = fc.uniqueArray(irreducible(4, 20), { selector: String, minLength: 2, maxLength: 4 });
  check(pieces, (planted) => {
    const f = multiplyAll(planted);
    fc.pre(f[0] !== 0n);
    const effort = new Effort(Infinity);
    const { best } = degreePatterns(f, effort);
    const lifted = lift(f, best.ring, best.factors(), 2 * factorBits(f) + 200, effort);
    expect(recombineByLattice(f, lifted, effort).map(String).sort()).toEqual(planted.map(String).sort());
  });
});

test('the lattice drops a long row, and keeps one that is exactly at the bound', () => {
  const rows = [Float64Array.of(3, 4), Float64Array.of(-40, 30)];
  expect(keepShortVectors(rows, 2500, new Effort(Infinity))).toHaveLength(2);
  expect(keepShortVectors(rows, 2499, new Effort(Infinity))).toEqual([rows[0]]);
});

test('at any effort the product is right, rational roots are found, and only what is proved is called irreducible', () => {
  const parts = [swinnertonDyer([2, 3, 5, 7]), taylorShift(swinnertonDyer([2, 3, 5, 7])), poly('x^2 + x + 5')];
  const linear = poly('10^30 x - 10^30 - 7');
  const p = multiply(multiplyAll(parts), linear);
  const unsettled = new Set();
  for (let effort = 1; effort < 1e9; effort *= 3) {
    const found = factor(p, { effort });
    expect(productOf(found)).toEqual(p);
    expect(found.factors[0].factor).toEqual(linear);
    for (const { factor: f, isIrreducible } of found.factors) {
      if (isIrreducible) expect([...parts, linear]).toContainEqual(f);
    }
    unsettled.add(found.factors.filter(({ isIrreducible }) => !isIrreducible).length);
  }
  expect([...unsettled]).toEqual([1, 0]);
});
