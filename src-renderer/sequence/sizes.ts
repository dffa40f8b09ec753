// The measures of the table. Lengths are in pixels at the window's normal scale.

/** The height of a row. */
export const LINES = { usual: 30, short: 26, touch: 40 };
/** The widths of the two columns that do not scroll. */
export const EDGES = {
  usual: { name: 184, signs: 208 },
  presenting: { name: 184, signs: 170 },
  narrow: { name: 66, signs: 84 },
};
export const NARROW_BELOW = 600;
/** A shortened number has its length below it. */
export const TALL_LINE = 38;
/** A cell shortens a number with more characters than this. */
export const MOST_CHARACTERS = 16;
export const MOST_FRACTION_CHARACTERS = 20;
