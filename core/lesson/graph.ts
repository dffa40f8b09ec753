// The graph on a worked solution. It only illustrates: nothing here decides an answer.
import type { Analysis } from '../analysis/analysis';
import { curveOf } from '../analysis/curve';
import { isRelation } from '../analysis/solution-tables';
import * as Q from '../number/rational';
import { frameAll } from '../plot/frame';
import { heightOf } from '../plot/heights';
import { samplePlot, type Companion, type Plot } from '../plot/samples';
import { roundStep } from '../plot/view';
import type { Graph, Mark, Point, RootMark, Section } from '../write/handout';
import { latexEnd, latexPlace } from '../write/intervals';
import { latexVariable } from '../write/latex-text';
import { functionName } from '../write/polynomial';
import { text } from './blocks';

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

/** A curve falls into pieces where it leaves the picture, and at each pole. */
function piecesOf({ view, heights: frame }: Plot, { places, heights, poles }: Companion): Point[][] {
  const points = places.map((t, i) => ({ x: shareOf(view, t), y: shareOf(frame, heights[i]) }));
  const curves: Point[][] = [];
  for (let i = 1; i < points.length; i++) {
    if (poles.some((pole) => places[i - 1] < pole && pole < places[i])) continue;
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

const isInside = (share: number): boolean => share > 0 && share < 1;

function holesOf({ view, heights, landmarks }: Plot): Point[] {
  const holes = landmarks.filter(({ kinds }) => kinds.includes('hole'));
  const points = holes.map(({ at, value }) => ({
    x: shareOf(view, at),
    y: shareOf(heights, heightOf(heights, value)),
  }));
  return points.filter(({ y }) => isInside(y));
}

/** The points of the axis at which an interval of the solution is open. Two intervals may share one. */
function openEndsOf({ view, heights, solution = [] }: Plot): Point[] {
  const ends = new Set<number>();
  for (const { lower, upper, lowerOpen, upperOpen } of solution) {
    if (lowerOpen) ends.add(shareOf(view, lower));
    if (upperOpen) ends.add(shareOf(view, upper));
  }
  return [...ends].filter(isInside).map((x) => ({ x, y: shareOf(heights, 0) }));
}

function spansOf({ view, solution = [] }: Plot): Graph['spans'] {
  const onAxis = (t: number) => Math.max(0, Math.min(1, shareOf(view, t)));
  return solution
    .map(({ lower, upper }) => ({ from: onAxis(lower), to: onAxis(upper) }))
    .filter(({ from, to }) => from < to);
}

function graphOf(analysis: Analysis): Graph {
  const { posed } = analysis;
  const curve = curveOf(analysis);
  const plot = samplePlot(curve, frameAll(curve), 'linear');
  const { view, heights } = plot;
  const lines = [{ places: plot.places, heights: heights.values, poles: plot.poles }, ...plot.companions];
  const walls = [...plot.range, ...lines.flatMap(({ poles }) => poles)];

  const { variable } = posed.reading;
  const letter = latexVariable(variable);
  const drawn = isRelation(posed)
    ? '(\\textrm{left side} - \\textrm{right side})'
    : `${functionName(variable)}(${letter})`;
  return {
    kind: 'graph',
    curves: lines.flatMap((line) => piecesOf(plot, line)),
    axis: shareOf(heights, 0),
    roots: rootMarks(plot, letter),
    holes: [...holesOf(plot), ...openEndsOf(plot)],
    spans: spansOf(plot),
    dashed: walls.map((t) => shareOf(view, t)).filter(isInside),
    across: { label: horizontalLabel(plot, letter), ticks: ticksOf(view, 8) },
    up: { label: overPowerOfTen(drawn, heights.exponent), ticks: ticksOf(heights, 6) },
  };
}

/** Draws a question as it was typed, in a frame that holds all of its roots, and says what each mark means. */
export function graphSection(analysis: Analysis): Section {
  const graph = graphOf(analysis);
  const hasDenominators = analysis.posed.system.denominators.length > 0;
  const legend = [
    graph.roots.length > 0 ? 'The roots that are found below are marked on the axis.' : 'There is no root to mark.',
  ];
  if (graph.spans.length > 0) legend.push('The axis is thick where the solution lies.');
  if (graph.holes.length > 0) legend.push('A ring is a value that is left out.');
  if (graph.dashed.length > 0)
    legend.push(`A dashed line is ${hasDenominators ? 'a zero of a denominator, or ' : ''}an end of the range.`);
  return { heading: 'The graph', blocks: [text(legend.join(' ')), graph] };
}
