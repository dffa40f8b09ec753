// The stable values of a parameter, in words.
import { endsOf, type StableInterval } from '../family/stability/stable-values';
import type { Root } from '../roots/solve';
import type { Label } from './case-runs';
import { labelsOf } from './cases';
import { latexEnd } from './intervals';
import { latexVariable } from './latex-text';
import { conditionText, type SetStyle } from './sets';

export type LabelOf = (end: Root) => Label;

/** Names each end as a critical value is named: by its closed form, or by an index and a decimal. */
export function labelEnds(intervals: readonly StableInterval[], parameter: string): LabelOf {
  const ends = endsOf(intervals);
  const labels = labelsOf({ critical: ends }, parameter);
  return (end) => labels[ends.indexOf(end)];
}

/** Such as `-6 < K < 60`, `K ≥ 0` or `K = 1`. */
export function intervalText(interval: StableInterval, labelOf: LabelOf, parameter: string, style: SetStyle): string {
  const { lower, upper } = interval;
  const labelled = { ...interval, lower: lower && labelOf(lower), upper: upper && labelOf(upper) };
  return conditionText(labelled, parameter, style);
}

/** Such as `stable for -6 < K < 60`, with a decimal for each irrational end. */
export function stableStatement(intervals: readonly StableInterval[], labelOf: LabelOf, parameter: string): string {
  if (intervals.length === 0) return `not stable for any ${parameter}`;
  const conditions = intervals.map((interval) => intervalText(interval, labelOf, parameter, 'text'));
  const labels = endsOf(intervals).map(labelOf);
  const decimals = labels.flatMap(({ text, decimal }) => (decimal ? `${text} ≈ ${decimal}` : []));
  return `stable for ${conditions.join(' or ')}${decimals.length > 0 ? `, where ${decimals.join(' and ')}` : ''}`;
}

/** The same without its first words, for LaTeX's math mode. */
export function stableLatex(intervals: readonly StableInterval[], labelOf: LabelOf, parameter: string): string {
  if (intervals.length === 0) return `\\textrm{no }${latexVariable(parameter)}`;
  const conditions = intervals.map((interval) => intervalText(interval, labelOf, parameter, 'latex'));
  const labels = endsOf(intervals).map(labelOf);
  const decimals = labels.flatMap(({ latex, decimal }) => (decimal ? `${latex} \\approx ${latexEnd(decimal)}` : []));
  return [conditions.join('\\textrm{ or }'), ...decimals].join(';\\allowbreak\\ ');
}
