import { expect, test, vi } from 'vitest';
import { analyse } from '../../../core/analysis/analysis';
import { familyOf } from '../../../core/analysis/family';
import { parametricOf } from '../../../core/analysis/posed';
import { analysisOf } from '../../../core/engine/analyses';
import { question } from '../engine/ask';

test('a part is computed once for each choice', () => {
  const analysis = analyse(question('x^2 - 2'));
  const compute = vi.fn((own, digits) => own.decimals(digits)[1].decimal);
  const parts = [3, 5, 3].map((digits) => analysis.partFor(compute, digits));
  expect(parts).toEqual(['1.41', '1.4142', '1.41']);
  expect(compute).toHaveBeenCalledTimes(2);
});

test('a family and the answer for one value share one reading of the text', () => {
  const asked = question('x^3 - 5x + a', { parameter: { name: 'a', value: '1' } });
  const parametric = parametricOf(asked);
  expect(familyOf(parametric).statement).toBe(parametric.statement);
  expect(analysisOf(asked, parametric).posed.reading.statement).toBe(parametric.statement);
});
