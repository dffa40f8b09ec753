// From a statement to its polynomial over ℚ.
import { InputError, type Span } from '../errors';
import { Expansion } from './expand';
import { LIMITS } from './limits';
import { NotPolynomialError, type Note, type Reading, type ReadOptions, type Statement } from './reading';
import { readStatement } from './statement';
import { negativeOf, sumOf, toDense, type Terms } from './terms';
import { trimmed } from './wrappers/spans';

/** With two variables, the second stands for this power of the first (Kronecker's substitution). */
export const STRIDE = LIMITS.totalDegree + 1;

/** The terms of a text, with at most two variables. */
export interface Expanded {
  readonly terms: Terms;
  readonly variables: readonly string[];
  readonly notes: readonly Note[];
  readonly statement: Statement;
}

/** The refusal of a statement's first sign of inequality, where a polynomial is needed. Null if it has none. */
export function inequalityIn({ source, sides, relations }: Statement): { message: string; sign: Span } | null {
  const index = relations.findIndex((relation) => relation !== '=');
  if (index < 0) return null;
  const start = sides[index].end;
  const end = Math.max(start, sides[index + 1].start);
  const message = 'This is an inequality, and a polynomial or an equation is needed here.';
  return { message, sign: trimmed(source, { start, end }) };
}

/** An expression's terms, or for `A = B` those of A − B. Throws a `NotPolynomialError` if that is no polynomial. */
export function termsOf(statement: Statement, expansion: Expansion): Terms {
  const inequality = inequalityIn(statement);
  if (inequality) throw new NotPolynomialError('inequality', inequality.message, inequality.sign);
  const [left, right] = statement.sides.map((side) => expansion.prepare(side));
  return right ? sumOf([left(), negativeOf(right())]) : left();
}

function termsInTwoLetters(statement: Statement): Terms {
  const refusal = `With two letters, the degree in both together is above the limit of ${LIMITS.totalDegree}.`;
  // This shows that no power of the first variable reaches the stride.
  const total = new Expansion({ of: () => 1, most: LIMITS.totalDegree, refusal });
  for (const side of statement.sides) total.prepare(side);
  const of = (name: string) => (name === statement.letters[0] ? 1 : STRIDE);
  return termsOf(statement, new Expansion({ of, most: STRIDE * STRIDE - 1, refusal }));
}

/** Multiplies out a statement in at most two letters. Throws a `NotPolynomialError` if it is no polynomial over ℚ. */
export function expandLetters(statement: Statement): Expanded {
  const { letters, named, ifVanishing } = statement;
  const terms = letters.length === 2 ? termsInTwoLetters(statement) : termsOf(statement, new Expansion());
  const variables = letters.length === 0 && named ? [named] : letters;
  const hasVanished = letters.length > 0 && terms.size === 1 && terms.has(0);
  const notes = hasVanished && ifVanishing ? [...statement.notes, ifVanishing] : statement.notes;
  return { terms, variables, notes, statement };
}

/** Multiplies out a statement in one letter; zero is allowed. Throws a `NotPolynomialError` as `expandLetters` does. */
export function expandStatement(statement: Statement): Reading {
  const { terms, notes } = expandLetters(statement);
  return { variable: statement.variable, coefficients: toDense(terms), notes, statement };
}

/** Reads and multiplies out a text. Throws an `InputError` if it has more letters than `mostLetters`. */
export const expandText = (source: string, options: ReadOptions, mostLetters: 1 | 2): Expanded =>
  expandLetters(readStatement(source, options, { mostLetters }));

/** Like `readPolynomial`, but zero is allowed. */
export const readExpression = (source: string, options: ReadOptions = {}): Reading =>
  expandStatement(readStatement(source, options));

/** Reads an expression, an equation or a list of coefficients. Throws an `InputError` that marks the place. */
export function readPolynomial(source: string, options: ReadOptions = {}): Reading {
  const reading = readExpression(source, options);
  if (reading.coefficients.length > 0) return reading;
  const whole = { start: 0, end: source.length };
  throw new InputError('This is the zero polynomial, so every number is a root. Type one that is not zero.', whole);
}
