import { expect, test } from 'vitest';
import * as D from '../../../core/number/dyadic';
import * as Q from '../../../core/number/rational';
import { multiply } from '../../../core/polynomial/multiply';
import { add, reflect } from '../../../core/polynomial/polynomial';
import { unwatched } from '../../../core/progress';
import { Evaluator } from '../../../core/roots/evaluator';
import { REAL_LINE } from '../../../core/roots/range';
import { findRoots, Solution } from '../../../core/roots/solve';
import { SharedSearch } from '../../../core/roots/subdivision/shared-search';
import { chebyshev, laguerre, random, wilkinson } from '../../bench/workloads';

const searchOf = (p, range = REAL_LINE) => new SharedSearch(new Evaluator(p), range);

const sharesOf = (p, count, range) =>
  Array.from({ length: count }, (_, index) => searchOf(p, range).guess({ index, count }, unwatched));

test.each([
  ['positive roots', laguerre(60), 3],
  ['negative roots', reflect(laguerre(41)), 4],
  ['roots on both sides, and terms that are zero', add(chebyshev(70), [0n, 1n]), 2],
  ['whole roots', wilkinson(40), 2],
  ['more shares than roots', laguerre(3), 5],
])('the shares together find %s', (_, p, count) => {
  const intervals = searchOf(p).prove(sharesOf(p, count).flat(), unwatched);
  const { roots } = findRoots(p, REAL_LINE, 'sturm');
  const sides = intervals.map(({ lower, upper }, i) =>
    [lower, upper].map((x) => roots[i].value.compare(D.toRational(x))),
  );
  expect(sides).toEqual(roots.map(() => [1, -1]));
});

test('the shares are about equal, and keep to the side of 0 that the range reaches', () => {
  const positive = { ...REAL_LINE, lower: Q.ZERO };
  const shares = sharesOf(multiply(laguerre(120), [5n, 1n]), 3, positive);
  expect(shares.flat()).toHaveLength(120);
  for (const share of shares) expect(Math.abs(share.length - 40)).toBeLessThan(12);
});

test('wrong guesses prove nothing', () => {
  const p = multiply(laguerre(12), [7n, 3n]);
  const guesses = sharesOf(p, 1).flat();
  const [negative, first, ...rest] = guesses;
  const spoilt = {
    missing: [negative, ...rest],
    twice: [negative, rest[0], ...rest],
    'twice, in another form': [negative, D.dyadic(2n * rest[0].mantissa, rest[0].exponent - 1), ...rest],
    'beside a root': [negative, D.dyadic(first.mantissa + 3n, first.exponent), ...rest],
    'across 0': [D.dyadic(0n, 2), first, ...rest],
    'one too many': [D.dyadic(1000n), ...guesses],
  };
  expect(searchOf(p).prove(guesses, unwatched)).toHaveLength(13);
  for (const [name, wrong] of Object.entries(spoilt)) expect(searchOf(p).prove(wrong, unwatched), name).toBeNull();
});

test('only a slow search among real roots is worth sharing', () => {
  const isShared = (p, method) => new Solution(p, REAL_LINE, method).sharedWork() !== undefined;
  const many = laguerre(1000);
  expect([isShared(many), isShared(many.flatMap((c) => [0n, c]))]).toEqual([true, true]);
  expect([isShared(many, 'sturm'), isShared(laguerre(300)), isShared(random(1000))]).toEqual([false, false, false]);
});
