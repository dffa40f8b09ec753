// The number of distinct real roots for every value of a parameter. While the leading coefficient and the last
// principal minor do not vanish, the number of distinct complex roots is constant, so no real one can come or go.
// The real roots of those two polynomials are the critical values.
import { paritySign, type Sign } from '../number/integer';
import * as Q from '../number/rational';
import { multiply } from '../polynomial/multiply';
import { leading, type Polynomial } from '../polynomial/polynomial';
import type { Bivariate } from '../polynomial/ring';
import { stretch, unwatched, type Progress } from '../progress';
import { REAL_LINE } from '../roots/range';
import type { RealRoot } from '../roots/real-root';
import { countRoots, findRoots, type Root } from '../roots/solve';
import { principalMinors, specialize, subresultantsOf } from './sequence';
import { signAtRoot } from './sign-at-root';

export interface Critical extends Root {
  /** Null where the whole polynomial vanishes. */
  readonly distinct: number | null;
}

export interface Cases {
  readonly subresultants: readonly Bivariate[];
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

/** Counts at any real algebraic value. Where leading coefficients vanish, the minors are those of what is left. */
export function counterOf(p: Bivariate, minors: readonly Polynomial[]): (a: RealRoot) => number | null {
  const byLength = new Map([[p.length, minors]]);
  return (a) => {
    const length = p.findLastIndex((c) => signAtRoot(c, a) !== 0) + 1;
    if (length === 0) return null;
    const own = byLength.get(length) ?? principalMinors(subresultantsOf(p.slice(0, length)));
    byLength.set(length, own);
    return countFromMinors(own.map((minor) => signAtRoot(minor, a)));
  };
}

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
  const minors = principalMinors(subresultants);
  const last = minors[leading(subresultants).length - 1];
  const { roots } = findRoots(multiply(leading(p), last), REAL_LINE, 'auto', stretch(progress, 0.6, 0.8));
  const countAt = counterOf(p, minors);
  const critical = roots.map(
    (root, i) => (progress(0.8 + (0.2 * i) / roots.length), { ...root, distinct: countAt(root.value) }),
  );
  const samples = [...roots, undefined].map((after, i) => sampleBetween(roots[i - 1], after));
  const counts = samples.map((a) => countRoots(specialize(p, a), REAL_LINE, 'auto').distinct);
  return { subresultants, critical, samples, counts };
}
