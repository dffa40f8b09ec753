// The theorem of Pell and Gordon (1917), in the form of Akritas, Malaschonok and Vigklas (2014, equation 2). Let f₀ = p,
// f₁ = p′ and fᵢ₊₁ = −rem(fᵢ₋₁, fᵢ) over ℚ, and let Dᵢ be the polynomial of modified subresultants. With the drops in
// degree pₜ = deg fₜ − deg fₜ₊₁ and the leading coefficients ρₜ = lc(fₜ₊₁), for t = 0 … i − 2,
//
//     fᵢ = (−1)^(u+v) · Dᵢ / ∏ ρₜ^eₜ        v = Σ pₜ        u = Σ pₜ(pₜ + 1)/2
//
// where eₜ = pₜ + pₜ₊₁, except that the last exponent is pᵢ₋₂ + 1.
import type { SignWorking } from '../matrix/step';
import { paritySign, sign, type Sign } from '../number/integer';
import * as Q from '../number/rational';
import { degree, leading, type Polynomial, type RationalPolynomial } from '../polynomial/polynomial';

const sum = (terms: readonly number[]): number => terms.reduce((total, term) => total + term, 0);

/** The sign that turns Dᵢ into a positive multiple of fᵢ, from the drops pₜ and the signs of ρₜ before it. */
function signWorking(drops: readonly number[], leadingSigns: readonly Sign[]): SignWorking {
  const v = sum(drops);
  const u = sum(drops.map((drop) => (drop * (drop + 1)) / 2));
  const exponents = drops.map((drop, t) => drop + (drops[t + 1] ?? 1));
  const negativeFactors = sum(exponents.filter((_, t) => leadingSigns[t] < 0));
  return { drops, exponents, leadingSigns, u, v, sign: paritySign(u + v + negativeFactors) };
}

/** Follows a sequence member by member, and gives each next remainder its sign. Ask it once for each, in order. */
export class PellGordonSigns {
  private drops: readonly number[] = [];
  private leadingSigns: readonly Sign[] = [];

  /** Gives the sign for the member after one whose degree fell by `drop` and whose leading coefficient has this sign. */
  afterDrop(drop: number, leadingSign: Sign): SignWorking {
    this.drops = [...this.drops, drop];
    this.leadingSigns = [...this.leadingSigns, leadingSign];
    return signWorking(this.drops, this.leadingSigns);
  }

  /** Gives the sign for the member after f and g, over ℤ. */
  next(f: Polynomial, g: Polynomial): SignWorking {
    return this.afterDrop(degree(f) - degree(g), sign(leading(g)));
  }
}

/** Turns the Van Vleck–Pell–Gordon members into Sturm's own over ℚ. They have their signs, so only ∏ |ρₜ|^eₜ is left. */
export function* pellGordonSequence(members: Iterable<Polynomial>): Generator<RationalPolynomial, void> {
  let divisor = Q.ONE;
  let previous: RationalPolynomial | undefined;
  let previousRho = Q.ONE;
  for (const member of members) {
    const factor = Q.divide(Q.ONE, divisor);
    const f = member.map((c) => Q.multiply(Q.from(c), factor));
    yield f;
    if (previous) {
      // The exponent that was the last, pₜ + 1, becomes pₜ + drop. The new last one is drop + 1.
      const drop = degree(previous) - degree(f);
      const rho = Q.abs(leading(f));
      divisor = Q.multiply(divisor, Q.multiply(Q.power(previousRho, drop - 1), Q.power(rho, drop + 1)));
      previousRho = rho;
    }
    previous = f;
  }
}
