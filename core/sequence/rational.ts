// Sturm's sequence as it is defined, and as it is worked by hand: long division over ℚ.
import * as Q from '../number/rational';
import { degree, derivative, leading, type Polynomial, type RationalPolynomial } from '../polynomial/polynomial';

/** One round of a long division. */
export interface DivisionRound {
  /** The quotient's term is factor · x^power. */
  readonly factor: Q.Rational;
  readonly power: number;
  /** That term times the divisor. */
  readonly product: RationalPolynomial;
  /** What is left after the product is taken away. */
  readonly rest: RationalPolynomial;
}

/** Yields the rounds of the long division of f by g ≠ 0, one for each term of the quotient that is not zero. */
export function* longDivision(f: RationalPolynomial, g: RationalPolynomial): Generator<DivisionRound, void> {
  let before = f;
  while (before.length >= g.length) {
    const power = degree(before) - degree(g);
    const factor = Q.divide(leading(before), leading(g));
    const product = before.map((_, k) => (k < power ? Q.ZERO : Q.multiply(factor, g[k - power])));
    const rest = before.map((c, k) => (k < power ? c : Q.subtract(c, product[k])));
    while (rest.length > 0 && leading(rest).num === 0n) rest.pop();
    yield { factor, power, product, rest };
    before = rest;
  }
}

/** Gives the quotient and the remainder of f by g ≠ 0. */
export function divideRational(
  f: RationalPolynomial,
  g: RationalPolynomial,
): { quotient: RationalPolynomial; rest: RationalPolynomial } {
  const quotient = f.slice(degree(g)).fill(Q.ZERO);
  let rest = f;
  for (const round of longDivision(f, g)) {
    quotient[round.power] = round.factor;
    rest = round.rest;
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
