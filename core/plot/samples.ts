import * as D from '../number/dyadic';
import { log2 } from '../number/integer';
import type * as Q from '../number/rational';
import type { Evaluator } from '../roots/evaluator';
import type { Range } from '../roots/range';
import type { Root } from '../roots/solve';
import { heights, type Heights, type Scale, type Value } from './heights';
import { grainOf, originText, placer, samplerOf, type View } from './view';

/** A root and its isolating interval, in the chart's coordinate. */
export interface PlottedRoot {
  readonly index: number;
  readonly at: number;
  readonly lower: number;
  readonly upper: number;
}

export interface Plot {
  readonly view: View;
  /** The view's origin as a decimal. */
  readonly origin: string;
  readonly places: readonly number[];
  readonly heights: Heights;
  readonly roots: readonly PlottedRoot[];
  /** The range's ends, cut off at a distance from the view. */
  readonly range: readonly [number, number];
}

const EVEN_SAMPLES = 480;
/** Samples that are shared out among the gaps between roots, so that no swing of the curve is missed. */
const GAP_SAMPLES = 600;
/** Far more than a pixel needs. */
const ACCURACY = 14;

function placesFor({ min, max }: View, roots: readonly PlottedRoot[]): number[] {
  const step = (max - min) / EVEN_SAMPLES;
  const places = Array.from({ length: EVEN_SAMPLES + 1 }, (_, i) => min + i * step);
  const parts = Math.max(2, Math.min(16, Math.floor(GAP_SAMPLES / roots.length)));
  roots.slice(1).forEach(({ at }, i) => {
    const from = roots[i].at;
    if (at - from < parts * step && at - from > step / 2 ** 20)
      for (let k = 1; k < parts; k++) places.push(from + ((at - from) * k) / parts);
  });
  return places.filter((t) => t >= min && t <= max);
}

/** The curve of p / denominator. Every sign is certain, and the curve passes through each of `zeros`. */
export function samplePlot(
  {
    evaluator,
    denominator,
    range,
    roots,
    zeros: all = roots,
  }: { evaluator: Evaluator; denominator: bigint; range: Range; roots: readonly Root[]; zeros?: readonly Root[] },
  view: View,
  scale: Scale,
): Plot {
  const width = view.max - view.min;
  const exact = placer(view);
  const place = (x: Q.Rational) => Math.max(view.min - 4 * width, Math.min(view.max + 4 * width, exact(x)));
  const grain = grainOf(view);

  const placed = (some: readonly Root[]) =>
    some.flatMap(({ value, ...ends }, index): PlottedRoot[] => {
      const [lower, upper] = [place(ends.lower), place(ends.upper)];
      if (upper < view.min || lower > view.max) return [];
      value.refine(grain + 8);
      return [{ index, at: place(value.estimate), lower, upper }];
    });

  const plotted = placed(roots);
  const met = all === roots ? plotted : placed(all);
  const [pointOf, offset] = [samplerOf(view), log2(denominator)];
  const valueAt = (t: number): Value => {
    const value = evaluator.valueAt(pointOf(t), ACCURACY);
    return { sign: D.sign(value), log: (D.log2(value) - offset) * Math.log10(2) };
  };
  const zeros = met.map(({ at }) => at).filter((at) => at >= view.min && at <= view.max);
  const isClear = (t: number) => !zeros.some((at) => Math.abs(at - t) < width / 2 ** 34);
  const samples = [
    ...placesFor(view, met)
      .filter(isClear)
      .map((t) => ({ t, value: null })),
    ...zeros.map((t) => ({ t, value: { sign: 0, log: -Infinity } as const })),
  ].sort((a, b) => a.t - b.t);

  return {
    view,
    origin: originText(view),
    places: samples.map(({ t }) => t),
    heights: heights(
      samples.map(({ t, value }) => value ?? valueAt(t)),
      scale,
    ),
    roots: plotted,
    range: [range.lower ? place(range.lower) : -Infinity, range.upper ? place(range.upper) : Infinity],
  };
}
