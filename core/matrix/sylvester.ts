import { degree, shift, type Polynomial } from '../polynomial/polynomial';

export type Matrix = readonly (readonly bigint[])[];

/** One row a polynomial and one column a power, the highest on the left. */
export const toMatrix = (rows: readonly Polynomial[], columns: number): Matrix =>
  rows.map((row) => Array.from({ length: columns }, (_, j) => row[columns - 1 - j] ?? 0n));

/** Sylvester's matrix of 1853, of order 2n for n = max(deg p, deg q): the pairs xᵏp, xᵏq for k = n − 1 down to 0. */
export function sylvester2(p: Polynomial, q: Polynomial): Matrix {
  const n = Math.max(degree(p), degree(q));
  const pairs = Array.from({ length: n }, (_, i) => [shift(p, n - 1 - i), shift(q, n - 1 - i)]);
  return toMatrix(pairs.flat(), 2 * n);
}
