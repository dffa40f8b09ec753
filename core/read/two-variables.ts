// Text in two letters: a main variable, and a second one that stands in its coefficients.
import { InputError } from '../errors';
import type * as Q from '../number/rational';
import { clearDenominators, commonDenominator, type RationalPolynomial } from '../polynomial/polynomial';
import type { Bivariate } from '../polynomial/ring';
import { expandText, STRIDE, type Expanded } from './polynomial-text';
import { quoted, type ReadOptions } from './reading';
import { toDense } from './terms';
import { identity, likelyMain } from './variable';

export { likelyMain };

/** Reads and multiplies out a text in at most two letters. `parameter` is never taken for a label. */
export const readTwoLetters = (text: string, options: ReadOptions = {}, parameter?: string): Expanded =>
  expandText(text, options, 2, parameter);

/** Whether two spellings are one letter, as `X` and `x` or `lambda` and `λ` are. */
export const isSameName = (a: string, b: string): boolean => identity(a) === identity(b);

/** The letters of several texts, each once. */
export function lettersOf(readings: readonly Expanded[]): string[] {
  const all = readings.flatMap(({ variables }) => variables);
  const letters = all.filter((name, i) => all.findIndex((other) => isSameName(name, other)) === i);
  if (letters.length > 2)
    throw new InputError(
      `There are more than two letters: ${letters.map(quoted).join(', ')}. Put a number in place of one.`,
    );
  return letters;
}

/** By powers of `main`. Any other letter is the second variable. */
export function byPowersOf({ terms, variables }: Expanded, main: string): RationalPolynomial[] {
  const stride = variables.length === 2 ? STRIDE : Infinity;
  const isFirst = isSameName(variables[0] ?? main, main);
  const rows: Map<number, Q.Rational>[] = [];
  for (const [exponent, c] of terms) {
    const ofFirst = exponent % stride;
    const ofSecond = Math.floor(exponent / stride);
    const row = isFirst ? ofFirst : ofSecond;
    rows[row] ??= new Map();
    rows[row].set(isFirst ? ofSecond : ofFirst, c);
  }
  return Array.from(rows, (row) => toDense(row ?? new Map()));
}

/** The polynomial times the least common denominator of all its coefficients. */
export function withoutFractions(p: readonly RationalPolynomial[]): { p: Bivariate; denominator: bigint } {
  const denominator = commonDenominator(p.flat());
  return { p: p.map((c) => clearDenominators(c, denominator)), denominator };
}
