import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as B from '../../../core/algebraic/field/bounds';
import { boundsOf, PI } from '../../../core/algebraic/field/element';
import { formOf } from '../../../core/algebraic/field/element-form';
import { RealField } from '../../../core/algebraic/field/field';
import { power } from '../../../core/algebraic/field/radicals';
import { unicodeText } from '../../../core/algebraic/form/write';
import * as D from '../../../core/number/dyadic';
import * as Q from '../../../core/number/rational';
import { check } from '../helpers';

const n = (text) => Q.fromText(String(text));
const holds = ({ lower, upper }, x) => D.compareWith(lower, x) <= 0 && D.compareWith(upper, x) >= 0;
const fraction = fc.tuple(fc.bigInt(-(2n ** 80n), 2n ** 80n), fc.bigInt(1n, 2n ** 40n)).map((x) => Q.rational(...x));

function numbers() {
  const field = new RealField();
  return {
    field,
    root: (x, exponent = '1/2') => power(field, typeof x === 'object' ? x : n(x), n(exponent)),
    sum: (...terms) => terms.reduce((a, b) => field.add(a, b)),
    times: (...factors) => factors.reduce((a, b) => field.multiply(a, b)),
  };
}

test('bounds hold every sum, product, inverse and root, at any precision', () => {
  check(fraction, fraction, fraction, fc.integer({ min: 4, max: 90 }), (a, b, c, bits) => {
    const [x, y, z] = [a, b, c].map((value) => B.ofFraction(value, bits));
    const aroundZero = B.add(x, B.negate(x), bits);
    expect(holds(B.add(B.multiply(x, y, bits), z, bits), Q.add(Q.multiply(a, b), c))).toBe(true);
    expect(holds(B.multiply(aroundZero, y, bits), Q.ZERO)).toBe(true);
    if (a.num === 0n) return;
    expect(holds(B.invert(x, bits), Q.invert(a))).toBe(true);
    expect(holds(B.root(B.ofFraction(Q.power(Q.abs(a), 5), bits), 5, bits), Q.abs(a))).toBe(true);
  });
});

test('the bounds on π hold its digits, and shrink', () => {
  const digits = n(`314159265358979323846264338327950288419716939937510582/${10n ** 53n}`);
  expect(holds(B.pi(160), digits)).toBe(true);
  expect(B.isNarrow(B.pi(160), 155)).toBe(true);
});

test.each([
  ['√8 − 2√2', ({ root, sum, times }) => sum(root(8), times(n(-2), root(2)))],
  ['∛2·∛3 − ∛6', ({ root, sum, times }) => sum(times(root(2, '1/3'), root(3, '1/3')), root(-6, '1/3'))],
  ['(∜2)² − √2', ({ root, sum, times }) => sum(times(n(-1), root(2)), times(root(2, '1/4'), root(2, '1/4')))],
  [
    '√(5 + 2√6) − √2 − √3',
    ({ root, sum, times }) => sum(root(sum(n(5), times(n(2), root(6)))), times(n(-1), sum(root(2), root(3)))),
  ],
  [
    '∛(2 + √5) + ∛(2 − √5) − 1',
    ({ root, sum, times }) =>
      sum(root(sum(n(2), root(5)), '1/3'), root(sum(n(2), times(n(-1), root(5))), '1/3'), n(-1)),
  ],
  [
    '√(π² + 2π + 1) − π − 1',
    ({ root, sum, times }) => sum(root(times(sum(PI, n(1)), sum(PI, n(1)))), times(n(-1), sum(PI, n(1)))),
  ],
])('%s is zero, and a hair more is not', (_, build) => {
  const tools = numbers();
  const zero = build(tools);
  const hair = Q.powerOfTen(-400);
  expect(tools.field.sign(tools.sum(zero, hair))).toBe(1);
  expect(tools.field.sign(zero)).toBe(0);
  expect(tools.field.sign(tools.field.subtract(zero, hair))).toBe(-1);
});

test('a number times its inverse is 1, also where the roots depend on each other', () => {
  const small = fc.integer({ min: -3, max: 3 });
  const property = fc.property(fc.array(small, { minLength: 5, maxLength: 5 }), (coefficients) => {
    const { field, root, sum, times } = numbers();
    const basis = [n(1), root(2), root(2, '1/4'), root(sum(n(3), times(n(2), root(2)))), PI];
    const a = sum(...basis.map((x, i) => times(x, n(coefficients[i]))));
    const near = [1, Math.SQRT2, 2 ** 0.25, 1 + Math.SQRT2, Math.PI].reduce((s, x, i) => s + x * coefficients[i], 0);
    expect(field.isZero(a)).toBe(Math.abs(near) < 1e-9);
    if (field.isZero(a)) return;
    expect(field.isZero(sum(times(a, field.invert(a)), n(-1)))).toBe(true);
    expect(D.toNumber(boundsOf(field.invert(a), 200).lower) * near).toBeCloseTo(1, 9);
  });
  fc.assert(property, { numRuns: 30, examples: [[[1, 1, 0, -1, 0]], [[1, 1, 0, 1, 0]]] });
});

test('a power with many decimals needs no large polynomial', () => {
  const { field, root } = numbers();
  const x = root(10, '-47451234/10000000');
  expect(D.toNumber(boundsOf(field.invert(x), 64).lower) / 10 ** 4.7451234).toBeCloseTo(1, 12);
});

test.each([
  [({ root }) => root(12), '2√3'],
  [({ root }) => root('1/2'), '√2/2'],
  [({ root }) => root(16, '1/3'), '2∛2'],
  [({ root }) => root(root(4)), '√2'],
  [({ root, times }) => times(root(6), root(10)), '2√15'],
  [({ root, times }) => root(times(n(4), PI, PI)), '2π'],
  [({ root, sum, field }) => field.divide(n(2), sum(root(5), n(-1))), '(1 + √5)/2'],
  [({ field }) => field.divide(n(10), PI), '10/π'],
  [({ field, root }) => root(field.divide(n(10), PI)), '√(10/π)'],
  [({ root }) => root(root(10, '-949/200')), '10^(251/400)/1000'],
])('a number is written as a teacher would (%#)', (build, text) => {
  expect(unicodeText(formOf(build(numbers())))).toBe(text);
});

test('there is no even root of a negative number, and no inverse of a hidden zero', () => {
  const { field, root, sum, times } = numbers();
  expect(() => root(sum(n(1), times(n(-1), root(2))))).toThrow(/not real/);
  const zero = field.subtract(root(sum(n(3), root(8))), sum(n(1), root(2)));
  expect(() => root(zero, '-1')).toThrow(/divides by zero/);
});
