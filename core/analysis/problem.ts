// From a question as it was typed to the polynomial that the engine works on.
import { InputError } from '../errors';
import { exactText } from '../number/decimal';
import {
  clearDenominators,
  coefficientBits,
  commonDenominator,
  degree,
  type Polynomial,
} from '../polynomial/polynomial';
import { readPolynomial } from '../read/polynomial-text';
import { readRange, type RangeText } from '../read/range-text';
import type { Reading } from '../read/reading';
import type { Range } from '../roots/range';
import { familyOf, memberAt, valueOf } from './family';
import type { Question } from './question';

/** A question that has been read. */
export interface Posed {
  readonly reading: Reading;
  readonly range: Range;
  /** Such as `a = 1/2`, where a value was put in for a parameter. */
  readonly at?: string;
}

/** A polynomial with integer coefficients, and the range in which its roots are wanted. */
export interface Problem extends Posed {
  /** The reading times `denominator`, its least common denominator. */
  readonly p: Polynomial;
  readonly denominator: bigint;
}

/** Reads a question's text and range, and puts in its parameter's value. Throws an `InputError` for a bad one. */
export function readQuestion(question: Question): Posed {
  const family = familyOf(question);
  if (!family) return { reading: readPolynomial(question.text, question.options), range: readRange(question.range) };
  const value = valueOf(question, family);
  const reading = { variable: family.variable, coefficients: memberAt(family, value), notes: family.notes };
  return { reading, range: readRange(question.range), at: `${family.parameter} = ${exactText(value)}` };
}

/** Clears the fractions of a polynomial that has been read. */
export function problemOf(posed: Posed): Problem {
  const { coefficients } = posed.reading;
  const denominator = commonDenominator(coefficients);
  return { ...posed, p: clearDenominators(coefficients, denominator), denominator };
}

/** Reads a question, and clears its fractions. */
export function parseQuestion(question: Question): Problem {
  return problemOf(readQuestion(question));
}

/** Throws an `InputError` for a range that no question can have. */
export function checkRange(range: RangeText): void {
  readRange(range);
}

/** Throws for a polynomial too large for a view that people are to read. `refusal` leads up to the limits. */
export function checkSmall(p: Polynomial, mostDegree: number, mostDigits: number, refusal: string): void {
  const digits = (coefficientBits(p) - 1) * Math.log10(2);
  if (degree(p) > mostDegree || digits > mostDigits)
    throw new InputError(`${refusal} degrees up to ${mostDegree}, with coefficients of up to ${mostDigits} digits.`);
}
