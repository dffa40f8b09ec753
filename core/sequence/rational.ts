import * as Q from '../number/rational';
import { degree, derivative, leading, type Polynomial, type RationalPolynomial } from '../polynomial/polynomial';

/** Long division over ℚ. */
export function divideRational(
  f: RationalPolynomial,
  g: RationalPolynomial,
): { quotient: RationalPolynomial; rest: RationalPolynomial } {
  const [rest, quotient] = [[...f], f.slice(degree(g)).fill(Q.ZERO)];
  while (rest.length >= g.length) {
    const offset = degree(rest) - degree(g);
    const factor = (quotient[offset] = Q.divide(leading(rest), leading(g)));
    g.forEach((c, j) => (rest[offset + j] = Q.subtract(rest[offset + j], Q.multiply(factor, c))));
    while (rest.length > 0 && leading(rest).num === 0n) rest.pop();
  }
  return { quotient, rest };
}

/** Sturm's own sequence for p ≠ 0: f₀ = p, f₁ = p′ and fᵢ₊₁ = −rem(fᵢ₋₁, fᵢ), by long division over ℚ. */
export function* rationalSequence(p: Polynomial, q = derivative(p)): Generator<RationalPolynomial, void> {
  let f: RationalPolynomial = p.map(Q.from);
  let g: RationalPolynomial = q.map(Q.from);
  yield f;
  for (; g.length > 0; [f, g] = [g, divideRational(f, g).rest.map(Q.negate)]) yield g;
}
