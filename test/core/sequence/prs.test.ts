import fc from 'fast-check';
import { expect, test } from 'vitest';
import { toMatrix } from '../../../core/matrix/matrix';
import { classicalProduct, strassenProduct } from '../../../core/matrix/product';
import { sylvester1, sylvester2 } from '../../../core/matrix/sylvester';
import { INTEGERS } from '../../../core/number/domain';
import * as Q from '../../../core/number/rational';
import { gcd } from '../../../core/polynomial/gcd';
import { multiply } from '../../../core/polynomial/multiply';
import {
  degree,
  derivative,
  primitivePart,
  scaledValue,
  shift,
  trim,
  withPositiveLead,
} from '../../../core/polynomial/polynomial';
import { SEQUENCE_METHODS } from '../../../core/sequence/methods';
import { diBrunoSteps, trudiSteps } from '../../../core/sequence/prs/bubble';
import { OVER_INTEGERS, OVER_POLYNOMIALS, remainderSequence } from '../../../core/sequence/prs/methods';
import { PRS_METHODS } from '../../../core/sequence/prs/names';
import { resultantFrom, resultantShare } from '../../../core/sequence/resultant';
import { check, determinant, gappy, integer, polynomial } from '../helpers';

/** In either order of degrees, with gaps, and half of them with a common factor. */
const pairs = fc
  .tuple(gappy(5), gappy(5), fc.oneof(fc.constant([1n]), gappy(2)))
  .map(([p, q, common]) => [multiply(p, common), multiply(q, common)]);
const ordered = pairs.map((pair) => pair.toSorted((p, q) => q.length - p.length)).filter(([, q]) => degree(q) > 0);
const normal = (p) => withPositiveLead(primitivePart(p));
const resultantOf = (p, q) => determinant(toMatrix(INTEGERS, sylvester1(INTEGERS, p, q)));

/** By its definition, with one determinant for each coefficient. */
function subresultant(p, q, k) {
  const shifts = (f, count) => Array.from({ length: count }, (_, i) => shift(f, count - 1 - i));
  const columns = degree(p) + degree(q) - k;
  const rows = toMatrix(INTEGERS, [...shifts(p, degree(q) - k), ...shifts(q, degree(p) - k)], columns);
  return trim(
    Array.from({ length: k + 1 }, (_, i) =>
      determinant(rows.map((row) => [...row.slice(0, rows.length - 1), row[columns - 1 - i]])),
    ),
  );
}

test('all methods have the same members up to constants, and the same gcd and resultant', () => {
  check(pairs, ([p, q]) => {
    const expected = {
      members: [...SEQUENCE_METHODS.primitive(p, q)].map(normal),
      gcd: gcd(p, q),
      resultant: resultantOf(p, q),
    };
    for (const method of PRS_METHODS) {
      const found = remainderSequence(OVER_INTEGERS, method, p, q);
      expect({ ...found, members: found.members.map(normal) }).toEqual(expected);
    }
  });
});

test('four methods give the subresultants with their signs', () => {
  check(ordered, ([p, q]) => {
    for (const method of ['subresultant', 'dodgson', 'recursive', 'modular']) {
      const { members } = remainderSequence(OVER_INTEGERS, method, p, q);
      expect(members.slice(2)).toEqual(members.slice(1, -1).map((before) => subresultant(p, q, degree(before) - 1)));
    }
  });
});

test('di Bruno’s and Trudi’s forms end in the gcd and the resultant', () => {
  check(ordered, fc.constantFrom(diBrunoSteps, trudiSteps), ([p, q], steps) => {
    const [{ member }, { resultant }] = [...steps(INTEGERS, p, q)].slice(-2).map(({ action }) => action);
    expect([normal(member), resultant]).toEqual([normal(gcd(p, q)), resultantOf(p, q)]);
  });
});

test('the Sturm sequences of a pair agree up to positive factors', () => {
  check(pairs, ([p, q]) => {
    const expected = [...SEQUENCE_METHODS.vvpg(p, q)];
    expect([...SEQUENCE_METHODS.minors(p, q)]).toEqual(expected);
    expect([...SEQUENCE_METHODS['pell-gordon'](p, q)].map((f) => f.map(Q.from))).toEqual(
      [...SEQUENCE_METHODS.rational(p, q)].map((f) => f.map(Q.from)),
    );
  });
});

test.each([
  ['van-vleck', primitivePart],
  ['van-vleck-diagonal', (member) => member],
])('%s answers every sequence that needs no pivot, and says why it refuses the others', (method, normalize) => {
  /** The method's diagonal holds the corner minors of sylvester2, down to the row of the last member. */
  function needsPivot(p, members) {
    const matrix = toMatrix(INTEGERS, sylvester2(INTEGERS, p, derivative(p)));
    const cornerMinor = (order) => determinant(matrix.slice(0, order).map((row) => row.slice(0, order)));
    const lastOrder = 2 * (degree(p) - degree(members.at(-1)));
    return Array.from({ length: lastOrder }, (_, i) => cornerMinor(i + 1)).includes(0n);
  }
  const counts = { answered: 0, withRepeatedRoots: 0, refused: 0 };
  const squared = fc.tuple(polynomial(3, 8), polynomial(2, 8)).map(([f, g]) => multiply(f, multiply(g, g)));
  const inputs = fc.oneof(polynomial(7, 8), squared, gappy(7)).filter((p) => degree(p) >= 3 && p[0] !== 0n);
  check(inputs, (p) => {
    const expected = [...SEQUENCE_METHODS.vvpg(p)];
    const run = () => [...SEQUENCE_METHODS[method](p)];
    if (needsPivot(p, expected)) {
      expect(run).toThrow(/(pivot|gap).*“vvpg”/);
      counts.refused++;
      return;
    }
    expect(run().map(normalize)).toEqual(expected.map(normalize));
    counts.answered++;
    if (degree(expected.at(-1)) > 0) counts.withRepeatedRoots++;
  });
  expect(counts.answered).toBeGreaterThan(30);
  expect(counts.withRepeatedRoots).toBeGreaterThan(5);
  expect(counts.refused).toBeGreaterThan(5);
});

test('over ℤ[y], every method’s resultant specializes to the one over ℤ', () => {
  const bivariate = fc
    .tuple(fc.array(fc.oneof(fc.constant([]), gappy(2)), { maxLength: 3 }), gappy(1))
    .map(([rest, lead]) => [...rest, lead]);
  const at = (c) => scaledValue(c, Q.from(1009n));
  check(bivariate, bivariate, fc.constantFrom(...PRS_METHODS), (p, q, method) => {
    const { resultant, members } = remainderSequence(OVER_POLYNOMIALS, method, p, q);
    expect(at(resultant)).toBe(resultantOf(p.map(at), q.map(at)));
    expect(members.map(degree)).toEqual(remainderSequence(OVER_POLYNOMIALS, 'primitive', p, q).members.map(degree));
  });
});

test('the Euclidean sequence stops at its limit', () => {
  const [p, q] = [3n, 5n].map((base) => Array.from({ length: 26 }, (_, k) => (base ** BigInt(k + 7) % 199n) + 1n));
  expect(() => remainderSequence(OVER_INTEGERS, 'euclidean', p, q)).toThrow(/100,000 digits.*2\.4 times/);
});

test('Strassen’s product is the classical one, at odd sizes too', () => {
  const matrix = (rows, columns) =>
    fc.array(fc.array(integer(20), { minLength: columns, maxLength: columns }), { minLength: rows, maxLength: rows });
  const size = fc.integer({ min: 1, max: 7 });
  check(
    fc.tuple(size, size, size).chain(([l, m, n]) => fc.tuple(matrix(l, m), matrix(m, n))),
    ([a, b]) => {
      expect(strassenProduct(INTEGERS, a, b)).toEqual(classicalProduct(INTEGERS, a, b));
    },
  );
});

test('a resultant is the same however many processes share its primes', () => {
  check(
    fc.oneof(pairs, fc.tuple(polynomial(6, 300), polynomial(6, 300))),
    fc.integer({ min: 1, max: 4 }),
    ([p, q], count) => {
      fc.pre(degree(p) + degree(q) > 0);
      const shares = Array.from({ length: count }, (_, index) => resultantShare(p, q, { index, count }));
      expect(resultantFrom(p, q, shares)).toBe(resultantOf(p, q));
    },
  );
});
