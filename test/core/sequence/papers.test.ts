// The worked examples of the four papers. A matrix is written with `;` between its rows.
import { describe, expect, test } from 'vitest';
import { toMatrix } from '../../../core/matrix/matrix';
import { recursive } from '../../../core/matrix/recursive';
import { finish } from '../../../core/matrix/step';
import { sortedSylvester, sylvester1, sylvester2, trudi } from '../../../core/matrix/sylvester';
import { remainderSteps, triangularize } from '../../../core/matrix/triangularize';
import { INTEGERS } from '../../../core/number/domain';
import { derivative, shift } from '../../../core/polynomial/polynomial';
import { expandText } from '../../../core/read/polynomial-text';
import { byPowersOf, withoutFractions } from '../../../core/read/two-variables';
import { SEQUENCE_METHODS } from '../../../core/sequence/methods';
import { modifiedSubresultant } from '../../../core/sequence/minors';
import { bubbleSteps } from '../../../core/sequence/prs/bubble';
import { OVER_INTEGERS, OVER_POLYNOMIALS, remainderSequence } from '../../../core/sequence/prs/methods';
import { vanVleckSteps } from '../../../core/sequence/van-vleck';
import { vvpgSteps, windowOf } from '../../../core/sequence/vvpg';
import { writePolynomial } from '../../../core/write/polynomial';
import { determinant, poly } from '../helpers';

const text = (p) => writePolynomial(p, 'x');
const shown = (rows, columns = rows.length) =>
  toMatrix(INTEGERS, rows, columns)
    .map((row) => row.join(' '))
    .join('; ');
/** Each row as its column of the first entry, and the entries from there to the last that is not zero. */
const banded = (rows, columns) =>
  rows
    .map(
      (row) =>
        `${columns - row.length}: ${row
          .toReversed()
          .join(' ')
          .replace(/( 0)+$/, '')}`,
    )
    .join('; ');
const windows = (steps, kinds, columns) =>
  steps
    .filter(({ action }) => kinds.includes(action.kind))
    .map(({ rows, active }) => banded(rows.slice(...active), columns));
const det = (rows) => determinant(toMatrix(INTEGERS, rows));
const remainders = (method, p) => [...SEQUENCE_METHODS[method](p)].slice(2).map(text);
const prs = (method, p, q) => remainderSequence(OVER_INTEGERS, method, p, q).members.slice(2).map(text);

describe('Akritas, Malaschonok and Vigklas (2014)', () => {
  const [cubic, quintic, sextic] = [
    'x^3 + 3x^2 - 7x + 7',
    '2x^5 - 3x^4 - 3',
    'x^6 + x^5 - x^4 - x^3 + x^2 - x + 1',
  ].map(poly);
  const slope = derivative(cubic);

  test('the introduction, over ℤ and over ℚ', () => {
    expect(remainders('vvpg', cubic)).toEqual(['60x - 84', '-2912']);
    for (const method of ['rational', 'pell-gordon'])
      expect(remainders(method, cubic)).toEqual(['(20/3)x - 28/3', '-182/25']);
  });

  test('Example 1: a remainder, and a negated one, from three rows', () => {
    const steps = [...remainderSteps(cubic, slope)];
    expect(shown(steps[0].rows, 4)).toBe('3 6 -7 0; 0 3 6 -7; 1 3 -7 7');
    expect(shown(steps.at(-1).rows, 4)).toBe('3 6 -7 0; 0 3 6 -7; 0 0 -60 84');
    expect(shown(triangularize(INTEGERS, windowOf(INTEGERS, cubic, slope)).at(-1).rows, 4)).toBe(
      '3 6 -7 0; 0 3 -14 21; 0 0 60 -84',
    );
  });

  test('Example 2: the resultant is the product of the differences of the roots', () => {
    const [p, q] = [poly('(x - 2)(x - 3)(x - 7)'), poly('(x + 1)(x - 11)')];
    const product = [2n, 3n, 7n].reduce((all, root) => all * (root + 1n) * (root - 11n), 1n);
    expect([sylvester1, sylvester2].map((form) => det(form(INTEGERS, p, q)))).toEqual([product, -product]);
  });

  test('Example 3: the two matrices', () => {
    const [first, second] = [sylvester1, sylvester2].map((form) => form(INTEGERS, cubic, slope));
    expect(shown(first)).toBe('1 3 -7 7 0; 0 1 3 -7 7; 3 6 -7 0 0; 0 3 6 -7 0; 0 0 3 6 -7');
    expect(shown(second)).toBe('1 3 -7 7 0 0; 0 3 6 -7 0 0; 0 1 3 -7 7 0; 0 0 3 6 -7 0; 0 0 1 3 -7 7; 0 0 0 3 6 -7');
    expect([det(first), det(second)]).toEqual([2912n, -2912n]);
  });

  test('Examples 4 and 5: the modified subresultants, whose last has the wrong sign after a gap', () => {
    const minors = (p, ...orders) => orders.map((j) => text(modifiedSubresultant(p, derivative(p), j)));
    expect(minors(cubic, 2, 3)).toEqual(['60x - 84', '-2912']);
    expect(minors(quintic, 2, 3, 4, 5)).toEqual(['72x^3 + 300', '2160x - 2592', '-64800x + 77760', '11459232']);
  });

  test('Example 6: Van Vleck’s windows, his triangular matrix and his signs', () => {
    const steps = [...vanVleckSteps(sextic, derivative(sextic))];
    expect(windows(steps, ['repeat', 'eliminate', 'content', 'negate'], 12).slice(0, 10)).toEqual([
      '1: 6 5 -4 -3 2 -1; 1: 1 1 -1 -1 1 -1 1; 2: 6 5 -4 -3 2 -1',
      '1: 6 5 -4 -3 2 -1; 2: 1 -2 -3 4 -5 6; 2: 6 5 -4 -3 2 -1',
      '1: 6 5 -4 -3 2 -1; 2: 1 -2 -3 4 -5 6; 3: 17 14 -27 32 -37',
      '3: 17 14 -27 32 -37; 3: 1 -2 -3 4 -5 6; 4: 17 14 -27 32 -37',
      '3: 17 14 -27 32 -37; 4: -48 -24 36 -48 102; 4: 17 14 -27 32 -37',
      '3: 17 14 -27 32 -37; 4: -48 -24 36 -48 102; 5: -264 684 -720 42',
      '3: 17 14 -27 32 -37; 4: -8 -4 6 -8 17; 5: -264 684 -720 42',
      '3: 17 14 -27 32 -37; 4: -8 -4 6 -8 17; 5: -44 114 -120 7',
      '3: 17 14 -27 32 -37; 4: -8 -4 6 -8 17; 5: 44 -114 120 -7',
      '5: 44 -114 120 -7; 5: -8 -4 6 -8 17; 6: 44 -114 120 -7',
    ]);
    expect(banded(steps.at(-1).rows.slice(4), 12)).toBe(
      '4: -8 -4 6 -8 17; 5: 44 -114 120 -7; 6: -16 18 -6 11; 7: -86 138 31; 8: -30 -46 43; 9: 506 -173; 10: -331 253; 11: 1',
    );
    const first = ['17x^4 + 14x^3 - 27x^2 + 32x - 37', '-44x^3 + 114x^2 - 120x + 7'];
    expect(remainders('van-vleck', sextic)).toEqual([...first, '-86x^2 + 138x + 31', '506x - 173', '-1']);
    expect(remainders('vvpg', sextic)).toEqual([...first, '-516x^2 + 828x + 186', '9108x - 3114', '-127359']);
  });

  test('§2.4, at its end: dividing by the diagonal entry three rows up gives the members of Xcas', () => {
    const steps = [...vanVleckSteps(sextic, derivative(sextic), 'diagonal')];
    const divisors = steps.flatMap(({ action }) => (action.kind === 'divide' ? [action.divisor] : []));
    const diagonal = steps.at(-1).rows.map((row) => row.at(-1));
    expect(divisors.slice(0, 4)).toEqual([6n, 1n, 17n, -8n]);
    expect(divisors).toEqual(diagonal.slice(1, -3));
    expect(remainders('van-vleck-diagonal', sextic)).toEqual([
      '17x^4 + 14x^3 - 27x^2 + 32x - 37',
      '-44x^3 + 114x^2 - 120x + 7',
      '-516x^2 + 828x + 186',
      '9108x - 3114',
      '-127359',
    ]);
    expect(() => remainders('van-vleck-diagonal', quintic)).toThrow(/pivot.*“vvpg”/);
  });

  test('Example 7: the windows, the sign formula and the sequence', () => {
    const steps = [...vvpgSteps(quintic, derivative(quintic))];
    expect(windows(steps, ['window', 'eliminate'], 10).slice(0, 3)).toEqual([
      '1: 10 -12; 1: 2 -3 0 0 0 -3; 2: 10 -12',
      '1: 10 -12; 2: -6 0 0 0 -30; 2: 10 -12',
      '1: 10 -12; 2: -6 0 0 0 -30; 3: 72 0 0 300',
    ]);
    expect(steps.flatMap(({ action }) => action.working ?? [])).toMatchObject([
      { drops: [1], u: 1, v: 1, sign: 1 },
      { drops: [1, 1], u: 2, v: 2, sign: 1 },
      { drops: [1, 1, 2], u: 5, v: 4, sign: -1 },
    ]);
    for (const method of ['vvpg', 'minors'])
      expect(remainders(method, quintic)).toEqual(['72x^3 + 300', '2160x - 2592', '-11459232']);
    expect(() => remainders('van-vleck', quintic)).toThrow(/pivot.*“vvpg”/);
  });

  test('Example 7: its later windows, which the paper fills from the rows before scaling', () => {
    const [f, g] = [poly('72x^3 + 300'), poly('1800x - 2160')];
    const reduced = (rows) => triangularize(INTEGERS, rows).map((step) => banded(step.rows, 10));
    expect(reduced([shift(f, 3), shift(poly('-6x^4 - 30'), 2), shift(f, 2)])).toEqual([
      '3: 72 0 0 300; 6: 1800 -2160; 4: 72 0 0 300',
      '3: 72 0 0 300; 4: 72 0 0 300; 6: 1800 -2160',
    ]);
    expect(reduced([shift(g, 2), shift(g, 1), g, f]).map((rows) => rows.split('; ')[3])).toEqual([
      '7: 155520 0 540000',
      '8: 335923200 972000000',
      '9: 2475194112000',
    ]);
  });
});

describe('Akritas (1993)', () => {
  const [p, q] = [poly('x^3 - 7x + 7'), poly('3x^2 - 7')];

  test('the reduced and subresultant sequences', () => {
    for (const method of ['reduced', 'subresultant']) expect(prs(method, p, q)).toEqual(['-42x + 63', '-49']);
  });

  test('the three forms of the resultant', () => {
    expect([sylvester1, trudi, sylvester2].map((form) => det(form(INTEGERS, p, q)))).toEqual([-49n, 49n, 49n]);
  });

  test('the triangular matrix, and the shorter row that is saved before the pivot', () => {
    const steps = [...bubbleSteps(INTEGERS, p, q)].filter(({ rows }) => rows.length > 0);
    expect(shown(steps[0].rows)).toBe(
      '1 0 -7 7 0 0; 0 3 0 -7 0 0; 0 1 0 -7 7 0; 0 0 3 0 -7 0; 0 0 1 0 -7 7; 0 0 0 3 0 -7',
    );
    expect(banded(steps.at(-1).rows, 6)).toBe('0: 1 0 -7 7; 1: 3 0 -7; 2: 9 0 -21; 3: -42 63; 4: 196 -294; 5: -49');
    expect(prs('bubble', p, q)).toEqual(['-14x + 21', '-49']);
  });
});

describe('Akritas and Malaschonok (2000)', () => {
  const [a, b] = [poly('2x^4 + 5x^3 + 5x^2 - 2x + 1'), poly('3x^3 + 3x^2 + 3x - 4')];

  test('§6: the seven steps, on the rows in the order that it prints', () => {
    const start = [3, 2, 1, 0].flatMap((k) => (k > 0 ? [shift(b, k), shift(a, k - 1)] : [b]));
    const steps = [];
    const last = finish(recursive(INTEGERS, start), ({ rows, active }) => steps.push(banded(rows.slice(...active), 7)));
    expect([...steps, last]).toEqual([
      '0: 9 0 0 -14 -3; 1: 9 9 2 3',
      '3: 21 -45; 2: 27 41 -24 9',
      '2: -63 0 -149 -21; 3: -63 135',
      '0: -63 0 0 0 231; 1: -63 0 0 98 21',
      '4: -147 315; 4: -692 168 -63; 4: -594 -189 252',
      '4: -3068 0 -315; 5: -3068 -147',
      '6: 15683',
      15683n,
    ]);
  });

  test('§2: the same pair in the sorted matrix, with exact signs', () => {
    expect(sortedSylvester(INTEGERS, a, b)).toEqual([
      shift(b, 3),
      ...[2, 1, 0].flatMap((k) => [shift(b, k), shift(a, k)]),
    ]);
    for (const method of ['dodgson', 'recursive', 'modular'])
      expect(prs(method, a, b)).toEqual(prs('subresultant', a, b));
    expect(prs('dodgson', a, b)).toEqual(['-21x + 45', '15683']);
  });
});

test('Collins (1967): the counterexample to Williams’s theorem', () => {
  const read = (source) => withoutFractions(byPowersOf(expandText(source, {}, 2), 'y')).p;
  const { members } = remainderSequence(OVER_POLYNOMIALS, 'euclidean', read('x*y^2 + 2y + 1'), read('x*y^2 + y + x'));
  expect(members.slice(2)).toEqual([read('x*y + x - x^2'), read('x^5 - 2x^4 + 3x^3 - x^2')]);
});
