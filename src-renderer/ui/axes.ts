// The labels of a chart's axes.
import { logHeight, type Vertical } from '../../core/plot/heights';
import type { Plot } from '../../core/plot/samples';
import { shortened, superscript, typeset } from './format';
import type { Span } from './motion';

type Axis = Pick<Plot, 'view' | 'origin'>;

/** A frame on the logarithmic scale that spans fewer powers of ten than this has too few of them to label. */
const FEWEST_DECADES = 2;

const powerOfTen = (exponent: number): string =>
  exponent >= -1 && exponent <= 3 ? String(10 ** exponent) : `10${superscript(exponent)}`;

/** value · 10^exponent, without the noise that doubles leave in their last digits. */
export function numberLabel(value: number, exponent = 0): string {
  const [mantissa, own] = value.toExponential(11).split('e');
  const total = Number(own) + exponent;
  const isPlain = value === 0 || (exponent === 0 && total >= -6 && total <= 9);
  if (isPlain) return typeset(String(Number(`${mantissa}e${total}`)));
  return typeset(`${Number(mantissa)}e${total}`).replace(/^(−?)1×/, '$1');
}

export function xLabel({ view, origin }: Axis, t: number): string {
  const text = numberLabel(t, view.exponent);
  return origin === '0' || t <= 0 ? text : `+${text}`;
}

/** What the labels are measured from, where that is not 0. */
export const xTitle = ({ origin }: Axis): string => (origin === '0' ? '' : `distance from ${shortened(origin, 60)}`);

/** Whether the y axis is labelled by whole powers of ten. */
export const hasLogTicks = ({ scale, min, max }: Vertical): boolean => scale === 'log' && max - min >= FEWEST_DECADES;

export function yLabel(vertical: Vertical, height: number): string {
  const { scale, exponent, min, max } = vertical;
  if (scale === 'linear' || height === 0) return numberLabel(height, exponent);
  const size = Math.abs(height);
  if (hasLogTicks(vertical)) return (height < 0 ? '−' : '') + powerOfTen(Math.round(size) + exponent);
  const whole = Math.floor(size);
  const digits = 3 + Math.max(0, Math.ceil(-Math.log10(max - min)));
  const mantissa = Number((10 ** (size - whole) - 10 ** -whole).toPrecision(digits));
  return numberLabel(Math.sign(height) * mantissa, exponent + whole);
}

/** The least of …, 0.1, 0.2, 0.5, 1, 2, … that is not below this positive number. */
export function roundAbove(least: number): number {
  const power = 10 ** Math.floor(Math.log10(least));
  const factor = [1, 2, 5].find((each) => each * power >= least) ?? 10;
  return factor * power;
}

/** About how wide a character of a tick's label is, and the gap between two labels. In pixels, before the window's scale. */
const TICK_CHARACTER = 7;
const TICK_GAP = 22;
const MOST_TICKS = 10;

/**
 * The multiples of a round step in a span, as close as an axis of this `length` has room for. `roomFor` gives the length
 * that a tick needs. Chart.js would make more and drop every other one, which may be that at 0.
 */
function roundTicks({ min, max }: Span, length: number, roomFor: (tick: number) => number): number[] {
  const span = max - min;
  if (!(span > 0 && span < Infinity)) return [];
  for (let step = roundAbove(span / MOST_TICKS); ; step = roundAbove(1.5 * step)) {
    const first = Math.ceil(min / step);
    const count = Math.floor(max / step) - first + 1;
    const ticks = Array.from({ length: count }, (_, i) => (first + i) * step);
    const room = (length * step) / span;
    if (count <= 1 || ticks.every((tick) => roomFor(tick) <= room)) return ticks;
  }
}

/** Round ticks for a level axis of this many pixels, whose labels do not meet. */
export const ticksAcross = (span: Span, pixels: number, scale: number, labelOf: (tick: number) => string): number[] =>
  roundTicks(span, pixels / scale, (tick) => TICK_GAP + TICK_CHARACTER * labelOf(tick).length);

/** Round ticks for an upright axis of this many pixels. */
export const ticksUp = (span: Span, pixels: number, scale: number): number[] =>
  roundTicks(span, pixels / scale, () => TICK_GAP);

/** Heights of round powers of ten on the logarithmic scale, about `room` of them. */
export function logTicks({ min, max, exponent }: Vertical, room: number): number[] {
  const step = roundAbove(Math.max(1, (max - min) / room));
  // The first tick keeps its distance from the axis, and none is made below the frame.
  const nearest = Math.max(0.7 * step, min - 1, -max - 1);
  const ticks = [0];
  let decades = Math.ceil((exponent + nearest) / step) * step - exponent;
  while (decades < Math.max(max, -min)) {
    ticks.push(logHeight(decades), -logHeight(decades));
    decades += step;
  }
  return ticks.filter((height) => height >= min && height <= max).sort((a, b) => a - b);
}
