// A question's formula in full, for the clipboard.
import { isOverRationals } from '../algebraic/field/polynomials';
import { expandLetters } from '../read/polynomial-text';
import { NotPolynomialError, type Statement } from '../read/reading';
import type { Style } from '../write/polynomial';
import { writeFamily, writeReading } from '../write/reading';
import { realPolynomialText } from '../write/real-numbers';
import { typedLatex, typedText } from '../write/typed';
import { familyOf } from './family';
import { parametricOf, readQuestion } from './posed';
import { WHOLE_LINE, type Question } from './question';
import { isRelation } from './solution-tables';

/** A polynomial is copied multiplied out. A fraction or an inequality is copied as it was typed, lest it lose a meaning. */
export function copyOf(question: Question, style: Style): string {
  const parametric = parametricOf(question);
  const family = parametric && familyOf(question);
  if (parametric)
    return family && isPolynomial(family.statement) ? writeFamily(family, style) : asTyped(parametric.statement, style);
  const posed = readQuestion({ ...question, range: WHOLE_LINE });
  const { statement, coefficients, variable } = posed.reading;
  if (isRelation(posed)) return asTyped(statement, style);
  if (isOverRationals(coefficients)) return writeReading({ ...posed.reading, coefficients }, style);
  return realPolynomialText(coefficients, variable, style);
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

/** Python writes every product, and has its own signs for a power and for equality. */
const inPython = (text: string): string =>
  text
    .replace(/(?<=\d)(?!e[+-]?\d)(?=[\p{L}(])|(?<=\))(?=[\p{L}\d(])/gu, '*')
    .replaceAll('^', '**')
    .replaceAll(' = ', ' == ');

function asTyped(statement: Statement, style: Style): string {
  const text = typedText(statement);
  // The middle of a long statement is left out of its typed form.
  if (text.includes('...')) return statement.source;
  if (style === 'latex') return typedLatex(statement);
  return style === 'python' ? inPython(text) : text;
}
