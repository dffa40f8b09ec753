// From a question as it was typed to the polynomials that the engine works on.
import { InputError } from '../errors';
import { exactText } from '../number/decimal';
import * as Q from '../number/rational';
import {
  clearDenominators,
  coefficientBits,
  commonDenominator,
  degree,
  derivative,
  leading,
  type Polynomial,
  type RationalPolynomial,
} from '../polynomial/polynomial';
import type { Bivariate } from '../polynomial/ring';
import type { Entry } from '../read/file/entry';
import { expandText, readPolynomial } from '../read/polynomial-text';
import { readNumber, readRange } from '../read/range-text';
import { quoted, type Note, type ReadOptions, type Reading } from '../read/reading';
import { toDense } from '../read/terms';
import { byPowersOf, isSameName, readTwoLetters, withoutFractions } from '../read/two-variables';
import type { Range } from '../roots/range';
import type { Question } from './question';

export interface Problem {
  readonly reading: Reading;
  /** The reading times `denominator`, its least common denominator. */
  readonly p: Polynomial;
  readonly denominator: bigint;
  readonly range: Range;
  /** Such as `a = 1/2`, where a value was put in for a parameter. */
  readonly at?: string;
}

export function problemOf(reading: Reading, range: Range): Problem {
  const denominator = commonDenominator(reading.coefficients);
  return { reading, p: clearDenominators(reading.coefficients, denominator), denominator, range };
}

/** A polynomial whose coefficients are polynomials in a parameter. */
export interface Family {
  readonly typed: readonly RationalPolynomial[];
  /** With its fractions cleared. */
  readonly p: Bivariate;
  readonly variable: string;
  readonly parameter: string;
  /** How many letters the text has. */
  readonly letters: number;
  readonly notes: readonly Note[];
}

export function poseFamily(text: string, options: ReadOptions, name: string): Family {
  const expanded = readTwoLetters(text, options, name);
  const { variables, notes } = expanded;
  const [variable = isSameName(name, 'x') ? 'y' : 'x', third] = variables.filter((letter) => !isSameName(letter, name));
  if (third)
    throw new InputError(
      `The letters are ${quoted(variable)} and ${quoted(third)}, and the parameter ${quoted(name)} is neither.`,
    );
  const typed = byPowersOf(expanded, variable);
  if (typed.length === 0)
    throw new InputError('This is the zero polynomial for every value, so every number is a root.');
  const parameter = variables.find((letter) => isSameName(letter, name)) ?? name;
  return { typed, p: withoutFractions(typed).p, variable, parameter, letters: variables.length, notes };
}

/** Null where the question has no parameter, or its text no longer has the two letters. */
export function familyOf({ text, options, parameter }: Question): Family | null {
  if (!parameter) return null;
  try {
    const family = poseFamily(text, options, parameter.name);
    return family.letters === 2 && isSameName(family.variable, parameter.variable ?? family.variable) ? family : null;
  } catch (error) {
    if (error instanceof InputError) return null;
    throw error;
  }
}

export const valueOf = (question: Question, { parameter }: Family): Q.Rational =>
  readNumber(question.parameter?.value ?? '', `The value of ${parameter}`);

/** A family is the zero polynomial at the value that was asked for. */
export class VanishingError extends InputError {}

export function pose(question: Question, family = familyOf(question)): Problem {
  if (!family) return problemOf(readPolynomial(question.text, question.options), readRange(question.range));
  const [{ typed, variable, parameter, notes }, a] = [family, valueOf(question, family)];
  const coefficients = typed.map((c) => c.reduceRight((sum, term) => Q.add(Q.multiply(sum, a), term), Q.ZERO));
  while (leading(coefficients)?.num === 0n) coefficients.pop();
  if (coefficients.length === 0)
    throw new VanishingError(`At this value of ${parameter} the polynomial is zero, so every number is a root.`);
  const at = `${parameter} = ${exactText(a)}`;
  return { ...problemOf({ variable, coefficients, notes }, readRange(question.range)), at };
}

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

/** One polynomial of the window's list, which may be a row that its file had spoilt. */
export function poseListed({ question, error }: { question: Question; error?: string }): Problem {
  if (error) throw new InputError(error);
  return pose(question);
}

/** For the views that only make sense at a size that people can read. `refusal` leads up to the limits. */
export function checkSmall(p: Polynomial, mostDegree: number, mostDigits: number, refusal: string): void {
  if (degree(p) > mostDegree || (coefficientBits(p) - 1) * Math.log10(2) > mostDigits)
    throw new InputError(`${refusal} degrees up to ${mostDegree}, with coefficients of up to ${mostDigits} digits.`);
}
