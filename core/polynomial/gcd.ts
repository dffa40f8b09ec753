import { gcd as integerGcd } from '../number/gcd';
import { divide, pseudoRemainder } from './division';
import { modularGcd, type CommonFactor } from './gcd-modular';
import { content, primitivePart, scale, withPositiveLead, type Polynomial } from './polynomial';

/** Up to this many divisions, Euclid's algorithm is faster than primes; `npm run bench -- thresholds` measures it. */
const FEW_STEPS = 4;

/** Euclid's algorithm with contents removed, for deg f ≥ deg g. */
export function euclideanGcd(f: Polynomial, g: Polynomial): CommonFactor {
  let [a, b] = [primitivePart(f), primitivePart(g)];
  while (b.length > 0) [a, b] = [b, primitivePart(pseudoRemainder(a, b))];
  const gcd = withPositiveLead(a);
  return { gcd, cofactors: [divide(f, gcd), divide(g, gcd)] };
}

/** The primitive gcd of two polynomials that are not both zero, with a positive leading coefficient. */
export function commonFactor(p: Polynomial, q: Polynomial): CommonFactor {
  if (p.length >= q.length) return (q.length > 1 ? modularGcd(p, q, FEW_STEPS) : null) ?? euclideanGcd(p, q);
  const { gcd, cofactors } = commonFactor(q, p);
  return { gcd, cofactors: [cofactors[1], cofactors[0]] };
}

/** The gcd in ℤ[x], contents included, with a positive leading coefficient. */
export const gcd = (p: Polynomial, q: Polynomial): Polynomial =>
  p.length + q.length === 0 ? [] : scale(commonFactor(p, q).gcd, integerGcd(content(p), content(q)));
