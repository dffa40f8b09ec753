// The axis along which a family's roots are drawn. Where one root is far from the rest, it is logarithmic on both sides
// of zero, so that the small roots keep their room.

/** For each root across a stretch of the parameter, some of its values in order. */
export type Sampled = readonly (readonly number[])[];

export interface RootAxis {
  /** Null for a linear axis. Otherwise a power of ten: the axis is nearly linear up to it, and logarithmic beyond. */
  readonly knee: number | null;
  /** The heights that the picture covers. A root that runs off to infinity leaves it. */
  readonly min: number;
  readonly max: number;
}

/** The axis is linear unless the largest root is this many times as large as some detail near zero. */
const CRAMPED_RATIO = 12;
const MOST_TICKS = 7;

/** Where a root is drawn. */
export const heightOf = (x: number, knee: number | null): number => (knee === null ? x : Math.asinh(x / knee));

/** The size within which two roots lie at the middle of a stretch; ∞ where it has fewer. */
function secondSmallest(stretch: Sampled): number {
  const sizes = stretch.filter((values) => values.length > 0).map((values) => Math.abs(values[values.length >> 1]));
  return sizes.sort((a, b) => a - b)[1] || Infinity;
}

/** A detail that needs room is two roots side by side, or all the places where roots meet. One small root needs none. */
function kneeFor(stretches: readonly Sampled[], dots: readonly number[], roots: readonly number[]): number | null {
  const outermostDot = Math.max(0, ...dots.map(Math.abs)) || Infinity;
  const small = Math.min(outermostDot, ...stretches.map(secondSmallest));
  const largest = roots.reduce((most, x) => Math.max(most, Math.abs(x)), 0);
  if (!(largest > CRAMPED_RATIO * small)) return null;
  // The quotient of a root and the knee must not overflow.
  const least = Math.max(small / 1.5, largest * 1e-290, 1e-300);
  return Number(`1e${Math.floor(Math.log10(least))}`);
}

/** An axis that shows the finite roots sampled in each stretch, the `dots`, and those of the `marks` that are near. */
export function rootAxisFor(
  stretches: readonly Sampled[],
  dots: readonly number[],
  marks: readonly number[],
): RootAxis {
  const roots = [...stretches.flat(2), ...dots];
  const knee = kneeFor(stretches, dots, roots);
  const heights = roots.length > 0 ? roots.map((x) => heightOf(x, knee)) : [0];
  const lowest = heights.reduce((a, b) => Math.min(a, b));
  const highest = heights.reduce((a, b) => Math.max(a, b));
  const reach = highest - lowest || Math.max(1, Math.abs(lowest));
  const near = marks.map((x) => heightOf(x, knee)).filter((mark) => mark > lowest - reach && mark < highest + reach);
  const low = Math.min(lowest, ...near);
  const high = Math.max(highest, ...near);
  const margin = (high - low) / (knee === null ? 5 : 10) || reach;
  return { knee, min: low - margin, max: high + margin };
}

/** The numbers to label on a logarithmic axis, ascending: 0, and powers of ten of both signs. */
export function logarithmicTicks(knee: number, min: number, max: number): number[] {
  const step = Math.ceil((max - min) / Math.LN10 / MOST_TICKS);
  const ticks = [0];
  // The knee itself is too near 0 for a label unless the axis is short.
  const first = Math.round(Math.log10(knee)) + (max - min < 8 ? 0 : step);
  for (let power = first; heightOf(10 ** power, knee) < Math.max(max, -min); power += step) {
    ticks.push(10 ** power, -(10 ** power));
  }
  return ticks.filter((x) => heightOf(x, knee) >= min && heightOf(x, knee) <= max).sort((a, b) => a - b);
}
