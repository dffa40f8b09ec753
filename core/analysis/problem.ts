// A question as a polynomial over the integers, which most of the engine works on.
import { isOverRationals } from '../algebraic/field/polynomials';
import { isRationalRange } from '../algebraic/relation/real-range';
import { InputError } from '../errors';
import {
  clearDenominators,
  coefficientBits,
  commonDenominator,
  degree,
  type Polynomial,
} from '../polynomial/polynomial';
import type { Reading } from '../read/reading';
import type { Range } from '../roots/range';
import type { Posed } from './posed';

/** The polynomial that a question solves. */
export interface OverIntegers {
  readonly reading: Reading;
  /** The reading times `denominator`, its least common denominator. */
  readonly p: Polynomial;
  readonly denominator: bigint;
  /** Such as `a = 1/2`, where a value was put in for a parameter. */
  readonly at?: string;
}

/** With the range in which its roots are wanted. */
export interface Problem extends OverIntegers {
  readonly range: Range;
}

/** Throws an `InputError` if the sides of a question are equal everywhere, so that it has no roots to list. */
export function checkNotZero({ reading, at, system }: Posed): void {
  if (reading.coefficients.length > 0) return;
  const which = system.denominators.length > 0 ? 'every number that no denominator excludes' : 'every number';
  if (at) throw new InputError(`At ${at} the polynomial is zero, so ${which} is a root.`);
  const whole = { start: 0, end: reading.statement.source.length };
  throw new InputError(`This is the zero polynomial, so ${which} is a root. Type one that is not zero.`, whole);
}

/** Clears the fractions of a question's polynomial. Throws an `InputError` if it is zero, or is not over ℚ. */
export function overIntegers(posed: Posed): OverIntegers {
  checkNotZero(posed);
  const { reading, at } = posed;
  const { coefficients } = reading;
  if (!isOverRationals(coefficients))
    throw new InputError(
      'This needs rational coefficients, and one here is irrational. Type a decimal in its place to see a nearby case.',
    );
  const denominator = commonDenominator(coefficients);
  return { reading: { ...reading, coefficients }, p: clearDenominators(coefficients, denominator), denominator, at };
}

/** Adds the range. Throws an `InputError` if an end of it is irrational. */
export function withRange(polynomial: OverIntegers, { range }: Posed): Problem {
  if (isRationalRange(range)) return { ...polynomial, range };
  throw new InputError('This needs a range with rational ends. Type a decimal in place of the irrational one.');
}

/** Whether a question's coefficients and the ends of its range are all rational. */
export const isAllRational = ({ reading, range }: Posed): boolean =>
  isOverRationals(reading.coefficients) && isRationalRange(range);

/** Throws for a polynomial too large for a view that people are to read. `refusal` leads up to the limits. */
export function checkSmall(p: Polynomial, mostDegree: number, mostDigits: number, refusal: string): void {
  const digits = (coefficientBits(p) - 1) * Math.log10(2);
  if (degree(p) > mostDegree || digits > mostDigits)
    throw new InputError(`${refusal} degrees up to ${mostDegree}, with coefficients of up to ${mostDigits} digits.`);
}
