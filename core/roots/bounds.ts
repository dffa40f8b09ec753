import * as D from '../number/dyadic';
import { bitLength } from '../number/integer';
import * as Q from '../number/rational';
import { degree, leading, reflect, withPositiveLead, type Polynomial } from '../polynomial/polynomial';
import { Evaluator } from './evaluator';
import type { Range } from './range';
import type { IsolatingInterval } from './real-root';

/**
 * A power of two above every positive root of p, or null where p has none for want of a sign change.
 *
 * Keep the leading term, made positive, and the negative ones. That polynomial is at most p for x > 0 and has one
 * positive root (Cauchy), so wherever it is positive, p has no root from there on. The result is the least such power.
 */
export function positiveRootBound(p: Polynomial): D.Dyadic | null {
  const n = degree(p);
  const cauchy = withPositiveLead(p).map((c, i) => (i === n || c < 0n ? c : 0n));
  const leadBits = bitLength(leading(cauchy));
  // With |cᵢ/cₙ| < (B/2)^(n−i) for every i, the negative terms sum to less than the leading one at B.
  let exponent = -Infinity;
  cauchy.forEach((c, i) => {
    if (c < 0n) exponent = Math.max(exponent, 1 + Math.ceil((bitLength(c) - leadBits + 1) / (n - i)));
  });
  if (exponent === -Infinity) return null;
  const evaluator = new Evaluator(cauchy);
  while (evaluator.signAt(D.powerOfTwo(exponent - 1)) > 0) exponent--;
  return D.powerOfTwo(exponent);
}

/** An open interval with every real root of p. */
function rootBounds(p: Polynomial): { lower: D.Dyadic; upper: D.Dyadic } {
  const none = p[0] === 0n ? D.powerOfTwo(0) : D.ZERO;
  return { lower: D.negate(positiveRootBound(reflect(p)) ?? none), upper: positiveRootBound(p) ?? none };
}

/** The greatest multiple of 2^exponent below x. */
function dyadicBelow(x: Q.Rational, exponent: number): D.Dyadic {
  const units = Q.divide(x, D.toRational(D.powerOfTwo(exponent)));
  return D.dyadic(-Q.floor(Q.negate(units)) - 1n, exponent);
}

/** An open interval with short dyadic ends that holds every root of p in the range; null if there can be none. */
export function searchInterval(p: Polynomial, range: Range): IsolatingInterval | null {
  let { lower, upper } = rootBounds(p);
  const [a, b] = [range.lower ?? D.toRational(lower), range.upper ?? D.toRational(upper)];
  const exponent = Q.compare(a, b) < 0 ? Math.floor(Q.log2(Q.subtract(b, a))) - 1 : 0;
  const [below, above] = [dyadicBelow(a, exponent), D.negate(dyadicBelow(Q.negate(b), exponent))];
  if (D.compare(below, lower) > 0) lower = below;
  if (D.compare(above, upper) < 0) upper = above;
  return D.compare(lower, upper) < 0 ? { lower, upper } : null;
}
