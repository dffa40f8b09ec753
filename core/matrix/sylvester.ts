// The matrices whose determinants give the resultant of p and q, of degrees n and m. Each row is some xᵏ·p or xᵏ·q.
import type { Domain } from '../number/domain';
import { degree } from '../polynomial/polynomial';
import { shift, type Over } from '../polynomial/ring';
import type { Rows } from './matrix';

export type Form = <T>(domain: Domain<T>, p: Over<T>, q: Over<T>) => Rows<T>;

/** xᵏ·p for k = count − 1 down to 0. */
const shifts = <T>(domain: Domain<T>, p: Over<T>, count: number): Over<T>[] =>
  Array.from({ length: count }, (_, i) => shift(domain, p, count - 1 - i));

/** Sylvester's matrix of 1840, which Akritas (1993) calls di Bruno's form: m rows of p, then n rows of q. */
export const sylvester1: Form = (domain, p, q) => [...shifts(domain, p, degree(q)), ...shifts(domain, q, degree(p))];

/** Trudi's form has the rows of q in reverse, which multiplies the determinant by (−1)^(n(n−1)/2). */
export const trudi: Form = (domain, p, q) => [
  ...shifts(domain, p, degree(q)),
  ...shifts(domain, q, degree(p)).reverse(),
];

/** Sylvester's matrix of 1853, of order 2·max(n, m), with the rows in pairs. */
export const sylvester2: Form = (domain, p, q) => {
  const pairs = Math.max(degree(p), degree(q));
  const ofQ = shifts(domain, q, pairs);
  return shifts(domain, p, pairs).flatMap((row, i) => [row, ofQ[i]]);
};

/**
 * The matrix of Akritas and Malaschonok (2000, §2), for n ≥ m: the rows of sylvester1 by falling k, with xᵏ·q before
 * xᵏ·p. Its first n + m − 2k rows are those of the subresultant Sₖ.
 */
export const sortedSylvester: Form = (domain, p, q) => {
  const [ofP, lone] = [shifts(domain, p, degree(q)), degree(p) - degree(q)];
  return shifts(domain, q, degree(p)).flatMap((row, i) => (i < lone ? [row] : [row, ofP[i - lone]]));
};
