// The real roots of a family, drawn against its parameter. Nothing here decides an answer.
import type { Cases } from '../family/cases';
import { admissiblePart } from '../family/equation';
import { repeatedRoots } from '../family/repeated-roots';
import { specialize } from '../family/specialize';
import * as D from '../number/dyadic';
import { abs, type Sign } from '../number/integer';
import * as Q from '../number/rational';
import { degree, type Polynomial } from '../polynomial/polynomial';
import { stretch, unwatched, type Progress } from '../progress';
import { Evaluator } from '../roots/evaluator';
import { contains, REAL_LINE, type Range } from '../roots/range';
import type { RealRoot } from '../roots/real-root';
import { chooseRoute } from '../roots/routes/choose';
import { heightOf, rootAxisFor, type RootAxis, type Sampled } from './root-axis';
import { placer, pointAt, type View } from './view';

/** The view's coordinate, and a root or its height. */
type Point = readonly [at: number, y: number];

/** Two of the view's coordinates. */
type Span = readonly [from: number, to: number];

/** Some points of one root, and whether it is in the range. */
export interface Trace {
  readonly points: readonly Point[];
  readonly isCounted: boolean;
}

/** All in heights on the axis. */
export interface Branches {
  /** One for each root across each stretch. */
  readonly lines: readonly Trace[];
  /** The repeated roots at the critical values, where lines meet or a root stands alone. One point each. */
  readonly dots: readonly Trace[];
  readonly axis: RootAxis;
  /** The part of the axis that the range covers; null for the whole line. */
  readonly band: readonly [number, number] | null;
}

/** A stretch takes the most samples if it fills the view, and fewer by the root of its share. */
const MOST_SAMPLES = 64;
const FEWEST_SAMPLES = 8;
/** Enough for a pixel of any screen. */
const DRAWN_BITS = 20;
/** A root at 0 has no leading bits to find. */
const MOST_HALVINGS = 80;
/** Near the ends of its stretch a root may run off, so this share on each side does not count for the axis. */
const END_SHARE = 0.15;
/** The outermost samples stay this share of a step inside their stretch. */
const INSET = 0.02;

/** All real roots, in the range or not. */
function realRoots(member: Polynomial): RealRoot[] {
  if (degree(member) < 1) return [];
  const route = chooseRoute(member, REAL_LINE, 'descartes');
  return route.isolate(unwatched).map(({ value }) => value);
}

function drawn(root: RealRoot): number {
  root.refineRelative(DRAWN_BITS);
  return Q.toNumber(root.estimate);
}

/** The one root between two doubles, by bisection. */
function bisected(evaluator: Evaluator, lower: number, upper: number, signAtLower: Sign): number {
  let middle = (lower + upper) / 2;
  for (let step = 0; step < MOST_HALVINGS && upper - lower > 2 ** -DRAWN_BITS * Math.abs(middle); step++) {
    if (evaluator.signAt(D.fromNumber(middle)) === signAtLower) lower = middle;
    else upper = middle;
    middle = (lower + upper) / 2;
  }
  return middle;
}

/**
 * The real roots of p, where it has as many as the sample before and they have moved little: if its sign alternates at
 * fences between the old roots, each lies between two of them. Otherwise null.
 */
function followed(p: Polynomial, before: readonly number[]): number[] | null {
  const first = before[0];
  const last = before[before.length - 1];
  const reach = Math.max(Math.abs(first), Math.abs(last));
  const fences = [first - reach, ...before.slice(1).map((x, j) => (before[j] + x) / 2), last + reach];
  if (degree(p) < 1 || !(reach > 1e-100 && reach < 1e100)) return null;
  const evaluator = new Evaluator(p);
  const signs = fences.map((x) => evaluator.signAt(D.fromNumber(x)));
  if (!before.every((_, j) => signs[j] * signs[j + 1] < 0)) return null;
  return before.map((_, j) => bisected(evaluator, fences[j], fences[j + 1], signs[j]));
}

/** The roots across one stretch. Samples crowd towards its ends, where two roots meet with a vertical tangent. */
function linesAcross(cases: Cases, index: number, view: View, [from, to]: Span, progress: Progress): Trace[] {
  // No root passes an end of the range within a stretch.
  const lines = realRoots(admissiblePart(cases.equation, cases.samples[index])).map((root) => ({
    points: [] as Point[],
    isCounted: contains(cases.equation.range, (end) => root.compare(end)),
  }));
  const share = (to - from) / (view.max - view.min);
  const samples = Math.max(FEWEST_SAMPLES, Math.round(MOST_SAMPLES * Math.sqrt(Math.max(0, share))));
  let before: number[] | undefined;
  for (let k = 0; k < samples && lines.length > 0; k++) {
    progress(k / samples);
    const angle = (Math.PI * (k + INSET)) / (samples - 1 + 2 * INSET);
    const at = from + ((to - from) * (1 - Math.cos(angle))) / 2;
    const member = admissiblePart(cases.equation, pointAt(view, at));
    const roots: number[] = (before && followed(member, before)) ?? realRoots(member).map(drawn);
    // Rounding may have taken the sample out of a narrow stretch.
    if (roots.length !== lines.length) continue;
    before = roots;
    roots.forEach((x, j) => {
      if (Number.isFinite(x)) lines[j].points.push([at, x]);
    });
  }
  return lines;
}

/** Whether all but a few bits cancel in p(x), as they do where x is the estimate of a root. */
function nearlyVanishes(p: Polynomial, x: number): boolean {
  if (degree(p) < 1) return p.length === 0;
  const value = new Evaluator(p).valueAt(D.fromNumber(x), 1);
  const terms = new Evaluator(p.map(abs)).valueAt(D.fromNumber(Math.abs(x)), 1);
  return D.log2(value) <= D.log2(terms) - 40;
}

function isRoughlyIn(range: Range, x: number): boolean {
  return contains(range, (end) => {
    const distance = x - Q.toNumber(end);
    return Math.abs(distance) <= 1e-12 * Math.abs(x) ? 0 : distance;
  });
}

function dotsAt({ counter, equation }: Cases, a: RealRoot, at: number): Trace[] {
  const subresultants = counter.isUndefinedAt(a) ? null : counter.subresultantsAt(a);
  if (!subresultants) return [];
  const repeated = repeatedRoots(subresultants, a);
  const denominator = specialize(equation.denominator, a.estimate);
  return repeated
    .filter((x) => !nearlyVanishes(denominator, x))
    .map((x) => ({ points: [[at, x]], isCounted: isRoughlyIn(equation.range, x) }));
}

/** The roots that the axis should take in, of the lines across one stretch. */
function middleRoots(lines: readonly Trace[], [from, to]: Span): Sampled {
  const margin = END_SHARE * (to - from);
  const isInMiddle = ([at]: Point) => at >= from + margin && at <= to - margin;
  return lines.map(({ points }) => points.filter(isInMiddle).map(([, x]) => x));
}

/** Traces each real root across the view. */
export function branchesOf(cases: Cases, view: View, progress: Progress): Branches {
  const { critical, counts, equation } = cases;
  const place = placer(view);
  for (const { value } of critical) value.refineRelative(50);
  const places = critical.map(({ value }) => place(value.estimate));
  const dots = critical.flatMap(({ value }, i) => dotsAt(cases, value, places[i]));

  const lines: Trace[] = [];
  const inWide: Sampled[] = [];
  const inNarrow: Sampled[] = [];
  for (let i = 0; i < counts.length; i++) {
    const ends: Span = [places[i - 1] ?? view.min, places[i] ?? view.max];
    const own = linesAcross(cases, i, view, ends, stretch(progress, i / counts.length, (i + 1) / counts.length));
    const isWide = ends[1] - ends[0] > (view.max - view.min) / 20;
    const middle = middleRoots(own, ends);
    if (isWide) inWide.push(middle);
    else inNarrow.push(middle);
    lines.push(...own);
  }

  // All of a narrow stretch may be close to where a root runs off.
  const shown = inWide.flat(2).length > 0 ? inWide : inNarrow;
  const repeated = dots.map(({ points }) => points[0][1]);
  const { lower, upper } = equation.range;
  const rangeEnds = [lower ? Q.toNumber(lower) : -Infinity, upper ? Q.toNumber(upper) : Infinity];
  const axis = rootAxisFor(shown, repeated, rangeEnds);
  const onAxis = (trace: Trace): Trace => ({
    ...trace,
    points: trace.points.map(([at, x]) => [at, heightOf(x, axis.knee)]),
  });
  const [low, high] = rangeEnds.map((x) => Math.max(axis.min, Math.min(axis.max, heightOf(x, axis.knee))));
  return { lines: lines.map(onAxis), dots: dots.map(onAxis), axis, band: lower || upper ? [low, high] : null };
}
