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

export const pointAt = ({ origin, exponent }: Axis, t: number): Q.Rational =>
  Q.add(Q.fromText(origin), Q.multiply(D.toRational(D.fromNumber(t)), Q.powerOfTen(exponent)));

/** Maps x to the chart's coordinate, which is infinite far outside the view. */
export function placer({ origin, exponent }: Axis): (x: Q.Rational) => number {
  const [from, unit] = [Q.fromText(origin), Q.powerOfTen(exponent)];
  return (x) => Q.toNumber({ num: (x.num * from.den - from.num * x.den) * unit.den, den: x.den * from.den * unit.num });
}

function axisFor(lower: Q.Rational, upper: Q.Rational): Axis {
  const size = roughExponent(Q.max(Q.abs(lower), Q.abs(upper)));
  const width = roughExponent(Q.subtract(upper, lower));
  if (size - width <= 5) return { origin: '0', exponent: size >= -3 && size <= 6 ? 0 : size };
  const step = Q.powerOfTen(width + 1);
  const steps = Q.floor(Q.add(Q.divide(Q.midpoint(lower, upper), step), Q.rational(1n, 2n)));
  return { origin: Q.toText(Q.multiply(Q.from(steps), step)), exponent: width };
}

export function viewOf(lower: Q.Rational, upper: Q.Rational): View {
  const axis = axisFor(lower, upper);
  const place = placer(axis);
  return { ...axis, min: place(lower), max: place(upper) };
}

/** The same stretch after a pan or a zoom. The axis is kept while it serves, so that its labels do not jump. */
export function settled(view: View): View {
  const fresh = viewOf(pointAt(view, view.min), pointAt(view, view.max));
  const isPlain = ({ origin, exponent }: Axis) => origin === '0' && exponent === 0;
  const serves = view.max - view.min > 0.05 && Math.max(-view.min, view.max) < 1000;
  return isPlain(fresh) === isPlain(view) && (isPlain(view) || serves) ? view : fresh;
}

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
  Math.floor(Math.log2(max - min) + exponent * Math.log2(10)) - 44;

/** Maps the chart's coordinate to a short number within a few grains of its point. */
export function samplerOf(view: View): (t: number) => D.Dyadic {
  const [left, grain] = [pointAt(view, view.min), grainOf(view)];
  const start = D.approximate(left, Math.max(0, Math.ceil(Q.log2(left)) - grain) + 8);
  const stride = D.approximate(Q.powerOfTen(view.exponent), 64);
  return (t) => D.round(D.add(start, D.multiply(D.fromNumber(t - view.min), stride)), grain);
}
