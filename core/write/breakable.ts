// Line breaks for the window's printed handouts. It imports nothing of the engine.

/** A table's cell is narrow, so it keeps no longer number in one piece. */
const CELL_DIGITS = 12;

/** Lets numbers of more than `mostDigits` break across lines, and moves each break from after a sign to before it. */
export const breakable = (math: string, mostDigits = CELL_DIGITS): string =>
  math
    .replace(/\\frac\{(\d+)\}\{(\d+)\}/g, (fraction, num: string, den: string) =>
      Math.max(num.length, den.length) > mostDigits ? `(${num}/${den})` : fraction,
    )
    .replace(/\d+/g, (digits) =>
      digits.length > mostDigits ? digits.replace(/\d{6}(?=\d)/g, '$&\\allowbreak\n') : digits,
    )
    .replace(/\\(?:text\w*|mbox)\{[^}]*\}| ([+-]) /g, (words, sign?: string) =>
      sign ? ` \\allowbreak ${sign}\\nobreak ` : words,
    );
