// Hurwitz's determinants of a polynomial with a parameter. All roots lie left of the imaginary axis exactly where each
// Δₖ has the sign of the k-th power of the leading coefficient. Being determinants, they keep that meaning at every
// value of the parameter at which the leading coefficient does not vanish.
import { divide } from '../../polynomial/division';
import { multiply } from '../../polynomial/multiply';
import { degree, subtract, type Polynomial } from '../../polynomial/polynomial';
import type { Bivariate } from '../../polynomial/ring';
import type { Progress } from '../../progress';

/**
 * Δ₁ … Δₙ₋₁ of p ≠ 0, or null if one is zero for every value. The last one, Δₙ, is Δₙ₋₁ times the constant term. They
 * lead the rows of the remainder sequence of p's even and odd parts, where each row is divided as in Bareiss's method.
 */
export function hurwitzDeterminants(p: Bivariate, progress: Progress): Polynomial[] | null {
  const descending = [...p].reverse();
  let previous = descending.filter((_, i) => i % 2 === 0);
  let current = descending.filter((_, i) => i % 2 === 1);
  const determinants: Polynomial[] = [];
  for (let k = 1; k < degree(p); k++) {
    progress((k / degree(p)) ** 3);
    if (current[0].length === 0) return null;
    determinants.push(current[0]);
    const divisor = k > 2 ? determinants[k - 3] : [1n];
    const next = previous.slice(1).map((above, j) => {
      const cross = subtract(multiply(current[0], above), multiply(previous[0], current[j + 1] ?? []));
      return divide(cross, divisor);
    });
    previous = current;
    current = next;
  }
  return determinants;
}
