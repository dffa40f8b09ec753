import type { Values } from '../roots/evaluator';
import type { RealRoot } from '../roots/real-root';
import type { Root } from '../roots/solve';
import type { Curve } from './curve';
import { fitted, heightOf, valueOf, type Heights, type Scale, type Value, type Vertical } from './heights';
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
  /** The line is broken at each. */
  readonly poles: readonly number[];
  readonly companions: readonly Companion[];
  /** Where the answer is a set, its intervals. */
  readonly solution?: readonly PlottedInterval[];
}

/** A further curve, in the frame of the first. */
export interface Companion {
  readonly places: readonly number[];
  readonly heights: readonly number[];
  readonly poles: readonly number[];
}

/** Its ends may be infinite. */
export interface PlottedInterval {
  readonly lower: number;
  readonly upper: number;
  readonly lowerOpen: boolean;
  readonly upperOpen: boolean;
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
/** The frame is fitted to the curve outside this share of the view on each side of a pole. */
const POLE_SHARE = 1 / 25;
/** Samples come this close to a pole, as shares of the view, so that the curve leaves the picture there. */
const TOWARDS_POLE = [1e-3, 1e-4, 1e-5, 1e-7];

/** Evenly spaced places, and more in the gaps between roots that those would step over. */
function placesFor({ min, max }: View, zeros: readonly number[]): number[] {
  const step = (max - min) / EVEN_SAMPLES;
  const places = Array.from({ length: EVEN_SAMPLES + 1 }, (_, i) => Math.min(max, min + i * step));
  const parts = Math.max(2, Math.min(16, Math.floor(GAP_SAMPLES / zeros.length)));
  for (let i = 1; i < zeros.length; i++) {
    const gap = zeros[i] - zeros[i - 1];
    const needsMore = gap < parts * step && gap > step / 2 ** 20;
    if (!needsMore) continue;
    for (let k = 1; k < parts; k++) places.push(zeros[i - 1] + (gap * k) / parts);
  }
  return places;
}

/** A frame that is small beside its distance from the axis needs that many more bits. */
function accuracyFor(vertical: Scale | Vertical): number {
  if (typeof vertical === 'string') return ACCURACY;
  const { min, max } = vertical;
  return ACCURACY + Math.max(0, Math.ceil(Math.log2(Math.max(-min, max) / (max - min))));
}

/** A root's place in the chart, or a place near the view if it lies far outside. */
function placeOf(root: RealRoot<Values>, view: View): number {
  root.refine(grainOf(view) + 8);
  return nearPlacer(view)(root.estimate);
}

function polesIn({ gaps = [] }: Curve, view: View): number[] {
  const places = gaps.filter(({ kind }) => kind === 'pole').map(({ value }) => placeOf(value, view));
  return places.filter((at) => at >= view.min && at <= view.max);
}

function samplesOf(curve: Curve, view: View, landmarks: readonly Landmark[], accuracy: number): Sample[] {
  const zeros = landmarks.filter(({ value }) => value.sign === 0).map(({ at }) => at);
  // Right beside a landmark a sample adds nothing, and its rounding could pass for a turn.
  const tooNear = (view.max - view.min) / 2 ** 34;
  const poles = polesIn(curve, view);
  const avoided = [...landmarks.map(({ at }) => at), ...poles];
  const isClear = (t: number) => avoided.every((at) => Math.abs(at - t) >= tooNear);
  const distances = TOWARDS_POLE.map((share) => share * (view.max - view.min));
  const nearPoles = poles.flatMap((pole) => distances.flatMap((distance) => [pole - distance, pole + distance]));
  const pointOf = samplerOf(view);
  const between = [...placesFor(view, zeros), ...nearPoles]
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
    return [{ index, at: placeOf(root.value, view), lower, upper }];
  });
}

/** A frame for all the samples but those near a pole, where a curve has no height to fit. */
function frameFor(samples: readonly Sample[], poles: readonly number[], view: View, asked: Scale | Vertical): Vertical {
  if (typeof asked !== 'string') return asked;
  const reach = POLE_SHARE * (view.max - view.min);
  const calm = samples.filter(({ at }) => poles.every((pole) => Math.abs(at - pole) > reach));
  const values = (calm.length > 0 ? calm : samples).map(({ value }) => value);
  return fitted(values, asked);
}

function plottedSolution({ solution }: Curve, view: View): PlottedInterval[] | undefined {
  return solution?.map(({ lower, upper, lowerOpen, upperOpen }) => ({
    lower: lower ? placeOf(lower, view) : -Infinity,
    upper: upper ? placeOf(upper, view) : Infinity,
    lowerOpen,
    upperOpen,
  }));
}

/** The curve in this view. Every sign is certain, and the curve passes through each of its landmarks. */
export function samplePlot(curve: Curve, view: View, vertical: Scale | Vertical): Plot {
  const accuracy = accuracyFor(vertical);
  const landmarks = landmarksIn(curve, view);
  const samples = samplesOf(curve, view, landmarks, accuracy);
  const poles = polesIn(curve, view);
  const others = (curve.companions ?? []).map((other) => ({
    samples: samplesOf(other, view, [], accuracy),
    poles: polesIn(other, view),
  }));
  const allSamples = [...samples, ...others.flatMap((other) => other.samples)];
  const frame = frameFor(allSamples, [...poles, ...others.flatMap((other) => other.poles)], view, vertical);
  const placesOf = (some: readonly Sample[]) => some.map(({ at }) => at);
  const heightsOf = (some: readonly Sample[]) => some.map(({ value }) => heightOf(frame, value));
  const place = nearPlacer(view);
  const { lower, upper } = curve.range;
  return {
    view,
    origin: originText(view),
    places: placesOf(samples),
    heights: { ...frame, values: heightsOf(samples) },
    roots: plottedRoots(curve.roots, view),
    landmarks,
    range: [lower ? place(lower) : -Infinity, upper ? place(upper) : Infinity],
    poles,
    companions: others.map((other) => ({
      places: placesOf(other.samples),
      heights: heightsOf(other.samples),
      poles: other.poles,
    })),
    solution: plottedSolution(curve, view),
  };
}
