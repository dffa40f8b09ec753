// How wide each column of a table is on the page. Widths are counted in digits.
import { WIDEST_PIECE } from './math';

/** A line of the page. Its 500 points hold a few more, which makes up for errors in the estimates. */
export const LINE = 96;
/** The space between two columns. */
export const GUTTER = 2.4;

export interface Demand {
  /** The widest word of its heading. */
  readonly heading: number;
  /** Its widest cell, on one line. */
  readonly widest: number;
  /** Its weight, where there is not enough for all. */
  readonly share: number;
}

/** Gives each column's width: all that it needs where the page has that, and otherwise its share. Null if they cannot fit. */
export function columnWidths(demands: readonly Demand[]): number[] | null {
  const wanted = demands.map(({ heading, widest }) => Math.max(heading, widest, 3));
  const widths = demands.map(({ heading }, i) => Math.min(wanted[i], Math.max(heading, WIDEST_PIECE + 2)));
  let spare = LINE - widths.reduce((sum, width) => sum + width + GUTTER, 0);
  if (spare < 0) return null;
  // What a column does not take of its share goes to the others in the next round.
  for (let round = 0; round < demands.length; round++) {
    const hungry = [...widths.keys()].filter((i) => widths[i] < wanted[i]);
    const total = hungry.reduce((sum, i) => sum + demands[i].share, 0);
    const offered = spare;
    for (const i of hungry) {
      const more = Math.min(wanted[i] - widths[i], (offered * demands[i].share) / total);
      widths[i] += more;
      spare -= more;
    }
  }
  return widths.map((width) => width + spare / widths.length);
}
