import * as v from 'valibot';
import { clearDenominators, commonDenominator, degree, derivative, type Polynomial } from '../polynomial/polynomial';
import { InputError } from '../errors';
import type { Entry } from '../read/file/entry';
import { expandText, readPolynomial } from '../read/polynomial-text';
import { readRange } from '../read/range-text';
import { quoted, ReadOptions, type Reading } from '../read/reading';
import { toDense } from '../read/terms';
import { isSameName } from '../read/two-variables';
import type { Range } from '../roots/range';

export const RangeText = v.strictObject({
  lower: v.string(),
  upper: v.string(),
  lowerOpen: v.boolean(),
  upperOpen: v.boolean(),
});

/** What the user asks, as it was typed. */
export const Question = v.strictObject({ text: v.string(), options: ReadOptions, range: RangeText });
export type Question = v.InferOutput<typeof Question>;

export interface Problem {
  readonly reading: Reading;
  /** The reading times `denominator`, its least common denominator. */
  readonly p: Polynomial;
  readonly denominator: bigint;
  readonly range: Range;
}

export function problemOf(reading: Reading, range: Range): Problem {
  const denominator = commonDenominator(reading.coefficients);
  return { reading, p: clearDenominators(reading.coefficients, denominator), denominator, range };
}

export const pose = ({ text, options, range }: Question): Problem =>
  problemOf(readPolynomial(text, options), readRange(range));

/** A problem with the polynomial that follows p in its sequence. */
export interface Pair extends Problem {
  readonly q: Polynomial;
  /** What q was multiplied by; null where q is p′. */
  readonly secondDenominator: bigint | null;
}

/** `second` is the text of q. Without one, q is p′. */
export function posePair(question: Question, second = ''): Pair {
  const problem = pose(question);
  if (second.trim() === '') return { ...problem, q: derivative(problem.p), secondDenominator: null };
  try {
    const { terms, variables } = expandText(second, { order: question.options.order }, 1);
    const [{ variable }, [name]] = [problem.reading, variables];
    if (terms.size === 0)
      throw new InputError('It is zero. Type one that is not, or leave it empty for the derivative.');
    if (name && !isSameName(name, variable) && degree(problem.p) > 0)
      throw new InputError(`Its variable is ${quoted(name)}, but the first polynomial’s is ${quoted(variable)}.`);
    const coefficients = toDense(terms);
    return { ...problem, q: clearDenominators(coefficients), secondDenominator: commonDenominator(coefficients) };
  } catch (error) {
    throw error instanceof InputError ? new InputError(`The second polynomial: ${error.message}`) : error;
  }
}

export function readEntry({ text, options, error }: Entry, defaults: ReadOptions): Reading {
  if (error) throw new InputError(error);
  return readPolynomial(text, { ...defaults, ...options });
}
