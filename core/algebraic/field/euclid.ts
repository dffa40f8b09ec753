// Long division and Euclid's algorithm, for polynomials over a domain in which every division is exact: a field.
import type { Domain } from '../../number/domain';
import { degree, leading } from '../../polynomial/polynomial';
import { combine, scaleDown, trim, type Over } from '../../polynomial/ring';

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

/** f − q·g. */
function lessProduct<T>(field: Domain<T>, f: Over<T>, q: Over<T>, g: Over<T>): Over<T> {
  return q.reduce((rest, c, k) => combine(field, field.one, rest, c, g, k), f);
}

/** A gcd of f and g ≠ 0. If it is wanted, the cofactor is v with v·g ≡ gcd modulo f. */
export function euclid<T>(
  field: Domain<T>,
  f: Over<T>,
  g: Over<T>,
  wantsCofactor = false,
): { gcd: Over<T>; cofactor: Over<T> } {
  let previous = { gcd: f, cofactor: [] as Over<T> };
  let current = { gcd: g, cofactor: [field.one] as Over<T> };
  while (degree(current.gcd) > 0) {
    const { quotient, rest } = longDivision(field, previous.gcd, current.gcd);
    if (rest.length === 0) break;
    const cofactor = wantsCofactor ? lessProduct(field, previous.cofactor, quotient, current.cofactor) : [];
    previous = current;
    // Monic remainders stay far shorter than plain ones.
    current = { gcd: scaleDown(field, rest, leading(rest)), cofactor: scaleDown(field, cofactor, leading(rest)) };
  }
  return current;
}
