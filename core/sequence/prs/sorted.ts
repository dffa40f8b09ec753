// Akritas and Malaschonok, Fast Matrix Computation of Subresultant Polynomial Remainder Sequences (2000).
import { dodgson, type Elimination, type Reached } from '../../matrix/dodgson';
import { recursive } from '../../matrix/recursive';
import { sortedSylvester } from '../../matrix/sylvester';
import { withParity, type Domain } from '../../number/domain';
import { degree } from '../../polynomial/polynomial';
import { signed, type Over } from '../../polynomial/ring';
import type { Stepped } from './bubble';

/** How many neighbouring rows change places as the rows of Sₖ are sorted. */
const sigma = (n: number, m: number, k: number): number => ((m - k) * (2 * n - m - k + 1)) / 2;

/**
 * Theorems 1 and 2: row n + m − 2k, before any pivot displaces it, is (−1)^(σ(k) + swaps) · xᵏ · Sₖ. If a later row had
 * to serve as a pivot above it, the first rows are dependent in those columns and Sₖ = 0. Null for the other rows.
 */
export function subresultantAt<T>(
  domain: Domain<T>,
  [n, m]: readonly [number, number],
  { place, row, origins, swaps }: Reached<T>,
): { k: number; subresultant: Over<T> } | null {
  const k = (n + m - 1 - place) / 2;
  if (!Number.isInteger(k) || k >= m) return null;
  const isZero = origins.some((origin, i) => i <= place && origin > place);
  return { k, subresultant: isZero ? [] : signed(domain, sigma(n, m, k) + swaps, row.slice(k)) };
}

/** The member after one of degree d is S(d − 1). */
const stepsBy = (eliminate: Elimination): Stepped =>
  function* (domain, p, q) {
    const [n, m, start] = [degree(p), degree(q), sortedSylvester(domain, p, q)];
    let [last, index] = [m, 2];
    yield { rows: start, action: { kind: 'start' } };
    const determinant = yield* eliminate(domain, start, function* (reached) {
      const { k, subresultant: member = [] } = subresultantAt(domain, [n, m], reached) ?? {};
      if (k !== last - 1 || member.length === 0) return;
      last = degree(member);
      const by = { rule: 'sigma', k, sigma: sigma(n, m, k), swaps: reached.swaps } as const;
      yield { rows: reached.rows, action: { kind: 'member', row: reached.place, index: index++, member, by } };
    });
    const resultant = withParity(domain, sigma(n, m, 0), determinant);
    yield { rows: [], action: { kind: 'resultant', determinant, resultant } };
    return resultant;
  };

export const dodgsonSteps = stepsBy(dodgson);
export const recursiveSteps = stepsBy(recursive);
