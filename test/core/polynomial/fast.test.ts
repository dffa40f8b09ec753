import fc from 'fast-check';
import { expect, test } from 'vitest';
import { kernelPrime } from '../../../core/number/primes';
import { deflate, exactQuotient } from '../../../core/polynomial/division';
import { modularQuotient } from '../../../core/polynomial/division-modular';
import { euclideanGcd } from '../../../core/polynomial/gcd';
import { modularGcd } from '../../../core/polynomial/gcd-modular';
import { multiply, power } from '../../../core/polynomial/multiply';
import { add, scaledValue } from '../../../core/polynomial/polynomial';
import { taylorShift } from '../../../core/polynomial/taylor-shift';
import { check, fraction, gappy, poly, polynomial } from '../helpers';

const primes = (count) => Array.from({ length: count }, (_, i) => BigInt(kernelPrime(i))).reduce((a, b) => a * b);

test('the modular gcd is Euclid’s', () => {
  check(gappy(12, 30), gappy(8, 30), polynomial(5, 90), (a, b, common) => {
    const [f, g] = [a, b].map((p) => multiply(p, common)).sort((p, q) => q.length - p.length);
    expect(modularGcd(f, g, 0)).toEqual(euclideanGcd(f, g));
  });
});

test.each([1, 2, 7])(
  'the gcd survives %i primes that are unlucky, that divide a lead, or that hide a digit',
  (count) => {
    const n = primes(count);
    for (const [f, g] of [
      [`(x - 3)(x + ${n})(x^2 + 1)`, '(x - 3)x(x + 5)'],
      [`(${n}x - 1)(x^2 + 1)`, `(${n}x - 1)(x + 2)`],
      [`(5x - ${n})(7x^2 + 1)`, `(5x - ${n})(${n}x + 2)`],
      [`x^2 (${n}${n}x^2 + x - ${n})(x + 3)`, `x^3 (${n}${n}x^2 + x - ${n})`],
      [`(x + ${n} + 1)(x^2 + 3)`, `(x + ${n} + 1)(x + 2)`],
    ].map((pair) => pair.map(poly)))
      expect(modularGcd(f, g, 0)).toEqual(euclideanGcd(f, g));
  },
);

test('division by primes finds a quotient, and only a true one', () => {
  const long = fc.constantFrom(3, 60, 900).chain((bits) => polynomial(50, bits));
  let found = 0;
  check(long, long, fc.nat(), (q, g, choice) => {
    const f = multiply(q, g);
    const byPrimes = modularQuotient(f, g);
    if (byPrimes !== undefined) found++;
    expect([byPrimes === undefined ? q : byPrimes, exactQuotient(f, g)]).toEqual([q, q]);
    if (g.length > 1) expect(exactQuotient(add(f, [...Array(choice % (g.length - 1)).fill(0n), 1n]), g)).toBeNull();
  });
  expect(found).toBeGreaterThan(100);
});

test('a quotient with fractions is none, although every prime gives one', () => {
  const g = power(poly('2x + 2'), 40);
  const f = multiply(power(poly('x + 1'), 40), add(power(poly('2x - 2'), 40), [1n]));
  expect([modularQuotient(f, g), exactQuotient(f, g)]).toEqual([undefined, null]);
});

test('a quotient far larger than the dividend falls back to long division', () => {
  expect(exactQuotient(power(poly('x^20 - 1'), 30), power(poly('x - 1'), 30))).toEqual(power(Array(20).fill(1n), 30));
});

test('deflation succeeds exactly at a root', () => {
  check(
    gappy(20, 40),
    fc.oneof(
      fraction(1),
      fraction(30),
      fc.bigInt().map((num) => ({ num, den: 1n })),
    ),
    (p, x) => {
      expect(deflate(multiply(p, [-x.num, x.den]), x)).toEqual(p);
      expect(deflate(p, x) !== null).toBe(scaledValue(p, x) === 0n);
    },
  );
});

test('the kernel’s Taylor shift is Horner’s, also where every limb carries', () => {
  const full = fc
    .tuple(fc.constantFrom(51n, 52n, 104n, 156n), fc.constantFrom(-1n, 1n), fc.nat(70))
    .map(([bits, sign, n]) => Array(n + 1).fill(sign * ((1n << bits) - 1n)));
  check(fc.oneof(gappy(70, 300), full), fc.nat(), (p, choice) => {
    const [expected, kept] = [
      p.reduceRight((sum, c) => add(multiply(sum, [1n, 1n]), [c]), []),
      1 + (choice % p.length),
    ];
    expect([taylorShift(p), taylorShift(p, kept)]).toEqual([expected, expected.slice(0, kept)]);
  });
});
