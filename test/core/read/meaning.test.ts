// Texts in which one sign or word changes the question. Every expected value is worked out by hand.
import { describe, expect, test } from 'vitest';
import { readPolynomial } from '../../../core/read/polynomial-text';
import { readStatement } from '../../../core/read/statement';
import { writeReading } from '../../../core/write/reading';

const meaningOf = (text) => writeReading(readPolynomial(text));

test.each([
  ['x^2 = 6¹⁄₄', 'x^2 - 25/4'],
  ['x^2 = 6¹/₄', 'x^2 - 25/4'],
  ['x^2 = 6\u2009¼', 'x^2 - 25/4'],
  ['x = 3\\,½', 'x - 7/2'],
  ['x^2 - 2³⁄₄x + 1', 'x^2 - (11/4)x + 1'],
  ['x^2 - ¹⁄₂x', 'x^2 - (1/2)x'],
  ['x^2 = 6<sup>1</sup>⁄<sub>4</sub>', 'x^2 - 25/4'],
  ['x^2 = <sup>1</sup>&frasl;<sub>4</sub>', 'x^2 - 1/4'],
  ['x²⁄4 = 6³/4', '(1/4)x^2 - 54'],
  ['{\\displaystyle x-{\\sqrt[{3}]{8}}}', 'x - 2'],
  ['x - \\sqrt[2+1]{27}', 'x - 3'],
  ['√[3+1]x - 1', '2x - 1'],
  ['x - 9⁰.⁵', 'x - 3'],
  ['x - 8²ᐟ³', 'x - 4'],
  ['x²·³√8 - 1', '2x^2 - 1'],
  ['② x^2 - 3', 'x^2 - 3'],
  ['x^2 = 2①', 'x^2 - 2'],
  ['(x+12)(x+\\frac12)', 'x^2 + (25/2)x + 6'],
  ['x - 1_0', 'x - 10'],
  ['x - 1_00_000', 'x - 100000'],
  ['x - 1_0000', 'x - 10000'],
  ['x - 1_2_3', 'x - 123'],
  ['x - 2⁵⁄4', 'x - 8'],
  ['x^{2}\\frac{1}{2} - \\sqrt[3]{8}\\frac{1}{2}', '(1/2)x^2 - 1'],
  ['Integer(6/2)*x - Integer(-2.0)', '3x + 2'],
  ['sum(Integer(k)*x^k, k, 0, 2)', '2x^2 + x'],
  ['x - sqrt   (2.25)', 'x - 1.5'],
  ['x^2 =   (3-1)', 'x^2 - 2'],
  ['roots([1, 2 - 3, 2])', 'x^2 - x + 2'],
  ['roots([1 2^2-1 -2])', 'x^2 + 3x - 2'],
  ['roots([2*3, 4, 5])', '6x^2 + 4x + 5'],
  ['x = 1,234,567', 'x - 1234567'],
  ['x^3/2 = 4', '(1/2)x^3 - 4'],
  ['x^2 - 50\\% x', 'x^2 - 0.5x'],
  ['x - 2^3^2', 'x - 512'],
  ['=4-A1^2', '-A1^2 + 4'],
  ['=--A1^2-4', 'A1^2 - 4'],
  ['=-(A1^2)+4', '-A1^2 + 4'],
  ['=-A1^3+4', '-A1^3 + 4'],
  ['Solve Q^2 = 2 in Q', 'Q^2 - 2'],
  ['Solve in R: x^2 = 2', 'x^2 - 2'],
  ['x^2 = 2 (x ∈ ℝ)', 'x^2 - 2'],
  ['x^2 = 2\nx ∈ ℝ', 'x^2 - 2'],
  ['Use the rational root theorem: x^2 - 1', 'x^2 - 1'],
  ['Solve by completing the square: x^2 - 1', 'x^2 - 1'],
  ["x = symbols('x', real=True)\nsolve(x**2 - 2, x)", 'x^2 - 2'],
  ["k = symbols('k', integer=True)\nsummation(x**k, (k, 0, 2))", 'x^2 + x + 1'],
  ['R.<x> = PolynomialRing(QQ)\nx^2 - 2', 'x^2 - 2'],
  ['from numpy.polynomial.polynomial import polyroots\npolyroots([2,-3,1])', 'x^2 - 3x + 2'],
  ['from numpy.polynomial.polynomial import polyroots as roots\nroots([2,-3,1])', 'x^2 - 3x + 2'],
  ['import numpy.polynomial.polynomial as pp\npp.polyroots([2,-3,1])', 'x^2 - 3x + 2'],
  ['from mpmath import *\npolyroots([2,-3,1])', '2x^2 - 3x + 1'],
  ['np.roots(np.array([1, -3, 2]) * 2)', '2x^2 - 6x + 4'],
])('%j is %s, with no note and no range', (text, meaning) => {
  const reading = readPolynomial(text);
  expect(writeReading(reading)).toBe(meaning);
  expect(reading.notes).toEqual([]);
  expect(reading.statement.range).toBeUndefined();
});

test.each([
  ['=(-A1^2+4)', '-A1^2 + 4', 'A1^2 + 4'],
  ['=4+-A1^2', '-A1^2 + 4', 'A1^2 + 4'],
  ['=4--A1^2', 'A1^2 + 4', '-A1^2 + 4'],
  ['=2*-A1^2+8', '-2*A1^2 + 8', '2*A1^2 + 8'],
  ['=A1^2*-2^2+8', '-4*A1^2 + 8', '4*A1^2 + 8'],
  ['=A1^2-2^3^2', 'A1^2 - 512', 'A1^2 - 64'],
  ['=A1^2-2^2^2^2', 'A1^2 - 65536', 'A1^2 - 256'],
  ['roots([1 -2^3^2])', 'x - 512', 'x - 64'],
  ['Exercise 3 x^2 - 1', 'x^2 - 1', '3x^2 - 1'],
  ['Question 4 -x^2 + 1, x > 0', '-x^2 + 1', '-x^2 + 5'],
  ['x^2 = 2 \\quad (2-3)', 'x^2 - 2', 'x^2 + 2'],
  ['$x^2 = 2$ (3.1)', 'x^2 - 2', 'x^2 - 6.2'],
  ['x^2 = 2,\t(2–3)', 'x^2 - 2', 'x^2 + 2'],
  ['x^2 = 2 \\qquad (2-3), x > 0', 'x^2 - 2', 'x^2 + 2'],
  ['x^2 = 2 (2-3)', 'x^2 + 2', 'x^2 - 2'],
  ['x^2 = 2(3.1)', 'x^2 - 6.2', 'x^2 - 2'],
  ['(2-4) x^2 = 2', '-2x^2 - 2', 'x^2 - 2'],
  ['x.^2.^3 - 1', 'x^8 - 1', 'x^6 - 1'],
])('%j is %s, and one click from %s', (text, meaning, other) => {
  const { notes } = readPolynomial(text);
  expect(meaningOf(text)).toBe(meaning);
  expect(notes.map(({ alternative }) => meaningOf(alternative.text))).toEqual([other]);
});

test.each([
  ['1 - 4 1 6 2', '-3x^3 + x^2 + 6x + 2', 'x^4 - 4x^3 + x^2 + 6x + 2'],
  ['[1 − 3 + 1 2]', '-x + 2', 'x^3 - 3x^2 + x + 2'],
  ['1-3 2', '-2x + 2', 'x^2 - 3x + 2'],
  ['1\n- 3\n2', '-2x + 2', 'x^2 - 3x + 2'],
  ['1 2 - 1/2', 'x + 3/2', 'x^2 + 2x - 1/2'],
  ['[1 - 3 + 1]', '-1', 'x^2 - 3x + 1'],
  ['1.0e+03 * 0.001 -0.003 0.002', 'x^2 - 3x + 2', 'x^2 - 0.003x + 0.002'],
  ['p = 1.0e-01 * -10 20', '-x + 2', '-x + 20'],
  ['[1.0e+03 * 0.001 -0.003]', 'x - 0.003', 'x - 3'],
  ['10^2 × 1, 2, 3', '100x^2 + 2x + 3', '100x^2 + 200x + 300'],
  ['2 * 3 4', '6x + 4', '6x + 8'],
])('the list %j is %s, and one click from %s', (text, meaning, other) => {
  const [{ alternative }] = readPolynomial(text).notes;
  expect(meaningOf(text)).toBe(meaning);
  expect(meaningOf(alternative.text)).toBe(other);
});

test('a tag after a range is no factor of its end', () => {
  expect(readStatement('x^2 = 2, x > 1 \\quad (2-3)').range.lower).toBe('1');
});

test('coefficients that are numbered from 1 may be given in any order', () => {
  expect(meaningOf('p(1) = 1; p(3) = 5; p(2) = 3')).toBe('x^2 + 3x + 5');
  expect(meaningOf('a3 = 1; a2 = 3; a1 = 5')).toBe('x^2 + 3x + 5');
});

test('an assignment that uses its own name offers the inequality', () => {
  expect(readStatement('x <- 2x + 3').notes.map(({ alternative }) => alternative.text)).toEqual(['x < -2x + 3']);
  expect(readStatement('p <- 2x + 3').notes).toEqual([]);
});

test.each([
  ['x^2 = 4 \\quad (x > 0)', '(0,)'],
  ['x^2 = 4(x > 0)', '(0,)'],
  ['x^2 = 4, x \\in \\mathbb{R}^+', '(0,)'],
  ['x^2 = 4 (x ∈ ℝ⁺)', '(0,)'],
  ['x^2 = 4, x \\in \\mathbb{R}_{\\ge 0}', '[0,)'],
  ['x^2 = 4, x ∈ ℝ⁻, x > -5', '(-5,0)'],
  ['Solve for x in [0, 3]: x^2 = 4', '[0,3]'],
  ['Solve for x > 0: x^2 = 4', '(0,)'],
  ['Solve for positive x: x^2 = 4', '(0,)'],
  ['Solve for x between 0 and 3: x^2 = 4', '[0,3]'],
  ['f(x) = x^2 - 4. Find the roots of f in [0, 3]', '[0,3]'],
  ["syms x\nassume(x, 'positive')\nsolve(x^2 - 2)", '(0,)'],
  ['syms x y positive\nsolve(x^2 - 2)', '(0,)'],
  ["x = symbols('x', real=True, nonpositive=True)\nsolve(x**2 - 2, x)", '(,0]'],
])('%j has the range %s', (text, expected) => {
  const { lower, upper, lowerOpen, upperOpen } = readStatement(text).range;
  expect(`${lowerOpen ? '(' : '['}${lower},${upper}${upperOpen ? ')' : ']'}`).toBe(expected);
});

describe.each([
  ['mixed number', ['x = 1.5¹⁄₂', 'x^2 = 6  ½', 'x = 3 1/2', 'y = -3 1/2', 'x = 2{\\tfrac {1}{2}}']],
  ['mixed number', ['x^2 = {2}\\frac{1}{2}', 'x^2 = {{2}}½', 'x^2 = {x + 2}{1 \\over 2}']],
  ['no whole number', ['x - Integer(2.5)', 'x - Integer(5/2)', 'x - np.int64(-0.5)', 'int32(x) - 1']],
  ['a mixed number or a power', ['x^2 = 6¹⁄4', 'x^2 = 6³⁄4', '[1, 6<sup>3</sup>&frasl;4]']],
  ['The variable in an exponent', ['2ᵗ - 3', '2ᴺ = 4', 'x²ᵃ - 1']],
  ['“②” has no meaning', ['x^2 - ②x + 1']],
  ['A subscript can only follow a letter', ['x = 101₂', 'x = 101_2', 'x = 1₀₀₀', 'x - 2_8']],
  ['The arguments of “frac”', ['x - frac(2.5)', 'x - frac(1)(2)']],
  ['a power or the top of a fraction', ['x¹⁄₂ = 2']],
  ['several values', ['x = 2, 3', 'x = {2, 3}']],
  ['whole or rational', ['Solve x^2 = 2 in Z', 'x^2 = 2 over Q', 'x^2 = 2, x ∈ N', 'x^2 = 2, x \\in \\mathbb{Q}']],
  [
    'whole or rational',
    ['Solve for x ∈ Z: x^2 = 2', 'Solve in Z_7: x^2 = 2', 'Solve in Z x^2 = 2', '{x ∈ Z | x^2 < 2}'],
  ],
  ['not those in “GF(7)”', ['Solve x^2 = 2 over GF(7)']],
  ['“in Z” may change', ['Solve in Z: x^2 = 2']],
  ['“integers” may change', ['Solve over the integers: x^2 = 2']],
  ['“Integer” may change', ['Integer solutions: x^2 = 2']],
  ['“Derivative” may change', ['Derivative: x^2 - 4']],
  ['“integer” may change', ["x = symbols('x', integer=True)\nsolve(x**2 - 2, x)", 'syms x integer\nx^2 - 2']],
  ['“nonzero” may change', ["x = Symbol('x', nonzero=True)\nsolve(x**2 - x, x)"]],
  ['“GF(7)[]” may change', ['R.<x> = GF(7)[]\n(x^2 - 2).roots()']],
  ['on “k” is not applied', ["x, k = symbols('x k', positive=True)\nsolve(x**2 - k, x)"]],
  ['a range for “k”', ['x^2 = k, k in [0, 1]']],
  ['puts the constant first', ['from numpy.polynomial.polynomial import *\npolymul([1, 2], [1, 3])']],
  ['A transfer function', ['tf([1 1],[1 5 6])']],
  ['A matrix can only stand alone', ['[1 2;3 4]^2', '2*[1 2;3 4]']],
  ['arithmetic with a list', ['[1 2 3]^2', 'np.array([1, 2]) + np.array([3, 4])']],
  ['“per cent” or a remainder', ['x^2 - 5%x - 1']],
  ['A derivative is not worked out', ['\\frac{d}{dx}x^3 = 3', 'd/dx(x^3) = 3', '\\frac{d^2}{dx^2} x^3 = 3']],
])('the refusal says: %s', (cause, texts) => {
  test.each(texts)('%j', (text) => expect(() => readStatement(text, {}, { mostLetters: 2 })).toThrow(cause));
});

test('pow nests as deeply as brackets do', () => {
  const text = `${'pow('.repeat(990)}x${', 1)'.repeat(990)} - 2`;
  expect(meaningOf(text)).toBe('x - 2');
});
