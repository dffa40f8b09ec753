// Turns values of any size into heights that a chart can draw.
import * as D from '../number/dyadic';
import type { Sign } from '../number/integer';

export const SCALES = ['auto', 'linear', 'log'] as const;
export type Scale = (typeof SCALES)[number];

/** sign · 10^log. */
export interface Value {
  readonly sign: Sign;
  readonly log: number;
}

/**
 * A stretch of the y axis. On the linear scale a height h stands for h·10^exponent, and on the other for
 * ±(10^|h| − 1)·10^exponent.
 */
export interface Vertical {
  readonly scale: Exclude<Scale, 'auto'>;
  readonly exponent: number;
  readonly min: number;
  readonly max: number;
}

export interface Heights extends Vertical {
  readonly values: readonly number[];
}

/** The logarithmic scale takes over where the turns differ by more than this many powers of ten, or pass the next. */
const MOST_SPREAD = 2.3;
const MOST_SIZE = 12;
/** From this power of ten on, adding 1 changes nothing in a double. */
const DOUBLE_DIGITS = 16;
/** A height is cut off this many frames away from the frame, since a canvas draws longer lines badly. */
const FURTHEST_FRAMES = 200;

/** The sign and the size of a number. */
export const valueOf = (y: D.Dyadic): Value => ({ sign: D.sign(y), log: D.log2(y) * Math.log10(2) });

/** The height on the logarithmic scale of a value that is this many powers of ten above the scale's unit. */
export const logHeight = (decades: number): number =>
  decades > DOUBLE_DIGITS ? decades : Math.log10(1 + 10 ** decades);

/** It may be infinite on the linear scale. */
function uncutHeight({ scale, exponent }: Pick<Vertical, 'scale' | 'exponent'>, { sign, log }: Value): number {
  return sign * (scale === 'linear' ? 10 ** (log - exponent) : logHeight(log - exponent));
}

/** Where a value is drawn in this frame. */
export function heightOf(frame: Vertical, value: Value): number {
  const room = FURTHEST_FRAMES * (frame.max - frame.min);
  return Math.max(frame.min - room, Math.min(frame.max + room, uncutHeight(frame, value)));
}

/** Where the curve is furthest from the axis between two roots, and where it turns back before reaching it. */
function turnsOf(values: readonly Value[]): Value[] {
  return values.filter(({ sign, log }, i) => {
    const before = values[i - 1];
    const after = values[i + 1];
    if (sign === 0 || !before || !after) return false;
    const isPeak = log > before.log && log >= after.log;
    const isDip = before.sign === sign && after.sign === sign && log < before.log && log <= after.log;
    return isPeak || isDip;
  });
}

/** The size that all but a tenth of the curve exceeds, so that no long stretch of it is drawn on the axis. */
function lowerPart(values: readonly Value[]): number {
  const logs = values.filter(({ sign }) => sign !== 0).map(({ log }) => log);
  return logs.sort((a, b) => a - b)[Math.floor(logs.length / 10)] ?? 0;
}

/** The scale and its unit, for a curve whose frame must hold these marks. */
function unitOf(values: readonly Value[], marks: readonly Value[], asked: Scale): Pick<Vertical, 'scale' | 'exponent'> {
  const logs = marks.length > 0 ? marks.map(({ log }) => log) : [0];
  const least = Math.min(...logs);
  const most = Math.max(...logs);
  const isUneven = (most - least > MOST_SPREAD && marks.length > 2) || most > MOST_SIZE;
  if (asked === 'log' || (asked === 'auto' && isUneven)) {
    return { scale: 'log', exponent: Math.floor(Math.min(least, lowerPart(values))) - 1 };
  }
  const isPlain = most > -3 && most < 6;
  return { scale: 'linear', exponent: isPlain ? 0 : Math.floor(most) };
}

/** A frame that holds the axis and every turn of the curve, or its two ends if it has no turn. */
export function fitted(values: readonly Value[], asked: Scale): Vertical {
  const turns = turnsOf(values);
  const ends = [values[0], values[values.length - 1]].filter(({ sign }) => sign !== 0);
  const marks = turns.length > 0 ? turns : ends;
  const unit = unitOf(values, marks, asked);
  const heightsOf = (some: readonly Value[]) => [0, ...some.map((value) => uncutHeight(unit, value))];
  const low = Math.min(...heightsOf(marks));
  const high = Math.max(...heightsOf(marks));

  // The curve may run on past its turns for a while, before it leaves the picture.
  const linearShare = marks.length === 1 ? 3 : 0.5;
  const reach = (high - low || 1) * (unit.scale === 'log' ? 0.15 : linearShare);
  const all = heightsOf(values);
  const min = Math.max(low - reach, Math.min(...all));
  const max = Math.min(high + reach, Math.max(...all));
  // The margin has room for the label of a turn.
  const margin = 0.14 * (max - min || 1);
  return { ...unit, min: min - margin, max: max + margin };
}
