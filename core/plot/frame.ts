// Chooses what the plot shows. Nothing here decides an answer.
import * as D from '../number/dyadic';
import * as Q from '../number/rational';
import type { Values } from '../roots/evaluator';
import type { Range } from '../roots/range';
import { RealRoot } from '../roots/real-root';
import type { Root } from '../roots/solve';
import type { Curve, Stretch } from './curve';
import { placer, pointAt, viewOf, type View } from './view';

/** A root or a level point: the places that give a curve its shape. */
interface Feature {
  readonly value: RealRoot<Values>;
  readonly isZero: boolean;
}

/** Fewer features than this do not show a shape by themselves. */
const ENOUGH_FEATURES = 3;
/** A level point further from the roots than this many times their span would squeeze them together. */
const FURTHEST_TURN = 6n;
/** With more roots than this, the swings between them are the picture, and the margins are narrow. */
const FEW_ROOTS = 6;
/** The accuracy, in bits, of the heights that a margin is chosen by. */
const ROUGH_BITS = 16;
/** No picture tells features apart that agree in this many bits. */
const SHARED_BITS = 200;

const times = (x: Q.Rational, num: bigint, den = 1n) => Q.multiply(x, Q.rational(num, den));
const widthOf = ([lower, upper]: Stretch) => Q.subtract(upper, lower);
const widened = ([lower, upper]: Stretch, by: Q.Rational): Stretch => [Q.subtract(lower, by), Q.add(upper, by)];
const holds = ([lower, upper]: Stretch, x: Q.Rational) => Q.compare(lower, x) <= 0 && Q.compare(x, upper) <= 0;

/** Widens a stretch to take in x, with a little room beyond it. */
function takingIn(stretch: Stretch, x: Q.Rational): Stretch {
  const lower = Q.min(stretch[0], x);
  const upper = Q.max(stretch[1], x);
  const room = times(Q.subtract(upper, lower), 1n, 25n);
  return [Q.min(lower, Q.subtract(x, room)), Q.max(upper, Q.add(x, room))];
}

const estimatedGap = (a: RealRoot<Values>, b: RealRoot<Values>) => Q.abs(Q.subtract(a.estimate, b.estimate));

/** Narrows two different roots until their intervals are far narrower than the gap between them. */
function separate(a: RealRoot<Values>, b: RealRoot<Values>): void {
  for (;;) {
    const width = Math.max(a.widthExponent, b.widthExponent);
    if (width < Q.log2(estimatedGap(a, b)) - 6) return;
    for (const root of [a, b]) root.refine(width - 8);
  }
}

/** About how far apart two different roots are. */
function distance(a: RealRoot<Values>, b: RealRoot<Values>): Q.Rational {
  separate(a, b);
  return estimatedGap(a, b);
}

/** From the first to the last of two or more ascending features. */
function spanOf(features: readonly Feature[]): Stretch {
  const first = features[0].value;
  const last = features[features.length - 1].value;
  separate(first, last);
  return [first.estimate, last.estimate];
}

/** A pole or a hole counts as a zero here: it must be in the picture, and it has no height to make room for. */
function featuresOf(curve: Curve): Feature[] {
  const { levelPoints, companions = [] } = curve;
  const zeros = [curve, ...companions].flatMap((each) => [...each.zeros, ...(each.gaps ?? [])]);
  const features = [
    ...zeros.map(({ value }) => ({ value, isZero: true })),
    ...levelPoints.map(({ value }) => ({ value, isZero: false })),
  ];
  if (features.length === curve.zeros.length) return features;
  if (companions.length > 0) return distinctInOrder(features);
  return features.sort((a, b) => RealRoot.order(a.value, b.value));
}

/** Two curves may share a feature, which is then kept once. */
function distinctInOrder(features: Feature[]): Feature[] {
  for (const { value } of features) value.refineRelative(SHARED_BITS + 8);
  const sorted = features.sort((a, b) => Q.compare(a.value.estimate, b.value.estimate));
  const isApart = (a: Q.Rational, b: Q.Rational) => Q.log2(Q.subtract(b, a)) > Q.log2(b) - SHARED_BITS;
  return sorted.filter(({ value }, i) => i === 0 || isApart(sorted[i - 1].value.estimate, value.estimate));
}

/** The features in the range. If they are too few, their nearest neighbours outside it join them. */
function featuresAbout({ lower, upper }: Range, all: readonly Feature[]): Feature[] {
  const first = all.filter(({ value }) => lower && value.compare(lower) < 0).length;
  const end = all.filter(({ value }) => !upper || value.compare(upper) <= 0).length;
  const missing = Math.max(0, ENOUGH_FEATURES - (end - first));
  return all.slice(Math.max(0, first - missing), end + missing);
}

function withoutFarTurns(features: Feature[]): Feature[] {
  const zeros = features.filter(({ isZero }) => isZero);
  if (zeros.length < 2) return features;
  const span = spanOf(zeros);
  const [lower, upper] = widened(span, times(widthOf(span), FURTHEST_TURN));
  return features.filter(({ value, isZero }) => isZero || (value.compare(lower) > 0 && value.compare(upper) < 0));
}

/** log₂ of the greatest height among the features. */
function tallest(curve: Curve, features: readonly Feature[], width: Q.Rational): number {
  const turns = features.filter(({ isZero }) => !isZero).map(({ value }) => value);
  for (const turn of turns) turn.refine(Math.floor(Q.log2(width)) - ROUGH_BITS);
  return Math.max(...turns.map((turn) => D.log2(curve.valueAt(turn.estimate, ROUGH_BITS))));
}

/**
 * The edge of the frame beyond an outermost feature: at least `least` from it, and far enough for the curve to have
 * moved by 2^rise. The margin keeps the sign of `least`, and is at most `most` times that.
 */
function edgeBeyond(curve: Curve, from: Q.Rational, least: Q.Rational, rise: number, most: number): Q.Rational {
  const start = curve.valueAt(from, ROUGH_BITS);
  const hasRisen = (margin: Q.Rational) =>
    D.log2(D.subtract(curve.valueAt(Q.add(from, margin), ROUGH_BITS), start)) >= rise;
  let margin = least;
  let growth = 1;
  // The margin doubles while that is too little, and the last doubling is made in finer steps.
  while (2 * growth < most && !hasRisen(times(margin, 2n))) {
    margin = times(margin, 2n);
    growth *= 2;
  }
  for (let step = 0; step < 3 && !hasRisen(margin); step++) margin = times(margin, 5n, 4n);
  return Q.add(from, margin);
}

/** A stretch with these features, and enough of the curve on both sides to show where it goes. */
function shapeOf(curve: Curve, features: readonly Feature[]): Stretch {
  const zeros = features.filter(({ isZero }) => isZero).length;
  if (zeros < 2 && features.length < ENOUGH_FEATURES) {
    const body = curve.body();
    for (const { value } of features) value.refine(Math.floor(Q.log2(widthOf(body))) - 8);
    return features.map(({ value }) => value.estimate).reduce(takingIn, body);
  }
  const span = spanOf(features);
  if (zeros > FEW_ROOTS) return widened(span, times(widthOf(span), 1n, 20n));
  const least = times(widthOf(span), 1n, 5n);
  const rise = tallest(curve, features, widthOf(span));
  // Roots must stay apart in the picture. Without any, the frame grows until the curve is no longer flat.
  const most = zeros > 0 || curve.isBounded ? 6 : Infinity;
  return [edgeBeyond(curve, span[0], Q.negate(least), rise, most), edgeBeyond(curve, span[1], least, rise, most)];
}

/** A view of all roots and of the curve's shape about them, with the y axis and the range's ends where those are near. */
export function frameAll(curve: Curve): View {
  const { range, roots } = curve;
  const ends = [range.lower, range.upper].filter((end) => end !== null);
  const features = withoutFarTurns(featuresAbout(range, featuresOf(curve)));
  const shape = shapeOf(curve, features);

  const asked: Stretch | undefined = ends.length === 2 && !Q.equal(ends[0], ends[1]) ? [ends[0], ends[1]] : undefined;
  const isApart =
    (range.lower !== null && Q.compare(shape[1], range.lower) < 0) ||
    (range.upper !== null && Q.compare(range.upper, shape[0]) < 0);
  if (asked && (isApart || Q.compare(widthOf(asked), times(widthOf(shape), 2n)) <= 0)) {
    return viewOf(...widened(asked, times(widthOf(asked), 1n, 8n)));
  }

  const nearby = widened(shape, times(widthOf(shape), 1n, 2n));
  const intervalEnds = roots.length > 0 ? [roots[0].lower, roots[roots.length - 1].upper] : [];
  const extras = [...intervalEnds, ...ends, Q.ZERO].filter((x) => holds(nearby, x));
  if (isApart) extras.push(...ends);
  return viewOf(...extras.reduce(takingIn, shape));
}

/** A view around one root that just takes in its nearest neighbour or its interval, whichever is nearer. */
export function frameRoot(roots: readonly Root<Values>[], index: number): View {
  const { value, lower, upper } = roots[index];
  const neighbours = [roots[index - 1], roots[index + 1]].filter(Boolean);
  const gaps = neighbours.map((other) => distance(value, other.value));
  const own = value.exact ? Q.max(Q.ONE, times(Q.abs(value.exact), 1n, 100n)) : Q.subtract(upper, lower);
  const reach = times(gaps.reduce(Q.min, own), 5n, 4n);
  value.refine(Math.floor(Q.log2(reach)) - 8);
  return viewOf(...widened([value.estimate, value.estimate], reach));
}

/** A view that spreads out the roots from `first` to `last`, which must differ. */
export function frameCluster(roots: readonly Root<Values>[], first: number, last: number): View {
  const low = roots[first].value;
  const high = roots[last].value;
  const margin = times(distance(low, high), 1n, 2n);
  return viewOf(...widened([low.estimate, high.estimate], margin));
}

/** Keeps the view that the user is looking at while it has all roots, and is not far wider than a fresh one. */
export function steadied(held: View, fresh: View, roots: readonly Root<Values>[]): View {
  const place = placer(held);
  const width = held.max - held.min;
  const middle = held.min + width / 2;
  const from = place(pointAt(fresh, fresh.min));
  const to = place(pointAt(fresh, fresh.max));
  for (const { value } of roots) value.refineRelative(20);
  const hasAllRoots = roots.every(({ value }) => Math.abs(place(value.estimate) - middle) < 0.48 * width);
  const overlaps = from < held.max && to > held.min;
  return hasAllRoots && overlaps && to - from > width / 4 ? held : fresh;
}
