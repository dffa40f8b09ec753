// Families in which only the roots in a range count, or those that are no zeros of a denominator.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { analyseFamily } from '../../../core/analysis/family-analysis';
import { findCases } from '../../../core/family/cases';
import { specialize } from '../../../core/family/specialize';
import { signAtRoot } from '../../../core/family/sign-at-root';
import * as Q from '../../../core/number/rational';
import { multiply } from '../../../core/polynomial/multiply';
import { add } from '../../../core/polynomial/polynomial';
import * as R from '../../../core/polynomial/ring';
import { splitRange } from '../../../core/read/range-text';
import { REAL_LINE } from '../../../core/roots/range';
import { findRoots } from '../../../core/roots/solve';
import { ask } from '../engine/ask';
import { check, gappy, poly } from '../helpers';

const inTwoLetters = (maxDegree) =>
  fc
    .tuple(fc.array(fc.oneof(fc.constant([]), gappy(1, 1)), { maxLength: maxDegree }), gappy(1, 1))
    .map(([rest, lead]) => [...rest, lead]);

const end = fc.option(fc.constantFrom('-2', '-1', '0', '1/2', '1').map(Q.fromText), { freq: 3 });
const ranges = fc.tuple(end, end, fc.boolean(), fc.boolean()).map(([a, b, lowerOpen, upperOpen]) => {
  const [lower, upper] = a && b ? [a, b].sort(Q.compare) : [a, b];
  return { lower, upper, lowerOpen: lowerOpen || !lower, upperOpen: upperOpen || !upper };
});

/** Often with a factor that the numerator shares with a denominator for every value. */
const equations = fc
  .tuple(inTwoLetters(4), fc.array(inTwoLetters(2), { maxLength: 2 }), fc.nat(3), ranges)
  .map(([p, denominators, choice, range]) => ({
    p: choice === 0 && denominators.length > 0 ? R.multiply(R.POLYNOMIALS, p, denominators[0]) : p,
    denominators,
    range,
  }));

/** From the roots themselves, one by one. */
function plainCount({ p, denominators, range }, a) {
  const member = specialize(p, a);
  const under = denominators.map((d) => specialize(d, a));
  if (under.some((d) => d.length === 0)) return 0;
  if (member.length === 0) return null;
  const { roots } = findRoots(member, range, 'sturm');
  return roots.filter(({ value }) => under.every((d) => signAtRoot(d, value) !== 0)).length;
}

test('the cases give the count at every fraction, critical or not', () => {
  let criticalValues = 0;
  check(equations, (equation) => {
    const { critical, counts } = findCases(equation.p, undefined, equation);
    for (let k = -12n; k <= 12n; k++) {
      const a = Q.rational(k, 4n);
      const here = critical.find(({ value }) => value.compare(a) === 0);
      const stretch = critical.filter(({ value }) => value.compare(a) < 0).length;
      expect(here ? here.distinct : counts[stretch]).toBe(plainCount(equation, a));
      expect(here?.isUndefined ?? false).toBe(equation.denominators.some((d) => specialize(d, a).length === 0));
      if (here) criticalValues++;
    }
  });
  expect(criticalValues).toBeGreaterThan(50);
});

test('putting a² − 2 + k for a moves the count at k to √2, where only signs of minors can give it', () => {
  check(equations, fc.bigInt(-1n, 1n), (equation, k) => {
    const moved = (f) => f.map((c) => c.reduceRight((sum, term) => add(multiply(sum, [k - 2n, 0n, 1n]), [term]), []));
    const restrictions = { range: equation.range, denominators: equation.denominators.map(moved) };
    const { counter } = findCases(moved(equation.p), undefined, restrictions);
    const { value } = findRoots(poly('x^2 - 2'), REAL_LINE, 'auto').roots[1];
    expect(counter.countAt(value)).toBe(plainCount(equation, Q.from(k)));
  });
});

test.each([
  ['x^2 + k x + k + 3', '(0,inf)', '2 roots in (0, inf) for -3 < k < -2; 1 for k ≤ -3 or k = -2; otherwise 0'],
  ['x^2 - 2k x + k + 2', '[0,inf)', '2 roots in [0, inf) for k > 2; 0 for -2 < k < 2; otherwise 1'],
  ['x^3 - 3x + k', '[-1,1]', '1 root in [-1, 1] for -2 ≤ k ≤ 2; otherwise 0'],
  ['x^3 - 3x + k', '(-1,1)', '1 root in (-1, 1) for -2 < k < 2; otherwise 0'],
  ['x - k^2', '(1,2]', '1 root in (1, 2] for -√2 ≤ k < -1 or 1 < k ≤ √2; otherwise 0'],
  ['x (x - k)', '[0,1]', '2 roots in [0, 1] for 0 < k ≤ 1; otherwise 1'],
  ['x^2 + k^2 + 1', '[0,1]', '0 roots in [0, 1] for every k'],
  ['k x - k', '(0,2)', 'every number is a root for k = 0; otherwise 1 root in (0, 2)'],
])('%s on %s has %s', (text, range, statement) => {
  expect(analyseFamily({ text, options: {}, parameter: 'k', range: splitRange(range) }).statement()).toBe(statement);
});

test('the job and the export name the range, and take the whole line while it cannot be read', async () => {
  const subject = { text: 'x - k', options: {}, parameter: 'k', range: splitRange('(0,inf)') };
  expect((await ask({ kind: 'family', ...subject })).family.family).toMatchObject({
    range: '(0, inf)',
    counts: [0, 1],
  });
  const { file } = await ask({ kind: 'export', subject: { kind: 'cases', ...subject, digits: 4 }, format: 'csv' });
  expect(file.split('\r\n').slice(0, 3)).toEqual([
    '\ufeffcase,distinct real roots,lower,upper,decimal,definition,range',
    'for k < 0,0,,,,,"(0, inf)"',
    'for k = 0,0,0,0,0,,"(0, inf)"',
  ]);
  const halfTyped = { kind: 'family', ...subject, range: splitRange('(1/,inf)') };
  expect((await ask(halfTyped)).family.family).toMatchObject({ range: null, counts: [1] });
});
