// The cases of a parameter as intervals of it, and the sentence that sums them up.
import type { Cases } from '../family/cases';
import { degree } from '../polynomial/polynomial';
import { counted } from './counted';
import { rangeText } from './intervals';
import { conditionText, type SetStyle } from './sets';

/** How a critical value is written. */
export interface Label {
  readonly text: string;
  readonly latex: string;
  /** The exact form, with ± where two values share it. One with no short form has only an index. */
  readonly pair?: string;
  /** Unless the text is a fraction. */
  readonly decimal?: string;
  /** The value as one would type it, such as `2*sqrt(3)` or `root 2 of a^5 - 3a + 1`. Null if that is too long. */
  readonly typed: string | null;
}

/** A critical value, by its place among them, as an end of an interval. */
interface End {
  readonly index: number;
  readonly isClosed: boolean;
}

/** An interval of the parameter with one answer throughout. A null end is infinite. */
export interface Run {
  readonly lower: End | null;
  readonly upper: End | null;
  /** Null where every number is a root. */
  readonly count: number | null;
  /** Whether a denominator is zero for every x. */
  readonly isUndefined: boolean;
}

/** The open stretches and the critical values in turn, ascending. */
export function piecesOf({ critical, counts }: Cases): Run[] {
  const open = (index: number) => (index in critical ? { index, isClosed: false } : null);
  return counts.flatMap((count, index) => {
    const stretch = { lower: open(index - 1), upper: open(index), count, isUndefined: false };
    if (index === critical.length) return [stretch];
    const { distinct, isUndefined } = critical[index];
    const point = { index, isClosed: true };
    return [stretch, { lower: point, upper: point, count: distinct, isUndefined }];
  });
}

/** The place of the critical value that a run consists of, or null if it is longer than a point. */
export const pointOf = ({ lower, upper }: Run): number | null =>
  lower && lower.index === upper?.index ? lower.index : null;

/** A run's answer in a table: its count, `every number` or `undefined`. */
export function outcomeOf({ count, isUndefined }: Pick<Run, 'count' | 'isUndefined'>): number | string {
  if (isUndefined) return 'undefined';
  return count ?? 'every number';
}

/** Writes a run as `-2 < a ≤ 2`, `a = 2` or `every a`, with a label for each critical value. */
export function conditionOf(
  { lower, upper }: Run,
  labels: readonly Label[],
  name: string,
  style: SetStyle = 'text',
): string {
  const interval = {
    lower: lower && labels[lower.index],
    upper: upper && labels[upper.index],
    lowerOpen: !lower?.isClosed,
    upperOpen: !upper?.isClosed,
  };
  return conditionText(interval, name, style);
}

/** The range in which the roots are counted, as `(0, inf)`; null for the whole line. */
export const rangeOf = ({ equation: { range } }: Cases): string | null =>
  range.lower || range.upper ? rangeText(range) : null;

/** Joins neighbours that have the same answer. */
function joined(pieces: readonly Run[]): Run[] {
  const runs: Run[] = [];
  for (const piece of pieces) {
    const last = runs.at(-1);
    if (last && outcomeOf(last) === outcomeOf(piece)) runs[runs.length - 1] = { ...last, upper: piece.upper };
    else runs.push(piece);
  }
  return runs;
}

/** The conditions of some runs, joined by `or`. Two lone values that differ in one sign are written once, with ±. */
function conditionsOf(runs: readonly Run[], labels: readonly Label[], name: string): string {
  const pairs = runs.map((run) => labels[pointOf(run) ?? -1]?.pair);
  const conditions = runs.flatMap((run, i) => {
    const pair = pairs[i];
    if (!pair || pairs.indexOf(pair) === pairs.lastIndexOf(pair)) return conditionOf(run, labels, name);
    return pairs.lastIndexOf(pair) === i ? `${name} = ${pair}` : [];
  });
  return conditions.join(' or ');
}

/** The decimals of the values that end a run and have only an index, as ` (a₁ ≈ 1.1673)`. */
function legendOf(runs: readonly Run[], labels: readonly Label[]): string {
  const named = labels.filter(({ pair }, i) => !pair && runs.some(({ lower }) => lower?.index === i));
  if (named.length === 0) return '';
  return ` (${named.map(({ text, decimal }) => `${text} ≈ ${decimal}`).join(', ')})`;
}

/** As a teacher would say it: `3 roots for -2 < a < 2; 2 for a = ±2; otherwise 1`. */
export function statementOf(cases: Cases, labels: readonly Label[], name: string): string {
  const runs = joined(piecesOf(cases));
  const range = rangeOf(cases);
  const within = range ? ` in ${range}` : '';
  const usual = Math.min(cases.counts[0], cases.counts[cases.counts.length - 1]);
  if (runs.length === 1) return `${counted(usual, 'root')}${within} for every ${name}`;

  const clauses: string[] = [];
  const addClause = (what: string | number, own: readonly Run[]) => {
    if (own.length > 0) clauses.push(`${what} for ${conditionsOf(own, labels, name)}`);
  };
  // Only the first count has its noun.
  const withNoun = (count: number, isFirst: boolean) => (isFirst ? counted(count, 'root') + within : count);
  const defined = runs.filter(({ isUndefined }) => !isUndefined);
  const counts = new Set(defined.flatMap(({ count }) => (count === null || count === usual ? [] : count)));
  for (const count of [...counts].sort((a, b) => b - a)) {
    const own = defined.filter((run) => run.count === count);
    addClause(withNoun(count, clauses.length === 0), own);
  }
  const everyNumber = degree(cases.equation.denominator) > 0 ? 'every number that is not excluded' : 'every number';
  const vanishing = defined.filter(({ count }) => count === null);
  addClause(`${everyNumber} is a root`, vanishing);
  const undefinedRuns = runs.filter(({ isUndefined }) => isUndefined);
  addClause('undefined', undefinedRuns);
  return `${clauses.join('; ')}; otherwise ${withNoun(usual, counts.size === 0)}${legendOf(runs, labels)}`;
}
