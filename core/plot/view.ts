import { exactText, roughExponent } from '../number/decimal';
import * as D from '../number/dyadic';
import * as Q from '../number/rational';

/**
 * A stretch of the x axis. A chart works in doubles t from `min` to `max`, which stand for origin + t·10^exponent;
 * so it can show roots of any size, and pairs that doubles cannot tell apart.
 */
export interface View {
  readonly origin: string;
  readonly exponent: number;
  readonly min: number;
  readonly max: number;
}

type Axis = Pick<View, 'origin' | 'exponent'>;

/** Labels that would share more leading digits than this are measured from an origin instead. */
const MOST_SHARED_DIGITS = 5;
/** Numbers between these powers of ten are written out, with no common exponent. */
const PLAIN_SIZES = { least: -3, most: 6 };
/** A grain is 2^this times smaller than the view. */
const GRAIN_BITS = 44;
/** A place outside the view is cut off this many widths from it. */
const FURTHEST_WIDTHS = 4;

/** Whether a chart's coordinate means the same in both views. */
export const haveSameAxis = (a: Axis, b: Axis): boolean => a.origin === b.origin && a.exponent === b.exponent;

/** The exact number that the chart's coordinate t stands for. */
export function pointAt({ origin, exponent }: Axis, t: number): Q.Rational {
  const offset = Q.multiply(D.toRational(D.fromNumber(t)), Q.powerOfTen(exponent));
  return Q.add(Q.fromText(origin), offset);
}

/** Maps x to the chart's coordinate, which is infinite far outside the view. */
export function placer({ origin, exponent }: Axis): (x: Q.Rational) => number {
  const from = Q.fromText(origin);
  const unit = Q.powerOfTen(exponent);
  // The fraction is left unreduced, since a gcd would cost more than all the rest.
  return (x) => Q.toNumber({ num: (x.num * from.den - from.num * x.den) * unit.den, den: x.den * from.den * unit.num });
}

/** Like `placer`, but a place far outside the view is brought nearer, so that a chart can draw up to it. */
export function nearPlacer(view: View): (x: Q.Rational) => number {
  const place = placer(view);
  const room = FURTHEST_WIDTHS * (view.max - view.min);
  return (x) => Math.max(view.min - room, Math.min(view.max + room, place(x)));
}

/** The multiple of `step` that is nearest to x. */
export function nearestMultiple(x: Q.Rational, step: Q.Rational): Q.Rational {
  const steps = Q.floor(Q.add(Q.divide(x, step), Q.rational(1n, 2n)));
  return Q.multiply(Q.from(steps), step);
}

function axisFor(lower: Q.Rational, upper: Q.Rational): Axis {
  const size = roughExponent(Q.max(Q.abs(lower), Q.abs(upper)));
  const width = roughExponent(Q.subtract(upper, lower));
  if (size - width <= MOST_SHARED_DIGITS) {
    const isPlain = size >= PLAIN_SIZES.least && size <= PLAIN_SIZES.most;
    return { origin: '0', exponent: isPlain ? 0 : size };
  }
  const origin = nearestMultiple(Q.midpoint(lower, upper), Q.powerOfTen(width + 1));
  return { origin: Q.toText(origin), exponent: width };
}

/** The view from `lower` to `upper`, which must be the larger. */
export function viewOf(lower: Q.Rational, upper: Q.Rational): View {
  const axis = axisFor(lower, upper);
  const place = placer(axis);
  return { ...axis, min: place(lower), max: place(upper) };
}

/** The same stretch after a pan or a zoom. The axis is kept while it serves, so that its labels do not jump. */
export function settled(view: View): View {
  const fresh = viewOf(pointAt(view, view.min), pointAt(view, view.max));
  const isPlain = ({ origin, exponent }: Axis) => origin === '0' && exponent === 0;
  if (isPlain(fresh) !== isPlain(view)) return fresh;
  const hasShortLabels = view.max - view.min > 0.05 && Math.max(-view.min, view.max) < 1000;
  return isPlain(view) || hasShortLabels ? view : fresh;
}

/** The view's origin as an exact decimal. */
export const originText = ({ origin }: Axis): string => exactText(Q.fromText(origin));

/** The least of …, 0.1, 0.2, 0.5, 1, … that cuts the view into at most this many parts. */
export function roundStep({ min, max, exponent }: View, parts: number): Q.Rational {
  const least = (max - min) / parts;
  const power = Math.floor(Math.log10(least));
  const factor = [1, 2, 5].find((k) => k * 10 ** power >= least) ?? 10;
  return Q.multiply(Q.from(BigInt(factor)), Q.powerOfTen(power + exponent));
}

/** The exponent of a power of two that is far smaller than a pixel. */
export const grainOf = ({ min, max, exponent }: View): number =>
  Math.floor(Math.log2(max - min) + exponent * Math.log2(10)) - GRAIN_BITS;

/** Maps the chart's coordinate to a short number within a few grains of its point. */
export function samplerOf(view: View): (t: number) => D.Dyadic {
  const left = pointAt(view, view.min);
  const grain = grainOf(view);
  const start = D.approximate(left, Math.max(0, Math.ceil(Q.log2(left)) - grain) + 8);
  const stride = D.approximate(Q.powerOfTen(view.exponent), 64);
  return (t) => D.round(D.add(start, D.multiply(D.fromNumber(t - view.min), stride)), grain);
}
