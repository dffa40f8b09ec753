// Equations with denominators from their text on, and the parameter at an irrational critical value.
import { expect, test } from 'vitest';
import { analyse } from '../../../core/analysis/analysis';
import { parseFamily } from '../../../core/analysis/family';
import { analyseFamily } from '../../../core/analysis/family-analysis';
import { GainAnalysis } from '../../../core/analysis/gains';
import { WHOLE_LINE } from '../../../core/analysis/question';
import { splitRange } from '../../../core/read/range-text';
import { ask, question } from '../engine/ask';

const familyOf = (text, parameter, range = WHOLE_LINE) => analyseFamily({ text, options: {}, parameter, range });

test.each([
  ['3/x + 5 = c - 2x', '1 root for c = 5 ± 2√6; 0 for 5 - 2√6 < c < 5 + 2√6; otherwise 2'],
  ['(x^2 - 4)/(x - c) = 0', '1 root for c = ±2; otherwise 2'],
  ['(x^2 - c^2)/(x - c) = 0', '0 roots for c = 0; otherwise 1'],
  ['(x^2 - 2)/(x - c)', '1 root for c = ±√2; otherwise 2'],
  ['x/c = 1', 'undefined for c = 0; otherwise 1 root'],
  ['c (x - 1)/x = 0', 'every number that is not excluded is a root for c = 0; otherwise 1 root'],
  ['x + c x^-1 = 1', '2 roots for c < 0 or 0 < c < 1/4; 1 for c = 0 or c = 1/4; otherwise 0'],
])('%s has %s', (text, statement) => expect(familyOf(text, 'c').statement()).toBe(statement));

test.each([
  ['x^2 + c > 0', /need an equation, and this is an inequality/],
  ['x^2 + sqrt(2) x + c', /need rational coefficients/],
  ['(x^2 - c^2)/(x - c) = x + c', /every number that no denominator excludes/],
])('%s has no cases, and says why', (text, message) => expect(() => familyOf(text, 'c')).toThrow(message));

test('a characteristic equation has stable values, and a bare fraction has none', () => {
  const gains = (text) => new GainAnalysis(parseFamily(text, {}, 'K'));
  expect(gains('1 + K/(s(s + 1)(s + 2)) = 0').halfPlane.statement).toBe('stable for 0 < K < 6');
  expect(() => gains('K/(s(s + 1) + K)')).toThrow(/type its denominator alone/);
});

test.each([
  ['x^4 + a x + 1', 'a'],
  ['x^5 + a x^2 - 3x + a^2 - 1', 'a'],
  ['x^5 + a_1 x^2 + x - 1', 'a_1'],
  ['x^5 + e x^2 + x - 1', 'e'],
  ['x^5 + i x^2 + x - 1', 'i'],
  ['3/x + 5 = c - 2x', 'c', '(0,inf)'],
  ['(x^3 - 2x - k)/(x^2 - k^3 + 3) = 0', 'k', '[-1,2]'],
])('each row of %s leads to a value with its count', (text, name, within = undefined) => {
  const range = within ? splitRange(within) : WHOLE_LINE;
  const rows = familyOf(text, name, range).rows();
  expect(rows.length).toBeGreaterThan(2);
  for (const { value, count } of rows) {
    const asked = question(text, { range, parameter: { name, value } });
    expect([value, analyse(asked).count().distinct]).toEqual([value, count]);
  }
});

test('the slider stops at every critical value, in order', async () => {
  const { family } = (
    await ask({ kind: 'family', text: 'x^2 + (a^2 - 2)(a^5 - a - 1) a', options: {}, parameter: 'a' })
  ).family;
  const critical = family.stops.filter(({ isCritical }) => isCritical).map(({ text }) => text);
  expect(critical).toEqual(['-sqrt(2)', '0', 'root 1 of a^5 - a - 1', 'sqrt(2)']);
  expect(family.stops.every(({ at }, i) => i === 0 || at > family.stops[i - 1].at)).toBe(true);
});
