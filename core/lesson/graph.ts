// The graph on a worked solution. It only illustrates: nothing here decides an answer.
import type { Analysis } from '../analysis/analysis';
import * as Q from '../number/rational';
import { frameAll } from '../plot/frame';
import { polynomialCurve } from '../plot/polynomial-curve';
import { samplePlot, type Plot } from '../plot/samples';
import { roundStep } from '../plot/view';
import type { Graph, Mark, Point, RootMark } from '../write/handout';
import { latexEnd, latexPlace } from '../write/intervals';
import { latexVariable } from '../write/latex-text';
import { functionName } from '../write/polynomial';

/** As shares of the picture: the least distance between two points of the curve, and the room for a root's name. */
const LEAST_STEP = 0.004;
const LEAST_NAME_GAP = 0.05;

interface Extent {
  readonly min: number;
  readonly max: number;
}

const shareOf = ({ min, max }: Extent, value: number): number => (value - min) / (max - min);

/** Round numbers along an axis, for at most this many parts. */
function ticksOf(extent: Extent, parts: number): Mark[] {
  const step = roundStep({ min: extent.min, max: extent.max, origin: '0', exponent: 0 }, parts);
  const size = Q.toNumber(step);
  const ticks: Mark[] = [];
  for (let k = Math.ceil(extent.min / size); k * size <= extent.max; k++) {
    const value = Q.multiply(step, Q.from(BigInt(k)));
    ticks.push({ at: shareOf(extent, k * size), latex: latexPlace(value) });
  }
  return ticks;
}

/** The part of the line from a to b that lies between the picture's foot and top, if any does. */
function clipped(a: Point, b: Point): [Point, Point] | null {
  if (Math.max(a.y, b.y) < 0 || Math.min(a.y, b.y) > 1) return null;
  const inside = (point: Point): Point => {
    const y = Math.max(0, Math.min(1, point.y));
    if (y === point.y) return point;
    return { x: a.x + ((b.x - a.x) * (y - a.y)) / (b.y - a.y), y };
  };
  return [inside(a), inside(b)];
}

/** Leaves out points too close to the one before to be seen. */
function thinned(curve: readonly Point[]): Point[] {
  const kept = [curve[0]];
  for (const point of curve.slice(1, -1)) {
    const last = kept[kept.length - 1];
    if (Math.hypot(point.x - last.x, point.y - last.y) >= LEAST_STEP) kept.push(point);
  }
  return [...kept, curve[curve.length - 1]];
}

/** The curve falls into pieces where it leaves the picture. */
function curvesOf({ view, places, heights }: Plot): Point[][] {
  const points = places.map((t, i) => ({ x: shareOf(view, t), y: shareOf(heights, heights.values[i]) }));
  const curves: Point[][] = [];
  for (let i = 1; i < points.length; i++) {
    const piece = clipped(points[i - 1], points[i]);
    if (!piece) continue;
    const current = curves.at(-1);
    if (current?.at(-1) === piece[0]) current.push(piece[1]);
    else curves.push(piece);
  }
  return curves.map(thinned);
}

/** Each name goes to the side with more room, and across the axis from the curve there. */
function rootMarks({ view, roots, places, heights }: Plot, letter: string): RootMark[] {
  const edges = [view.min, ...roots.map(({ at }) => at), view.max];
  return roots.map(({ at, index }, i) => {
    const roomLeft = at - edges[i];
    const roomRight = edges[i + 2] - at;
    const isLeft = roomLeft > roomRight;
    const beside = isLeft ? places.findLastIndex((t) => t < at) : places.findIndex((t) => t > at);
    const hasRoom = Math.max(roomLeft, roomRight) >= LEAST_NAME_GAP * (view.max - view.min);
    const latex = hasRoom ? `{${letter}}_{${index + 1}}` : '';
    return { at: shareOf(view, at), latex, isLeft, isAbove: heights.values[beside] < 0 };
  });
}

const overPowerOfTen = (latex: string, exponent: number): string =>
  exponent === 0 ? latex : `${latex} / 10^{${exponent}}`;

function horizontalLabel({ view, origin }: Plot, letter: string): string {
  if (origin === '0') return overPowerOfTen(letter, view.exponent);
  const shifted = origin.startsWith('-')
    ? `${letter} + ${latexEnd(origin.slice(1))}`
    : `${letter} - ${latexEnd(origin)}`;
  return overPowerOfTen(`(${shifted})`, view.exponent);
}

/** Draws the polynomial as it was typed, in a frame that holds all of its roots in the range. */
export function graphOf(analysis: Analysis): Graph {
  const { p, denominator, range, reading } = analysis.problem;
  const { roots } = analysis.roots();
  const curve = polynomialCurve(p, denominator, range, roots);
  const plot = samplePlot(curve, frameAll(curve), 'linear');
  const letter = latexVariable(reading.variable);
  return {
    kind: 'graph',
    curves: curvesOf(plot),
    axis: shareOf(plot.heights, 0),
    roots: rootMarks(plot, letter),
    ends: plot.range.map((end) => shareOf(plot.view, end)).filter((at) => at > 0 && at < 1),
    across: { label: horizontalLabel(plot, letter), ticks: ticksOf(plot.view, 8) },
    up: {
      label: overPowerOfTen(`${functionName(reading.variable)}(${letter})`, plot.heights.exponent),
      ticks: ticksOf(plot.heights, 6),
    },
  };
}
