// A polynomial together with the one that follows it in its sequence.
import { InputError } from '../errors';
import {
  clearDenominators,
  commonDenominator,
  degree,
  derivative,
  type Polynomial,
  type RationalPolynomial,
} from '../polynomial/polynomial';
import { expandText } from '../read/polynomial-text';
import { quoted, type ReadOptions } from '../read/reading';
import { toDense } from '../read/terms';
import { isSameName } from '../read/two-variables';
import type { OverIntegers } from './problem';

export interface Pair extends OverIntegers {
  readonly q: Polynomial;
  /** What q was multiplied by; null where q is p′. */
  readonly secondDenominator: bigint | null;
}

function readSecond(text: string, order: ReadOptions['order'], first: OverIntegers): RationalPolynomial {
  const { terms, variables } = expandText(text, { order }, 1);
  if (terms.size === 0) throw new InputError('It is zero. Type one that is not, or leave it empty for the derivative.');
  const own = variables.at(0);
  const { variable } = first.reading;
  if (own && !isSameName(own, variable) && degree(first.p) > 0)
    throw new InputError(`Its variable is ${quoted(own)}, but the first polynomial’s is ${quoted(variable)}.`);
  return toDense(terms);
}

/** Adds q, read from `second`. Without that text, q is p′. Throws an `InputError` if it cannot be read. */
export function pairOf<P extends OverIntegers>(problem: P, { order }: ReadOptions, second = ''): P & Pair {
  if (second.trim() === '') return { ...problem, q: derivative(problem.p), secondDenominator: null };
  try {
    const coefficients = readSecond(second, order, problem);
    return { ...problem, q: clearDenominators(coefficients), secondDenominator: commonDenominator(coefficients) };
  } catch (error) {
    throw error instanceof InputError ? new InputError(`The second polynomial: ${error.message}`) : error;
  }
}
