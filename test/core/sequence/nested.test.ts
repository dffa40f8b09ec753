import fc from 'fast-check';
import { expect, test } from 'vitest';
import { remaindersOf, variablesOf } from '../../../core/analysis/remainders';
import { toMatrix } from '../../../core/matrix/matrix';
import { sylvester1 } from '../../../core/matrix/sylvester';
import { INTEGERS } from '../../../core/number/domain';
import { readManyLetters } from '../../../core/read/many-letters';
import { remainderSequence } from '../../../core/sequence/prs/methods';
import { PRS_METHODS } from '../../../core/sequence/prs/names';
import { coefficientsIn } from '../../../core/sequence/prs/nested';
import { termsOf } from '../../../core/sequence/prs/terms';
import { formulaOfTerms, nestedJson } from '../../../core/write/many-letters';
import { check, determinant } from '../helpers';

function solve(p, q, method = 'subresultant', main = undefined) {
  const readings = [readManyLetters(p), readManyLetters(q)];
  const variables = variablesOf(readings, main);
  const found = remaindersOf(readings, variables, method);
  const written = (terms, letters) => formulaOfTerms({ name: 'f', terms }, letters).text.slice('f = '.length);
  const resultant = found.resultant.map((term) => ({ ...term, exponents: [0, ...term.exponents] }));
  return { variables, found, gcd: written(termsOf(found.gcd), variables), resultant: written(resultant, variables) };
}

const exponent = fc.integer({ min: 0, max: 1 });
const term = fc
  .tuple(fc.constantFrom(-3, -2, -1, 1, 2, 3), exponent, exponent, exponent)
  .map(([c, x, y, z]) => `(${c})*x^${x}*y^${y}*z^${z}`);
const lower = fc.array(term, { minLength: 1, maxLength: 3 }).map((terms) => terms.join(' + '));

test('in three letters, every method’s resultant specializes to a determinant over ℤ', () => {
  const valueAt = (c, [first, ...others]) =>
    typeof c === 'bigint' ? c : c.reduceRight((sum, inner) => sum * first + valueAt(inner, others), 0n);
  const at = (c) => valueAt(c, [101n, 10007n]);
  check(lower, lower, fc.constantFrom(...PRS_METHODS), (a, b, method) => {
    const { members, resultant } = solve(`y*x^3 + ${a}`, `(z + 1)*x^2 + ${b}`, method).found;
    const [p, q] = members.map((member) => member.map(at));
    const value = resultant.reduce(
      (sum, { exponents: [y, z], coefficient }) => sum + coefficient.num * 101n ** BigInt(y) * 10007n ** BigInt(z),
      0n,
    );
    expect(value).toBe(determinant(toMatrix(INTEGERS, sylvester1(INTEGERS, p, q))));
  });
});

test('a planted factor is the gcd, with a content in the other letters', () => {
  // f and f + 1 have no common factor.
  check(lower, fc.constantFrom('subresultant', 'reduced', 'primitive', 'dodgson'), (a, method) => {
    const common = '2*(y - z)*(x*z + y)';
    const { gcd, resultant } = solve(`-${common}*(x^2 + ${a})`, `3*${common}*(x^2 + ${a} + 1)`, method);
    expect([gcd, resultant]).toEqual(['(2*y*z - 2*z^2)*x + 2*y^2 - 2*y*z', '0']);
  });
});

test.each(PRS_METHODS)('%s finds the discriminant of the general quadratic and of a cubic', (method) => {
  expect(solve('a*x^2 + b*x + c', '2*a*x + b', method)).toMatchObject({
    variables: ['x', 'a', 'b', 'c'],
    gcd: '1',
    resultant: '4*a^2*c - a*b^2',
  });
  expect(solve('x^3 + p*x + q', '3*x^2 + p', method).resultant).toBe('4*p^3 + 27*q^2');
});

test('the main variable may be named, the others go by name, and fractions are put back', () => {
  expect(solve('z/2 + x*b', 'z^2 - a/3', 'reduced', 'z')).toMatchObject({
    variables: ['z', 'a', 'b', 'x'],
    resultant: '-1/12*a + b^2*x^2',
  });
  expect(() => solve('x + y', 'z', 'reduced', 't')).toThrow(/names none/);
});

test('a list is in the other polynomial’s letter, and two letters keep their limit of degree', () => {
  expect(solve('[1, 2, 3]', 't^2')).toMatchObject({ variables: ['t'], resultant: '9' });
  expect(solve('[1, a, 3]', 'x + b')).toMatchObject({ variables: ['x', 'a', 'b'], resultant: '-a*b + b^2 + 3' });
  expect(() => solve('x^60*y^60 + 1', 'x - y')).toThrow(/limit of 100/);
});

test('JSON nests to full depth, zero included', () => {
  const terms = [{ exponents: [1, 0], coefficient: 5n }];
  expect([nestedJson(terms, 2), nestedJson([], 2)]).toEqual([[['5'], ['0']], [['0']]]);
});

test('the work stops at its limit, and the modular method at its own', () => {
  const [p, q] = solve('(x + y + z)^4 + 1', '(x - y + 2*z)^3 + y').found.members;
  expect(() => remainderSequence(coefficientsIn(2, 1000), 'subresultant', p, q)).toThrow(/million operations on terms/);
  expect(() => solve('(x + y + z + w)^6 + 1', '(x - y + 2*z - w)^6 + y', 'modular')).toThrow(/400,000 bits/);
});
