// Text in two letters: a main variable, and a second one that stands in its coefficients.
import type * as Q from '../number/rational';
import { clearDenominators, commonDenominator, type RationalPolynomial } from '../polynomial/polynomial';
import type { Bivariate } from '../polynomial/ring';
import { STRIDE, type Expanded } from './polynomial-text';
import { identity } from './syntax/names';
import { toDense } from './terms';

/** Whether two spellings are one letter, as `X` and `x` or `lambda` and `λ` are. */
export const isSameName = (a: string, b: string): boolean => identity(a) === identity(b);

/** By powers of `main`. Any other letter is the second variable. */
export function byPowersOf(
  { terms, variables }: Pick<Expanded, 'terms' | 'variables'>,
  main: string,
): RationalPolynomial[] {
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
