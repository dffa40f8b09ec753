// What the pointer, the fingers and the keys do on the graph.
import type { Landmark } from '../../core/plot/landmarks';
import type { Plot } from '../../core/plot/samples';
import type { Graph } from '../model/graph.svelte';
import type { Trace } from '../model/trace.svelte';
import type { GestureListener } from '../ui/gestures';
import { distance, moved, stillAt, type Motion, type Pixel } from '../ui/motion';
import { nearest } from '../ui/nearest';
import { isWithin, pixelX, pixelY, placeAt, type Layout } from './canvas';
import { pixelOf } from './markers';

/** The trace snaps to a landmark that is this near sideways, and a click this near to a marker chooses its root. */
const SNAP_PIXELS = 8;
const MARKER_PIXELS = 14;
/** A finger this near to the curve traces it. */
const FINGER_PIXELS = 24;
/** A key pans by this share of the frame. */
const KEY_SHARE = 0.1;

export class Steering implements GestureListener {
  constructor(
    private readonly graph: Graph,
    private readonly trace: Trace,
    private readonly layoutNow: () => Layout | undefined,
  ) {}

  /** The height follows the curve until the user plainly moves it. From then on both axes move together. */
  move({ x, y, zoom, dx, dy, isVertical }: Motion): void {
    const { horizontal, vertical, isHeightChosen } = this.graph;
    const area = this.layoutNow()?.area;
    if (!area || !horizontal || !vertical) return;
    this.trace.clear();
    if (isVertical || isHeightChosen) {
      this.graph.chooseHeight(moved(vertical, zoom, (area.bottom - y) / area.height, -dy / area.height));
    }
    const { min, max } = moved(horizontal, isVertical ? 1 : zoom, (x - area.left) / area.width, dx / area.width);
    this.graph.moveTo(min, max);
  }

  /** A motion about the middle of the graph. Shifts are shares of its size. */
  nudge({ zoom = 1, dx = 0, dy = 0, isVertical = false }: Partial<Motion>): void {
    const layout = this.layoutNow();
    if (!layout) return;
    const { area } = layout;
    // The axis stays where it is during a zoom, if it is in sight.
    const y = isWithin(layout.y, 0) ? pixelY(layout, 0) : area.top + area.height / 2;
    const middle = stillAt({ x: area.left + area.width / 2, y });
    this.move({ ...middle, zoom, dx: dx * area.width, dy: dy * area.height, isVertical });
  }

  tap(pixel: Pixel): void {
    const layout = this.layoutNow();
    if (!layout || !this.graph.plot) return;
    this.graph.chosenRoot = rootAt(layout, this.graph.plot, pixel);
    this.point(pixel);
  }

  point(pixel: Pixel | undefined): void {
    const layout = this.layoutNow();
    const { plot } = this.graph;
    if (!pixel || !layout || !plot || !isWithin(layout.x, placeAt(layout, pixel.x))) return this.trace.clear();
    const landmark = landmarkAt(layout, plot, pixel);
    if (landmark) this.trace.toLandmark(landmark.at);
    else this.trace.to(placeAt(layout, pixel.x));
  }

  holds(pixel: Pixel): boolean {
    const layout = this.layoutNow();
    if (!layout || !this.graph.plot) return false;
    const { places, heights } = this.graph.plot;
    const pixels = places.map((at, i) => ({ x: pixelX(layout, at), y: pixelY(layout, heights.values[i]) }));
    // A steep piece of the curve passes the finger between two samples.
    const passes = (from: Pixel, to: Pixel = from) =>
      Math.abs(from.x - pixel.x) < FINGER_PIXELS &&
      pixel.y > Math.min(from.y, to.y) - FINGER_PIXELS &&
      pixel.y < Math.max(from.y, to.y) + FINGER_PIXELS;
    return pixels.some((from, i) => passes(from, pixels[i + 1]));
  }

  /** Does what a key stands for, and gives whether it stands for anything. */
  press({ key, shiftKey }: KeyboardEvent): boolean {
    const { graph, trace } = this;
    const always: Record<string, (() => void) | undefined> = {
      '+': () => this.nudge({ zoom: 2 }),
      '=': () => this.nudge({ zoom: 2 }),
      '-': () => this.nudge({ zoom: 0.5 }),
      '0': () => graph.reset(),
      Home: () => graph.reset(),
      PageUp: () => trace.jump(-1),
      PageDown: () => trace.jump(1),
      Escape: trace.point ? () => trace.clear() : undefined,
    };
    const arrows: Record<string, (() => void) | undefined> = {
      ArrowLeft: () => trace.step(-1),
      ArrowRight: () => trace.step(1),
      ArrowUp: () => this.nudge({ zoom: 1.5, isVertical: true }),
      ArrowDown: () => this.nudge({ zoom: 1 / 1.5, isVertical: true }),
    };
    const shiftedArrows: Record<string, (() => void) | undefined> = {
      ArrowLeft: () => this.nudge({ dx: KEY_SHARE }),
      ArrowRight: () => this.nudge({ dx: -KEY_SHARE }),
      ArrowUp: () => this.nudge({ dy: KEY_SHARE, isVertical: true }),
      ArrowDown: () => this.nudge({ dy: -KEY_SHARE, isVertical: true }),
    };
    const action = always[key] ?? (shiftKey ? shiftedArrows : arrows)[key];
    action?.();
    return action !== undefined;
  }
}

/** Among landmarks that are all within reach sideways, the pointer's height decides. */
function landmarkAt(layout: Layout, plot: Plot, pixel: Pixel): Landmark | undefined {
  const near = plot.landmarks.filter(({ at }) => Math.abs(pixelX(layout, at) - pixel.x) <= SNAP_PIXELS);
  const offScreen = { x: pixel.x, y: pixel.y + 2 * layout.area.height };
  return nearest(near, (landmark) => distance(pixel, pixelOf(layout, plot, landmark) ?? offScreen));
}

/** The root whose marker or band is at this pixel. */
function rootAt(layout: Layout, { roots }: Plot, pixel: Pixel): number | undefined {
  const distanceTo = ({ at }: { at: number }) => distance(pixel, { x: pixelX(layout, at), y: pixelY(layout, 0) });
  const closest = nearest(roots, distanceTo);
  if (closest && distanceTo(closest) < MARKER_PIXELS) return closest.index;
  const place = placeAt(layout, pixel.x);
  return roots.find(({ lower, upper }) => lower <= place && place <= upper)?.index;
}
