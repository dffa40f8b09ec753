import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as D from '../../../core/number/dyadic';
import { sign } from '../../../core/number/integer';
import { kernelPrime } from '../../../core/number/primes';
import * as Q from '../../../core/number/rational';
import { multiply } from '../../../core/polynomial/multiply';
import { derivative, leading, scaledValue } from '../../../core/polynomial/polynomial';
import { squareFreeFactors } from '../../../core/polynomial/square-free';
import { unwatched } from '../../../core/progress';
import { Evaluator } from '../../../core/roots/evaluator';
import { signChanges } from '../../../core/roots/sign-changes';
import { REAL_LINE } from '../../../core/roots/range';
import { bisect } from '../../../core/roots/sturm/bisection';
import { sturmChain } from '../../../core/roots/sturm/chain';
import { eliminateInKernel, MOST_KERNEL_BITS } from '../../../core/roots/sturm/kernel-elimination';
import { eliminate } from '../../../core/roots/sturm/elimination';
import { complete } from '../../../core/roots/work';
import { rationalSequence } from '../../../core/sequence/rational';
import { vvpgSequence } from '../../../core/sequence/vvpg';
import { chebyshev, random, wilkinson } from '../../bench/workloads';
import { check, fraction, gappy, integer, poly, polynomial } from '../helpers';

/** Coefficients of very different lengths, so that rows are steeply graded. */
const graded = polynomial(9, 20, fc.constantFrom(3, 60, 400).chain(integer));
const squareFree = (inputs) => inputs.filter((p) => p.length > 1).map((p) => squareFreeFactors(p)[0].factor);

function expectPlainCounts(p, points) {
  const [chain, members] = [complete(sturmChain(new Evaluator(p), unwatched)), [...vvpgSequence(p)]];
  for (const x of points) {
    const signs = members.map((member) => sign(scaledValue(member, x)));
    expect(complete(chain.at(x))).toEqual({ changes: signChanges(signs), isRoot: signs[0] === 0 });
  }
  expect(complete(chain.at('inf')).changes).toBe(signChanges(members.map((member) => sign(leading(member)))));
}

test('both eliminations enclose the exact quotients, or stop, at any precision', () => {
  const outcomes = new Set();
  check(
    fc.oneof(polynomial(12, 30), graded).filter((p) => p.length > 2),
    fc.integer({ min: 4, max: 200 }),
    (p, bits) => {
      const monic = [...rationalSequence(p)].map((member) => member.map((c) => Q.divide(c, leading(member))).reverse());
      const entry = (i, j) => monic[i][j] ?? Q.ZERO;
      const exact = (i) => {
        const a = Q.subtract(entry(i + 1, 1), entry(i, 1));
        return [a, Q.subtract(Q.subtract(entry(i + 1, 2), Q.multiply(a, entry(i + 1, 1))), entry(i, 2))];
      };
      const inKernel = eliminateInKernel(p, derivative(p), bits, unwatched);
      for (const quotients of [complete(eliminate(p, derivative(p), bits, unwatched)), inKernel.balls()])
        quotients.forEach(({ a, b }, i) =>
          [a, b].forEach((ball, k) => {
            expect(Q.log2(Q.subtract(exact(i)[k], D.toRational(ball)))).toBeLessThanOrEqual(ball.radius);
            expect(D.log2(ball)).toBeLessThanOrEqual(ball.size);
          }),
        );
      const { rows, signs } = inKernel.near;
      outcomes.add(signs.length === p.length - 1);
      signs.forEach((ofB, i) => {
        expect(ofB).toBe(sign(exact(i)[1].num));
        exact(i).forEach((value, k) => {
          const [near, error] = k === 0 ? [rows[i].a, rows[i].errorA] : [rows[i].b, rows[i].errorB];
          if (Number.isFinite(error))
            expect(Q.toNumber(Q.abs(Q.subtract(value, D.toRational(D.fromNumber(near)))))).toBeLessThanOrEqual(error);
        });
      });
    },
  );
  expect(outcomes.size).toBe(2);
});

test('the kernel’s longest balls agree with those in long integers', () => {
  const p = random(12);
  const inKernel = eliminateInKernel(p, derivative(p), MOST_KERNEL_BITS, unwatched).balls();
  const inIntegers = complete(eliminate(p, derivative(p), MOST_KERNEL_BITS + 500, unwatched));
  expect(inKernel).toHaveLength(12);
  inKernel.forEach(({ a }, i) => {
    expect(a.radius).toBeLessThan(200 - MOST_KERNEL_BITS);
    expect(D.log2(D.subtract(a, inIntegers[i].a))).toBeLessThanOrEqual(a.radius);
  });
});

test('V is that of the plain sequence, also at a root of p and at the root of the linear member', () => {
  check(squareFree(fc.oneof(gappy(12), polynomial(12, 50), graded)), fraction(3), fraction(70), (q, root, x) => {
    const p = scaledValue(q, root) === 0n ? q : multiply(q, [-root.num, root.den]);
    const zeros = [...vvpgSequence(p)].filter((member) => member.length === 2).map(([c, lead]) => Q.rational(-c, lead));
    const beside = [40, 52, 60, 400].map((bits) => Q.add(root, Q.rational(1n, 1n << BigInt(bits))));
    expectPlainCounts(p, [Q.ZERO, root, x, ...zeros, ...beside]);
  });
});

test.each([
  ['vanishing members', chebyshev(60), ['0', '1/2', '-1', '7/10']],
  ['exact quotients', wilkinson(45), ['23', '47/2', '1', '0']],
  ['a long stretch in balls', random(70), ['-1', '1', '9/10']],
  ['gaps, then balls', [...random(40), 0n, 0n, 0n, 0n, 0n, 1n], ['-1', '1', '9/10']],
  [
    'a cluster that doubles cannot enter',
    poly('(10^60 (3x - 1)^2 - 2)(x^5 - x + 3)'),
    ['1/3', `${10n ** 40n + 1n}/${3n * 10n ** 40n}`],
  ],
  [
    'quotients past the range of doubles',
    poly('(x^2 - 2e700)(x^2 + x - 3e-700)'),
    ['0', '1', `${10n ** 351n}`, `1/${10n ** 701n}`],
  ],
  ['primes that show a false gap', poly(`x^44 + ${kernelPrime(0) * kernelPrime(1)}x^42 - x^41 + 3x - 1`), ['0', '1']],
])('%s', (_, p, points) => expectPlainCounts(p, points.map(Q.fromText)));

test.each([
  ['x^66 - 10^20x^34 - 3x^19 - 3', 2],
  ['x^91 + 2^70x^61 + x^52 + x^29 - 3', 1],
])('%s, whose quotients are long, is bisected within a billion counted operations', (text, count) => {
  function* isolate(p) {
    return yield* bisect(yield* sturmChain(new Evaluator(p), unwatched), REAL_LINE, unwatched);
  }
  const work = isolate(poly(text));
  let spent = 0;
  let step = work.next();
  for (; !step.done && spent < 1e9; step = work.next()) spent += step.value;
  expect(step.value.found).toHaveLength(count);
});
