// A set of real numbers in words, as a teacher writes it: −1 < x < 0 or x > 1.
import { latexVariable } from './latex-text';

export type SetStyle = 'text' | 'latex';

/** An interval, whose ends are written in both styles. A null end is infinite, and a lone point has one end twice. */
export interface LabelledInterval<End extends Record<SetStyle, string>> {
  readonly lower: End | null;
  readonly upper: End | null;
  readonly lowerOpen: boolean;
  readonly upperOpen: boolean;
}

type Interval = LabelledInterval<Record<SetStyle, string>>;

const SIGNS = {
  text: { less: '<', atMost: '≤', greater: '>', atLeast: '≥', unequal: '≠' },
  latex: { less: '<', atMost: '\\le', greater: '>', atLeast: '\\ge', unequal: '\\ne' },
};

const nameIn = (style: SetStyle, variable: string): string => (style === 'latex' ? latexVariable(variable) : variable);
const wordsIn = (style: SetStyle, words: string): string => (style === 'latex' ? `\\textrm{${words}}` : words);

/** Such as `-6 < K < 60`, `K ≥ 0`, `K = 1` or `every K`. */
export function conditionText(interval: Interval, variable: string, style: SetStyle): string {
  const { less, atMost, greater, atLeast } = SIGNS[style];
  const name = nameIn(style, variable);
  const { lower, upper, lowerOpen, upperOpen } = interval;
  if (lower && lower === upper) return `${name} = ${lower[style]}`;
  if (lower && !upper) return `${name} ${lowerOpen ? greater : atLeast} ${lower[style]}`;
  if (!upper) return wordsIn(style, 'every ') + name;
  const upToEnd = `${name} ${upperOpen ? less : atMost} ${upper[style]}`;
  return lower ? `${lower[style]} ${lowerOpen ? less : atMost} ${upToEnd}` : upToEnd;
}

/** Whether the set is the whole line, but for single points. */
function lacksOnlyPoints(set: readonly Interval[]): boolean {
  const isUnbounded = set.length > 0 && !set[0].lower && !set[set.length - 1].upper;
  return isUnbounded && set.slice(1).every(({ lower }, i) => lower === set[i].upper);
}

/** The parts of a set's description, and the word that joins them. A line may break between two parts. */
export function setParts(set: readonly Interval[], variable: string, style: SetStyle) {
  if (set.length === 0) return { parts: [wordsIn(style, 'No solution')], joiner: 'or' };
  if (!lacksOnlyPoints(set)) return { parts: set.map((part) => conditionText(part, variable, style)), joiner: 'or' };
  if (set.length === 1) return { parts: [wordsIn(style, 'Every number')], joiner: 'or' };
  const parts = set.slice(1).map(({ lower }) => `${nameIn(style, variable)} ${SIGNS[style].unequal} ${lower?.[style]}`);
  return { parts, joiner: 'and' };
}

/** The whole description. */
export function setText(set: readonly Interval[], variable: string, style: SetStyle): string {
  const { parts, joiner } = setParts(set, variable, style);
  return parts.join(style === 'latex' ? `\\ \\textrm{${joiner}}\\allowbreak\\ ` : ` ${joiner} `);
}

/** The finite ends, ascending and each once. */
export function endsOfSet<End extends Record<SetStyle, string>>(set: readonly LabelledInterval<End>[]): End[] {
  return [...new Set(set.flatMap(({ lower, upper }) => [lower, upper]))].filter((end) => end !== null);
}
