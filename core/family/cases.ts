// The number of distinct real roots for every value of a parameter. While the leading coefficient and the last
// principal minor do not vanish, the number of distinct complex roots is constant, so no real one can come or go.
// The real roots of those two polynomials are the critical values.
import { paritySign, type Sign } from '../number/integer';
import * as Q from '../number/rational';
import { multiply } from '../polynomial/multiply';
import { leading, type Polynomial } from '../polynomial/polynomial';
import type { Bivariate } from '../polynomial/ring';
import { squareFreePart } from '../polynomial/square-free';
import { stretch, unwatched, type Progress } from '../progress';
import { REAL_LINE } from '../roots/range';
import type { RealRoot } from '../roots/real-root';
import { countRoots, findRoots, type Root } from '../roots/solve';
import { principalMinors, specialize, subresultantsOf } from './sequence';
import { signAtRoot } from './sign-at-root';

export interface Critical extends Root {
  /** Null where the whole polynomial vanishes. */
  readonly distinct: number | null;
  /** Those of what is left of the polynomial here. */
  readonly subresultants: readonly Bivariate[];
}

export interface Cases {
  readonly subresultants: readonly Bivariate[];
  /** Square-free. Its real roots are the critical values. */
  readonly boundary: Polynomial;
  /** In ascending order. */
  readonly critical: readonly Critical[];
  /** For each open stretch, from the one below all critical values: a value in it, and the count there. */
  readonly samples: readonly Q.Rational[];
  readonly counts: readonly number[];
}

/**
 * Permanences less variations among the principal minors' signs, by degree, is the number of distinct real roots
 * (Basu, Pollack and Roy, Algorithms in Real Algebraic Geometry). Neighbours k apart count (−1)^(k(k−1)/2)
 * times their product if k is odd, and nothing if it is even.
 */
function countFromMinors(signs: readonly Sign[]): number {
  const degrees = signs.flatMap((sign, k) => (sign === 0 ? [] : k));
  return degrees.slice(1).reduce((count, upper, i) => {
    const k = upper - degrees[i];
    return k % 2 === 0 ? count : count + paritySign((k * (k - 1)) / 2) * signs[upper] * signs[degrees[i]];
  }, 0);
}

/** From the subresultants of p, those of p without the leading terms that vanish at a. None are left if all do. */
export function specializer(subresultants: readonly Bivariate[]): (a: RealRoot) => readonly Bivariate[] {
  const [p] = subresultants;
  const byLength = new Map([
    [p.length, subresultants],
    [0, []],
  ]);
  return (a) => {
    const length = p.findLastIndex((c) => signAtRoot(c, a) !== 0) + 1;
    const own = byLength.get(length) ?? subresultantsOf(p.slice(0, length));
    byLength.set(length, own);
    return own;
  };
}

/** Counts at any real algebraic value, from the subresultants that `specializer` gives for it. */
export const distinctAt = (subresultants: readonly Bivariate[], a: RealRoot): number | null =>
  subresultants.length === 0
    ? null
    : countFromMinors(principalMinors(subresultants).map((minor) => signAtRoot(minor, a)));

/** A short number strictly between two neighbouring critical values; a missing one is infinite. */
function sampleBetween(before?: Root, after?: Root): Q.Rational {
  if (!before || !after) {
    const next = before ? Q.floor(before.upper) + 1n : after ? Q.floor(after.lower) - 1n : 0n;
    return Q.from(next);
  }
  // The end of an interval is no root, unless the interval is a point.
  if (Q.equal(before.upper, after.lower)) return before.upper;
  const margin = Q.divide(Q.subtract(after.lower, before.upper), Q.from(4n));
  return Q.simplestBetween(Q.add(before.upper, margin), Q.subtract(after.lower, margin));
}

/** For p ≠ 0. */
export function findCases(p: Bivariate, progress: Progress = unwatched): Cases {
  const subresultants = subresultantsOf(p, stretch(progress, 0, 0.6));
  const last = principalMinors(subresultants)[leading(subresultants).length - 1];
  const product = multiply(leading(p), last);
  const { roots } = findRoots(product, REAL_LINE, 'auto', stretch(progress, 0.6, 0.8));
  const subresultantsAt = specializer(subresultants);
  const critical = roots.map((root, i) => {
    progress(0.8 + (0.2 * i) / roots.length);
    const own = subresultantsAt(root.value);
    return { ...root, distinct: distinctAt(own, root.value), subresultants: own };
  });
  const samples = [...roots, undefined].map((after, i) => sampleBetween(roots[i - 1], after));
  const counts = samples.map((a) => countRoots(specialize(p, a), REAL_LINE, 'auto').distinct);
  return { subresultants, boundary: squareFreePart(product), critical, samples, counts };
}
