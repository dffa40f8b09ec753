import * as Q from '../number/rational';

/** A critical value itself if the ends are equal, and otherwise an open interval around it. */
export interface Bounds {
  readonly lower: string;
  readonly upper: string;
}

/**
 * The row of the cases that a value belongs to, where stretches and critical values take turns from row 0 on. Null for a
 * value too close to a critical one to tell.
 */
export function placeAmong(critical: readonly Bounds[], a: Q.Rational): number | null {
  for (const [i, { lower, upper }] of critical.entries()) {
    const stretchBelow = 2 * i;
    const sideOfLower = Q.compare(a, Q.fromText(lower));
    const sideOfUpper = Q.compare(a, Q.fromText(upper));
    if (sideOfLower === 0 && sideOfUpper === 0) return stretchBelow + 1;
    if (sideOfLower <= 0) return stretchBelow;
    if (sideOfUpper < 0) return null;
  }
  return 2 * critical.length;
}
