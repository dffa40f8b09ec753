// Text in two letters: a main variable, and a second one that stands in its coefficients.
import { InputError } from '../errors';
import type * as Q from '../number/rational';
import { clearDenominators, commonDenominator, type RationalPolynomial } from '../polynomial/polynomial';
import type { Bivariate } from '../polynomial/ring';
import { expandText, STRIDE, type Expanded } from './polynomial-text';
import { quoted, type ReadOptions } from './reading';
import { toDense } from './terms';
import { identity } from './variable';

export const readTwoLetters = (text: string, options: ReadOptions = {}, parameter?: string): Expanded =>
  expandText(text, options, 2, parameter);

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

/** Of two letters, the likelier unknown: x, then the others from the end of the Latin alphabet. */
export function likelyMain(letters: readonly string[]): string {
  const rank = (name: string) =>
    isSameName(name, 'x') ? 200 : /^[a-z]/i.test(name) ? name.toLowerCase().charCodeAt(0) : 0;
  return letters.reduce((best, name) => (rank(name) > rank(best) ? name : best), letters[0] ?? 'x');
}

/** By powers of `main`. Any other letter is the second variable. */
export function byPowersOf({ terms, variables }: Expanded, main: string): RationalPolynomial[] {
  const stride = variables.length === 2 ? STRIDE : Infinity;
  const isFirst = isSameName(variables[0] ?? main, main);
  const rows: Map<number, Q.Rational>[] = [];
  for (const [exponent, c] of terms) {
    const [first, second] = [exponent % stride, Math.floor(exponent / stride)];
    (rows[isFirst ? first : second] ??= new Map()).set(isFirst ? second : first, c);
  }
  return Array.from(rows, (row) => toDense(row ?? new Map()));
}

export function withoutFractions(p: readonly RationalPolynomial[]): { p: Bivariate; denominator: bigint } {
  const denominator = commonDenominator(p.flat());
  return { p: p.map((c) => clearDenominators(c, denominator)), denominator };
}
