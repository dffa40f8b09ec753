import fc from 'fast-check';
import * as Q from '../../core/number/rational';
import { multiply, multiplyAll, power } from '../../core/polynomial/multiply';
import { clearDenominators } from '../../core/polynomial/polynomial';
import { readPolynomial } from '../../core/read/polynomial-text';
import { splitRange } from '../../core/read/range-text';
import { readRationalRange } from '../../core/read/real/constants';

export const poly = (text) => clearDenominators(readPolynomial(text).coefficients);
export const range = (text) => readRationalRange(splitRange(text));
export const check = (...parts) => fc.assert(fc.property(...parts));

export const integer = (bits) => fc.bigInt(-(1n << BigInt(bits)), 1n << BigInt(bits));
const nonZero = (bits) => integer(bits).filter((n) => n !== 0n);

export const polynomial = (maxDegree, bits, coefficient = integer(bits)) =>
  fc
    .tuple(fc.array(coefficient, { maxLength: maxDegree, size: 'max' }), nonZero(bits))
    .map(([rest, lead]) => [...rest, lead]);

/** Half of the coefficients are zero, so most remainder sequences have gaps. */
export const gappy = (maxDegree, bits = 3) => polynomial(maxDegree, bits, fc.oneof(fc.constant(0n), integer(bits)));

export const withRepeatedFactor = fc
  .tuple(gappy(4), gappy(3), fc.integer({ min: 2, max: 3 }))
  .map(([f, g, k]) => multiply(f, power(g, k)));

export const fraction = (bits) =>
  fc.tuple(integer(bits), fc.bigInt(1n, 1n << BigInt(bits))).map(([a, b]) => Q.rational(a, b));

/** A polynomial with known rational roots and multiplicities, and a factor with no real root. */
export const planted = (bits = 5, maxLength = 6) =>
  fc
    .tuple(
      fc.uniqueArray(fc.tuple(fraction(bits), fc.integer({ min: 1, max: 3 })), {
        selector: ([x]) => Q.toText(x),
        maxLength,
      }),
      nonZero(3),
    )
    .map(([roots, lead]) => ({
      roots: roots.sort(([x], [y]) => Q.compare(x, y)),
      p: multiplyAll([[lead, lead, lead], ...roots.map(([x, k]) => power([-x.num, x.den], k))]),
    }));

/** By Gaussian elimination over ℚ, which shares no code with the engine's eliminations. */
export function determinant(matrix) {
  const rows = matrix.map((row) => row.map(Q.from));
  let product = Q.ONE;
  for (let k = 0; k < rows.length; k++) {
    const pivot = rows.findIndex((row, i) => i >= k && row[k].num !== 0n);
    if (pivot < 0) return 0n;
    [rows[k], rows[pivot]] = [rows[pivot], rows[k]];
    product = Q.multiply(product, pivot === k ? rows[k][k] : Q.negate(rows[k][k]));
    for (let i = k + 1; i < rows.length; i++) {
      const factor = Q.divide(rows[i][k], rows[k][k]);
      rows[i] = rows[i].map((c, j) => Q.subtract(c, Q.multiply(factor, rows[k][j])));
    }
  }
  return product.num;
}
