// A set of real numbers in words, as a teacher writes it: −1 < x < 0 or x > 1.
import type { Relation } from '../read/tree';
import { latexVariable } from './latex-text';
import { LATEX } from './typed-notation';

export type SetStyle = 'text' | 'latex';

/** An interval, whose ends are written in both styles. A null end is infinite, and a lone point has one end twice. */
export interface LabelledInterval<End extends Record<SetStyle, string>> {
  readonly lower: End | null;
  readonly upper: End | null;
  readonly lowerOpen: boolean;
  readonly upperOpen: boolean;
}

type Interval = LabelledInterval<Record<SetStyle, string>>;

const signIn = (style: SetStyle, sign: Relation): string => (style === 'latex' ? LATEX.relations[sign] : sign);
const nameIn = (style: SetStyle, variable: string): string => (style === 'latex' ? latexVariable(variable) : variable);
const wordsIn = (style: SetStyle, words: string): string => (style === 'latex' ? `\\textrm{${words}}` : words);

/** Such as `-6 < K < 60`, `K ≥ 0`, `K = 1` or `every K`. */
export function conditionText(interval: Interval, variable: string, style: SetStyle): string {
  const below = (isOpen: boolean) => signIn(style, isOpen ? '<' : '≤');
  const name = nameIn(style, variable);
  const { lower, upper, lowerOpen, upperOpen } = interval;
  if (lower && lower === upper) return `${name} = ${lower[style]}`;
  if (lower && !upper) return `${name} ${signIn(style, lowerOpen ? '>' : '≥')} ${lower[style]}`;
  if (!upper) return wordsIn(style, 'every ') + name;
  const upToEnd = `${name} ${below(upperOpen)} ${upper[style]}`;
  return lower ? `${lower[style]} ${below(lowerOpen)} ${upToEnd}` : upToEnd;
}

/** Whether the set is the whole line, but for single points. */
function lacksOnlyPoints(set: readonly Interval[]): boolean {
  const isUnbounded = set.length > 0 && !set[0].lower && !set[set.length - 1].upper;
  return isUnbounded && set.slice(1).every(({ lower }, i) => lower === set[i].upper);
}

/** A line of LaTeX may break after the word. */
const joinedBy = (word: string, parts: readonly string[], style: SetStyle): string =>
  parts.join(style === 'latex' ? `\\ \\textrm{${word}}\\allowbreak\\ ` : ` ${word} `);

/** Such as `x < 0 or x ≥ 1`, `x ≠ 0 and x ≠ 1`, `Every number` or `No solution`. */
export function setText(set: readonly Interval[], variable: string, style: SetStyle): string {
  if (set.length === 0) return wordsIn(style, 'No solution');
  if (!lacksOnlyPoints(set)) {
    const conditions = set.map((interval) => conditionText(interval, variable, style));
    return joinedBy('or', conditions, style);
  }
  if (set.length === 1) return wordsIn(style, 'Every number');
  const isNot = `${nameIn(style, variable)} ${signIn(style, '≠')}`;
  const exceptions = set.slice(1).map(({ lower }) => `${isNot} ${lower?.[style]}`);
  return joinedBy('and', exceptions, style);
}

/** The finite ends, ascending and each once. */
export function endsOfSet<End extends Record<SetStyle, string>>(set: readonly LabelledInterval<End>[]): End[] {
  return [...new Set(set.flatMap(({ lower, upper }) => [lower, upper]))].filter((end) => end !== null);
}
