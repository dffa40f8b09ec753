import * as D from '../number/dyadic';
import * as Q from '../number/rational';
import type { RealRoot } from '../roots/real-root';
import type { Bounds } from './locate';

/** The window knows an irrational value of the parameter to 64 bits, so bounds must leave more room than that. */
const MARGIN_BITS = 56;

/** Bounds on a critical value, which also hold every close estimate of it. */
export function boundsOf(root: RealRoot): Bounds {
  root.refineRelative(MARGIN_BITS);
  if (root.exact) return { lower: Q.toText(root.exact), upper: Q.toText(root.exact) };
  const margin = D.powerOfTwo(D.magnitude(root.upper) - MARGIN_BITS);
  const lower = D.toRational(D.subtract(root.lower, margin));
  const upper = D.toRational(D.add(root.upper, margin));
  return { lower: Q.toText(lower), upper: Q.toText(upper) };
}
