import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseFamily } from '../../../core/analysis/family';
import { subresultantDegrees } from '../../../core/family/degree-bounds';
import { slopeOf } from '../../../core/family/sequence';
import { parameterDegree } from '../../../core/family/specialize';
import { subresultantSequence } from '../../../core/family/subresultants';
import { modularSubresultants } from '../../../core/family/subresultants-modular';
import { kernelPrime } from '../../../core/number/primes';
import * as R from '../../../core/polynomial/ring';
import { OVER_POLYNOMIALS, remainderSequence } from '../../../core/sequence/prs/methods';
import { check, gappy } from '../helpers';

const inTwoLetters = (maxDegree, bits) =>
  fc
    .tuple(fc.array(fc.oneof(fc.constant([]), gappy(3, bits)), { minLength: 1, maxLength: maxDegree }), gappy(2, bits))
    .map(([rest, lead]) => [...rest, lead]);

function expectPlainSequence(f, g) {
  const { members } = remainderSequence(OVER_POLYNOMIALS, 'subresultant', f, g);
  const bounds = subresultantDegrees(f, g);
  for (let i = 2; i < members.length; i++) {
    expect(parameterDegree(members[i])).toBeLessThanOrEqual(bounds[members[i - 1].length - 2]);
  }
  expect([f, g, ...modularSubresultants(f, g)]).toEqual(members);
  expect(subresultantSequence(f, g)).toEqual(members);
}

test('evaluation gives the subresultants that division gives, with gaps and common factors too', () => {
  const some = fc.constantFrom(1, 40).chain((bits) => inTwoLetters(5, bits));
  check(some, some, fc.oneof(fc.constant([[1n]]), inTwoLetters(2, 2)), (p, q, common) => {
    const [f, g] = [p, q].map((h) => R.multiply(R.POLYNOMIALS, h, common)).sort((a, b) => b.length - a.length);
    expectPlainSequence(f, g);
  });
});

test('the bound on degrees follows the Newton polygon, and not just the highest power of the parameter', () => {
  const { p } = parseFamily('x^60 + a^7 x^31 - 3a x^12 + x - a^2', {}, 'a');
  // The discriminant has degree 480. The highest power alone would give 7 for each of 119 rows.
  expect(subresultantDegrees(p, slopeOf(p))[0]).toBe(480);
});

const firstPrimes = Array.from({ length: 9 }, (_, i) => kernelPrime(i)).join('*');

test.each([
  ['a leading coefficient that vanishes at one of the points', '(a - 5432103) x^4 + a x^2 + x - 1'],
  ['a later member that does', 'x^4 + (a - 5432102) x^2 + a x - 1'],
  ['primes that divide a later leading coefficient', `x^4 + ${firstPrimes} a x^2 + x - a`],
  ['more points than differences stay exact for', 'x^5 + (a + 3)^9 x^3 - (2a - 1)^11 x + a^7 - 5'],
  ['long gaps', 'x^29 + a x^15 + x - 1'],
  ['a sequence too slow for division', '(x + 2a + 1)^9 + (3x - a^2)^7 + a^5 x - 1'],
])('and with %s', (_, text) => {
  const { p } = parseFamily(text, {}, 'a');
  expectPlainSequence(p, slopeOf(p));
});
