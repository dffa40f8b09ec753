import type { Values } from '../roots/evaluator';
import type { Root } from '../roots/solve';
import type { Curve } from './curve';
import { heights, valueOf, type Heights, type Scale, type Value, type Vertical } from './heights';
import { landmarksIn, type Landmark } from './landmarks';
import { grainOf, nearPlacer, originText, samplerOf, type View } from './view';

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
  readonly landmarks: readonly Landmark[];
  /** The range's ends, cut off at a distance from the view. */
  readonly range: readonly [number, number];
}

interface Sample {
  readonly at: number;
  readonly value: Value;
}

const EVEN_SAMPLES = 480;
/** Samples that are shared out among the gaps between roots, so that no swing of the curve is missed. */
const GAP_SAMPLES = 600;
/** In bits. It is far more than a pixel needs. */
const ACCURACY = 14;

/** Evenly spaced places, and more in the gaps between roots that those would step over. */
function placesFor({ min, max }: View, zeros: readonly number[]): number[] {
  const step = (max - min) / EVEN_SAMPLES;
  const places = Array.from({ length: EVEN_SAMPLES + 1 }, (_, i) => Math.min(max, min + i * step));
  const parts = Math.max(2, Math.min(16, Math.floor(GAP_SAMPLES / zeros.length)));
  for (let i = 1; i < zeros.length; i++) {
    const gap = zeros[i] - zeros[i - 1];
    const needsMore = gap < parts * step && gap > step / 2 ** 20;
    for (let k = 1; needsMore && k < parts; k++) places.push(zeros[i - 1] + (gap * k) / parts);
  }
  return places;
}

/** A frame that is small beside its distance from the axis needs that many more bits. */
function accuracyFor(vertical: Scale | Vertical): number {
  if (typeof vertical === 'string') return ACCURACY;
  const { min, max } = vertical;
  return ACCURACY + Math.max(0, Math.ceil(Math.log2(Math.max(-min, max) / (max - min))));
}

function samplesOf(curve: Curve, view: View, landmarks: readonly Landmark[], accuracy: number): Sample[] {
  const zeros = landmarks.filter(({ value }) => value.sign === 0).map(({ at }) => at);
  // Right beside a landmark a sample adds nothing, and its rounding could pass for a turn.
  const tooNear = (view.max - view.min) / 2 ** 34;
  const isClear = (t: number) => landmarks.every(({ at }) => Math.abs(at - t) >= tooNear);
  const pointOf = samplerOf(view);
  const between = placesFor(view, zeros)
    .filter(isClear)
    .map((at) => ({ at, value: valueOf(curve.valueAt(pointOf(at), accuracy)) }));
  return [...between, ...landmarks].sort((a, b) => a.at - b.at);
}

function plottedRoots(roots: readonly Root<Values>[], view: View): PlottedRoot[] {
  const place = nearPlacer(view);
  return roots.flatMap((root, index) => {
    const lower = place(root.lower);
    const upper = place(root.upper);
    if (upper < view.min || lower > view.max) return [];
    root.value.refine(grainOf(view) + 8);
    return [{ index, at: place(root.value.estimate), lower, upper }];
  });
}

/** The curve in this view. Every sign is certain, and the curve passes through each of its landmarks. */
export function samplePlot(curve: Curve, view: View, vertical: Scale | Vertical): Plot {
  const landmarks = landmarksIn(curve, view);
  const samples = samplesOf(curve, view, landmarks, accuracyFor(vertical));
  const values = samples.map(({ value }) => value);
  const place = nearPlacer(view);
  const { lower, upper } = curve.range;
  return {
    view,
    origin: originText(view),
    places: samples.map(({ at }) => at),
    heights: heights(values, vertical),
    roots: plottedRoots(curve.roots, view),
    landmarks,
    range: [lower ? place(lower) : -Infinity, upper ? place(upper) : Infinity],
  };
}
