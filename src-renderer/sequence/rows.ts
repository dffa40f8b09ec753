// Where the table's rows lie when some of them are open. All lengths are in pixels, from the top of the first row.

export interface Rows {
  /** Of a closed row. */
  readonly height: number;
  /** How much each open row adds to that. */
  readonly opened: ReadonlyMap<number, number>;
}

export function topOf({ height, opened }: Rows, row: number): number {
  const above = [...opened].filter(([other]) => other < row);
  return above.reduce((sum, [, added]) => sum + added, row * height);
}

/**
 * How far a table that is `scrolled` and has this much `room` must be scrolled to show a row with its working. The
 * table then starts with a whole row, and the row's own start is never lost.
 */
export function scrollToShow(rows: Rows, row: number, scrolled: number, room: number): number {
  const least = topOf(rows, row + 1) - room;
  if (least <= scrolled) return Math.min(scrolled, topOf(rows, row));
  let first = row;
  while (first > 0 && topOf(rows, first - 1) >= least) first--;
  return topOf(rows, first);
}
