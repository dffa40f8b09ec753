// Writes the coordinates of the landmarks beside them, wherever that covers nothing.
import type { Plot } from '../../core/plot/samples';
import { subscript } from '../../core/write/scripts';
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

/** A landmark that is in sight, with its label. */
interface Point {
  readonly pixel: Pixel;
  readonly text: string;
  readonly isRoot: boolean;
  readonly isIntercept: boolean;
  /** Whether the label is a root's name, and not its value. */
  readonly isName?: boolean;
}

interface Placed extends Point {
  readonly box: Box;
}

const uprightAt = ({ area }: Canvas, x: number): Box => ({
  left: x - 1,
  right: x + 1,
  top: area.top,
  bottom: area.bottom,
});

/** What the label of one point leaves free around another. */
function boxKeptFrom(canvas: Canvas, own: Point, other: Point): Box {
  // A name is narrow enough to stand between two roots, but not over the wrong one.
  if (own.isName && other.isRoot) return uprightAt(canvas, other.pixel.x);
  const reach = own.isRoot && !other.isRoot ? MARKER_REACH : STRANGER_REACH;
  return boxAbout(other.pixel, 2 * reach * canvas.palette.scale);
}

/** Finds room for the labels of the `wanted` points in turn, among `all` the points. Those that find none are left out. */
function place(canvas: Canvas, wanted: readonly Point[], all: readonly Point[], obstacles: readonly Box[]): Placed[] {
  const { ctx, area, palette } = canvas;
  const { scale } = palette;
  const placed: Placed[] = [];
  for (const point of wanted) {
    const { pixel, text, isIntercept } = point;
    const size = { x: ctx.measureText(text).width + (point.isName ? 0 : 4), y: LINE_HEIGHT * scale };
    const strangers = all.filter((other) => other.pixel !== pixel).map((other) => boxKeptFrom(canvas, point, other));
    // An intercept's label would otherwise stand across the y axis.
    if (isIntercept) strangers.push(uprightAt(canvas, pixel.x));
    const taken = [...placed.map(({ box }) => box), ...strangers, ...obstacles];
    const box = freeBox(pixel, size, MARKER_REACH * scale, area, taken);
    if (box) placed.push({ ...point, box });
  }
  return placed;
}

/** The roots with their names in the list for labels. One outside the range has none. */
function named(canvas: Canvas, plot: Plot, roots: readonly Point[], variable: string): Point[] {
  return roots.flatMap((point) => {
    const root = plot.roots.find(({ at }) => Math.abs(pixelX(canvas, at) - point.pixel.x) < 0.5);
    return root ? [{ ...point, text: variable + subscript(root.index + 1), isName: true }] : [];
  });
}

/** Roots are labelled first. A label that finds no room is left out, and the trace still shows it. */
export function drawLabels(canvas: Canvas, plot: Plot, variable?: string): void {
  const { ctx, area, palette, probe } = canvas;
  const axis = pixelY(canvas, 0);
  const shown = plot.landmarks.flatMap((landmark): Point[] => {
    const pixel = pixelOf(canvas, plot, landmark);
    const text = shortLabel(landmark);
    const isRoot = landmark.kinds[0] === 'root';
    const isIntercept = landmark.kinds.includes('intercept');
    return pixel && text ? [{ pixel, text, isRoot, isIntercept }] : [];
  });
  if (shown.length === 0) return;
  const fixtures = [
    { left: area.left, right: area.right, top: axis - 1, bottom: axis + 1 },
    ...(probe === undefined ? [] : [uprightAt(canvas, pixelX(canvas, probe))]),
    ...clustersOf(canvas, plot.roots).map(({ x }) => boxAbout({ x, y: axis }, 2 * CLUSTER_REACH * palette.scale)),
  ];
  const obstacles = [...fixtures, ...boxesOfCurve(canvas, plot)];

  const font = fontOf(palette, 12, 500);
  ctx.font = font;
  const roots = shown.filter(({ isRoot }) => isRoot);
  let ofRoots = place(canvas, roots, shown, obstacles);
  const names = variable ? named(canvas, plot, roots, variable) : [];
  // As a last resort a name lies on the curve, where its halo keeps it readable.
  for (const avoided of [obstacles, fixtures]) {
    if (ofRoots.length >= names.length) break;
    const byName = place(canvas, names, shown, avoided);
    if (byName.length > ofRoots.length) ofRoots = byName;
  }
  const others = shown.filter(({ isRoot }) => !isRoot);
  const ofOthers = place(canvas, others, shown, [...ofRoots.map(({ box }) => box), ...obstacles]);
  for (const { box, text, isRoot } of [...ofRoots, ...ofOthers]) {
    const centre = { x: (box.left + box.right) / 2, y: (box.top + box.bottom) / 2 };
    label(canvas, text, centre, isRoot ? palette.text : palette.muted, font);
  }
}
