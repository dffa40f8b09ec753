import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseFamily } from '../../../core/analysis/family';
import { findCases } from '../../../core/family/cases';
import { placeAmong } from '../../../core/family/locate';
import { repeatedRoots } from '../../../core/family/repeated-roots';
import { subresultantsOf, withSturmSigns } from '../../../core/family/sequence';
import { specialize } from '../../../core/family/specialize';
import { lacksSmallFactors } from '../../../core/family/short-forms';
import { signAtRoot } from '../../../core/family/sign-at-root';
import * as Q from '../../../core/number/rational';
import { multiplyAll, power } from '../../../core/polynomial/multiply';
import { leading, primitivePart, scaledValue } from '../../../core/polynomial/polynomial';
import { squareFreePart } from '../../../core/polynomial/square-free';
import { REAL_LINE } from '../../../core/roots/range';
import { countRoots, findRoots } from '../../../core/roots/solve';
import { SEQUENCE_METHODS } from '../../../core/sequence/methods';
import { piecesOf, statementOf } from '../../../core/write/case-runs';
import { labelsOf } from '../../../core/write/cases';
import { writeBivariate, writePolynomial } from '../../../core/write/polynomial';
import { ask, question } from '../engine/ask';
import { check, gappy, poly, polynomial } from '../helpers';

const read = (text) => parseFamily(text, {}, 'a').p;
const families = fc
  .tuple(fc.array(fc.oneof(fc.constant([]), gappy(2, 1)), { maxLength: 6 }), gappy(1, 1))
  .map(([rest, lead]) => [...rest, lead]);
const values = [-2n, -1n, 0n, 1n, 2n].map(Q.from).concat(Q.rational(1n, 2n));
const countAt = (p, a) =>
  specialize(p, a).length > 0 ? countRoots(specialize(p, a), REAL_LINE, 'sturm').distinct : null;

test.each([
  ['x^3 - 3x + a', '3 roots for -2 < a < 2; 2 for a = ±2; otherwise 1'],
  ['a x^2 + x + 1', '2 roots for a < 0 or 0 < a < 1/4; 1 for a = 0 or a = 1/4; otherwise 0'],
  ['x^4 + a x^2 + 1', '4 roots for a < -2; 2 for a = -2; otherwise 0'],
  ['(x - a)^2 (x - 1)', '1 root for a = 1; otherwise 2'],
  ['a x - a', 'every number is a root for a = 0; otherwise 1 root'],
  ['x^3 + a', '1 root for every a'],
  ['x^3 + a x', '3 roots for a < 0; otherwise 1'],
  ['x^2 - 1', '2 roots for every a'],
  ['a^2 - 3', 'every number is a root for a = ±√3; otherwise 0 roots'],
  ['x^2 + a x + 2a - 1', '1 root for a = 4 ± 2√3; 0 for 4 - 2√3 < a < 4 + 2√3; otherwise 2'],
  ['x^2 + a x + 3', '1 root for a = ±2√3; 0 for -2√3 < a < 2√3; otherwise 2'],
  ['x^2 + a^2 - 3/4', '2 roots for -√3/2 < a < √3/2; 1 for a = ±√3/2; otherwise 0'],
  ['x^2 + a^2 - a - 1', '2 roots for (1 - √5)/2 < a < (1 + √5)/2; 1 for a = (1 ± √5)/2; otherwise 0'],
  ['x^2 + a^3 - 2', '2 roots for a < ∛2; 1 for a = ∛2; otherwise 0'],
  ['x^4 + a x + 1', '1 root for a = ±4∜3/3; 0 for -4∜3/3 < a < 4∜3/3; otherwise 2'],
  ['x^2 + a^5 - a - 1', '2 roots for a < a₁; 1 for a = a₁; otherwise 0 (a₁ ≈ 1.1673)'],
  ['x (x^2 + a^2) (x^2 - a) (a x^2 + 1)', '1 root for a = 0; otherwise 3'],
])('%s has %s', (text, statement) => {
  const cases = findCases(read(text));
  expect(statementOf(cases, labelsOf(cases, 'a'), 'a')).toBe(statement);
});

test('labels in LaTeX, and for a parameter that has an index already', () => {
  const labels = (text, name) => labelsOf(findCases(parseFamily(text, {}, name).p), name);
  expect(labels('x^2 + (a^2 - a - 1)(27a^2 - 4)', 'a').map(({ latex }) => latex)).toEqual([
    '\\frac{1 - \\sqrt{5}}{2}',
    '-\\frac{2\\sqrt{3}}{9}',
    '\\frac{2\\sqrt{3}}{9}',
    '\\frac{1 + \\sqrt{5}}{2}',
  ]);
  expect(labels('x^2 + a_1^5 - a_1 - 1', 'a_1')).toMatchObject([{ text: 'a_1⁽¹⁾', latex: '{a_{1}}^{(1)}' }]);
});

test('a value is placed in its case, unless it is too close to tell', async () => {
  const { family } = await ask({ kind: 'family', text: 'x^2 + a (a^2 - 2)', options: {}, parameter: 'a' });
  const near = `${14142135623730950488016887242096980785696718753769n}/${10n ** 49n}`;
  expect(
    ['-2', '-1', '0', '1414/1000', near, '1415/1000'].map((a) => placeAmong(family.family.critical, Q.fromText(a))),
  ).toEqual([0, 2, 3, 4, null, 6]);
});

// Each was worked out from its factors or its graph. The counts run through stretches and critical values in turn.
test.each([
  // The turning values of x³ − 2x are ±√(32/27).
  ['x^3 - 2x + a', [1, 2, 3, 2, 1]],
  // x = a meets x = ±√2.
  ['(x - a)(x^2 - 2)', [3, 2, 3, 2, 3]],
  // At a = ±√2 this is x³, and between them x(x² − c) with c > 0.
  ['x^3 + (a^2 - 2) x', [1, 1, 3, 1, 1]],
  // The first factor's one root is lost at a = ±√2, is 1 at a = ±1, and is −1 at a = ±√3.
  ['((a^2 - 2) x^3 + 1)(x^2 - 1)', [3, 2, 3, 2, 3, 2, 3, 2, 3, 2, 3, 2, 3]],

  // Repeated for every a, and zero at a = ∛2.
  ['(a^3 - 2)(x^2 - a)^2', [0, 1, 2, null, 2]],
  // Roots that are not real meet at a = ±√2.
  ['(x^2 + 2)(x^2 + a^2)', [0, 0, 0, 1, 0, 0, 0]],
])('the counts of %s at irrational critical values', (text, counts) => {
  expect(piecesOf(findCases(read(text))).map(({ count }) => count)).toEqual(counts);
});

test('the count is constant between critical values', () => {
  check(families, (p) => {
    const { critical, counts } = findCases(p);
    for (let k = -20n; k <= 20n; k++) {
      const sides = critical.map(({ value }) => value.compare(Q.rational(k, 4n)));
      const expected = sides.includes(0)
        ? critical[sides.indexOf(0)].distinct
        : counts[sides.filter((side) => side < 0).length];
      expect(countAt(p, Q.rational(k, 4n))).toBe(expected);
    }
  });
});

test('each critical value is the one root of the boundary in its interval, and there is no other', () => {
  check(families, (p) => {
    const { critical, boundary } = findCases(p);
    const { roots } = findRoots(boundary, REAL_LINE, 'sturm');
    expect(roots.map(({ lower, upper, multiplicity }) => [lower, upper, multiplicity])).toEqual(
      critical.map(({ lower, upper }) => [lower, upper, 1]),
    );
  });
});

test('the dots at an irrational critical value are its repeated roots', () => {
  const [root] = findRoots(poly('x^2 - 2'), REAL_LINE, 'auto').roots;
  const factors = fc.array(fc.tuple(gappy(2, 4), fc.integer({ min: 1, max: 3 })), { minLength: 1, maxLength: 2 });
  check(factors, gappy(5, 4), (factors, drift) => {
    const f = multiplyAll(factors.map(([factor, k]) => power(factor, k)));
    const p = read(`${writePolynomial(f, 'x')} + (a^2 - 2)(${writePolynomial(drift, 'x')})`);
    const repeated = findRoots(f, REAL_LINE, 'auto').roots.filter(({ multiplicity }) => multiplicity > 1);
    expect(repeatedRoots(findCases(p).counter.subresultantsAt(root.value), root.value)).toEqual(
      repeated.map(({ value }) => (value.refineRelative(40), expect.closeTo(Q.toNumber(value.estimate), 6))),
    );
  });
});

test('the sequence over ℤ[a] is a Sturm sequence wherever its leading coefficients do not vanish', () => {
  expect(
    withSturmSigns(subresultantsOf(read('x^3 - 3x + a')))
      .map((f) => writeBivariate(f, 'x', 'a'))
      .slice(2),
  ).toEqual(['18x - 9a', '-27a^2 + 108']);
  check(families, (p) => {
    const members = withSturmSigns(subresultantsOf(p));
    for (const a of values.filter((a) => members.every((f) => scaledValue(leading(f), a) !== 0n)))
      expect(members.map((f) => primitivePart(specialize(f, a)))).toEqual([
        ...SEQUENCE_METHODS.primitive(specialize(p, a)),
      ]);
  });
});

test('a sign at a root is right when the value is tiny', () => {
  const { value } = findRoots(poly('(x^2 - 2)(x^2 - 3)'), REAL_LINE, 'auto').roots[2];
  expect(
    ['x^2 - 2 + 1e-400', 'x^2 - 2 - 1e-400', 'x^4 - 4', 'x^2 - 3'].map((text) => signAtRoot(poly(text), value)),
  ).toEqual([1, -1, 0, -1]);
});

const at = (text, value) => question(text, { parameter: { name: 'a', value } });

test('a copied family keeps its parameter, in every style', async () => {
  for (const text of ['x^3 - 3x + a', '(a^2 - 1/2) x^2 - (2/3) a x - a^2 + 1', '-a x^2 + x/3'])
    for (const style of ['text', 'python', 'latex']) {
      const copied = await ask({ kind: 'text', question: at(text, '7'), style });
      expect(parseFamily(copied.text.text, {}, 'a').typed).toEqual(parseFamily(text, {}, 'a').typed);
    }
});

test('exported roots name the value that they are for', async () => {
  const [question, digits] = [at('x - a', '1/4'), 3];
  for (const subject of [
    { kind: 'roots', question, digits },
    { kind: 'list', entries: [{ name: 'p', question }], digits },
  ])
    expect((await ask({ kind: 'export', subject, format: 'csv' })).file).toContain(' for a = 0.25');
});

test('a list names the value that it counts at, and says how to choose a parameter', async () => {
  const entries = [at('x^2 - a', '2'), at('x^2 - 1', '2'), question('x^2 - a')].map((question) => ({
    name: '',
    question,
  }));
  expect((await ask({ kind: 'count', entries })).counts.counts).toEqual([
    { distinct: 2, at: 'a = 2' },
    { distinct: 2 },
    { error: expect.stringContaining('as a parameter') },
  ]);
});

test('the table exports as CSV', async () => {
  const subject = { kind: 'cases', text: 'x^2 + a^3 - 2', options: {}, parameter: 'a', digits: 4 };
  expect((await ask({ kind: 'export', subject, format: 'csv' })).file.split('\r\n')).toEqual([
    '\ufeffcase,distinct real roots,lower,upper,decimal,definition',
    'for a < ∛2,2,,,,',
    'for a = ∛2,1,1,2,1.260,root of a^3 - 2',
    'for a > ∛2,0,,,,',
    '',
  ]);
});

test('a small factor is never ruled out, and one that is not there nearly always is', () => {
  const large = polynomial(70, 20).filter((p) => p.length > 20);
  const small = polynomial(8, 4).filter((p) => p.length > 2);
  let ruledOut = 0;
  const rule = (f, g) => {
    expect(lacksSmallFactors(squareFreePart(multiplyAll([f, g, poly('x^2 - 2')])))).toBe(false);
    if (lacksSmallFactors(squareFreePart(f))) ruledOut++;
  };
  fc.assert(fc.property(large, small, rule), { numRuns: 20 });
  expect(ruledOut).toBeGreaterThan(10);
});

test('a short form is found inside a long polynomial of critical values', () => {
  const cases = findCases(read('x^2 + (a^2 - 3)(a^70 + a^31 + 5a - 1)'));
  expect(labelsOf(cases, 'a').map(({ text }) => text)).toEqual(['-√3', 'a₁', 'a₂', '√3']);
  const shifted = findCases(read('x^2 + (a - 1)^61 - 2'));
  expect(labelsOf(shifted, 'a')).toMatchObject([{ text: expect.stringMatching(/^1 \+ /) }]);
});
