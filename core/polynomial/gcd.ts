import { gcd as integerGcd } from '../number/gcd';
import { divide, pseudoRemainder } from './division';
import { modularGcd, type CommonFactor } from './gcd-modular';
import { content, primitivePart, scale, withPositiveLead, type Polynomial } from './polynomial';

/** Up to this many divisions, Euclid's algorithm is faster than primes; `npm run bench -- thresholds` measures it. */
const FEW_STEPS = 4;

/** Euclid's algorithm with contents removed, for deg f ≥ deg g. */
export function euclideanGcd(f: Polynomial, g: Polynomial): CommonFactor {
  let a = primitivePart(f);
  let b = primitivePart(g);
  while (b.length > 0) {
    const rest = primitivePart(pseudoRemainder(a, b));
    a = b;
    b = rest;
  }
  const gcd = withPositiveLead(a);
  return { gcd, cofactors: [divide(f, gcd), divide(g, gcd)] };
}

/** The primitive gcd of two polynomials that are not both zero, with a positive leading coefficient. */
export function commonFactor(p: Polynomial, q: Polynomial): CommonFactor {
  if (p.length < q.length) {
    const { gcd, cofactors } = commonFactor(q, p);
    return { gcd, cofactors: [cofactors[1], cofactors[0]] };
  }
  if (q.length === 1) return { gcd: [1n], cofactors: [p, q] };
  if (q.length === 0) return euclideanGcd(p, q);
  return modularGcd(p, q, FEW_STEPS) ?? euclideanGcd(p, q);
}

/** The gcd in ℤ[x], contents included, with a positive leading coefficient. */
export function gcd(p: Polynomial, q: Polynomial): Polynomial {
  if (p.length === 0 && q.length === 0) return [];
  return scale(commonFactor(p, q).gcd, integerGcd(content(p), content(q)));
}
