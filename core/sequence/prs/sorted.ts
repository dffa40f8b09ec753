// Akritas and Malaschonok, Fast Matrix Computation of Subresultant Polynomial Remainder Sequences (2000). The degrees
// of p and q are n ≥ m.
import { dodgson, type Elimination, type Reached } from '../../matrix/dodgson';
import { recursive } from '../../matrix/recursive';
import { sortedSylvester } from '../../matrix/sylvester';
import { withParity, type Domain } from '../../number/domain';
import { degree } from '../../polynomial/polynomial';
import { signed, type Over } from '../../polynomial/ring';
import type { Stepped } from './bubble';

/** σ(k): how many neighbouring rows change places as the rows of Sₖ are sorted. */
const sigma = (n: number, m: number, k: number): number => ((m - k) * (2 * n - m - k + 1)) / 2;

/**
 * Reads a subresultant off a row that an elimination has reached, or gives null for a row that holds none. By Theorems
 * 1 and 2, row n + m − 2k, before any pivot displaces it, is (−1)^(σ(k) + swaps) · xᵏ · Sₖ.
 */
export function subresultantAt<T>(
  domain: Domain<T>,
  n: number,
  m: number,
  { place, row, origins, swaps }: Reached<T>,
): { k: number; subresultant: Over<T> } | null {
  const k = (n + m - 1 - place) / 2;
  if (!Number.isInteger(k) || k >= m) return null;
  // If a later row had to serve as a pivot above this one, the rows of Sₖ are dependent in those columns.
  const isZero = origins.some((origin, i) => i <= place && origin > place);
  return { k, subresultant: isZero ? [] : signed(domain, sigma(n, m, k) + swaps, row.slice(k)) };
}

const stepsBy = (eliminate: Elimination): Stepped =>
  function* (domain, p, q) {
    const n = degree(p);
    const m = degree(q);
    const start = sortedSylvester(domain, p, q);
    let lastDegree = m;
    let index = 2;
    yield { rows: start, action: { kind: 'start' } };

    const determinant = yield* eliminate(domain, start, function* (reached) {
      // The member after one of degree d is S(d − 1).
      const found = subresultantAt(domain, n, m, reached);
      if (found?.k !== lastDegree - 1 || found.subresultant.length === 0) return;
      const { k, subresultant: member } = found;
      const by = { rule: 'sigma', k, sigma: sigma(n, m, k), swaps: reached.swaps } as const;
      yield { rows: reached.rows, action: { kind: 'member', row: reached.place, index, member, by } };
      lastDegree = degree(member);
      index++;
    });

    const resultant = withParity(domain, sigma(n, m, 0), determinant);
    yield { rows: [], action: { kind: 'resultant', determinant, resultant } };
    return resultant;
  };

/** Finds the subresultants with their signs by Dodgson's elimination (§2). */
export const dodgsonSteps = stepsBy(dodgson);

/** Finds the same subresultants by the recursive method (§3–4). */
export const recursiveSteps = stepsBy(recursive);
