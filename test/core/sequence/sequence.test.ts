import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { sylvester2, toMatrix } from '../../../core/matrix/sylvester';
import { triangularize } from '../../../core/matrix/triangularize';
import { abs } from '../../../core/number/integer';
import * as Q from '../../../core/number/rational';
import { content, degree, derivative, leading } from '../../../core/polynomial/polynomial';
import { SEQUENCE_METHODS } from '../../../core/sequence/methods';
import { rationalSequence } from '../../../core/sequence/rational';
import { vvpgSequence, windowOf } from '../../../core/sequence/vvpg';
import { writePolynomial } from '../../../core/write/polynomial';
import { check, determinant, gappy, poly, withRepeatedFactor } from '../helpers';

const written = (method, text) =>
  [...SEQUENCE_METHODS[method](poly(text))].map((member) => writePolynomial(member, 'x'));
const numbers = (matrix) => matrix.map((row) => row.map(Number));
const inputs = fc.oneof(
  gappy(8),
  withRepeatedFactor.filter((p) => p.length < 11),
);

describe('the examples of Akritas, Malaschonok and Vigklas (2014)', () => {
  const cubic = poly('x^3 + 3x^2 - 7x + 7');

  test('a negated remainder by triangularizing three rows', () => {
    const steps = [...triangularize(windowOf(cubic, derivative(cubic)))];
    expect(numbers(toMatrix(steps.at(-1).rows, 4))).toEqual([
      [3, 6, -7, 0],
      [0, 3, -14, 21],
      [0, 0, 60, -84],
    ]);
  });

  test('sylvester2 and its determinant', () => {
    const matrix = sylvester2(cubic, derivative(cubic));
    expect(numbers(matrix.slice(0, 3))).toEqual([
      [1, 3, -7, 7, 0, 0],
      [0, 3, 6, -7, 0, 0],
      [0, 1, 3, -7, 7, 0],
    ]);
    expect(determinant(matrix)).toBe(-2912n);
  });

  test('a complete sequence', () => {
    expect(written('vvpg', 'x^3 + 3x^2 - 7x + 7').slice(2)).toEqual(['60x - 84', '-2912']);
    expect(written('rational', 'x^3 + 3x^2 - 7x + 7').slice(2)).toEqual(['(20/3)x - 28/3', '-182/25']);
  });

  test('an incomplete sequence, whose last minor has the wrong sign', () => {
    const p = poly('2x^5 - 3x^4 - 3');
    expect(determinant(sylvester2(p, derivative(p))) / 2n).toBe(11459232n);
    expect(written('vvpg', '2x^5 - 3x^4 - 3')).toEqual([
      '2x^5 - 3x^4 - 3',
      '10x^4 - 12x^3',
      '72x^3 + 300',
      '2160x - 2592',
      '-11459232',
    ]);
  });

  test('Van Vleck’s sextic', () => {
    expect(written('primitive', 'x^6 + x^5 - x^4 - x^3 + x^2 - x + 1').slice(2)).toEqual([
      '17x^4 + 14x^3 - 27x^2 + 32x - 37',
      '-44x^3 + 114x^2 - 120x + 7',
      '-86x^2 + 138x + 31',
      '506x - 173',
      '-1',
    ]);
  });
});

test('degrees 0 and 1, and a repeated root', () => {
  expect([written('vvpg', '5'), written('vvpg', '-3x + 1'), written('vvpg', 'x^6')]).toEqual([
    ['5'],
    ['-3x + 1', '-3'],
    ['x^6', '6x^5'],
  ]);
});

test('each coefficient is, up to sign, a minor of sylvester2 over lc(p)', () => {
  check(inputs, (p) => {
    const [members, matrix, n] = [[...vvpgSequence(p)], sylvester2(p, derivative(p)), degree(p)];
    members.slice(2).forEach((member, i) => {
      const order = 2 * (n - degree(members[i + 1]) + 1);
      const columnOf = (power) => n + order / 2 - 1 - power;
      const minor = (power) =>
        determinant(matrix.slice(0, order).map((row) => [...row.slice(0, order - 1), row[columnOf(power)]]));
      expect(member.map(abs)).toEqual(member.map((_, power) => abs(minor(power) / leading(p))));
    });
  });
});

test('each member is a positive multiple of the one over ℚ', () => {
  check(fc.oneof(gappy(14), withRepeatedFactor), (p) => {
    const classical = [...rationalSequence(p)];
    for (const method of [vvpgSequence, SEQUENCE_METHODS.primitive]) {
      const members = [...method(p)];
      expect(members).toHaveLength(classical.length);
      members.forEach((member, i) => {
        const factor = Q.abs(Q.divide(leading(classical[i]), Q.from(leading(member))));
        expect(member.map((c) => Q.multiply(Q.from(c), factor))).toEqual(classical[i]);
      });
    }
    expect([...SEQUENCE_METHODS['pell-gordon'](p)]).toEqual(classical);
    for (const member of SEQUENCE_METHODS.primitive(p)) expect(content(member)).toBe(1n);
  });
});
