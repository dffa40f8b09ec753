// Reads a question: what it compares, in which range, and which polynomial has its roots.
import { isRational, type Element } from '../algebraic/field/element';
import { RealField } from '../algebraic/field/field';
import { multiply, tidy, type RealPolynomial } from '../algebraic/field/polynomials';
import { withoutZerosOf } from '../algebraic/relation/fraction';
import { intersect, type RealRange } from '../algebraic/relation/real-range';
import { InputError } from '../errors';
import * as Q from '../number/rational';
import { degree } from '../polynomial/polynomial';
import { expandStatement, inequalityIn } from '../read/polynomial-text';
import { NotPolynomialError, type Note, type RangeText, type Statement } from '../read/reading';
import { readReal, readRealRange } from '../read/real/constants';
import { readSystem, WANTED_SIGNS, type ReadSystem } from '../read/real/system';
import { readStatement } from '../read/statement';
import { isSameName } from '../read/two-variables';
import { endText, rangeText } from '../write/intervals';
import type { Question } from './question';

export interface RealReading {
  readonly variable: string;
  /**
   * The polynomial that is solved, expanded and not rescaled. Its roots are the numbers at which two sides are equal,
   * without those that a denominator excludes. It is empty where the sides are equal everywhere.
   */
  readonly coefficients: RealPolynomial;
  readonly notes: readonly Note[];
  readonly statement: Statement;
}

/** A question that has been read. */
export interface Posed {
  readonly reading: RealReading;
  readonly range: RealRange;
  /** Such as `a = 1/2`, where a value was put in for a parameter. */
  readonly at?: string;
  /** All irrational numbers of the question belong to it. */
  readonly field: RealField;
  readonly system: ReadSystem;
  readonly isInequality: boolean;
}

/** A statement in two letters, one of which is the question's parameter. */
export interface Parametric {
  readonly statement: Statement;
  readonly variable: string;
  readonly parameter: string;
}

/** Null where the question has no parameter, or its text no longer has the two letters. */
export function parametricOf({ text, options, parameter }: Question): Parametric | null {
  if (!parameter) return null;
  try {
    const statement = readStatement(text, options, { mostLetters: 2, parameter: parameter.name });
    const own = statement.letters.find((letter) => isSameName(letter, parameter.name));
    const variable = statement.letters.find((letter) => letter !== own);
    if (!own || !variable || !isSameName(variable, parameter.variable ?? variable)) return null;
    return { statement, variable, parameter: own };
  } catch (error) {
    if (error instanceof InputError) return null;
    throw error;
  }
}

/** The value that a question gives its parameter. Throws an `InputError` if that is no real number. */
export function parameterValue(field: RealField, question: Question, { parameter }: Parametric): Element {
  return readReal(field, question.parameter?.value ?? '', `The value of ${parameter}`);
}

function systemOf(field: RealField, statement: Statement): ReadSystem {
  try {
    const over = expandStatement(statement).coefficients;
    return {
      comparisons: [{ over, under: [Q.ONE], wanted: WANTED_SIGNS['='] }],
      denominators: [],
      typedRoots: [],
      clearedDegree: degree(over),
    };
  } catch (error) {
    if (error instanceof NotPolynomialError) return readSystem(field, statement);
    throw error;
  }
}

function polynomialOf(field: RealField, { comparisons, denominators }: ReadSystem): RealPolynomial {
  const numerators = comparisons.map(({ over }) => over).filter((over) => over.length > 0);
  if (numerators.length === 0) return [];
  if (numerators.length === 1 && denominators.length === 0) return numerators[0];
  const product = numerators.reduce((all, over) => multiply(field, all, over));
  return tidy(field, withoutZerosOf(field, product, denominators));
}

/** The numbers that lie both in the question's range and in one that its text states. */
function rangeOf(field: RealField, asked: RangeText, stated: RangeText | undefined): RealRange {
  const range = readRealRange(field, asked);
  if (!stated) return range;
  const own = readRealRange(field, stated);
  const common = intersect(field, range, own);
  if (common) return common;
  throw new InputError(`The text states the range ${rangeText(own)}, which lies outside ${rangeText(range)}.`);
}

/** Reads a question's text and range, and puts in its parameter's value. Throws an `InputError` for a bad one. */
export function readQuestion(question: Question, parametric = parametricOf(question)): Posed {
  const field = new RealField();
  const statement = parametric?.statement ?? readStatement(question.text, question.options);
  let system: ReadSystem;
  let at: string | undefined;
  if (parametric) {
    const value = parameterValue(field, question, parametric);
    system = readSystem(field, statement, new Map([[parametric.parameter, value]]));
    at = `${parametric.parameter} = ${isRational(value) ? endText(value) : question.parameter?.value.trim()}`;
  } else {
    system = systemOf(field, statement);
  }
  const variable = parametric?.variable ?? statement.variable;
  const reading = { variable, coefficients: polynomialOf(field, system), notes: statement.notes, statement };
  const range = rangeOf(field, question.range, statement.range);
  const isInequality = statement.relations.some((relation) => relation !== '=');
  return { reading, range, at, field, system, isInequality };
}

/** Whether the answer is a set of intervals, and not a list of roots. */
export const asksForSet = ({ reading, isInequality }: Posed): boolean =>
  isInequality || reading.coefficients.length === 0;

/** Throws an `InputError` for a range that no question can have. */
export function checkRange(range: RangeText): void {
  readRealRange(new RealField(), range);
}

/** Throws an `InputError` for an inequality, which has no roots to ask for. `advice` says what takes one. */
export function refuseInequality({ reading }: Posed, advice: string): void {
  const inequality = inequalityIn(reading.statement);
  if (inequality) throw new InputError(`${inequality.message} ${advice}`, inequality.sign);
}
