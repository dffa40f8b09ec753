// What a wheel, a trackpad or two fingers mean for a chart.

export interface Pixel {
  readonly x: number;
  readonly y: number;
}

/** The picture grows `zoom` times about the pixel (x, y), and is then shifted by (dx, dy) pixels. */
export interface Motion extends Pixel {
  readonly zoom: number;
  readonly dx: number;
  readonly dy: number;
  /** The user plainly means the vertical axis. A zoom is then of that axis alone. */
  readonly isVertical: boolean;
}

export interface Span {
  readonly min: number;
  readonly max: number;
}

type Wheel = Pick<WheelEvent, 'deltaX' | 'deltaY' | 'deltaMode' | 'ctrlKey' | 'shiftKey'>;

/** Pixels for each `deltaMode`: a pixel, a line and a page. A mouse's notch is about 100 pixels, or 3 lines. */
const PIXELS_PER_UNIT = [1, 100 / 3, 300];
/** Scrolling this far doubles the picture, so that a notch enlarges it by about a fifth. */
const DOUBLING_PIXELS = 400;
/** One event counts for at most this much, however hard the wheel is spun. */
const LONGEST_SCROLL = 400;
/** A browser reports a trackpad's pinch by the factor k as a wheel with Ctrl held, and deltaY = −100 ln k. */
const PINCH_PIXELS = 100;
/** A mouse's notch with Ctrl held is far longer than any step of a pinch. */
const LONGEST_PINCH = 40;

const within = (value: number, most: number) => Math.max(-most, Math.min(most, value));

export const distance = (a: Pixel, b: Pixel): number => Math.hypot(a.x - b.x, a.y - b.y);

export const stillAt = ({ x, y }: Pixel): Motion => ({ x, y, zoom: 1, dx: 0, dy: 0, isVertical: false });

/** A wheel zooms in proportion to its turn, the height alone with Shift. A sideways swipe pans. */
export function wheelMotion(wheel: Wheel, pointer: Pixel): Motion {
  const across = wheel.deltaX * PIXELS_PER_UNIT[wheel.deltaMode];
  const down = wheel.deltaY * PIXELS_PER_UNIT[wheel.deltaMode];
  const still = stillAt(pointer);
  const zoomBy = (pixels: number) => 2 ** (-within(pixels, LONGEST_SCROLL) / DOUBLING_PIXELS);
  if (wheel.ctrlKey) return { ...still, zoom: Math.exp(-within(down, LONGEST_PINCH) / PINCH_PIXELS) };
  const isSideways = Math.abs(across) > Math.abs(down);
  // With Shift held, most systems report the wheel as turning sideways.
  if (wheel.shiftKey) return { ...still, zoom: zoomBy(isSideways ? across : down), isVertical: true };
  return isSideways ? { ...still, dx: -across } : { ...still, zoom: zoomBy(down) };
}

/** One finger has moved while another rests. Fingers that lie one above the other stretch the height alone. */
export function pinchMotion(resting: Pixel, from: Pixel, to: Pixel): Motion {
  const gapTo = (finger: Pixel) => Math.max(1, distance(finger, resting));
  return {
    x: (resting.x + from.x) / 2,
    y: (resting.y + from.y) / 2,
    zoom: gapTo(to) / gapTo(from),
    dx: (to.x - from.x) / 2,
    dy: (to.y - from.y) / 2,
    isVertical: Math.abs(to.y - resting.y) > 3 * Math.abs(to.x - resting.x),
  };
}

/** An axis after a motion. `about` and `shift` are shares of its length, counted from `min` towards `max`. */
export function moved({ min, max }: Span, zoom: number, about: number, shift: number): Span {
  const fixed = min + about * (max - min);
  const length = (max - min) / zoom;
  const start = fixed - (about + shift) * length;
  return { min: start, max: start + length };
}
