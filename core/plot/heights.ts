// Turns values of any size into heights that a chart can draw.
import type { Sign } from '../number/integer';

export const SCALES = ['auto', 'linear', 'log'] as const;
export type Scale = (typeof SCALES)[number];

/** sign · 10^log. */
export interface Value {
  readonly sign: Sign;
  readonly log: number;
}

/** On the linear scale a height h stands for h·10^exponent, and on the other for ±(10^|h| − 1)·10^exponent. */
export interface Heights {
  readonly scale: Exclude<Scale, 'auto'>;
  readonly exponent: number;
  readonly min: number;
  readonly max: number;
  readonly values: readonly number[];
}

/** The logarithmic scale takes over where the turns differ by more than this many powers of ten, or pass the next. */
const MOST_SPREAD = 2.3;
const MOST_SIZE = 12;

/** Where the curve is furthest from the axis between two roots, and where it turns back before reaching it. */
function turns(values: readonly Value[]): Value[] {
  const found = values.filter(({ sign, log }, i) => {
    const [before, after] = [values[i - 1], values[i + 1]];
    if (sign === 0 || !before || !after) return false;
    const isDip = before.sign === sign && after.sign === sign && log < before.log && log <= after.log;
    return (log > before.log && log >= after.log) || isDip;
  });
  return found.length > 0 ? found : [values[0], values[values.length - 1]].filter(({ sign }) => sign !== 0);
}

/** The size that all but a tenth of the curve exceeds, so that no long stretch of it is drawn on the axis. */
function lowerPart(values: readonly Value[]): number {
  const logs = values.flatMap(({ sign, log }) => (sign === 0 ? [] : log)).sort((a, b) => a - b);
  return logs[Math.floor(logs.length / 10)] ?? 0;
}

export function heights(values: readonly Value[], asked: Scale): Heights {
  const marks = turns(values);
  const logs = marks.map(({ log }) => log);
  const [least, most] = logs.length > 0 ? [Math.min(...logs), Math.max(...logs)] : [0, 0];
  const isUneven = (most - least > MOST_SPREAD && marks.length > 2) || most > MOST_SIZE;
  const scale = asked === 'auto' ? (isUneven ? 'log' : 'linear') : asked;
  const exponent =
    scale === 'log' ? Math.floor(Math.min(least, lowerPart(values))) - 1 : most > -3 && most < 6 ? 0 : Math.floor(most);
  const height = ({ sign, log }: Value) => {
    const relative = log - exponent;
    if (scale === 'linear') return sign * 10 ** Math.min(relative, most - exponent + 3);
    return sign * (relative > 16 ? relative : Math.log10(1 + 10 ** relative));
  };
  const all = values.map(height);
  const [low, high] = [Math.min(0, ...marks.map(height)), Math.max(0, ...marks.map(height))];
  // The curve may run on past its turns for a while, before it leaves the picture.
  const reach = (high - low || 1) * (scale === 'log' ? 0.15 : marks.length === 1 ? 1.5 : 0.35);
  const min = Math.max(
    low - reach,
    all.reduce((a, b) => Math.min(a, b), 0),
  );
  const max = Math.min(
    high + reach,
    all.reduce((a, b) => Math.max(a, b), 0),
  );
  const margin = 0.1 * (max - min || 1);
  return { scale, exponent, min: min - margin, max: max + margin, values: all };
}
