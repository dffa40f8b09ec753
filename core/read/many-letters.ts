// Text in any number of letters.
import type { Rational } from '../number/rational';
import { LIMITS } from './limits';
import { termsOf } from './polynomial-text';
import type { Note, ReadOptions, Statement } from './reading';
import { readStatement } from './statement';
import { packingFor } from './unfold/packing';

export interface ManyLetters {
  /** In the order of first use. */
  readonly letters: readonly string[];
  /** The terms that are not zero, in no order. Each has one exponent for each letter. */
  readonly terms: readonly { readonly exponents: readonly number[]; readonly coefficient: Rational }[];
  readonly notes: readonly Note[];
  readonly statement: Statement;
}

/**
 * Reads and multiplies out a polynomial over ℚ in up to `LIMITS.letters` letters; zero is allowed. Throws an
 * `InputError` before any work if the degrees allow more than `LIMITS.possibleTerms` terms.
 */
export function readManyLetters(source: string, options: ReadOptions = {}): ManyLetters {
  const statement = readStatement(source, options, { mostLetters: LIMITS.letters });
  const { letters, sides, notes } = statement;
  const packing = packingFor(letters, sides, { start: 0, end: source.length });
  const packed = termsOf(statement, packing.expansion());
  const terms = Array.from(packed, ([power, coefficient]) => ({ exponents: packing.exponents(power), coefficient }));
  return { letters, terms, notes, statement };
}
