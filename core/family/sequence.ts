// Sturm's sequence of a polynomial in x whose coefficients are polynomials in a parameter a.
import { sortingSwaps } from '../matrix/sylvester';
import { paritySign } from '../number/integer';
import { degree, leading, scale, type Polynomial } from '../polynomial/polynomial';
import * as R from '../polynomial/ring';
import { POLYNOMIALS, type Bivariate } from '../polynomial/ring';
import { unwatched, type Progress } from '../progress';
import { PellGordonSigns } from '../sequence/pell-gordon';
import { subresultantSequence } from './subresultants';

/** ∂p/∂x. */
export const slopeOf = (p: Bivariate): Bivariate => p.slice(1).map((c, i) => scale(c, BigInt(i + 1)));

/** p ≠ 0, ∂p/∂x and their subresultants over ℤ[a]. It throws an `InputError` where they would take over 200 MB. */
export const subresultantsOf = (p: Bivariate, progress: Progress = unwatched): readonly Bivariate[] =>
  subresultantSequence(p, slopeOf(p), progress);

/** The member with 1 for each coefficient that depends on the parameter. */
const constantsOf = (f: Bivariate): Polynomial => f.map((c) => (c.length === 1 ? c[0] : 1n));

/**
 * The subresultants with the signs of Pell and Gordon: a Sturm sequence wherever no leading coefficient vanishes.
 * After a gap that sign can depend on a leading coefficient's, and the member then has that coefficient as a factor.
 */
export function withSturmSigns(subresultants: readonly Bivariate[]): Bivariate[] {
  const members = subresultants.slice(0, 2);
  const signs = new PellGordonSigns();
  for (const subresultant of subresultants.slice(2)) {
    const [f, g] = members.slice(-2);
    const { sign, exponents } = signs.next(constantsOf(f), constantsOf(g));
    const pairsOfRows = degree(members[0]) - degree(g) + 1;
    let factor: Polynomial = [BigInt(sign * paritySign(sortingSwaps(pairsOfRows)))];
    exponents.forEach((exponent, t) => {
      const lead = leading(members[t + 1]);
      if (exponent % 2 === 1 && degree(lead) > 0) factor = POLYNOMIALS.multiply(factor, lead);
    });
    members.push(R.scale(POLYNOMIALS, subresultant, factor));
  }
  return members;
}
