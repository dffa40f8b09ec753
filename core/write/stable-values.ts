// The stable values of a parameter, in words.
import { endsOf, type StableInterval } from '../family/stability/stable-values';
import type { Root } from '../roots/solve';
import { labelsOf, type Label } from './cases';
import { latexEnd } from './intervals';
import { latexVariable } from './latex-text';

export type LabelOf = (end: Root) => Label;

type Style = 'text' | 'latex';

/** Names each end as a critical value is named: by its closed form, or by an index and a decimal. */
export function labelEnds(intervals: readonly StableInterval[], parameter: string): LabelOf {
  const ends = endsOf(intervals);
  const labels = labelsOf({ critical: ends }, parameter);
  return (end) => labels[ends.indexOf(end)];
}

const RELATIONS = {
  text: { less: '<', atMost: '≤', greater: '>', atLeast: '≥' },
  latex: { less: '<', atMost: '\\le', greater: '>', atLeast: '\\ge' },
};

/** Such as `-6 < K < 60`, `K ≥ 0` or `K = 1`. */
export function intervalText(interval: StableInterval, labelOf: LabelOf, parameter: string, style: Style): string {
  const { less, atMost, greater, atLeast } = RELATIONS[style];
  const name = style === 'latex' ? latexVariable(parameter) : parameter;
  const lower = interval.lower && labelOf(interval.lower)[style];
  const upper = interval.upper && labelOf(interval.upper)[style];
  if (lower && interval.lower === interval.upper) return `${name} = ${lower}`;
  if (!upper && !lower) return style === 'latex' ? `\\textrm{every }${name}` : `every ${name}`;
  if (!upper) return `${name} ${interval.lowerOpen ? greater : atLeast} ${lower}`;
  const upToEnd = `${name} ${interval.upperOpen ? less : atMost} ${upper}`;
  return lower ? `${lower} ${interval.lowerOpen ? less : atMost} ${upToEnd}` : upToEnd;
}

/** Such as `stable for -6 < K < 60`, with a decimal for each irrational end. */
export function stableStatement(intervals: readonly StableInterval[], labelOf: LabelOf, parameter: string): string {
  if (intervals.length === 0) return `stable for no ${parameter}`;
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
