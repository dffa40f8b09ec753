/** A number written out: an integer, a fraction or a decimal. */
export interface NumberCell {
  readonly number: string;
}

/** Mathematics that a spreadsheet keeps as it is, because it starts with a letter. */
export interface FormulaCell {
  readonly text: string;
  readonly latex?: () => string;
}

/** A string is text, whatever it looks like. */
export type Cell = string | number | NumberCell | FormulaCell | null;

export interface Column {
  readonly heading: string | FormulaCell;
  /** Its share of a page's width. A column without one repeats what others say, and is left off a page. */
  readonly share?: number;
}

/** Rows are made as they are written, and can be gone through once. */
export interface Table {
  readonly title: string;
  /** A part of the title that a page sets as mathematics. */
  readonly titleFormula?: FormulaCell;
  /** What a page sets above the table. */
  readonly captions?: readonly FormulaCell[];
  /** Whether it is known beforehand that no cell has a character outside ASCII. */
  readonly isAscii: boolean;
  readonly columns: readonly Column[];
  readonly rows: Iterable<readonly Cell[]>;
}

/** Whether a text has only the printable characters of ASCII. */
export const isAscii = (text: string): boolean => /^[ -~]*$/.test(text);

/** Whether a spreadsheet that reads this as a double shows the same number. It keeps 15 digits. */
export function survivesAsNumber(text: string): boolean {
  const [, whole, fraction = '', exponent = '0'] = /^-?(\d{1,15})(?:\.(\d{1,30}))?(?:e(-?\d+))?$/.exec(text) ?? [];
  return whole !== undefined && (whole + fraction).replace(/^0+/, '').length <= 15 && Math.abs(Number(exponent)) < 290;
}
