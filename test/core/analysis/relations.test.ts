import fc from 'fast-check';
import { expect, test } from 'vitest';
import { analyse } from '../../../core/analysis/analysis';
import { signChart } from '../../../core/analysis/sign-chart';
import { clearingOf, questionCell, solutionCell } from '../../../core/analysis/solution-tables';
import { checkStability, countRoots, findRoots, solve } from '../../../core/library';
import { ask, question } from '../engine/ask';

const analysed = (text, lower = '', upper = '', lowerOpen = false, upperOpen = false) =>
  analyse(question(text, { range: { lower, upper, lowerOpen, upperOpen } }));

test.each([
  ['(x^2 - 4)/(x - 2) = 0', ['-2'], ['2']],
  ['x/(x - 3) = 3/(x - 3)', [], ['3']],
  ['1/(1/x) = 0', [], ['0']],
  ['x^3/x', [], ['0']],
  ['x + 1/x = 3', ['(3 - sqrt(5))/2', '(3 + sqrt(5))/2'], ['0']],
  ['1 - 1.5z^-1 + 0.5z^-2', ['1/2', '1'], ['0']],
  ['(x^2 - 2)/(x - sqrt(2))', ['-sqrt(2)'], ['sqrt(2)']],
  ['x/(1 + 1/(x - 1)) = 0', [], ['0', '1']],
])('%s has only the roots that no denominator excludes', (text, roots, excluded) => {
  const found = findRoots(text, { exact: true });
  expect(found.roots.map(({ exact }) => exact)).toEqual(roots);
  expect(found.excluded.map(({ exact }) => exact)).toEqual(excluded);
});

test('it says which polynomial was solved', () => {
  expect(countRoots('100 = 60/(1+r) + 60/(1+r)^2').coefficients).toEqual(['100', '140', '-20']);
  expect(clearingOf(analysed('(x^2 - 4)/(x - 2)')).text).toMatch(/x \+ 2 = 0\. x = 2 is excluded/);
  expect(clearingOf(analysed('x^2/2'))).toBeNull();
});

test.each([
  ['x^3 - x > 0', '−1 < x < 0 or x > 1'],
  ['x^2 <= 2', '−√2 ≤ x ≤ √2'],
  ['(x - 1)^2 ≤ 0', 'x = 1'],
  ['x^2 + 1 < 0', 'No solution'],
  ['x + 1 > x', 'Every number'],
  ['(x + 1)^2 = x^2 + 2x + 1', 'Every number'],
  ['x/x = 1', 'x ≠ 0'],
  ['x^2 - 4 != 0', 'x ≠ −2 and x ≠ 2'],
  ['1/x < 1', 'x < 0 or x > 1'],
  ['(x^2 - 1)/(x - 1) >= 0', '−1 ≤ x < 1 or x > 1'],
  ['1 < x^2 <= 4', '−2 ≤ x < −1 or 1 < x ≤ 2'],
  ['2 <= x^2 <= sqrt(2) x', 'x = √2'],
  ['x^2 > pi x', 'x < 0 or x > π'],
  ['1/(x^3 - x - 1) < 2', 'x < u₁ or x > x₁, where u₁ ≈ 1.3247, x₁ ≈ 1.4311'],
])('%s is solved by %s, and its exported form asks the same', (text, solution) => {
  expect(solutionCell(analysed(text)).text).toBe(solution);
  expect(solutionCell(analysed(questionCell(analysed(text).posed).text)).text).toBe(solution);
});

test('a range cuts the solution, at irrational ends too', () => {
  expect(solutionCell(analysed('x^2 > 1', '-2', 'pi', true, false)).text).toBe('−2 < x < −1 or 1 < x ≤ π');
  expect(solutionCell(analysed('x^2 >= 2', '0', 'sqrt(2)')).text).toBe('x = √2');
  expect(solutionCell(analysed('x^2 > 1', 'sqrt(2)', 'sqrt(2)')).text).toBe('x = √2');
  expect(solutionCell(analysed('x^2 >= 2', '0', 'sqrt(2)', false, true)).text).toBe('No solution');
});

test('a number is in the solution just when it satisfies the inequality', () => {
  const zeros = fc.array(fc.integer({ min: -4, max: 4 }), { maxLength: 4 });
  const holds = {
    '<': (y) => y < 0,
    '<=': (y) => y <= 0,
    '>': (y) => y > 0,
    '>=': (y) => y >= 0,
    '!=': (y) => y !== 0,
    '=': (y) => y === 0,
  };
  const product = (all) => ['1', ...all.map((zero) => `(x - (${zero}))`)].join('*');
  const valueOf = (all, x) => all.reduce((y, zero) => y * (x - zero), 1);
  const property = fc.property(zeros, zeros, fc.constantFrom(...Object.keys(holds)), (over, under, relation) => {
    const { solution } = solve(`0x + (${product(over)})/(${product(under)}) ${relation} 0`);
    for (let x = -5; x <= 5; x += 0.5) {
      const isIn = solution.some(({ lower, upper, lowerOpen, upperOpen }) => {
        const from = Number(lower?.decimal ?? -Infinity);
        const to = Number(upper?.decimal ?? Infinity);
        return (lowerOpen ? from < x : from <= x) && (upperOpen ? x < to : x <= to);
      });
      expect(isIn).toBe(!under.includes(x) && holds[relation](valueOf(over, x) * valueOf(under, x)));
    }
  });
  fc.assert(property, { numRuns: 80 });
});

test('the chart has a row for each factor, and marks where the fraction is undefined', () => {
  const { columns, rows } = signChart(analysed('(1 - x)(x + 1)^2/x >= 0'));
  expect(columns.map(({ latex, holds }) => `${latex}${holds ? '!' : ''}`)).toEqual([
    '-2',
    '-1!',
    '-0.5',
    '0',
    '0.5!',
    '1!',
    '2',
  ]);
  expect(
    rows
      .map(({ latex }) => latex)
      .slice(0, -1)
      .sort(),
  ).toEqual(['(x + 1)^{2}', '-1', 'x', 'x - 1']);
  expect(rows.at(-1).signs).toEqual([-1, 0, -1, null, 1, 0, -1]);
});

test('what asks for roots refuses an inequality, and stability refuses a transfer function', () => {
  expect(() => countRoots('x^2 > 1')).toThrow(/inequality.*solve/);
  expect(() => checkStability('1/(s - 1)')).toThrow(/denominator/);
  expect(() => checkStability('1 + (s - 1)/((s - 1)(s + 2)) = 0')).toThrow(/hidden/);
  expect(checkStability('1 - 1.5z^-1 + 0.7z^-2 = 0').verdict.discrete).toBe('stable');
  expect(checkStability('1 + 2/(s(s + 1)) = 0').verdict.continuous).toBe('stable');
});

test('the graph has the poles, the holes and the ends of the solution', async () => {
  const plotOf = async (text) =>
    (await ask({ kind: 'plot', question: question(text), show: 'all', scale: 'auto' })).plot.plot;
  const fraction = await plotOf('(x^2 - 4)/((x - 2)(x + 1))');
  expect(fraction.poles).toEqual([-1]);
  expect(fraction.landmarks.find(({ kinds }) => kinds[0] === 'hole').coordinates).toEqual({ x: '2', y: '4/3' });
  const chain = await plotOf('1 < x <= 4');
  expect(chain.solution).toEqual([{ lower: 1, upper: 4, lowerOpen: true, upperOpen: false }]);
  expect(chain.companions).toHaveLength(1);
  for (const text of ['1/(x^2 + 1)', '(x^2 + 2)/(x^4 + 1)', 'x = x', 'x/x > 0', 'x^2 <= x^2 <= 2', 'sqrt(2)']) {
    expect((await plotOf(text)).heights.values.every(Number.isFinite)).toBe(true);
  }
});
