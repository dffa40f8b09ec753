// The points of the curve that are worth a label, and the point under the pointer.
import { exactText, roughExponent } from '../number/decimal';
import * as Q from '../number/rational';
import type { Values } from '../roots/evaluator';
import { RealRoot } from '../roots/real-root';
import { LABEL_DIGITS, rootLabel } from './coordinates';
import type { Curve } from './curve';
import { valueOf, type Value } from './heights';
import { grainOf, nearestMultiple, placer, pointAt, roundStep, type View } from './view';

export type LandmarkKind = 'root' | 'maximum' | 'minimum' | 'intercept' | 'hole';

/** Each is exact, or begins with ≈ and is correctly rounded. */
export interface Coordinates {
  readonly x: string;
  readonly y: string;
}

export interface Landmark {
  /** One on the y axis is the intercept as well. */
  readonly kinds: readonly LandmarkKind[];
  /** In the chart's coordinate. */
  readonly at: number;
  readonly value: Value;
  /** Left out where there are too many to label. */
  readonly coordinates?: Coordinates;
}

/** A point of the curve that is being traced. It has no kinds unless it is a landmark. */
export type TracedPoint = Required<Landmark>;

/** The trace stops at round numbers, which cut the view into at most this many parts. */
const TRACE_STOPS = 400;
/** Labels for more landmarks than this would hide the curve. */
const MOST_LABELLED = 14;
const ACCURACY = 40;
const ON_AXIS: Value = { sign: 0, log: -Infinity };

/** A landmark whose height is not written out yet. */
interface Spot {
  readonly kinds: readonly LandmarkKind[];
  readonly x: RealRoot<Values>;
  readonly at: number;
  ordinate(): string;
}

function spotsIn(curve: Curve, view: View): Spot[] {
  const lower = pointAt(view, view.min);
  const upper = pointAt(view, view.max);
  const place = placer(view);
  const spots: Spot[] = [];
  function add(kind: LandmarkKind, x: RealRoot<Values>, ordinate: () => string): void {
    const isOutside = Q.compare(x.estimate, lower) < 0 ? x.compare(lower) < 0 : x.compare(upper) > 0;
    if (isOutside) return;
    x.refine(grainOf(view) + 8);
    const at = place(x.estimate);
    const isAlsoIntercept = kind !== 'intercept' && kind !== 'hole' && x.exact?.num === 0n;
    const kinds: LandmarkKind[] = isAlsoIntercept ? [kind, 'intercept'] : [kind];
    if (at >= view.min && at <= view.max) spots.push({ kinds, x, at, ordinate });
  }

  for (const { value } of curve.zeros) add('root', value, () => '0');
  for (const { kind, value, ordinate } of curve.levelPoints) if (kind !== 'terrace') add(kind, value, ordinate);
  const { gaps = [] } = curve;
  for (const { kind, value, ordinate } of gaps) if (kind === 'hole') add(kind, value, ordinate);
  const hasIntercept = spots.some(({ kinds }) => kinds.includes('intercept'));
  const excludesZero = gaps.some(({ value }) => value.exact?.num === 0n);
  if (!hasIntercept && !excludesZero) add('intercept', RealRoot.exactly(Q.ZERO), () => curve.ordinateAt(Q.ZERO));
  return spots.sort((a, b) => a.at - b.at);
}

/** Enough digits to tell apart any two points that the view tells apart. */
function digitsIn(view: View): number {
  const lower = pointAt(view, view.min);
  const upper = pointAt(view, view.max);
  const shared = roughExponent(Q.max(Q.abs(lower), Q.abs(upper))) - roughExponent(Q.subtract(upper, lower));
  return Math.max(LABEL_DIGITS, shared + 4);
}

function landmarkOf(curve: Curve, { kinds, x, at }: Spot): Landmark {
  const value = kinds[0] === 'root' ? ON_AXIS : valueOf(curve.valueAt(x.estimate, ACCURACY));
  return { kinds, at, value };
}

function labelled(curve: Curve, spot: Spot, digits: number): TracedPoint {
  return { ...landmarkOf(curve, spot), coordinates: { x: rootLabel(spot.x, digits), y: spot.ordinate() } };
}

/** The roots, the turning points and the intercept that lie in the view, from left to right. */
export function landmarksIn(curve: Curve, view: View): Landmark[] {
  const spots = spotsIn(curve, view);
  if (spots.length > MOST_LABELLED) return spots.map((spot) => landmarkOf(curve, spot));
  const digits = digitsIn(view);
  return spots.map((spot) => labelled(curve, spot, digits));
}

/** The point of the curve at the round number that is nearest to the chart's coordinate `at`. */
export function traceAt(curve: Curve, view: View, at: number): TracedPoint {
  const x = nearestMultiple(pointAt(view, at), roundStep(view, TRACE_STOPS));
  return {
    kinds: [],
    at: placer(view)(x),
    value: valueOf(curve.valueAt(x, ACCURACY)),
    coordinates: { x: exactText(x), y: curve.ordinateAt(x) },
  };
}

/** The landmark that is nearest to the chart's coordinate `at`, or a plain point if the view has none. */
export function traceLandmark(curve: Curve, view: View, at: number): TracedPoint {
  const byDistance = spotsIn(curve, view).sort((a, b) => Math.abs(a.at - at) - Math.abs(b.at - at));
  const nearest = byDistance.at(0);
  return nearest ? labelled(curve, nearest, digitsIn(view)) : traceAt(curve, view, at);
}
