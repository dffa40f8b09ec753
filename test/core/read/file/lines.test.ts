import { expect, test } from 'vitest';
import { CUBIC, DOUBLE, listOf, meanings, QUINTIC, SQUARE } from './meanings';

test.each([
  ['1. x^3 - 7x + 7\n2. -3 + 2x^5 - 3x^4\n// done', [CUBIC, QUINTIC]],
  ['(1) x^3 - 7x + 7\n(2) 2x^5 - 3x^4 - 3', [CUBIC, QUINTIC]],
  ['a) x^3 - 7x + 7\nExercise 2. 2x^5 - 3x^4 - 3\nLast one: [1, 0, -3, 2]', [CUBIC, QUINTIC, DOUBLE]],
  ['2. x^2 - 4. x\n3. x - 1.', ['2x^2 - 4x', '3x - 1']],
  ['1, 0, -7, 7\n1 0 -3 2', [CUBIC, DOUBLE]],
  ['1. 1 0 -7 7\n2. 1 0 -2', [CUBIC, SQUARE]],
  ['First: 1,0,-7,7\nSecond: 1,0,-2', [CUBIC, SQUARE]],
  ['1.x^3 - 7x + 7\nPart B\n2.x^3 - 3x + 2\n2. x - 1\n3. x\nQ4 x + 1', [CUBIC, DOUBLE, 'x - 1', 'x', 'x + 1']],
  ['p = x^2 - 2;\nq = [1 0 -7 7];', [SQUARE, CUBIC]],
  ['x^2 - 2,\nx^3 - 7x + 7,', [SQUARE, CUBIC]],
  ['Poly(x**2 - 2, x)\nPoly(x**3 - 7*x + 7, x)', [SQUARE, CUBIC]],
  ['x\nx^2 - 2\n5', ['x', SQUARE, '5']],
  ['5', ['5']],
  ['x^2 - 2\n1 0 -7 7\n1 0 -3 2', [SQUARE, CUBIC, DOUBLE]],
])('the lines %j', async (content, expected) => expect(await meanings(content)).toEqual(expected));

test.each([
  ['NumPy’s poly1d', '   3\n1 x - 7 x + 7\n   2\n1 x - 2\n \n2 x - 1\n', [CUBIC, SQUARE, '2x - 1']],
  ['NumPy’s matrix', '[[ 1.  0. -7.  7.]\n [ 1.  0. -3.  2.]]', [CUBIC, DOUBLE]],
  ['NumPy’s repr', 'array([[ 1,  0, -7,  7],\n       [ 1,  0, -3,  2]])', [CUBIC, DOUBLE]],
  ['NumPy’s column', '[[ 1]\n [ 0]\n [-2]]', [SQUARE]],
  ['NumPy’s wrapped array', '[ 1.  0.\n -7.  7.]\n[ 1.  0. -2.]', [CUBIC, SQUARE]],
  ['SymPy’s pprint', ' 3          \nx  - 7⋅x + 7\n 2    \nx  - 2', [CUBIC, SQUARE]],
  ['SymPy’s fractions', ' 3          \nx    7⋅x   1\n── - ─── + ─\n2     3    4', ['(1/2)x^3 - (7/3)x + 1/4']],
  ['SymPy’s fractions in ASCII', ' 2    \nx    1\n-- - -\n2    4', ['(1/2)x^2 - 1/4']],
  ['SymPy’s tall brackets', '        ⎛ 2    ⎞\n(x - 1)⋅⎝x  - 2⎠', ['x^3 - x^2 - 2x + 2']],
  ['MATLAB’s display', 'p =\n\n     1     0    -7     7\n\nq =\n\n     1\n     0\n    -2\n', [CUBIC, SQUARE]],
  ['MATLAB’s common factor', 'p =\n\n   1.0e+03 *\n\n    0.0010         0   -2.0000\n', ['x^2 - 2000']],
  ['MATLAB’s pieces', 'p =\n  Columns 1 through 3\n  1  0  -7\n  Column 4\n  7\n', [CUBIC]],
  ['MATLAB’s continued line', 'x^3 - ...\n  7*x + 7', [CUBIC]],
  ['Octave’s save', '# name: p\n# type: matrix\n# rows: 1\n# columns: 3\n 1 0 -2\n', [SQUARE]],
  ['R’s vector', '[1]  1  0 -7\n[4]  7\n[1]  1  0 -2', [CUBIC, SQUARE]],
])('%s', async (_, content, expected) => expect(await meanings(content)).toEqual(expected));

test('a line is no number for starting and ending with hundreds of digits', async () => {
  const line = `${'7'.repeat(600)}*x^2 + ${'3'.repeat(600)}`;
  expect((await listOf(`${line}\n${line}`)).entries.map(({ text }) => text)).toEqual([line, line]);
});

test('a print that has lost its indentation is not answered line by line', async () =>
  expect(await meanings('3\n1 x - 7 x + 7')).toEqual([expect.stringMatching(/do not line up/)]));

test('a slip at the end of a line does not swallow the next', async () =>
  expect(await meanings('x^2 +\n[1, 0\n[1, 0, -2]\nx^3 - 7x + 7')).toEqual([
    expect.stringMatching(/^line 1/),
    expect.stringMatching(/^line 2/),
    SQUARE,
    CUBIC,
  ]));

test.each([
  ['! a comment\ndri\n0\n3\n7\n-7\n0\n1\n', CUBIC],
  ['drq 0 2  -5 4  0 1  1 2', '(1/2)x^2 - 5/4'],
  ['sri\n0\n5\n3\n0 -3\n4 -3\n5 2', QUINTIC],
  ['srq 0 2 2  0 -4 2  2 1 1', SQUARE],
  ['dci 0 2  -2 0  0 0  1 0', SQUARE],
  ['drf 15 1 -1.5e0 1.0', 'x - 3/2'],
  ['Degree = 2; ! quadratic\nMonomial;\nReal;\nRational;\n\n-5/4\n0\n1/2\n', '(1/2)x^2 - 5/4'],
  ['Monomial;\nDegree=5;\nInteger;\nReal;\nSparse;\n5 2\n4 -3\n0 -3\n', QUINTIC],
])('MPSolve’s %j', async (content, expected) => expect(await meanings(content)).toEqual([expected]));

test.each([
  ['dri 0 3 7 -7 1', /should have 4 numbers/],
  ['dci 0 1 1 2 1 0', /complex coefficients/],
  ['uri 0 127', /program/],
  ['sri 0 2 2 1 1 1 1', /twice/],
  ['dri 0 20000 1', /limit/],
  ['dri 0 1 1 x', /where a number/],
  ['Degree=1;Secular;Real;1 2', /secular/],
  ['Degree=1;Chebyshev;Real;1 2', /Chebyshev/],
  ['Degree=1;Monomial;Rational;1 2', /complex terms/],
])('MPSolve’s %j is refused', (content, cause) => expect(listOf(content)).rejects.toThrow(cause));
