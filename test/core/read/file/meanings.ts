import { readFileSync } from 'node:fs';
import { readPolynomial } from '../../../../core/read/polynomial-text';
import { readList, surveyFile } from '../../../../core/read/file/list';
import { writePolynomial } from '../../../../core/write/polynomial';

export const CUBIC = 'x^3 - 7x + 7';
export const QUINTIC = '2x^5 - 3x^4 - 3';
export const DECIMALS = '(1/2)x^2 - 5/4';
export const DOUBLE = 'x^3 - 3x + 2';
export const SQUARE = 'x^2 - 2';

export const fixture = (name) => readFileSync(new URL(`../../../fixtures/${name}`, import.meta.url));

/** The entry's polynomial, expanded, with its range; or its line and its fault. */
export function meaningOf({ text, options, range, error, line }) {
  if (error) return `line ${line}: ${error}`;
  try {
    const { coefficients, variable } = readPolynomial(text, options);
    const where = range && `${range.lowerOpen ? '(' : '['}${range.lower}, ${range.upper}${range.upperOpen ? ')' : ']'}`;
    return writePolynomial(coefficients, variable) + (where ? ` in ${where}` : '');
  } catch (fault) {
    return `line ${line}: ${fault.message}`;
  }
}

export const listOf = (content, choices = {}) => readList(Buffer.from(content), choices);
export const surveyOf = (content, choices = {}) => surveyFile(Buffer.from(content), choices);
export const meanings = async (content, choices = {}) => (await listOf(content, choices)).entries.map(meaningOf);
export const names = async (content, choices = {}) => (await listOf(content, choices)).entries.map(({ name }) => name);
