import fc from 'fast-check';
import { expect, test } from 'vitest';
import { unicodeText } from '../../../core/algebraic/form/write';
import { ComplexHorner } from '../../../core/complex/roots/horner';
import { findNonrealRoots } from '../../../core/complex/roots/nonreal-roots';
import * as P from '../../../core/complex/roots/point';
import { bothConjugates, quadraticForms } from '../../../core/complex/roots/quadratic-pairs';
import * as D from '../../../core/number/dyadic';
import * as Q from '../../../core/number/rational';
import { multiplyAll } from '../../../core/polynomial/multiply';
import { check, gappy, integer, poly } from '../helpers';
import { normOf, plantedRoots } from './planted';

function isInside({ re, im }, { centre, radius }) {
  const gap = {
    re: Q.subtract(re, D.toRational(P.realPart(centre))),
    im: Q.subtract(im, D.toRational(P.imaginaryPart(centre))),
  };
  return D.compareWith(D.powerOfTwo(2 * radius), normOf(gap)) >= 0;
}

test('each planted root is alone in one disc, with its multiplicity and its digits', () => {
  check(plantedRoots(4), ({ roots, p }) => {
    const above = roots.filter(({ im }) => im.num > 0n);
    const pairs = findNonrealRoots(p, 10);
    expect(pairs).toHaveLength(above.length);
    for (const { re, im, multiplicity, disc } of pairs) {
      const held = roots.filter((z) => isInside(z, disc));
      expect(held).toMatchObject([{ multiplicity }]);
      expect(Number(im) / Q.toNumber(held[0].im)).toBeCloseTo(1, 8);
      if (held[0].re.num === 0n) expect(re).toBe('0');
      else expect(Number(re) / Q.toNumber(held[0].re)).toBeCloseTo(1, 8);
    }
  });
});

test('the ball of a value holds the exact value', () => {
  const point = fc.record({
    re: integer(70),
    im: fc.bigInt(1n, 1n << 70n),
    exponent: fc.integer({ min: -150, max: 9 }),
  });
  check(gappy(12, 90), point, fc.integer({ min: 1, max: 200 }), (p, z, precision) => {
    const minus = (c) => ({ re: -c, im: 0n, exponent: 0 });
    const exact = p.reduceRight((sum, c) => P.subtract(P.multiply(sum, z), minus(c)), minus(0n));
    const value = { re: D.toRational(P.realPart(exact)), im: D.toRational(P.imaginaryPart(exact)) };
    expect(isInside(value, new ComplexHorner(p).valueAt(z, precision))).toBe(true);
  });
});

test.each([
  ['x^3 - x', []],
  ['x (x^3 - 2)', ['-0.62996 1.0911']],
  ['(x^2 + 2x + 5)(x^2 + 2x + 2)(x^2 + 4)', ['-1.0000 1.0000', '-1.0000 2.0000', '0 2.0000']],
  ['x^2 + 10^-300 x + 1', ['-5.0000e-301 1.0000']],
  ['x^4 + 10^4000 x^2 + 1', ['0 1.0000e-2000', '0 1.0000e2000']],
  ['(x - 1)((x - 1)^2 + 10^-200)(x - 1 - 10^-150)', ['1.0000 1.0000e-100']],
])('the pairs of %s', (text, expected) => {
  expect(findNonrealRoots(poly(text), 5).map(({ re, im }) => `${re} ${im}`)).toEqual(expected);
});

test('a thousand digits are those of the square root', () => {
  const [{ im }] = findNonrealRoots(poly('x^2 + 2'), 1000);
  const units = BigInt(im.replace('.', ''));
  expect((units - 1n) ** 2n < 2n * 10n ** 1998n && 2n * 10n ** 1998n < (units + 1n) ** 2n).toBe(true);
});

test('quadratic factors give closed forms, each to its own pair', () => {
  const factors = ['x^2 + x + 1', 'x^2 + 1', 'x^2 + 1 + 10^-40', 'x^2 - 2x + 3', 'x^2 - 2', 'x^3 - 9'].map(poly);
  const pairs = findNonrealRoots(multiplyAll(factors), 5);
  const forms = quadraticForms(factors, pairs);
  const written = pairs.map((pair) => forms.has(pair) && unicodeText(bothConjugates(forms.get(pair))));
  expect(written).toEqual([false, '−1/2 ± (√3/2)i', '±i', expect.stringContaining('√1000'), '1 ± √2·i']);
});

test('past its limit it says so', () => {
  expect(() => findNonrealRoots(poly('x^1002 + 1'), 5)).toThrow('up to degree 1,000, and this has degree 1,002');
});
