// The theorem of Pell and Gordon (1917), in the form of Akritas, Malaschonok and Vigklas (2014). Let f₀ = p, f₁ = p′
// and fᵢ₊₁ = −rem(fᵢ₋₁, fᵢ) over ℚ, and let Dᵢ be the polynomial of modified subresultants. With the drops in degree
// pₜ = deg fₜ − deg fₜ₊₁ and the leading coefficients ρₜ = lc(fₜ₊₁), for t = 0 … i − 2,
//
//     fᵢ = (−1)^(u+v) · Dᵢ / ∏ ρₜ^eₜ        v = Σ pₜ        u = Σ pₜ(pₜ + 1)/2
//
// where eₜ = pₜ + pₜ₊₁, except that the last exponent is pᵢ₋₂ + 1.
import type { SignWorking } from '../matrix/step';
import { paritySign, sign, type Sign } from '../number/integer';
import * as Q from '../number/rational';
import { degree, leading, type Polynomial, type RationalPolynomial } from '../polynomial/polynomial';

/** The sign that turns Dᵢ into a positive multiple of fᵢ, from the drops pₜ and the signs of ρₜ before it. */
function signWorking(drops: readonly number[], leadingSigns: readonly Sign[]): SignWorking {
  const v = drops.reduce((sum, drop) => sum + drop, 0);
  const u = drops.reduce((sum, drop) => sum + (drop * (drop + 1)) / 2, 0);
  const exponents = drops.map((drop, t) => drop + (drops[t + 1] ?? 1));
  const negativeFactors = exponents.reduce((sum, e, t) => (leadingSigns[t] < 0 ? sum + e : sum), 0);
  return { drops, exponents, leadingSigns, u, v, sign: paritySign(u + v + negativeFactors) };
}

/** The sequence over ℚ from the Van Vleck–Pell–Gordon members: these have their signs, so fᵢ is one over ∏ |ρₜ|^eₜ. */
export function* pellGordonSequence(members: Iterable<Polynomial>): Generator<RationalPolynomial, void> {
  let factor = Q.ONE;
  let previous: RationalPolynomial | undefined;
  let rho = Q.ONE;
  for (const member of members) {
    const f = member.map((c) => Q.multiply(Q.from(c), factor));
    yield f;
    if (previous) {
      const drop = degree(previous) - degree(f);
      const earlierRho = rho;
      rho = Q.abs(leading(f));
      factor = Q.divide(factor, Q.multiply(Q.power(earlierRho, drop - 1), Q.power(rho, drop + 1)));
    }
    previous = f;
  }
}

/** Follows a sequence member by member, and gives each next remainder its sign. */
export class PellGordonSigns {
  private readonly drops: number[] = [];
  private readonly leadingSigns: Sign[] = [];

  /** The sign for the member after f and g. Call it once for each pair of neighbours, in order. */
  next(f: Polynomial, g: Polynomial): SignWorking {
    this.drops.push(degree(f) - degree(g));
    this.leadingSigns.push(sign(leading(g)));
    return signWorking([...this.drops], [...this.leadingSigns]);
  }
}
