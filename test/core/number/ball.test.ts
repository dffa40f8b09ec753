import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as B from '../../../core/number/ball';
import * as D from '../../../core/number/dyadic';
import * as Q from '../../../core/number/rational';
import { check, fraction, integer } from '../helpers';

/** A ball, and a value on its very edge. */
const onEdge = fc
  .tuple(fraction(90), fc.integer({ min: 2, max: 120 }), fc.constantFrom(-1n, 1n))
  .filter(([x]) => x.num !== 0n)
  .map(([x, bits, side]) => {
    const ball = B.quotient(x.num, x.den, bits);
    return { ball, value: D.toRational(D.add(ball, D.dyadic(side, ball.radius))) };
  });

function expectToHold(ball, value) {
  expect(Q.log2(Q.subtract(value, D.toRational(ball)))).toBeLessThanOrEqual(ball.radius);
  expect(D.log2(ball)).toBeLessThanOrEqual(ball.size);
}

test('a result holds the result of any values in the operands', () => {
  check(onEdge, onEdge, onEdge, (x, y, z) => {
    expectToHold(B.multiply(x.ball, y.ball), Q.multiply(x.value, y.value));
    expectToHold(B.subtract(x.ball, y.ball, z.ball), Q.subtract(Q.subtract(x.value, y.value), z.value));
    if (B.sign(x.ball) !== 0) expectToHold(B.invert(x.ball), Q.invert(x.value));
  });
});

test('a difference that cancels has no sign', () => {
  check(fraction(60), ({ num, den }) => B.sign(B.subtract(B.quotient(num, den, 40), B.quotient(num, den, 90))) === 0);
});

test('exact balls give exact sums and products, and mix with others', () => {
  const exact = fc.tuple(integer(80), fc.integer({ min: -300, max: 300 })).map(([m, e]) => D.dyadic(m, e));
  check(exact, exact, onEdge, (x, y, z) => {
    const difference = B.subtract(B.exactly(x), B.exactly(y));
    const product = B.multiply(B.exactly(x), B.exactly(y));
    expect([difference.radius, product.radius]).toEqual([-Infinity, -Infinity]);
    expectToHold(difference, D.toRational(D.subtract(x, y)));
    expectToHold(product, D.toRational(D.multiply(x, y)));
    expectToHold(B.subtract(B.exactly(x), z.ball), Q.subtract(D.toRational(x), z.value));
    expectToHold(B.multiply(B.exactly(x), z.ball), Q.multiply(D.toRational(x), z.value));
  });
});

test('a radius whose logarithm is too long to round safely is refused', () => {
  expect(() => B.multiply(B.around(2 ** 28), B.around(2 ** 28))).toThrow(/expected a radius/);
});
