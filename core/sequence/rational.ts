import * as Q from '../number/rational';
import { degree, derivative, leading, type Polynomial, type RationalPolynomial } from '../polynomial/polynomial';

function remainder(f: RationalPolynomial, g: RationalPolynomial): RationalPolynomial {
  const rest = [...f];
  while (rest.length >= g.length) {
    const factor = Q.divide(leading(rest), leading(g));
    const offset = degree(rest) - degree(g);
    g.forEach((c, j) => (rest[offset + j] = Q.subtract(rest[offset + j], Q.multiply(factor, c))));
    while (rest.length > 0 && leading(rest).num === 0n) rest.pop();
  }
  return rest;
}

/** Sturm's own sequence for p ≠ 0: f₀ = p, f₁ = p′ and fᵢ₊₁ = −rem(fᵢ₋₁, fᵢ), by long division over ℚ. */
export function* rationalSequence(p: Polynomial, q = derivative(p)): Generator<RationalPolynomial, void> {
  let f: RationalPolynomial = p.map(Q.from);
  let g: RationalPolynomial = q.map(Q.from);
  yield f;
  for (; g.length > 0; [f, g] = [g, remainder(f, g).map(Q.negate)]) yield g;
}
