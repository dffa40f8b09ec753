import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { countRoots as countByLibrary } from '../../../core/library';
import * as D from '../../../core/number/dyadic';
import { multiply } from '../../../core/polynomial/multiply';
import { REAL_LINE } from '../../../core/roots/range';
import { signColumn } from '../../../core/roots/sign-table';
import { countRoots, Solution } from '../../../core/roots/solve';
import { PellGordonSigns } from '../../../core/sequence/pell-gordon';
import { vvpgSequence } from '../../../core/sequence/vvpg';
import { random, wilkinson } from '../../bench/workloads';
import { check, gappy, polynomial, withRepeatedFactor } from '../helpers';

afterEach(() => vi.restoreAllMocks());

test.each([
  ['2x^5 - 3x^4 - 3', 1],
  ['x^3 - 7x + 7', 3],
  ['(x - 1)^2 (x^2 - 2)', 3],
])('a wrong sign in the rule of Pell and Gordon changes the count of %s', (text, distinct) => {
  expect(countByLibrary(text).distinct).toBe(distinct);
  const { afterDrop } = PellGordonSigns.prototype;
  vi.spyOn(PellGordonSigns.prototype, 'afterDrop').mockImplementation(function (...drop) {
    const working = afterDrop.apply(this, drop);
    return { ...working, sign: -working.sign };
  });
  expect(countByLibrary(text).distinct).not.toBe(distinct);
});

test('up to degree 20 with 30 digits, the members and their signs are those of the bisection', () => {
  check(fc.oneof(polynomial(20, 100), gappy(20), withRepeatedFactor), fc.constantFrom('auto', 'sturm'), (p, method) => {
    const solution = new Solution(p, REAL_LINE, method);
    expect(solution.roots()).toMatchObject({ method: 'sturm', proof: ['vvpg'] });
    expect(solution.members).toEqual([...vvpgSequence(p)]);
    const { start = [], splits = [], found = [] } = solution.bisection() ?? {};
    for (const { x, changes } of [...start, ...splits.flatMap(({ probes }) => probes)])
      expect(changes).toBe(signColumn(solution.members, D.toRational(x)).changes);
    expect(found.length).toBe(solution.count().distinct);
    solution.roots().roots.forEach(({ value }, i) => {
      expect(value.compare(D.toRational(found[i].lower))).toBeGreaterThanOrEqual(0);
      expect(value.compare(D.toRational(found[i].upper))).toBeLessThanOrEqual(0);
    });
  });
});

test.each([
  ['every root is divided out', wilkinson(70), 'auto', ['division']],
  ['some are', multiply(wilkinson(70), [-2n, 0n, 0n, 1n]), 'descartes', ['subdivision', 'division']],
  ['only signs are kept', wilkinson(70), 'sturm', ['sturm-signs']],
  ['intervals are tested', random(1000), 'auto', ['subdivision']],
  ['that is asked for', [7n, -7n, 0n, 1n], 'descartes', ['subdivision']],
])('the proof says what ran where %s', (_, p, method, proof) => {
  expect(countRoots(p, REAL_LINE, method).proof).toEqual(proof);
  expect(new Solution(p, REAL_LINE, method).members).toBeNull();
});
