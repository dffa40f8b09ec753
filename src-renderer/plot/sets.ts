// What a fraction or an inequality adds to the graph: poles, holes, the other curves of a chain, and the solution set.
import type { Point } from 'chart.js';
import type { Plot } from '../../core/plot/samples';
import type { Pixel } from '../ui/motion';
import { disc, isWithin, pixelX, pixelY, stroke, type Canvas } from './canvas';
import { pixelOf } from './markers';

const END_RADIUS = 6;

/** A curve's points, with a break at each of its poles. */
export function brokenAtPoles(
  places: readonly number[],
  heights: readonly number[],
  poles: readonly number[],
): Point[] {
  const points = places.map((x, i) => ({ x, y: heights[i] }));
  if (poles.length === 0) return points;
  return [...points, ...poles.map((x) => ({ x, y: NaN }))].sort((a, b) => a.x - b.x);
}

/** A hollow dot, for a point that is left out. */
function ring(canvas: Canvas, pixel: Pixel, radius: number, colour: string): void {
  disc(canvas, pixel, radius, colour);
  disc(canvas, pixel, radius - 3, canvas.palette.page, 0);
}

export function drawPoles(canvas: Canvas, { poles }: Plot): void {
  const { area, palette } = canvas;
  for (const at of poles) {
    const line = [area.top, area.bottom].map((y) => ({ x: pixelX(canvas, at), y }));
    stroke(canvas, line, { colour: palette.muted, width: 1.25, dashes: [5, 5] });
  }
}

/** A chain compares more than two sides, and so has further curves. */
export function drawCompanions(canvas: Canvas, { companions }: Plot): void {
  const pen = { colour: canvas.palette.curve, width: 2, dashes: [8, 5] };
  for (const { places, heights, poles } of companions) {
    const pieces: Pixel[][] = [[]];
    for (const { x, y } of brokenAtPoles(places, heights, poles)) {
      if (x === null || y === null || Number.isNaN(y)) pieces.push([]);
      else pieces[pieces.length - 1].push({ x: pixelX(canvas, x), y: pixelY(canvas, y) });
    }
    for (const piece of pieces) stroke(canvas, piece, pen);
  }
}

export function drawHoles(canvas: Canvas, plot: Plot): void {
  for (const landmark of plot.landmarks.filter(({ kinds }) => kinds[0] === 'hole')) {
    const pixel = pixelOf(canvas, plot, landmark);
    if (pixel) ring(canvas, pixel, END_RADIUS, canvas.palette.curve);
  }
}

/** A thick line on the axis for each interval, with a full dot at an end that belongs to it and a ring at any other. */
export function drawSolution(canvas: Canvas, { solution }: Plot): void {
  if (!solution || !isWithin(canvas.y, 0)) return;
  const { palette, x: span } = canvas;
  const onAxis = (at: number) => ({ x: pixelX(canvas, at), y: pixelY(canvas, 0) });
  for (const { lower, upper } of solution) {
    const inSight = [Math.max(lower, span.min), Math.min(upper, span.max)];
    if (inSight[0] < inSight[1]) stroke(canvas, inSight.map(onAxis), { colour: palette.root, width: 5 });
  }
  const ends = solution.flatMap(({ lower, upper, lowerOpen, upperOpen }) => [
    { at: lower, isOpen: lowerOpen },
    { at: upper, isOpen: upperOpen },
  ]);
  for (const { at, isOpen } of ends.filter((end) => isWithin(span, end.at))) {
    if (isOpen) ring(canvas, onAxis(at), END_RADIUS + 1, palette.root);
    else disc(canvas, onAxis(at), END_RADIUS + 1, palette.root);
  }
}
