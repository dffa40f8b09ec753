// The part of the complex plane that is in sight. One scale serves both axes, so a circle stays round.
import type { Size } from '../model/arrangement';
import type { Motion } from '../ui/motion';

export interface Place {
  readonly x: number;
  readonly y: number;
}

/** Its centre, and the length that one pixel stands for. */
export interface Frame extends Place {
  readonly unit: number;
}

/** The picture is this much larger than what it must hold. */
const ROOM = 1.25;
/** Doubles cannot place a pixel that is finer than this share of its coordinates. */
const FINEST_SHARE = 1e-13;
const UNITS = { least: 1e-295, most: 1e295 };
/** A path is followed out to this many times the size of a typical point on the paths. */
const PATH_REACH = 4;

/** The frame that holds these places, their mirror images in the real axis, and the origin. */
export function frameAround(places: readonly Place[], { width, height }: Size): Frame {
  const left = places.reduce((least, { x }) => Math.min(least, x), 0);
  const right = places.reduce((most, { x }) => Math.max(most, x), 0);
  const top = places.reduce((most, { y }) => Math.max(most, Math.abs(y)), 0);
  const needed = Math.max((right - left) / width, (2 * top) / height) || 2 / Math.min(width, height);
  return { x: (left + right) / 2, y: 0, unit: Math.max(UNITS.least, ROOM * needed) };
}

/** The points of the paths that a frame should hold: all but those of a root on its way to infinity. */
export function nearPoints(paths: readonly (readonly Place[])[]): Place[] {
  const sizeOf = ({ x, y }: Place) => Math.hypot(x, y);
  const ends = paths.map((path) => Math.min(sizeOf(path[0]), sizeOf(path[path.length - 1])));
  const reach = PATH_REACH * Math.max(0, ...ends);
  return paths.flat().filter((place) => sizeOf(place) <= reach);
}

/** The place under a pixel, counted from the picture's upper left corner. */
const placeAt = ({ x, y, unit }: Frame, { width, height }: Size, pixel: Place): Place => ({
  x: x + (pixel.x - width / 2) * unit,
  y: y - (pixel.y - height / 2) * unit,
});

/** The frame after a pan or a zoom. The place under the pointer stays under it. */
export function movedFrame(frame: Frame, size: Size, motion: Motion): Frame {
  const fixed = placeAt(frame, size, motion);
  const finest = Math.max(UNITS.least, FINEST_SHARE * Math.hypot(fixed.x, fixed.y));
  const unit = Math.min(UNITS.most, Math.max(finest, frame.unit / motion.zoom));
  return {
    x: fixed.x - (motion.x + motion.dx - size.width / 2) * unit,
    y: fixed.y + (motion.y + motion.dy - size.height / 2) * unit,
    unit,
  };
}
