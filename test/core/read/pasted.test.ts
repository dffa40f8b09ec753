// Texts as they come from forums, encyclopedias, Word, PDFs, chats, spreadsheets and algebra systems.
import katex from 'katex';
import { expect, test } from 'vitest';
import { expandStatement, readPolynomial } from '../../../core/read/polynomial-text';
import { NotPolynomialError } from '../../../core/read/reading';
import { readStatement } from '../../../core/read/statement';
import { latexEcho, latexReading, writeReading } from '../../../core/write/reading';
import { typedLatex, typedText } from '../../../core/write/typed';
import { read, refused } from '../../fixtures/pasted.json';

const statementOf = (text) => readStatement(text, {}, { mostLetters: 2 });

/** The expansion where there is one over the rationals in one letter, and the typed form otherwise. */
function meaningOf(statement) {
  const typed = { means: typedText(statement), notes: statement.notes };
  if (statement.letters.length > 1) return typed;
  try {
    const reading = expandStatement(statement);
    return { means: writeReading(reading), notes: reading.notes };
  } catch (error) {
    if (error instanceof NotPolynomialError) return typed;
    throw error;
  }
}

const rangeText = ({ lower, upper, lowerOpen, upperOpen }) =>
  `${lowerOpen ? '(' : '['}${lower},${upper}${upperOpen ? ')' : ']'}`;

test.each(read)('$input', ({ input, means, range, others = [] }) => {
  const statement = statementOf(input);
  const meaning = meaningOf(statement);
  expect(meaning.means).toBe(means);
  expect(statement.range && rangeText(statement.range)).toBe(range);
  expect(meaning.notes.map(({ alternative }) => alternative.text ?? alternative.options.order)).toEqual(others);
  expect(() => katex.renderToString(typedLatex(statement), { strict: false })).not.toThrow();
});

test.each(refused)('$input is refused for its real cause', ({ input, cause, marked }) => {
  expect.assertions(2);
  try {
    statementOf(input);
  } catch (error) {
    expect(error.message).toContain(cause);
    expect(input.slice(error.span.start, error.span.end)).toBe(marked);
  }
});

test.each([
  ['2. x^2 - 2', 'x^2 - 2'],
  ['(2) x^2 - 1', 'x^2 - 1'],
  ['2·5x − 1', '2.5x - 1'],
  ['2.10^3 x - 1', '2000x - 1'],
  ['4×2 – 12x + 9', '4x^2 - 12x + 9'],
  ['${3x}^{2} - {2x}^{3}$', '-8x^3 + 9x^2'],
  ['1\t\t-2', 'x - 2'],
  ['-2,000\n900', '-2000x + 900'],
  ['fsolve(x^2 - 2,5)', 'x^2 - 2.5'],
  ['x^3 + 2x^2 + 3x^2 + 1', 'x^3 + 2x^2 + 3x + 1'],
  ['1 2\n3 4', 'x^2 - 5x - 2'],
])('the other reading of %j is %s', (text, other) => {
  const [{ alternative }] = readPolynomial(text).notes;
  expect(writeReading(readPolynomial(alternative.text))).toBe(other);
});

test.each([
  ['0.27x³ − 9.8x²', 'p(x) = 0.27x^{3} - 9.8x^{2}'],
  ['x/2 - 0.50 = 0', '\\frac{x}{2} - 0.50 = 0,\\quad\\allowbreak p(x) = 0.5x - 0.5'],
  ['1/2 x^2 - 3/200', 'p(x) = \\frac{1}{2}x^{2} - \\frac{3}{200}'],
  ['2(t - 1.5)^2', 'p(t) = 2(t - 1.5)^{2} = 2t^{2} - 6t + 4.5'],
  ['(x + 1)^12', 'p(x) = (x + 1)^{12} = x^{12} + 12x^{11} + 66x^{10} + \\cdots + 12x + 1'],
  ['1 - 3x + x^2', 'p(x) = 1 - 3x + x^{2}'],
  ['1e-3s^2 + 1s - 2*10^-3', 'p(s) = 1{\\times}10^{-3}s^{2} + 1s - 2\\cdot 10^{-3}'],
  ['0.3 + 1/2 x', 'p(x) = 0.3 + \\frac{1}{2}x'],
  ['1 + x + 2', 'p(x) = 1 + x + 2 = x + 3'],
  ['2^3 + x', 'p(x) = 2^{3} + x = x + 8'],
  ['2(x + 1)', 'p(x) = 2(x + 1) = 2x + 2'],
  ['[4E-11, 0, -1]', 'p(x) = 4{\\times}10^{-11}x^{2} - 1'],
])('%s is echoed as typed, and then expanded', (text, latex) => expect(latexReading(readPolynomial(text))).toBe(latex));

test.each([
  ['s^2 + 11s + 6 + K', 's^{2} + 11s + K + 6', false],
  ['(1 + K)s + s^2', 's^{2} + (K + 1) s', false],
  ['s^2 + 2(K + 1)s', 's^{2} + (2K + 2) s', true],
  ['s^2 + K s + 2s', 's^{2} + (K + 2) s', true],
])('after %s, the expansion %s is shown: %s', (text, expansion, isShown) => {
  const statement = readStatement(text, {}, { mostLetters: 2 });
  expect(latexEcho(statement, 's', expansion).endsWith(` = ${expansion}`)).toBe(isShown);
});
