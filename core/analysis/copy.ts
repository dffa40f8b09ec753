// A question's formula in full, for the clipboard.
import { isOverRationals } from '../algebraic/field/polynomials';
import { expandLetters } from '../read/polynomial-text';
import { NotPolynomialError, type Statement } from '../read/reading';
import type { Style } from '../write/polynomial';
import { writeFamily, writeReading } from '../write/reading';
import { realPolynomialText } from '../write/real-numbers';
import { typedLatex, typedText } from '../write/typed';
import { familyOf } from './family';
import { parametricOf, readQuestion, type Parametric } from './posed';
import { WHOLE_LINE, type Question } from './question';
import { isRelation } from './solution-tables';

/** A polynomial is copied multiplied out. A fraction or an inequality is copied as it was typed, lest it lose a meaning. */
export function copyOf(question: Question, style: Style): string {
  const parametric = parametricOf(question);
  if (parametric) return copyWithParameter(parametric, style);
  const posed = readQuestion({ ...question, range: WHOLE_LINE });
  const { statement, coefficients, variable } = posed.reading;
  if (isRelation(posed)) return asTyped(statement, style);
  if (isOverRationals(coefficients)) return writeReading({ ...posed.reading, coefficients }, style);
  return realPolynomialText(coefficients, variable, style);
}

function copyWithParameter(parametric: Parametric, style: Style): string {
  const { statement } = parametric;
  const family = familyOf(parametric);
  return family && isPolynomial(statement) ? writeFamily(family, style) : asTyped(statement, style);
}

function isPolynomial(statement: Statement): boolean {
  try {
    expandLetters(statement);
    return true;
  } catch (error) {
    if (error instanceof NotPolynomialError) return false;
    throw error;
  }
}

/** The place between a number and a letter or a bracket, as in `2x`, but not in `2e5`. */
const AFTER_NUMBER = String.raw`(?<=\d)(?!e[+-]?\d)(?=[\p{L}(])`;
/** The place between a closing bracket and the next factor, as in `(x + 1)x`. */
const AFTER_BRACKET = String.raw`(?<=\))(?=[\p{L}\d(])`;
const UNWRITTEN_PRODUCT = new RegExp(`${AFTER_NUMBER}|${AFTER_BRACKET}`, 'gu');

/** Python writes every product, and has its own signs for a power and for equality. */
const inPython = (text: string): string =>
  text.replace(UNWRITTEN_PRODUCT, '*').replaceAll('^', '**').replaceAll(' = ', ' == ');

function asTyped(statement: Statement, style: Style): string {
  const text = typedText(statement);
  // The middle of a long statement is left out of its typed form.
  if (text.includes('...')) return statement.source;
  if (style === 'latex') return typedLatex(statement);
  return style === 'python' ? inPython(text) : text;
}
