// Long division and Euclid's algorithm, for polynomials over a domain in which every division is exact: a field.
import type { Domain } from '../../number/domain';
import { degree, leading } from '../../polynomial/polynomial';
import { scaleDown, trim, type Over } from '../../polynomial/ring';

/** The quotient and the remainder of f by g ≠ 0. */
export function longDivision<T>(field: Domain<T>, f: Over<T>, g: Over<T>): { quotient: Over<T>; rest: Over<T> } {
  const rest = [...f];
  const quotient = new Array<T>(Math.max(0, f.length - degree(g))).fill(field.zero);
  for (let k = degree(quotient); k >= 0; k--) {
    const top = rest[k + degree(g)];
    if (field.isZero(top)) continue;
    quotient[k] = field.divide(top, leading(g));
    for (let j = 0; j < degree(g); j++) rest[k + j] = field.subtract(rest[k + j], field.multiply(quotient[k], g[j]));
  }
  return { quotient, rest: trim(field, rest.slice(0, degree(g))) };
}

/** A gcd of f and g ≠ 0. */
export function euclid<T>(field: Domain<T>, f: Over<T>, g: Over<T>): Over<T> {
  let previous = f;
  let current = g;
  while (degree(current) > 0) {
    const { rest } = longDivision(field, previous, current);
    if (rest.length === 0) break;
    previous = current;
    // Monic remainders stay far shorter than plain ones.
    current = scaleDown(field, rest, leading(rest));
  }
  return current;
}
