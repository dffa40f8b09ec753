// The window uses this too, so it imports nothing of the engine.

/** A table's cell is narrow, so it keeps no longer number in one piece. */
const CELL_DIGITS = 12;

/** Lets numbers of more than `mostDigits` break across lines, and keeps the source's lines short enough for TeX to read. */
export const breakable = (math: string, mostDigits = CELL_DIGITS): string =>
  math
    .replace(/\\frac\{(\d+)\}\{(\d+)\}/g, (fraction, num: string, den: string) =>
      Math.max(num.length, den.length) > mostDigits ? `(${num}/${den})` : fraction,
    )
    .replace(/\d+/g, (digits) =>
      digits.length > mostDigits ? digits.replace(/\d{6}(?=\d)/g, '$&\\allowbreak\n') : digits,
    )
    .replace(/(.{70,}?) (?=[+-] )/g, '$1\n');
