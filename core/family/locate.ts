import * as Q from '../number/rational';

/** A critical value itself if the ends are equal, and otherwise an open interval around it. */
export interface Bounds {
  readonly lower: string;
  readonly upper: string;
}

/** Stretches have the even places and critical values the odd ones. Null for a value too close to one to tell. */
export function placeAmong(critical: readonly Bounds[], a: Q.Rational): number | null {
  for (const [i, { lower, upper }] of critical.entries()) {
    const [from, to] = [lower, upper].map((end) => Q.compare(a, Q.fromText(end)));
    if (from === 0 && to === 0) return 2 * i + 1;
    if (from <= 0) return 2 * i;
    if (to < 0) return null;
  }
  return 2 * critical.length;
}
