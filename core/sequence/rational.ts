// Sturm's sequence as it is defined, and as it is worked by hand: long division over ℚ.
import * as Q from '../number/rational';
import { degree, derivative, leading, type Polynomial, type RationalPolynomial } from '../polynomial/polynomial';

/** Gives the quotient and the remainder of f by g ≠ 0. */
export function divideRational(
  f: RationalPolynomial,
  g: RationalPolynomial,
): { quotient: RationalPolynomial; rest: RationalPolynomial } {
  const quotient = f.slice(degree(g)).fill(Q.ZERO);
  const rest = [...f];
  while (rest.length >= g.length) {
    const power = degree(rest) - degree(g);
    const factor = Q.divide(leading(rest), leading(g));
    quotient[power] = factor;
    for (const [k, c] of g.entries()) rest[power + k] = Q.subtract(rest[power + k], Q.multiply(factor, c));
    while (rest.length > 0 && leading(rest).num === 0n) rest.pop();
  }
  return { quotient, rest };
}

/** Yields Sturm's own sequence for p ≠ 0: f₀ = p, f₁ = q and fᵢ₊₁ = −rem(fᵢ₋₁, fᵢ), up to the last that is not zero. */
export function* rationalSequence(p: Polynomial, q = derivative(p)): Generator<RationalPolynomial, void> {
  let f: RationalPolynomial = p.map(Q.from);
  let g: RationalPolynomial = q.map(Q.from);
  yield f;
  while (g.length > 0) {
    yield g;
    const { rest } = divideRational(f, g);
    f = g;
    g = rest.map(Q.negate);
  }
}
