import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as Q from '../../../core/number/rational';
import { readManyLetters } from '../../../core/read/many-letters';
import { readExpression, readPolynomial } from '../../../core/read/polynomial-text';
import { splitRange } from '../../../core/read/range-text';
import { readSharedRange } from '../../../core/read/real/constants';
import { NotPolynomialError } from '../../../core/read/reading';
import { readStatement } from '../../../core/read/statement';
import { fold, hasLetter } from '../../../core/read/tree';
import { check, determinant, range } from '../helpers';

const coefficientsOf = (text) => readExpression(text).coefficients;
const valueAt = (p, x) => p.reduceRight((sum, c) => Q.add(Q.multiply(sum, Q.from(x)), c), Q.ZERO);

/** Each family's first two members, and the member after the nth from the recurrence of three terms. */
const RECURRENCES = {
  chebyshevT: ['1', 'x', (f, n) => `2x*${f(n)} - ${f(n - 1)}`],
  chebyshevU: ['1', '2x', (f, n) => `2x*${f(n)} - ${f(n - 1)}`],
  legendreP: ['1', 'x', (f, n) => `(${2 * n + 1}x*${f(n)} - ${n}*${f(n - 1)})/${n + 1}`],
  hermiteH: ['1', '2x', (f, n) => `2x*${f(n)} - ${2 * n}*${f(n - 1)}`],
  hermiteHe: ['1', 'x', (f, n) => `x*${f(n)} - ${n}*${f(n - 1)}`],
  laguerreL: ['1', '1 - x', (f, n) => `((${2 * n + 1} - x)*${f(n)} - ${n}*${f(n - 1)})/${n + 1}`],
};

test.each(Object.entries(RECURRENCES))('%s follows its recurrence', (name, [first, second, next]) => {
  const member = (n) => `${name}(${n}, x)`;
  expect([member(0), member(1)].map(coefficientsOf)).toEqual([first, second].map(coefficientsOf));
  for (let n = 1; n < 25; n++) expect(coefficientsOf(member(n + 1))).toEqual(coefficientsOf(next(member, n)));
});

test.each([
  ['LaguerreL[2, 1/2, x]', 'x^2/2 - (1/2 + 2)x + (3/2)(5/2)/2'],
  ['pollaguerre(2, -1)', 'x^2/2 - x'],
  ['polchebyshev(2, 2, t)', '4t^2 - 1'],
  ['chebyshevt(2, chebyshevt(3, 2x - 1))', 'chebyshevt(6, 2x - 1)'],
  ['sum(binomial(7, k) x^k, k, 0, 7)', '(x + 1)^7'],
  ['Sum[x^k, {k, 6, 1, -2}]', 'x^6 + x^4 + x^2'],
  ['sum(x**k for k in range(1, 8, 3))', 'x + x^4 + x^7'],
  ['sum(x^k for k in 0:2:4)', '1 + x^2 + x^4'],
  ['sum(prod(x - j, j, 1, k), k, 0, 2)', '1 + (x - 1) + (x - 1)(x - 2)'],
  ['\\sum_{k=1}^{2} k x^k - 5', 'x + 2x^2 - 5'],
  ['\\prod^{3}_{n=2} (x^n - n)', '(x^2 - 2)(x^3 - 3)'],
  ['∑ₖ₌₀² xᵏ', '1 + x + x^2'],
  ['sqrt(9/4)x - 8^(2/3) + ∛-27', '1.5x - 7'],
])('%s is %s', (text, meaning) => expect(coefficientsOf(text)).toEqual(coefficientsOf(meaning)));

const square = (entry) =>
  fc.integer({ min: 2, max: 6 }).chain((n) => {
    const ofLength = (thing) => fc.array(thing, { minLength: n, maxLength: n });
    return ofLength(ofLength(entry));
  });
const small = fc.oneof(fc.constant(0n), fc.bigInt(-50n, 50n));
const inBrackets = (rows) => `[${rows.map((row) => `[${row.join(', ')}]`).join(', ')}]`;

test('a determinant has the value of the determinant of its values', () => {
  check(square(fc.tuple(small, small)), fc.bigInt(-9n, 9n), (rows, x) => {
    const text = `det(${inBrackets(rows.map((row) => row.map(([a, b]) => `${a}*x^2/3 + ${b}`)))})`;
    const values = rows.map((row) => row.map(([a, b]) => a * x * x + 3n * b));
    const expected = Q.rational(determinant(values), 3n ** BigInt(rows.length));
    expect(valueAt(coefficientsOf(text), x)).toEqual(expected);
  });
});

test('a square matrix is det(xI − A), with a note', () => {
  check(square(small), fc.bigInt(-9n, 9n), (rows, x) => {
    const { coefficients, notes } = readPolynomial(inBrackets(rows));
    const shifted = rows.map((row, i) => row.map((a, j) => (i === j ? x - a : -a)));
    expect(valueAt(coefficients, x)).toEqual(Q.from(determinant(shifted)));
    expect(notes[0].message).toContain('characteristic polynomial');
  });
});

test('a determinant keeps its surds, and a denominator that cancels', () => {
  const kinds = (text) => fold(readStatement(text).sides[0], (node, parts) => [node, ...parts.flat()]);
  const [product] = kinds('det([0, √2; -√3, x])');
  expect(product.parts.filter(({ kind }) => kind === 'power').map(({ base }) => base.radicand.value.num)).toEqual([
    2n,
    3n,
  ]);
  expect(kinds('det([1, 1/x; 0, x])').some((node) => node.kind === 'reciprocal' && hasLetter(node))).toBe(true);
});

const matrixOfOrder = (n, entry) =>
  inBrackets(Array.from({ length: n }, (_, i) => Array.from({ length: n }, (_, j) => entry(i, j))));

test.each([
  'sum(x^k, k, 0, 10^9)',
  'sum(x^k, k, 0, 10001)',
  'x*sum(sum(sum(1, i, 1, 999), j, 1, 999), k, 1, 999)',
  'product(x - 10^k, k, 1, 9000)',
  'chebyshevT(10001, x)',
  'legendreP(10^100, x)',
  'laguerreL(10000, x)',
  'chebyshevT(100, chebyshevT(100, chebyshevT(100, x)))',
  'x - binomial(10^9, 10^8)',
  '[1]*999999999 + [2]',
  'roots([1 zeros(1, 999999999) 2])',
  'det([x^6000, 1; 1, x^6000])',
  matrixOfOrder(51, () => 1),
  matrixOfOrder(40, (i, j) => `${i + j + 2}^999`),
  `a = x^2; ${[...'bcdefghjklmnoqrsuvw'].map((name, i) => `${name} = ${`${'abcdefghjklmnoqrsuv'[i]} + `.repeat(9)}1`).join('; ')}`,
])('past a limit: %.60s', (text) => expect(() => readPolynomial(text)).toThrow(/limit/));

test('the largest matrix is read', () => {
  const { coefficients } = readPolynomial(matrixOfOrder(50, (i, j) => (i > j ? 0 : i + j + 1)));
  expect(coefficients).toEqual(coefficientsOf('product(x - (2k + 1), k, 0, 49)'));
});

test.each([
  ['√2x - 1', 'irrational', '√2'],
  ['x - \\pi', 'irrational', '\\pi'],
  ['x - 10^-4.5', 'irrational', '10^-4.5'],
  ['x + 1/(x - 1)', 'denominator', '(x - 1)'],
  ['1 + z⁻¹', 'denominator', 'z⁻¹'],
  ['1 < x^2 \\le 4', 'inequality', '<'],
])('%s is well formed, but no polynomial over the rationals', (text, reason, marked) => {
  expect.assertions(3);
  try {
    readPolynomial(text);
  } catch (error) {
    expect(error).toBeInstanceOf(NotPolynomialError);
    expect(error.reason).toBe(reason);
    expect(text.slice(error.span.start, error.span.end)).toBe(marked);
  }
});

test('any number of letters, within a limit', () => {
  const { letters, terms } = readManyLetters('(x + y*z)^2 - w/2');
  expect(letters).toEqual(['x', 'y', 'z', 'w']);
  const written = terms.map(({ exponents, coefficient }) => `${Q.toText(coefficient)} ${exponents.join('')}`);
  expect(written.sort()).toEqual(['-1/2 0001', '1 0220', '1 2000', '2 1110']);
  expect(() => readManyLetters('(a + b + c + d)^40')).toThrow(/limit/);
});

test('a stated range is cut to the range that was asked for', () => {
  const shared = (asked, stated) => readSharedRange(splitRange(asked), splitRange(stated));
  expect(shared('[0,5]', '(0,inf)')).toEqual(range('(0,5]'));
  expect(shared('(-inf,2)', '[1,3]')).toEqual(range('[1,2)'));
  expect(() => shared('[0,1]', '[2,3]')).toThrow(/outside/);
  expect(() => shared('[0,sqrt(2)]', '[0,3]')).toThrow('upper end, “sqrt(2)”, is not a rational number');
});
