// The labels of the plot's axes.
import type { Heights } from '../../core/plot/heights';
import type { Plot } from '../../core/plot/samples';
import { shortened, superscript, typeset } from './format';

const powerOfTen = (exponent: number): string =>
  exponent >= -1 && exponent <= 3 ? String(10 ** exponent) : `10${superscript(exponent)}`;

/** value · 10^exponent, without the noise that doubles leave in their last digits. */
export function numberLabel(value: number, exponent = 0): string {
  const [mantissa, own] = value.toExponential(11).split('e');
  const total = Number(own) + exponent;
  if (value === 0 || (exponent === 0 && total >= -6 && total <= 9))
    return typeset(String(Number(`${mantissa}e${total}`)));
  return typeset(`${Number(mantissa)}e${total}`).replace(/^(−?)1×/, '$1');
}

type Axis = Pick<Plot, 'view' | 'origin'>;

export function xLabel({ view, origin }: Axis, t: number): string {
  const text = numberLabel(t, view.exponent);
  return origin === '0' || t <= 0 ? text : `+${text}`;
}

/** What the labels are measured from, where that is not 0. */
export const xTitle = ({ origin }: Axis): string => (origin === '0' ? '' : `distance from ${shortened(origin, 60)}`);

export function yLabel({ scale, exponent }: Heights, height: number): string {
  if (scale === 'linear' || height === 0) return numberLabel(height, exponent);
  return (height < 0 ? '−' : '') + powerOfTen(Math.round(Math.abs(height)) + exponent);
}

/** Heights of round powers of ten on the logarithmic scale, about `room` of them. */
export function logTicks({ min, max, exponent }: Heights, room: number): number[] {
  const least = (max - min) / room;
  const unit = 10 ** Math.max(0, Math.floor(Math.log10(least)));
  const step = unit * ([1, 2, 5].find((factor) => factor * unit >= least) ?? 10);
  const ticks = [0];
  for (
    let power = Math.ceil((exponent + 0.7 * step) / step) * step;
    power - exponent < Math.max(max, -min);
    power += step
  ) {
    const decades = power - exponent;
    const height = decades > 16 ? decades : Math.log10(1 + 10 ** decades);
    ticks.push(height, -height);
  }
  return ticks.filter((height) => height >= min && height <= max).sort((a, b) => a - b);
}
