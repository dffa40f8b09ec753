import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Kernel } from '../../../core/number/kernel/kernel';
import { kernelPrime } from '../../../core/number/primes';
import { Reconstruction } from '../../../core/number/reconstruction';
import { coefficientBits, degree, derivative, primitivePart } from '../../../core/polynomial/polynomial';
import { primitiveSequence, sturmSequence, subresultants } from '../../../core/sequence/fast';
import { hadamardBits, likelyDegrees } from '../../../core/sequence/shape';
import { modularSubresultants } from '../../../core/sequence/subresultants-modular';
import { roundedSubresultants } from '../../../core/sequence/subresultants-rounded';
import { vvpgSequence } from '../../../core/sequence/vvpg';
import { chebyshev, laguerre, random, wilkinson } from '../../bench/workloads';
import { check, gappy, integer, poly, polynomial, withRepeatedFactor } from '../helpers';

const primes = (count) => Array.from({ length: count }, (_, i) => BigInt(kernelPrime(i)));
const product = (numbers) => numbers.reduce((a, b) => a * b);
const inputs = fc.oneof(gappy(16), gappy(10, 90), polynomial(18, 40), withRepeatedFactor).filter((p) => p.length > 1);

describe.each([
  ['the chooser', subresultants],
  ['rounded rows', roundedSubresultants],
  ['primes', modularSubresultants],
])('%s', (_, method) => {
  const isPlain = (p) => void expect([...sturmSequence(p, undefined, method)]).toEqual([...vvpgSequence(p)]);

  test('gives the members of the plain method', () => check(inputs, isPlain));

  test('on long, structured and nearly structured input', () => {
    const nearly = chebyshev(50).with(30, 7n);
    for (const p of [random(50, 30), wilkinson(25), laguerre(25), nearly]) isPlain(p);
  });

  test('where the coefficients differ greatly in length', () => {
    const uneven = polynomial(7, 2, fc.oneof(integer(1), integer(60), integer(300)));
    check(
      uneven.filter((p) => p.length > 1),
      isPlain,
    );
  });

  // Modulo these primes the first remainder drops in degree, or vanishes.
  test.each([1, 2, 3, 30])('with %i unlucky primes', (count) => {
    const n = product(primes(count));
    for (const text of [`x^6 + ${n}x^4 + x^3 - 5x + 1`, `x^5 + ${n}(x^3 - x + 1)`, `${n}x^4 + x^3 - 2x + 1`])
      isPlain(poly(text));
  });
});

test('the primitive form is the plain members over their contents', () => {
  check(inputs, (p) => void expect([...primitiveSequence(p)]).toEqual([...vvpgSequence(p)].map(primitivePart)));
});

test('Hadamard’s bound holds', () => {
  check(inputs, (p) => {
    const [members, bitsAfter] = [[...vvpgSequence(p)], hadamardBits(p, derivative(p))];
    members
      .slice(2)
      .forEach((member, i) =>
        expect(coefficientBits(member) - 1).toBeLessThanOrEqual(bitsAfter(degree(members[i + 1]))),
      );
  });
});

test('two unlucky primes show a gap that is not there', () => {
  const p = poly(`x^4 + ${product(primes(2))}x^2 + x + 1`);
  expect([likelyDegrees(p, derivative(p)), [...vvpgSequence(p)].slice(2).map(degree)]).toEqual([
    [1, 0],
    [2, 1, 0],
  ]);
});

test.each([1, 2, 31, 200])('integers up to the bound are reconstructed from %i primes', (count) => {
  const [kernel, moduli] = [new Kernel(), primes(count)];
  const bits = Math.log2(kernelPrime(count)) * count - 2.02;
  const edge = (1n << BigInt(Math.floor(bits))) - 1n;
  const numbers = [edge, -edge, 0n, 1n, -1n, ...Array.from({ length: 9 }, (_, i) => edge / BigInt(3 - 7 * i))];
  const reconstruction = new Reconstruction(kernel, count);
  const sources = moduli.map((prime) => {
    const address = kernel.allocate(16 * numbers.length);
    const balanced = (n) => Number(((((n + prime / 2n) % prime) + prime) % prime) - prime / 2n);
    numbers.forEach((n, i) => (new Float64Array(kernel.buffer)[address / 8 + 2 * i] = balanced(n)));
    return { prime: Number(prime), address };
  });
  reconstruction.use(sources);
  expect(reconstruction.integers(0, numbers.length, bits)).toEqual(numbers);
  expect(reconstruction.integers(0, 1, bits + 1)).toBeNull();
});

test('a member that would not fit in memory is refused before any work', () => {
  expect(() => sturmSequence(random(3000, 200)).next()).toThrow(/limit in memory/);
});
