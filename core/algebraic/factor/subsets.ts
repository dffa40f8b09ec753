// Zassenhaus's recombination: try products of the lifted factors, the fewest first. A factor that is found this way is
// irreducible, because each smaller choice has failed.
import { degree, type Polynomial } from '../../polynomial/polynomial';
import { trueFactor } from './candidate';
import type { Effort } from './effort';
import type { Lifted } from './hensel';

/** The number of choices grows exponentially. Past this many of one size, the lattice is the faster way. */
const MOST_SUBSETS = 600;

export interface Recombined {
  readonly irreducible: readonly Polynomial[];
  /** What the search left open because it had too many choices, with its lifted factors. */
  readonly open: { readonly f: Polynomial; readonly lifted: Lifted } | null;
}

function* subsets<T>(items: readonly T[], size: number, from = 0): Generator<T[]> {
  if (size === 0) {
    yield [];
    return;
  }
  for (let i = from; i + size <= items.length; i++) {
    for (const others of subsets(items, size - 1, i + 1)) yield [items[i], ...others];
  }
}

function binomial(n: number, k: number): number {
  let value = 1;
  for (let i = 1; i <= k; i++) value *= (n + 1 - i) / i;
  return value;
}

/** Splits off the factors of f that few lifted factors make. Bit d of `possible` says whether degree d can occur. */
export function recombineSubsets(f: Polynomial, lifted: Lifted, possible: bigint, effort: Effort): Recombined {
  const { modulus } = lifted;
  const irreducible: Polynomial[] = [];
  let rest = f;
  let unused = lifted.factors;
  for (let size = 1; 2 * size <= unused.length; size++) {
    if (size > 1 && binomial(unused.length, size) > MOST_SUBSETS) {
      return { irreducible, open: { f: rest, lifted: { factors: unused, modulus } } };
    }
    for (const chosen of subsets(unused, size)) {
      if (2 * size > unused.length) break;
      if (!chosen.every((g) => unused.includes(g))) continue;
      const total = chosen.reduce((sum, g) => sum + degree(g), 0);
      if (((possible >> BigInt(total)) & 1n) === 0n) continue;
      const found = trueFactor(rest, chosen, modulus, effort);
      if (!found) continue;
      irreducible.push(found.factor);
      rest = found.cofactor;
      unused = unused.filter((g) => !chosen.includes(g));
    }
  }
  return { irreducible: [...irreducible, rest], open: null };
}
