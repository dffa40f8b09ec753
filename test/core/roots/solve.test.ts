import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { sign } from '../../../core/number/integer';
import * as Q from '../../../core/number/rational';
import { multiply } from '../../../core/polynomial/multiply';
import { scaledValue } from '../../../core/polynomial/polynomial';
import { readPolynomial } from '../../../core/read/polynomial-text';
import { contains, REAL_LINE } from '../../../core/roots/range';
import { countRoots, findRoots, withDecimal } from '../../../core/roots/solve';
import { ROOT_METHODS } from '../../../core/roots/route';
import { signChanges } from '../../../core/roots/sign-changes';
import { rationalSequence } from '../../../core/sequence/rational';
import { intervalEnds } from '../../../core/write/intervals';
import cases from '../../fixtures/roots.json';
import { check, fraction, gappy, planted, poly, polynomial, range, withRepeatedFactor } from '../helpers';

/** Distinct roots in (a, b] by the textbook sequence over ℚ, where neither end is a repeated root. */
function textbookCount(p, a, b) {
  const members = [...rationalSequence(p)];
  const valueAt = (f, x) => f.reduceRight((sum, c) => Q.add(Q.multiply(sum, x), c), Q.ZERO);
  const changes = (x) => signChanges(members.map((f) => sign(valueAt(f, x).num)));
  return changes(a) - changes(b);
}

function expectIsolation(p, { roots }) {
  roots.forEach(({ lower, upper }, i) => {
    if (i > 0) expect(Q.compare(roots[i - 1].upper, lower)).toBeLessThan(1);
    if (Q.equal(lower, upper)) return expect(scaledValue(p, lower)).toBe(0n);
    expect(scaledValue(p, lower) * scaledValue(p, upper)).not.toBe(0n);
    expect(textbookCount(p, lower, upper)).toBe(1);
  });
}

const FAR = Q.powerOfTen(40);

describe.each(ROOT_METHODS)('by the method %s', (method) => {
  const decimals = (text, digits) =>
    findRoots(poly(text), REAL_LINE, method).roots.map((root) => withDecimal(root, digits).decimal);

  test('x³ − 7x + 7 has short intervals and rounded decimals', () => {
    expect(findRoots(poly('x^3 - 7x + 7'), REAL_LINE, method).roots.map(intervalEnds)).toEqual([
      ['-4', '-3'],
      ['1', '1.5'],
      ['1.5', '2'],
    ]);
    expect(decimals('x^3 - 7x + 7', 5)).toEqual(['-3.0489', '1.3569', '1.6920']);
  });

  test('planted roots are found exactly, with their multiplicities, in any range', () => {
    const end = (roots) => fc.oneof(fc.constantFrom(null, ...roots.map(([x]) => x)), fraction(4));
    const asked = planted().chain(({ p, roots }) =>
      fc.tuple(fc.constant({ p, roots }), end(roots), end(roots), fc.boolean(), fc.boolean()),
    );
    check(asked, ([{ p, roots }, a, b, lowerOpen, upperOpen]) => {
      const [lower, upper] = a && b ? [Q.min(a, b), Q.max(a, b)] : [a, b];
      const within = { lower, upper, lowerOpen, upperOpen };
      const expected = roots.filter(([x]) => contains(within, (y) => Q.compare(x, y)));
      const found = findRoots(p, within, method).roots;
      expect(found.map((root) => [root.lower, root.upper, root.multiplicity])).toEqual(
        expected.map(([x, k]) => [x, x, k]),
      );
      expect(countRoots(p, within, method)).toMatchObject({
        distinct: expected.length,
        withMultiplicity: expected.reduce((sum, [, k]) => sum + k, 0),
      });
    });
  });

  test('a rational root with a long denominator is given exactly', () => {
    check(fraction(200), polynomial(5, 100), (x, p) =>
      findRoots(multiply(p, [-x.num, x.den]), REAL_LINE, method).roots.some(
        ({ lower, upper }) => Q.equal(lower, x) && Q.equal(upper, x),
      ),
    );
  });

  test('each interval holds one root, and none is missed', () => {
    check(fc.oneof(gappy(10), polynomial(7, 40), withRepeatedFactor), (p) => {
      const found = findRoots(p, REAL_LINE, method);
      expectIsolation(p, found);
      expect(found.distinct).toBe(textbookCount(p, Q.negate(FAR), FAR));
      expect(countRoots(p, REAL_LINE, method).distinct).toBe(found.distinct);
    });
  });

  test.each(cases)('$kind: $input', ({ input, range: text = '(-inf,inf)' }) => {
    const [p, within] = [poly(input), range(text)];
    const found = findRoots(p, within, method);
    expectIsolation(p, found);
    const beside = (x, step) => Q.add(x, Q.multiply(Q.from(step), Q.invert(FAR)));
    expect(found.distinct).toBe(
      textbookCount(p, beside(within.lower ?? Q.negate(FAR), -1n), beside(within.upper ?? FAR, 1n)),
    );
  });

  test('10,000 digits of √2 are within half a unit', () => {
    const digits = BigInt(decimals('x^2 - 2', 10_000)[1].replace('.', ''));
    const target = 8n * 10n ** 19_998n;
    expect([(2n * digits - 1n) ** 2n < target, target < (2n * digits + 1n) ** 2n]).toEqual([true, true]);
  });

  test('a root a hair from a tie rounds to its own side', () => {
    expect([decimals('x^2 - 2.25 - 1e-200', 1)[1], decimals('x^2 - 2.25 + 1e-200', 1)[1]]).toEqual(['2', '1']);
  });

  test('roots from 1e-300 to 1e300, and a close pair', () => {
    expect(decimals('(x^2 - 2e-600)(x^2 - 3e600)', 3)).toEqual(['-1.73e300', '-1.41e-300', '1.41e-300', '1.73e300']);
    expect(
      decimals('x^20 - 2(1000x - 1)^2', 33)
        .slice(1, 3)
        .map((text) => readPolynomial(`${text} - 0.001`).coefficients.map(Q.toNumber)[0]),
    ).toEqual([
      expect.toSatisfy((x) => Math.abs(x / -7.07e-34 - 1) < 0.01),
      expect.toSatisfy((x) => Math.abs(x / 7.1e-34 - 1) < 0.01),
    ]);
  });
});
