// The matrices whose determinants give the resultant of p and q, of degrees n and m. Each row is some xᵏ·p or xᵏ·q.
import type { Domain } from '../number/domain';
import { degree } from '../polynomial/polynomial';
import { shift, type Over } from '../polynomial/ring';
import type { Rows } from './matrix';

/** Lays out one of these matrices, for p and q that are not zero. */
export type Layout = <T>(domain: Domain<T>, p: Over<T>, q: Over<T>) => Rows<T>;

/** Gives xᵏ·p for k = count − 1 down to 0. */
export const shifts = <T>(domain: Domain<T>, p: Over<T>, count: number): Over<T>[] =>
  Array.from({ length: count }, (_, i) => shift(domain, p, count - 1 - i));

/** Lays out Sylvester's matrix of 1840, which Akritas (1993) calls di Bruno's form: m rows of p, then n rows of q. */
export const sylvester1: Layout = (domain, p, q) => [...shifts(domain, p, degree(q)), ...shifts(domain, q, degree(p))];

/** Lays out Trudi's form. It has the rows of q in reverse, which multiplies the determinant by (−1)^(n(n−1)/2). */
export const trudi: Layout = (domain, p, q) => [
  ...shifts(domain, p, degree(q)),
  ...shifts(domain, q, degree(p)).reverse(),
];

/** Lays out Sylvester's matrix of 1853, of order 2·max(n, m), with the rows in pairs. */
export const sylvester2: Layout = (domain, p, q) => {
  const pairs = Math.max(degree(p), degree(q));
  const rowsOfP = shifts(domain, p, pairs);
  const rowsOfQ = shifts(domain, q, pairs);
  return rowsOfP.flatMap((row, i) => [row, rowsOfQ[i]]);
};

/** Counts the swaps of neighbours that sort j pairs of rows into the j rows of p and then the j rows of q. */
export const sortingSwaps = (j: number): number => (j * (j - 1)) / 2;

/**
 * Lays out the matrix of Akritas and Malaschonok (2000, §2), for n ≥ m: the rows of sylvester1 by falling k, with xᵏ·q
 * before xᵏ·p. Its first n + m − 2k rows are those of the subresultant Sₖ.
 */
export const sortedSylvester: Layout = (domain, p, q) => {
  const rowsOfP = shifts(domain, p, degree(q));
  const rowsOfQ = shifts(domain, q, degree(p));
  const unpaired = degree(p) - degree(q);
  return rowsOfQ.flatMap((row, i) => (i < unpaired ? [row] : [row, rowsOfP[i - unpaired]]));
};
