// The dots on the curve: roots, clusters of roots, turning points and the intercept.
import { heightOf } from '../../core/plot/heights';
import type { Landmark } from '../../core/plot/landmarks';
import type { Plot, PlottedRoot } from '../../core/plot/samples';
import type { Pixel } from '../ui/motion';
import { fontOf } from '../ui/palette';
import { disc, isWithin, pixelX, pixelY, write, type Canvas, type Layout } from './canvas';

export interface Cluster {
  readonly first: number;
  readonly last: number;
  readonly x: number;
}

/** Markers closer than this look like one. */
const CLUSTER_PIXELS = 4;
/** A longer run of such markers is a dense stretch, and no cluster. */
const WIDEST_CLUSTER = 16;
/** With more roots than these, the markers and the curve are drawn finer. */
export const MANY_ROOTS = 40;
const CROWD_OF_ROOTS = 120;
/** Clusters are marked only while the graph has this many pixels for each. */
const CLUSTER_ROOM = 40;

/** The groups of roots that share a place on the screen, unless they are too many to be told apart themselves. */
export function clustersOf(layout: Layout, roots: readonly PlottedRoot[]): Cluster[] {
  if (!isWithin(layout.y, 0)) return [];
  const runs: { first: number; last: number; left: number; right: number }[] = [];
  for (const { index, at } of roots.filter(({ at }) => isWithin(layout.x, at))) {
    const x = pixelX(layout, at);
    const run = runs.at(-1);
    if (run && x - run.right < CLUSTER_PIXELS) {
      run.last = index;
      run.right = x;
    } else {
      runs.push({ first: index, last: index, left: x, right: x });
    }
  }
  const clusters = runs
    .filter(({ first, last, left, right }) => first < last && right - left < WIDEST_CLUSTER)
    .map(({ first, last, left, right }) => ({ first, last, x: (left + right) / 2 }));
  return clusters.length <= layout.area.width / CLUSTER_ROOM ? clusters : [];
}

/** Where a point of the curve is drawn, if it is in sight. */
export function pixelOf(layout: Layout, plot: Plot, { at, value }: Landmark): Pixel | undefined {
  const height = heightOf(plot.heights, value);
  if (!isWithin(layout.x, at) || !isWithin(layout.y, height)) return undefined;
  return { x: pixelX(layout, at), y: pixelY(layout, height) };
}

export const isTurnOrIntercept = ({ kinds }: Landmark): boolean => kinds[0] !== 'root' && kinds[0] !== 'hole';

/** Small dots on the turning points and the intercept, and on the roots outside the range. */
export function drawLandmarks(canvas: Canvas, plot: Plot): void {
  if (plot.roots.length > MANY_ROOTS) return;
  for (const landmark of plot.landmarks) {
    const pixel = pixelOf(canvas, plot, landmark);
    if (pixel && landmark.kinds[0] !== 'hole') disc(canvas, pixel, 4, canvas.palette.muted);
  }
}

export function drawRoots(canvas: Canvas, { roots }: Plot, chosen?: number): void {
  if (!isWithin(canvas.y, 0)) return;
  const { palette } = canvas;
  const y = pixelY(canvas, 0);
  const shown = roots.filter(({ at }) => isWithin(canvas.x, at));
  const radius = roots.length > MANY_ROOTS ? 4 : 5.5;
  for (const { at } of shown) {
    const pixel = { x: pixelX(canvas, at), y };
    if (roots.length > CROWD_OF_ROOTS) disc(canvas, pixel, 3, palette.root, 0);
    else disc(canvas, pixel, radius, palette.root);
  }
  const marked = shown.find(({ index }) => index === chosen);
  if (marked) disc(canvas, { x: pixelX(canvas, marked.at), y }, 8.5, palette.root);

  for (const { first, last, x } of clustersOf(canvas, roots)) {
    const count = String(last - first + 1);
    disc(canvas, { x, y }, 8 + 2 * count.length, palette.root);
    write(canvas, count, { x, y: y + 0.5 }, palette.page, fontOf(palette, 12, 700));
  }
}
