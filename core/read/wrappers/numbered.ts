// Coefficients that are assigned one by one: `c2 = 1.5; c1 = 0; c0 = -6`, or `a = 1, b = -3, c = 2`.
import { LIMITS } from '../limits';
import { quoted } from '../reading';
import type { Definition } from './definitions';
import { isConstant } from './stated-range';

export interface Numbered {
  /** Highest power first. */
  readonly values: readonly string[];
  /** How the names were understood, for a note. */
  readonly doubt: string;
}

const highestFirst = (definitions: readonly Definition[]): Numbered => ({
  values: definitions.map(({ value }) => value),
  doubt: `${quoted(definitions[0].name)} is read as the coefficient of the highest power.`,
});

function byAlphabet(definitions: readonly Definition[]): Numbered | null {
  const ordered = [...definitions].sort((a, b) => a.name.localeCompare(b.name));
  const letters = ordered.map(({ name }) => name.toLowerCase()).join('');
  return letters.length >= 3 && letters.length === ordered.length && 'abcdefgh'.startsWith(letters)
    ? highestFirst(ordered)
    : null;
}

/** MATLAB counts from 1, starting at the highest power. Names that count down to 1 start there too. */
function countedFromOne(byIndex: ReadonlyMap<number, Definition>): Numbered {
  const typed = [...byIndex];
  const countsDown = typed.every(([index], i) => index === typed.length - i);
  const ordered = countsDown ? typed : typed.sort(([a], [b]) => a - b);
  return highestFirst(ordered.map(([, definition]) => definition));
}

/** The list that the definitions give, or null unless they are all the coefficients of one polynomial. */
export function numberedCoefficients(definitions: readonly Definition[]): Numbered | null {
  if (!definitions.every(({ value }) => isConstant(value))) return null;
  const parts = definitions.map(({ name }) => /^(\p{L}+)_?(\d{1,5})$/u.exec(name));
  const stem = parts[0]?.[1];
  if (!stem) return byAlphabet(definitions);
  // x1 and x2 are more likely roots.
  if (/^[xyzr]$/i.test(stem) || !parts.every((part) => part?.[1] === stem)) return null;
  const byIndex = new Map(definitions.map((definition, i) => [Number(parts[i]?.[2]), definition]));
  const highest = Math.max(...byIndex.keys());
  if (byIndex.size < definitions.length || highest > LIMITS.degree) return null;
  if (!byIndex.has(0) && highest === byIndex.size) return countedFromOne(byIndex);
  const values = Array.from({ length: highest + 1 }, (_, i) => byIndex.get(highest - i)?.value ?? '0');
  return { values, doubt: `The number in ${quoted(byIndex.get(highest)?.name ?? stem)} is read as its power.` };
}
