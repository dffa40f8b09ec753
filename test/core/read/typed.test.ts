import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { InputError } from '../../../core/errors';
import * as Q from '../../../core/number/rational';
import { readPolynomial } from '../../../core/read/polynomial-text';
import { writePolynomial } from '../../../core/write/polynomial';
import { read, refused } from '../../fixtures/typed.json';
import { check, fraction, range } from '../helpers';

const echo = (text, options?) => {
  const { coefficients, variable } = readPolynomial(text, options);
  return writePolynomial(coefficients, variable);
};
function refusal(text) {
  try {
    return { message: `read as ${echo(text)}` };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { message: error.message, marked: text.slice(error.span.start, error.span.end) };
  }
}

test.each(read)('$input', ({ input, means, flags }) => {
  expect(readPolynomial(input, { order: flags?.[1] }).coefficients).toEqual(readPolynomial(means).coefficients);
});

test.each(refused)('$input is refused', ({ input, names }) =>
  expect(refusal(input).message).toMatch(new RegExp(names, 'i')),
);

const SPELLINGS = {
  'x^2 - 2': [
    '>>> x**2 - 2  # a comment',
    'f = lambda x: x**2 - 2',
    'def f(x): return x**2 - 2',
    'f = @(x) x.^2 - 2;',
    'syms x; x^2 - 2',
    'p := x -> x^2 - 2:',
    'f[x_] := x^2 - 2',
    'f <- function(x) x^2 - 2',
    'const f = (x) => Math.pow(x, 2) - 2;',
    'f: x ↦ x² − 2',
    'Out[3]= -2 + x^2',
    '(%o1) x^2-2',
    "Poly(x**2 - 2, x, domain='ZZ')",
    'solve(Eq(x**2, 2), x)',
    'Solve[x^2 == 2, x]',
    'np.array([ 1.,  0., -2.])',
    'p = np.poly1d([1, 0, -2])',
    'Polynomial([-2, 0, 1])',
    'polyroot(c(-2, 0, 1))',
    'p = [1 0 -2];',
    '[1; 0; -2]',
    '{1, 0, -2}',
    '(1,0,-2)',
    '1\t0\t−2',
    '1\n0\n-2',
    '[[1, 0, -2]]',
    '   2\n1 x - 2',
    'x^2\n  - 2',
    'x^2 ...\n - 2',
    'ｘ＾２－２',
    '𝒙² ‒ 𝟐',
    '"x^2 - 2"',
    '=x^2-2',
    'P(x) = f(x) = x^2 - 2',
    'x^2 - 2 = y',
    'x^2 = 2',
    'f(x) = (x - 1)(x + 1) - 1 = x^2 - 2 = 0',
    'x^2 - 2.',
    'xx - 2',
    '{\\displaystyle p(x)=x^{2}-2}',
    'y = x2 - 2\nR² = 0.9987',
    '〖x〗^2-2',
    'x^2 - 2000.*^-3',
    'x^2 - 2.`',
    'x^2 - 2000.0 E-3',
    'R.<x> = QQ[]; x^2 - 2',
    '\\(x) x^2 - 2',
    "[1 0 -2]'",
    'Let f(x) = x^2 - 2.',
    'a) Solve x^2 = 2',
    'x^2 - 2 % a comment',
    '1\t\t-2',
    '[1] 1 0 -2',
    'p =\n\n  1.0e+03 *\n\n  0.0010  0  -0.0020',
    'mpmath.polyroots([1, 0, -2])',
    '\\[ \\mathrm{x}^{2} - \\dfrac42 \\]',
    '\\(\\left\\{ x^2 \\right\\} \\!-\\; 2\\).',
    '\\begin{align*} p(x) &= x^2 \\\\ &\\quad - 2 \\end{align*}',
    'x^2 = 2 [4 marks]',
    '#1^2 - 2 &',
    'x^2 - 2!',
    'x^2 - 2! = 0',
    'x^2~=~2',
    'x^2\\!=\\!2',
    'x^2 - 1·2',
    'x^2 - 0.2D+01',
    'x^2 - 2000*^-3',
    'x^2 - 2_000/1_000',
  ],
  '(3/2)x - 1/4': [
    '1½x − ¼',
    '1{,}5x - 0{,}25',
    'Rational(3,2)*x - S(1)/4',
    '³⁄₂x − 1÷4',
    '[3/2, -1/4]',
    '1,5 -0,25',
    '1,500x - 0,25',
    '\\frac{6x - 1}{4}',
    '{6x - 1 \\over 4}',
    '$${{3\\,x}\\over{2}}-{{1}\\over{4}}$$',
    '{{3 \\over 4} x \\over {1\\over2}} - \\frac{1 \\over 2}{2}',
  ],
  'λ^2 - 1': ['\\lambda^2 - 1', '𝜆² − 1', 'p(λ) = [1, 0, -1]'],
  'x1^2 - x1^1': ['x1*(x1-1)'],
  'x_1^2 - 3*x_1': ['x₁² − 3x₁', 'x_{1}^{2} - 3x_1'],
  'rate^2 - 2': ['rate^2 - 2'],
  'x - 5': ['x = 5', 'x = {10 \\over 2}'],
  '-x^2 + x + 1': ['x = x^2 - 1'],
  '-2912': ['f3 = -2912'],
};

describe.each(Object.entries(SPELLINGS))('%s', (meaning, spellings) => {
  test.each(spellings)('is the meaning of %j', (text) => expect(echo(text)).toBe(meaning));
});

test.each([
  ['x^2 + 2 3', /sign is missing/, '2 3'],
  ['x 2 + 1', /\^ for a power/, 'x 2'],
  ['1 1/2x', /sign is missing/, '1 1'],
  ['2\\frac{1}{2}x', /mixed number/, '2\\frac'],
  ['2\\frac{ 1 }{ 2 }x', /mixed number/, '2\\frac'],
  ['2\\frac 1{2}x', /mixed number/, '2\\frac'],
  ['2\\frac{1}2x', /mixed number/, '2\\frac'],
  ['2{1 \\over 2}x', /mixed number/, '2{'],
  ['x + 1 \\over 2', /command/, '\\over'],
  ['{x \\over 2 \\over 3}', /command/, '\\over'],
  ['{1 \\over 2}x² − √2', /rational/, '√2'],
  ['x^2 - 1\nx^3 - 2', /between the lines/, 'x'],
  ['x² − 1,23,567', /thousands/, '1,23'],
  ['1.000,5x', /thousands/, '1.000,5'],
  ['[1,000, 2]', /thousands/, '000'],
  ['[1, , 2]', /missing/, ','],
  ['[1, 2; 3]', /mixes/, ';'],
  ['x² − 2 > 0', /inequality/, '>'],
  ['x^2-4 != 0', /inequality/, '!='],
  ['x^2-4!==0', /inequality/, '!=='],
  ['x^2 ~= 4', /inequality/, '~='],
  ['x^2 /= 4', /inequality/, '/='],
  ['x^2 =!= 4', /inequality/, '=!='],
  ['x^2 <> 4', /inequality/, '<>'],
  ['x^2 => 4', /inequality/, '=>'],
  ['x^2 <- 4', /inequality/, '<'],
  ['x^2 - 1 <- x', /inequality/, '<'],
  ['Chebyshev([1,2,3])', /not known/, 'Chebyshev'],
  ['𝑥² − √2', /rational/, '√2'],
  ['\\frac{1}{x} + 1', /Dividing by the variable/, '{x}'],
  ['e^x - 1', /constant/, 'e'],
  ['2^x', /exponent/, 'x'],
  ['e^2 - 2e+1', /power of ten/, '2e+1'],
  ['ax^2 + 1', /two variables/, 'x'],
  ['x^2 + y3', /type \^/, 'y3'],
  ['Poly(x**2 + 1, x, modulus=2)', /argument/, 'modulus=2'],
  ['(x + 1]', /closed by/, ']'],
  ['x + 1)', /never opened/, ')'],
  ['x = 1 = 2', /more than one equation/, '2'],
  ['process.exit(1)', /not known/, '.'],
  ['1\n\n-7\n7', /empty line/, '-'],
  ['1\t-\t-7', /no number/, '-'],
  ['1 000\t-2', /thousands/, '000'],
  ['x^2 - 3x + 2 \\quad (3)', /label/, '(3)'],
  ['x^2 - 0.(3)', /recurring/, '(3)'],
  ['x[0]**2 - 2', /index/, '[0]'],
  ['x^2 -\n- 3x', /repeated/, '-'],
])('%j is refused, with the place marked', (text, cause, marked) => {
  expect(refusal(text)).toEqual({ message: expect.stringMatching(cause), marked });
});

test.each([
  ['[1, 0, -2]', '-2x^2 + 1'],
  ['x3 + 1', 'x3^1 + 1'],
  ['1,5, 0, -2,25', '(3/2)x^2 - 9/4'],
])('%s offers its other reading, and that offers the way back', (text, other) => {
  const { options } = readPolynomial(text).notes[0].alternative;
  expect(echo(text, options)).toBe(other);
  expect(
    readPolynomial(text, options).notes.some(
      ({ alternative }) => alternative && echo(text, alternative.options) === echo(text),
    ),
  ).toBe(true);
});

test.each([
  ['1/2x', '(1/2)·x'],
  ['X^2 - x', 'one variable'],
  ['(2) x^2 - 1', 'as a factor'],
  ['(2) (x - 1)(x + 1)', 'as a factor'],
  ['2. x^2 - 2', 'as a factor'],
  ['2. -x^2 + 3', 'as a term'],
  ['2·5x − 1', 'as a product'],
  ['2.10^3 x - 1', 'as a decimal'],
  ['x^2 - 1\n-x + 2', 'one polynomial'],
  ['x^2 - 1.5×10−3', 'subtraction'],
  ['i^2 + 1', 'not as a constant'],
])('%s says how it was read', (text, words) => expect(readPolynomial(text).notes[0].message).toContain(words));

test.each(['2·10^3 x - 1', 'x^2·3 - 1', '2. - x^2', '(2)(x - 1)', '2.10x - 1'])('%s needs no note', (text) =>
  expect(readPolynomial(text).notes).toEqual([]),
);

test('input at the limits is read, and input past them is refused', () => {
  const nested = (depth, open = '(') => open.repeat(depth) + 'x' + ')'.repeat(depth);
  const pairs = [
    ['x^10000', 'x^10000 x'],
    ['9'.repeat(100_000) + 'x', '9'.repeat(100_001) + 'x'],
    [nested(1000), nested(1001)],
    [nested(1000, '1+2*-('), nested(1001, '1+2*-(')],
    ['1 '.repeat(10_001), '1 '.repeat(10_002)],
    ['x - 25000!', 'x - 26000!'],
    ['(x + 1)^10000', '(123456789x + 1)^10000'],
  ];
  for (const [inside, outside] of pairs) {
    expect(readPolynomial(inside).coefficients.length).toBeGreaterThan(1);
    expect(refusal(outside).message).toMatch(/limit/);
  }
});

test('print then parse is the identity', () => {
  const coefficients = fc
    .array(fc.oneof(fraction(2), fraction(90)), { minLength: 2 })
    .filter((p) => p.at(-1).num !== 0n);
  const names = fc.constantFrom('x', 't', 'e', 'd', 'S', 'c', 'λ', 'x1', 'x2', 'x_2', 'rate', 'theta', 'ж');
  check(coefficients, names, fc.constantFrom('text', 'python', 'latex'), (p, variable, style) => {
    const reading = readPolynomial(writePolynomial(p, variable, style));
    expect(reading.coefficients).toEqual(p);
    if (style !== 'latex') expect(reading.variable).toBe(variable);
  });
});

test('any text ends in a result or a located error', () => {
  const pieces = [
    ...'x()[]{}+-*/^=,;.:!_ \n\\$²½−·~<e1290',
    '**',
    '\\frac',
    '\\over',
    'f(x)',
    'pow(',
    'Poly(',
    'c(',
    '->',
    '9999',
    '1e9',
    'X',
    'x3',
    '𝑥',
  ];
  const texts = fc.oneof(fc.string({ unit: 'binary' }), fc.string({ unit: fc.constantFrom(...pieces), maxLength: 14 }));
  const endsWell = (text) => {
    try {
      return readPolynomial(text).coefficients.length > 0;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return error.span.start >= 0 && error.span.start <= error.span.end && error.span.end <= text.length;
    }
  };
  fc.assert(fc.property(texts, endsWell), { numRuns: 20_000 });
});

test('ranges', () => {
  expect(range('[-2/3, 1e2)')).toEqual({
    lower: Q.rational(-2n, 3n),
    upper: Q.from(100n),
    lowerOpen: false,
    upperOpen: true,
  });
  expect(range('[−∞; 0,5]')).toEqual({ lower: null, upper: Q.rational(1n, 2n), lowerOpen: true, upperOpen: false });
  for (const text of ['[2,1]', '(inf,1)', '(0,x)', '(0,2x)', '(0,1 2)', '0,1', '(0,1,2)', '(0,1/0)', '(0,1)+(2)'])
    expect(() => range(text)).toThrow(InputError);
});
