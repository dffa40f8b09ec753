// Counts the roots of an equation at a real algebraic value of its parameter, by signs of polynomials in that parameter.
//
// For any weight q, the Cauchy index of p′q/p is the sum of the signs of q at the distinct real roots of p (Sylvester;
// it is called a Tarski query). With the denominator d, the weight d² counts the roots that are not excluded. The weight
// d²·(x − e) gives those above e less those below it, and two such queries count between two ends.
import * as Q from '../number/rational';
import { exactQuotient } from '../polynomial/division';
import { degree, leading, trim } from '../polynomial/polynomial';
import * as R from '../polynomial/ring';
import { POLYNOMIALS, type Bivariate } from '../polynomial/ring';
import { countWithEnds } from '../roots/range';
import type { RealRoot } from '../roots/real-root';
import { countRoots } from '../roots/solve';
import { admissiblePart, type Equation } from './equation';
import { cauchyIndex, withMinors, type Subresultants } from './minors';
import { slopeOf } from './sequence';
import { signAtRoot, truncatedAt } from './sign-at-root';
import { atPoint } from './specialize';
import { subresultantSequence } from './subresultants';

/** The subresultants of p and lc(p)^rank · rem(f, p). */
interface Reduced extends Subresultants {
  readonly rank: number;
}

/** Reduces any f modulo p ≠ 0, with a factor lc(p) only where a division needs it, and gives their subresultants. */
export function subresultantsModulo(p: Bivariate, f: Bivariate): Reduced {
  let rest = f;
  let rank = 0;
  while (rest.length >= p.length) {
    const quotient = exactQuotient(leading(rest), leading(p));
    if (quotient) {
      rest = R.combine(POLYNOMIALS, POLYNOMIALS.one, rest, quotient, p, degree(rest) - degree(p));
    } else {
      rest = R.cancelLead(POLYNOMIALS, rest, p);
      rank++;
    }
  }
  return { ...withMinors(subresultantSequence(p, rest)), rank };
}

/** Counts for one equation at any number of values. Each sequence is computed when a value first needs it. */
export class RootCounter {
  private readonly sequences = new Map<string, Reduced>();

  /** `whole` is the sequence of p and ∂p/∂x. */
  constructor(
    private readonly equation: Equation,
    whole: Subresultants,
  ) {
    this.sequences.set(`${equation.p.length} plain`, { ...whole, rank: 0 });
  }

  /** The sequence of a truncated p and p′ times a weight. The name stands for the weight. */
  private sequence(p: Bivariate, name: string, weight: Bivariate): Reduced {
    const key = `${p.length} ${name}`;
    const sequence = this.sequences.get(key) ?? subresultantsModulo(p, R.multiply(POLYNOMIALS, slopeOf(p), weight));
    this.sequences.set(key, sequence);
    return sequence;
  }

  /** The sequence of what is left of p at a, and its derivative. Null where nothing is left. */
  subresultantsAt(a: RealRoot): Subresultants | null {
    const p = truncatedAt(this.equation.p, a);
    return p.length === 0 ? null : this.sequence(p, 'plain', [POLYNOMIALS.one]);
  }

  /** Of the roots that are not excluded: how many there are, or with an end, how many more lie above it than below. */
  private query(p: Bivariate, a: RealRoot, end?: Q.Rational): number {
    const { denominator } = this.equation;
    const excludes = degree(denominator) > 0;
    let name = excludes ? 'admissible' : 'plain';
    let weight = excludes ? R.multiply(POLYNOMIALS, denominator, denominator) : [POLYNOMIALS.one];
    if (end) {
      name = `above ${Q.toText(end)}`;
      const xLessEnd = [trim([-end.num]), [end.den]];
      weight = R.multiply(POLYNOMIALS, weight, xLessEnd);
    }
    const sequence = this.sequence(p, name, weight);
    const index = cauchyIndex(sequence, a);
    const isReversed = index !== 0 && sequence.rank % 2 === 1 && signAtRoot(leading(p), a) < 0;
    return isReversed ? -index : index;
  }

  private isRoot(x: Q.Rational | null, a: RealRoot): boolean {
    const { p, denominator } = this.equation;
    return x !== null && signAtRoot(atPoint(p, x), a) === 0 && signAtRoot(atPoint(denominator, x), a) !== 0;
  }

  /** Whether a denominator is zero for every x, so that the equation means nothing at this value. */
  isUndefinedAt(a: RealRoot): boolean {
    return this.equation.denominator.every((c) => signAtRoot(c, a) === 0);
  }

  /** The number of distinct roots that count at a fraction; null where p vanishes for every x. */
  countAtFraction(a: Q.Rational): number | null {
    const member = admissiblePart(this.equation, a);
    return member.length === 0 ? null : countRoots(member, this.equation.range, 'auto').distinct;
  }

  /** The same at any real algebraic value. */
  countAt(a: RealRoot): number | null {
    if (a.exact) return this.countAtFraction(a.exact);
    if (this.isUndefinedAt(a)) return 0;
    const p = truncatedAt(this.equation.p, a);
    if (p.length === 0) return null;
    const { range } = this.equation;
    if (!range.lower && !range.upper) return this.query(p, a);

    // A root between the ends adds 2 to the difference of their queries, and one on an end adds 1.
    const atLower = this.query(p, a, range.lower ?? undefined);
    const atUpper = range.upper ? this.query(p, a, range.upper) : -this.query(p, a);
    const lowerIsRoot = this.isRoot(range.lower, a);
    const upperIsRoot = this.isRoot(range.upper, a);
    const halfOpenCount = (atLower - atUpper - Number(lowerIsRoot) + Number(upperIsRoot)) / 2;
    return countWithEnds(halfOpenCount, range, lowerIsRoot, upperIsRoot);
  }
}
