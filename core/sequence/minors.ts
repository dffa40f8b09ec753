// Theorem 1 of Akritas, Malaschonok and Vigklas (2014), due to Sylvester and Van Vleck: the members as determinants.
import { borderedMinor } from '../matrix/minors';
import { sylvester2 } from '../matrix/sylvester';
import { INTEGERS } from '../number/domain';
import { degree, leading, negate, trim, type Polynomial } from '../polynomial/polynomial';
import type { Over } from '../polynomial/ring';
import { PellGordonSigns } from './pell-gordon';

/** Gives the theorem's j for the member after g: its coefficients are minors of the first j pairs of rows. */
export const pairsOfRows = (p: Over<unknown>, g: Over<unknown>): number => degree(p) - degree(g) + 1;

/** Gives the last column of the minor for xᵏ, among the first 2j rows of the sylvester2 of a polynomial of degree n. */
export const columnOf = (n: number, j: number, k: number): number => n + j - 1 - k;

/** Gives the power of lc(p) that every such minor is divided by. For q = p′ it is the paper's ρ₋₁. */
export const commonFactorOfMinors = (p: Polynomial, q: Polynomial): bigint =>
  leading(p) ** BigInt(degree(p) - degree(q));

/**
 * Gives the modified subresultant from the first 2j rows of sylvester2(p, q), with one determinant for each coefficient.
 * It calls `onMinor` before each, which may throw to stop the work.
 */
export function modifiedSubresultant(p: Polynomial, q: Polynomial, j: number, onMinor?: () => void): Polynomial {
  const n = degree(p);
  const rows = sylvester2(INTEGERS, p, q);
  const divisor = commonFactorOfMinors(p, q);
  const coefficients: bigint[] = [];
  for (let k = 0; k <= n - j; k++) {
    onMinor?.();
    coefficients.push(borderedMinor(INTEGERS, rows, 2 * j, columnOf(n, j, k)) / divisor);
  }
  return trim(coefficients);
}

/** Yields the members of `vvpg.ts` from determinants. Without a gap Pell and Gordon's sign is 1, which is Theorem 1. */
export function* minorsSequence(p: Polynomial, q: Polynomial, onMinor?: () => void): Generator<Polynomial, void> {
  const signs = new PellGordonSigns();
  let f = p;
  let g = q;
  yield f;
  while (g.length > 0) {
    yield g;
    if (degree(g) === 0) return;
    const minors = modifiedSubresultant(p, q, pairsOfRows(p, g), onMinor);
    const { sign } = signs.next(f, g);
    f = g;
    g = sign > 0 ? minors : negate(minors);
  }
}
