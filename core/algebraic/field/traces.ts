// Sums over all conjugates of a number, which need no division.
import * as Q from '../../number/rational';
import { degree } from '../../polynomial/polynomial';
import type { Over } from '../../polynomial/ring';
import type { Arithmetic } from './arithmetic';
import { termsIn, type Element, type Extended, type Generator } from './element';

/** A small whole number as a fraction. */
export const whole = (n: number): Q.Rational => Q.from(BigInt(n));

/** For k from 0 to `highest`, the sum of the k-th powers of all roots of a monic polynomial. */
export function powerSums(field: Arithmetic, monic: Over<Element>, highest: number): Element[] {
  const n = degree(monic);
  const sums: Element[] = [whole(n)];
  for (let k = 1; k <= highest; k++) {
    let sum = k <= n ? field.multiply(whole(k), monic[n - k]) : field.zero;
    for (let i = 1; i < k && i <= n; i++) sum = field.add(sum, field.multiply(monic[n - i], sums[k - i]));
    sums.push(field.negate(sum));
  }
  return sums;
}

/** The sum of a number's conjugates under one generator. `sums` are the power sums of that generator's modulus. */
export function trace(field: Arithmetic, x: Element, generator: Generator, sums: readonly Element[]): Element {
  let total = field.zero;
  for (const [k, c] of termsIn(generator, field.simplify(x))) total = field.add(total, field.multiply(c, sums[k]));
  return total;
}

/**
 * The product of a number's other conjugates under its last generator, up to sign, and `norm`, that product times the
 * number. The norm holds only earlier generators. This is the recurrence of Faddeev and LeVerrier.
 */
export function adjugate(field: Arithmetic, x: Extended, modulus: Over<Element>): { others: Element; norm: Element } {
  const sums = powerSums(field, modulus, degree(modulus) - 1);
  let others = field.one;
  for (let k = 1; ; k++) {
    const product = field.multiply(x, others);
    const mean = field.multiply(trace(field, product, x.generator, sums), Q.rational(1n, BigInt(k)));
    if (k === degree(modulus)) return { others, norm: mean };
    others = field.subtract(product, mean);
  }
}
