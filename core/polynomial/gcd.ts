import { gcd as integerGcd } from '../number/gcd';
import { pseudoRemainder } from './division';
import { content, primitivePart, scale, withPositiveLead, type Polynomial } from './polynomial';

/** The gcd of two primitive polynomials, by Euclid's algorithm with contents removed. */
function euclideanGcd(p: Polynomial, q: Polynomial): Polynomial {
  let [f, g] = p.length >= q.length ? [p, q] : [q, p];
  while (g.length > 0) [f, g] = [g, primitivePart(pseudoRemainder(f, g))];
  return f;
}

/** The gcd in ℤ[x], contents included, with a positive leading coefficient. */
export function gcd(p: Polynomial, q: Polynomial): Polynomial {
  const common = integerGcd(content(p), content(q));
  return scale(withPositiveLead(euclideanGcd(primitivePart(p), primitivePart(q))), common);
}
