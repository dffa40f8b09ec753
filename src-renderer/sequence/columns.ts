// The widths of the table's columns, and which of them can be read whole. All lengths are in pixels.

/** At the window's normal scale. */
const SPACINGS = { usual: { least: 54, padding: 20 }, narrow: { least: 34, padding: 8 } };
const CHARACTER_WIDTH = 9;
/** A column takes no more than this of the room that is left over, so that the signs stay near the coefficients. */
const MOST_SPARE = 40;
/** The blank edge of a cell, which may be hidden without hiding a digit. */
const BLANK_EDGE = 4;

/**
 * Gives each power's width, for numbers of these `lengths` in characters. `room` is what all of them have together. No
 * column is wider than that, so each can be scrolled into sight whole.
 */
export function columnWidths(
  lengths: readonly number[],
  room: number,
  scale: number,
  spacing: keyof typeof SPACINGS,
): number[] {
  const { least, padding } = SPACINGS[spacing];
  const needed = lengths.map((length) => {
    const forDigits = Math.min(room, scale * (padding + CHARACTER_WIDTH * length));
    return Math.round(Math.max(scale * least, forDigits));
  });
  const total = needed.reduce((sum, width) => sum + width, 0);
  const spare = Math.max(0, Math.min(MOST_SPARE, Math.floor((room - total) / needed.length)));
  return needed.map((width) => width + spare);
}

/** A column that is drawn. */
export interface Column {
  readonly power: number;
  readonly width: number;
  /** The side on which a part of it is out of sight. A number there would read as another, so it is not shown. */
  readonly cut: 'left' | 'right' | null;
  /** How much of it is in sight. */
  readonly visible: number;
}

/** Places the column from `start` to `end` in the part from `left` to `right` that is in sight. */
export function columnInSight(power: number, start: number, end: number, left: number, right: number): Column {
  const visible = Math.max(0, Math.min(end, right) - Math.max(start, left));
  const column = { power, width: end - start, visible };
  if (start < left - BLANK_EDGE) return { ...column, cut: 'left' };
  return { ...column, cut: end > right + BLANK_EDGE ? 'right' : null };
}
