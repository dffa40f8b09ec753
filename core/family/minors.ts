// The principal minors of a pair over ℤ[a], and the Cauchy index that their signs give. They are determinants, so they
// specialize correctly at every value of a that keeps the degree of the first polynomial, whichever members vanish
// there. The facts are from chapter 4 of Basu, Pollack and Roy, Algorithms in Real Algebraic Geometry.
import { sortingSwaps } from '../matrix/sylvester';
import { withParity } from '../number/domain';
import { paritySign, type Sign } from '../number/integer';
import { degree, leading, type Polynomial } from '../polynomial/polynomial';
import { POLYNOMIALS, type Bivariate } from '../polynomial/ring';
import type { RealRoot } from '../roots/real-root';
import { nextPrincipalMinor } from '../sequence/subresultant-recurrence';
import { signAtRoot } from './sign-at-root';

/** The subresultant sequence of some f and g. */
export interface Subresultants {
  /** From f and g to the last that is not zero. */
  readonly members: readonly Bivariate[];
  /** The signed principal minors, by degree. A degree that the sequence skips has zero, and that of f has lc(f). */
  readonly minors: readonly Polynomial[];
}

/** Adds the principal minors to a subresultant sequence. */
export function withMinors(members: readonly Bivariate[]): Subresultants {
  const n = degree(members[0]);
  const minors = members[0].map((c, k) => (k === n ? c : POLYNOMIALS.zero));
  let minor = POLYNOMIALS.one;
  for (let i = 1; i < members.length; i++) {
    const own = degree(members[i]);
    minor = nextPrincipalMinor(POLYNOMIALS, minor, leading(members[i]), degree(members[i - 1]) - own);
    minors[own] = withParity(POLYNOMIALS, sortingSwaps(n - own), minor);
  }
  return { members, minors };
}

/** The lowest principal minor that is not zero. While it and lc(f) do not vanish, gcd(f, g) keeps its degree. */
export const lastMinor = ({ members, minors }: Subresultants): Polynomial => minors[degree(leading(members))];

/**
 * Permanences less variations among signs that are listed by degree. Neighbours k apart count (−1)^(k(k−1)/2) times
 * their product if k is odd, and nothing if it is even.
 */
function permanencesLessVariations(signs: readonly Sign[]): number {
  const degrees = [...signs.keys()].filter((k) => signs[k] !== 0);
  let total = 0;
  for (let i = 1; i < degrees.length; i++) {
    const gap = degrees[i] - degrees[i - 1];
    if (gap % 2 === 1) total += paritySign(sortingSwaps(gap)) * signs[degrees[i]] * signs[degrees[i - 1]];
  }
  return total;
}

/**
 * The Cauchy index of g/f over the real line, at a value where lc(f) does not vanish: its jumps from −∞ to ∞, less
 * those from ∞ to −∞. For g = f′ that is the number of distinct real roots.
 */
export function cauchyIndex({ members, minors }: Subresultants, a: RealRoot): number {
  if (members.length < 2) return 0;
  const signs = minors.map((minor) => signAtRoot(minor, a));
  // If g had the degree deg f − 1, with zeros in front, each other minor would gain a factor lc(f) for each zero. That
  // matters where the degree of g drops at a. Only the first pair of signs can tell, so the first sign stands in for it.
  const lacking = degree(members[0]) - 1 - degree(members[1]);
  if (lacking % 2 === 1) signs[degree(members[0])] = 1;
  return permanencesLessVariations(signs);
}
