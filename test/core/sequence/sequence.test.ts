import fc from 'fast-check';
import { expect, test } from 'vitest';
import { toMatrix } from '../../../core/matrix/matrix';
import { sylvester2 } from '../../../core/matrix/sylvester';
import { INTEGERS } from '../../../core/number/domain';
import { abs, sign } from '../../../core/number/integer';
import * as Q from '../../../core/number/rational';
import { content, degree, derivative, leading } from '../../../core/polynomial/polynomial';
import { SEQUENCE_METHODS } from '../../../core/sequence/methods';
import { rationalSequence } from '../../../core/sequence/rational';
import { vvpgSequence, vvpgSequenceOver } from '../../../core/sequence/vvpg';
import { writePolynomial } from '../../../core/write/polynomial';
import { check, determinant, gappy, poly, withRepeatedFactor } from '../helpers';

const written = (method, text) =>
  [...SEQUENCE_METHODS[method](poly(text))].map((member) => writePolynomial(member, 'x'));
const inputs = fc.oneof(
  gappy(8),
  withRepeatedFactor.filter((p) => p.length < 11),
);

test('degrees 0 and 1, and a repeated root', () => {
  expect([written('vvpg', '5'), written('vvpg', '-3x + 1'), written('vvpg', 'x^6')]).toEqual([
    ['5'],
    ['-3x + 1', '-3'],
    ['x^6', '6x^5'],
  ]);
});

test('each coefficient is, up to sign, a minor of sylvester2 over lc(p)', () => {
  check(inputs, (p) => {
    const [members, matrix, n] = [
      [...vvpgSequence(p)],
      toMatrix(INTEGERS, sylvester2(INTEGERS, p, derivative(p))),
      degree(p),
    ];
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

test('the method needs only a domain with signs: over ℚ, a third of p has each member times a power of a third', () => {
  const rationals = { ...Q, zero: Q.ZERO, one: Q.ONE, isZero: (a) => a.num === 0n, sign: (a) => sign(a.num) };
  const thirds = (f, k) => f.map((c) => Q.rational(c, 3n ** BigInt(k)));
  check(inputs, (p) => {
    const members = [...vvpgSequence(p)];
    // The minors have two rows for each degree down to the member before, less the one for lc(p).
    const rowsOf = (i) => (i < 2 ? 1 : 2 * (degree(p) - degree(members[i - 1])) + 1);
    const found = [...vvpgSequenceOver(rationals, thirds(p, 1), thirds(derivative(p), 1))];
    expect(found).toEqual(members.map((member, i) => thirds(member, rowsOf(i))));
  });
});
