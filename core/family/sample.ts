import * as Q from '../number/rational';
import type { Root } from '../roots/solve';

/** A short number strictly between two neighbouring roots of one polynomial; a missing one is infinite. */
export function sampleBetween(before: Root | undefined, after: Root | undefined): Q.Rational {
  if (!before) return after ? Q.from(Q.floor(after.lower) - 1n) : Q.ZERO;
  if (!after) return Q.from(Q.floor(before.upper) + 1n);
  // The end of an interval is no root, unless the interval is a point.
  if (Q.equal(before.upper, after.lower)) return before.upper;
  const margin = Q.divide(Q.subtract(after.lower, before.upper), Q.from(4n));
  return Q.simplestBetween(Q.add(before.upper, margin), Q.subtract(after.lower, margin));
}
