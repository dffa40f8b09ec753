// Where the slider stops, and the real roots drawn against the parameter. Nothing here decides an answer.
import { exactText } from '../number/decimal';
import * as Q from '../number/rational';
import type { Bivariate } from '../polynomial/ring';
import type { Progress } from '../progress';
import { placer, pointAt, roundStep, viewOf, type View } from './view';
import { REAL_LINE } from '../roots/range';
import { findRoots, withShortDecimals } from '../roots/solve';
import type { Cases } from '../family/cases';
import { repeatedRoots } from '../family/repeated-roots';
import { specialize } from '../family/sequence';

export interface Stop {
  readonly text: string;
  /** In the view's coordinate. */
  readonly at: number;
  readonly isCritical: boolean;
}

export interface Branches {
  /** One root across one stretch, as pairs of the view's coordinate and the root. */
  readonly lines: readonly (readonly (readonly [number, number])[])[];
  /** The repeated roots at the critical values, where lines meet or a root stands alone. */
  readonly dots: readonly (readonly [number, number])[];
  /** The roots worth showing: one that runs off to infinity leaves the picture. */
  readonly span: readonly [number, number];
}

const STOPS = 120;
const SAMPLES = 40;

/** Takes in every critical value, with room on both sides. */
export function frameCases({ critical, samples }: Cases): View {
  const marks = withShortDecimals(critical).map(({ value }) => value.estimate);
  const [low, high] = [marks[0] ?? Q.ZERO, marks.at(-1) ?? Q.ZERO];
  const margin = marks.length > 1 ? Q.divide(Q.subtract(high, low), Q.from(2n)) : Q.max(Q.from(3n), Q.abs(low));
  // The next whole numbers are taken in if they are near.
  const reach = Q.max(Q.subtract(low, samples[0]), Q.subtract(samples[samples.length - 1], high));
  const room = Q.log2(reach) - Q.log2(margin) < 3.5 ? Q.max(margin, reach) : margin;
  return viewOf(Q.subtract(low, room), Q.add(high, room));
}

/** Round numbers, the rational critical values, and a value in each stretch, however narrow. */
export function stopsOf({ critical, samples }: Cases, view: View): Stop[] {
  const [step, place] = [roundStep(view, 2 * STOPS), placer(view)];
  const [low, high] = [view.min, view.max].map((t) => Q.divide(pointAt(view, t), step));
  const [first, last] = [-Q.floor(Q.negate(low)), Q.floor(high)];
  const round = Array.from({ length: Number(last - first) + 1 }, (_, i) => Q.multiply(Q.from(first + BigInt(i)), step));
  const exact = critical.flatMap(({ value }) => value.exact ?? []);
  return [...round, ...exact, ...samples.slice(1, -1)]
    .sort(Q.compare)
    .filter((a, i, all) => i === 0 || !Q.equal(a, all[i - 1]))
    .map((a) => ({ text: exactText(a), at: place(a), isCritical: exact.some((other) => Q.equal(a, other)) }));
}

/** Samples crowd towards the ends of each stretch, where two roots meet with a vertical tangent. */
export function branchesOf(
  p: Bivariate,
  { critical, counts, counter }: Cases,
  view: View,
  progress: Progress,
): Branches {
  const place = placer(view);
  const ends = [view.min, ...critical.map(({ value }) => (value.refineRelative(50), place(value.estimate))), view.max];
  const [wide, narrow]: number[][] = [[], []];
  const lines = counts.flatMap((count, i) => {
    const own = Array.from({ length: count }, (): [number, number][] => []);
    const middles = ends[i + 1] - ends[i] > (view.max - view.min) / 20 ? wide : narrow;
    for (let k = 0; k < SAMPLES && count > 0; k++) {
      progress((i + k / SAMPLES) / counts.length);
      const share = (1 - Math.cos((Math.PI * (k + 0.02)) / (SAMPLES - 0.96))) / 2;
      const t = ends[i] + share * (ends[i + 1] - ends[i]);
      const f = specialize(p, pointAt(view, t));
      const roots = f.length > 0 ? findRoots(f, REAL_LINE, 'auto').roots : [];
      if (roots.length !== count) continue;
      const values = roots.map(({ value }) => (value.refineRelative(20), Q.toNumber(value.estimate)));
      values.forEach((x, j) => Number.isFinite(x) && own[j].push([t, x]));
      if (share > 0.15 && share < 0.85) middles.push(...values.filter(Number.isFinite));
    }
    return own;
  });
  const dots = critical.flatMap(({ value }, i) => {
    const subresultants = counter.subresultantsAt(value);
    return subresultants ? repeatedRoots(subresultants, value).map((x) => [ends[i + 1], x] as const) : [];
  });
  // All of a narrow stretch may be close to where a root runs off.
  const shown = [...(wide.length > 0 ? wide : narrow), ...dots.map(([, x]) => x)];
  const [low, high] = shown.length > 0 ? [Math.min(...shown), Math.max(...shown)] : [0, 0];
  const margin = (high - low) / 5 || Math.max(1, Math.abs(low));
  return { lines, dots, span: [low - margin, high + margin] };
}
