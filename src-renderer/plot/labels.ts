// Writes the coordinates of the landmarks beside them, wherever that covers nothing.
import type { Plot } from '../../core/plot/samples';
import type { Pixel } from '../ui/motion';
import { fontOf } from '../ui/palette';
import { label, pixelX, pixelY, type Canvas } from './canvas';
import { shortLabel } from './describe';
import { clustersOf, pixelOf } from './markers';

export interface Box {
  readonly left: number;
  readonly right: number;
  readonly top: number;
  readonly bottom: number;
}

/** The sides of a point on which its label is tried, in this order: above, below, at each corner, and beside it. */
const SIDES = [
  [0, -1],
  [0, 1],
  [1, -1],
  [-1, -1],
  [1, 1],
  [-1, 1],
  [1, 0],
  [-1, 0],
];
/** In pixels, before the window's scale. */
const MARKER_REACH = 6;
/** A label stays this far from the markers of other points, lest it be taken for theirs. */
const STRANGER_REACH = 13;
const CLUSTER_REACH = 13;
const LINE_HEIGHT = 14;

export const overlap = (a: Box, b: Box): boolean =>
  a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

const encloses = (outer: Box, inner: Box) =>
  outer.left <= inner.left && inner.right <= outer.right && outer.top <= inner.top && inner.bottom <= outer.bottom;

const boxAbout = ({ x, y }: Pixel, width: number, height = width): Box => ({
  left: x - width / 2,
  right: x + width / 2,
  top: y - height / 2,
  bottom: y + height / 2,
});

/** A box of this size beside the point, inside the area and clear of all obstacles, if there is one. */
export function freeBox(point: Pixel, size: Pixel, gap: number, area: Box, obstacles: readonly Box[]): Box | undefined {
  const boxes = SIDES.map(([across, down]) => {
    const centre = { x: point.x + across * (gap + size.x / 2), y: point.y + down * (gap + size.y / 2) };
    return boxAbout(centre, size.x, size.y);
  });
  return boxes.find((box) => encloses(area, box) && !obstacles.some((obstacle) => overlap(box, obstacle)));
}

/** A thin box around each piece of the curve. */
function boxesOfCurve(canvas: Canvas, { places, heights }: Plot): Box[] {
  const xs = places.map((at) => pixelX(canvas, at));
  const ys = heights.values.map((height) => pixelY(canvas, height));
  return xs.slice(1).map((right, i) => ({
    left: xs[i] - 1,
    right: right + 1,
    top: Math.min(ys[i], ys[i + 1]) - 1,
    bottom: Math.max(ys[i], ys[i + 1]) + 1,
  }));
}

/** Roots are labelled first. A label that finds no room is left out, and the trace still shows it. */
export function drawLabels(canvas: Canvas, plot: Plot): void {
  const { ctx, area, palette } = canvas;
  const { scale } = palette;
  const axis = pixelY(canvas, 0);
  const clusters = clustersOf(canvas, plot.roots).map(({ x }) => boxAbout({ x, y: axis }, 2 * CLUSTER_REACH * scale));
  const shown = plot.landmarks.flatMap((landmark) => {
    const pixel = pixelOf(canvas, plot, landmark);
    const text = shortLabel(landmark);
    const isRoot = landmark.kinds[0] === 'root';
    const isIntercept = landmark.kinds.includes('intercept');
    return pixel && text ? [{ pixel, text, isRoot, isIntercept }] : [];
  });
  if (shown.length === 0) return;
  const obstacles = [
    { left: area.left, right: area.right, top: axis - 1, bottom: axis + 1 },
    ...clusters,
    ...boxesOfCurve(canvas, plot),
  ];

  const font = fontOf(palette, 12, 500);
  ctx.font = font;
  const rootsFirst = shown.toSorted((a, b) => Number(b.isRoot) - Number(a.isRoot));
  for (const { pixel, text, isRoot, isIntercept } of rootsFirst) {
    const size = { x: ctx.measureText(text).width + 4, y: LINE_HEIGHT * scale };
    const strangers = shown
      .filter((other) => other.pixel !== pixel)
      .map((other) => boxAbout(other.pixel, 2 * (isRoot && !other.isRoot ? MARKER_REACH : STRANGER_REACH) * scale));
    // An intercept's label would otherwise stand across the y axis.
    const upright = { left: pixel.x - 1, right: pixel.x + 1, top: area.top, bottom: area.bottom };
    if (isIntercept) strangers.push(upright);
    const box = freeBox(pixel, size, MARKER_REACH * scale, area, [...strangers, ...obstacles]);
    if (!box) continue;
    obstacles.unshift(box);
    const centre = { x: (box.left + box.right) / 2, y: (box.top + box.bottom) / 2 };
    label(canvas, text, centre, isRoot ? palette.text : palette.muted, font);
  }
}
