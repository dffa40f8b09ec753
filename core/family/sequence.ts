// Sturm's sequence of a polynomial in x whose coefficients are polynomials in a parameter a.
import { withParity } from '../number/domain';
import { paritySign } from '../number/integer';
import * as Q from '../number/rational';
import { degree, leading, scale, scaledValue, trim, type Polynomial } from '../polynomial/polynomial';
import * as R from '../polynomial/ring';
import { POLYNOMIALS, type Bivariate } from '../polynomial/ring';
import { unwatched, type Progress } from '../progress';
import { PellGordonSigns } from '../sequence/pell-gordon';
import { OVER_POLYNOMIALS, remainderSequence } from '../sequence/prs/methods';
import { nextPrincipalMinor } from '../sequence/subresultant-recurrence';

/** A positive multiple of p at this value of the parameter. */
export function specialize(p: Bivariate, a: Q.Rational): Polynomial {
  const most = Math.max(...p.map(degree));
  return trim(p.map((c) => (c.length === 0 ? 0n : scaledValue(c, a) * a.den ** BigInt(most - degree(c)))));
}

/** p, p′ and their subresultants over ℤ[a]. */
export function subresultantsOf(p: Bivariate, progress: Progress = unwatched): readonly Bivariate[] {
  const slope = p.slice(1).map((c, i) => scale(c, BigInt(i + 1)));
  return slope.length === 0 ? [p] : remainderSequence(OVER_POLYNOMIALS, 'subresultant', p, slope, progress).members;
}

/**
 * The signed principal minors, by degree; a degree that the sequence skips has zero. They are determinants, so they
 * specialize correctly at every value of a that keeps the degree of p, whichever members vanish there.
 */
export function principalMinors(members: readonly Bivariate[]): Polynomial[] {
  const n = degree(members[0]);
  const minors = members[0].map((c, k) => (k === n ? c : POLYNOMIALS.zero));
  let minor = POLYNOMIALS.one;
  members.slice(1).forEach((member, i) => {
    const [drop, j] = [degree(members[i]) - degree(member), n - degree(member)];
    minor = nextPrincipalMinor(POLYNOMIALS, minor, leading(member), drop);
    minors[degree(member)] = withParity(POLYNOMIALS, (j * (j - 1)) / 2, minor);
  });
  return minors;
}

/**
 * The subresultants with the signs of Pell and Gordon: a Sturm sequence wherever no leading coefficient vanishes.
 * After a gap that sign can depend on a leading coefficient's, and the member then has that coefficient as a factor.
 */
export function withSturmSigns(subresultants: readonly Bivariate[]): Bivariate[] {
  const [members, signs] = [subresultants.slice(0, 2), new PellGordonSigns()];
  const constantsOf = (f: Bivariate) => f.map((c) => (c.length === 1 ? c[0] : 1n));
  for (const subresultant of subresultants.slice(2)) {
    const [f, g] = members.slice(-2);
    const { sign, exponents } = signs.next(constantsOf(f), constantsOf(g));
    const j = degree(members[0]) - degree(g) + 1;
    const open = exponents
      .flatMap((e, t) => (e % 2 === 1 ? [leading(members[t + 1])] : []))
      .filter((c) => c.length > 1);
    const factor = open.reduce(POLYNOMIALS.multiply, [BigInt(sign * paritySign((j * (j - 1)) / 2))]);
    members.push(R.scale(POLYNOMIALS, subresultant, factor));
  }
  return members;
}
