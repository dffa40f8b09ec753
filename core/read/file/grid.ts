// A file as rows of cells, whatever its format was.
import { quoted } from '../reading';
import { EMPTY, isError, isNumberLike, wholeNumber, type Cell } from './cell';
import type { Separator } from './layout';

export interface Row {
  /** The line or spreadsheet row, from 1. */
  readonly line: number;
  readonly cells: readonly Cell[];
  /** A fault that was found in splitting the row. */
  readonly error?: string;
  /** Whether the line starts further right than the one before it. */
  readonly isIndented?: boolean;
}

export interface Grid {
  /** Blank rows and comments are left out. */
  readonly rows: readonly Row[];
  /** How many empty columns were left out on the left. */
  readonly margin: number;
  /** A workbook has none. */
  readonly separator?: Separator;
  readonly comments: readonly string[];
  readonly hiddenColumns?: ReadonlySet<number>;
}

export interface Column {
  readonly index: number;
  /** Its cells that are not empty, from the top. */
  readonly cells: readonly Cell[];
  /** What at least half of them are. */
  readonly holds: 'nothing' | 'numbers' | 'formulas' | 'words';
}

/** Whether the text is a remark for people. `#1` is a name, and `#DIV/0!` an error. */
export const isComment = (text: string): boolean =>
  /^\s*(?:#|```|\/\/|%(?!\d+ =))/.test(text) && (!isError(text.trim()) || /^#+$/.test(text.trim()));

/** Gives the row's cell in a column, which is empty beyond the row's end. */
export const cellAt = (row: Row, column: number): Cell => row.cells[column] ?? EMPTY;

/** Gives the cells of a row that are not empty. */
export const filledCells = (row: Row): Cell[] => row.cells.filter(({ kind }) => kind !== 'empty');

/** Gives the texts of the cells that are not empty, as one. */
export function rowText(row: Row): string {
  const texts = filledCells(row).map(({ text }) => text);
  return texts.join(', ');
}

/** Whether a row has a number or a formula. */
export const holdsData = ({ cells }: Row): boolean =>
  cells.some((cell) => isNumberLike(cell) || cell.kind === 'formula');

/** Gives the number of columns up to the last that holds anything. */
export const widthOf = (rows: readonly Row[]): number =>
  rows.reduce((most, { cells }) => Math.max(most, cells.findLastIndex(({ kind }) => kind !== 'empty') + 1), 0);

/** Takes off the empty columns on the left. Every row must hold something. */
export function withoutMargin(rows: readonly Row[]): Pick<Grid, 'rows' | 'margin'> {
  const starts = rows.map(({ cells }) => cells.findIndex(({ kind }) => kind !== 'empty'));
  const margin = starts.reduce((least, start) => Math.min(least, start), starts[0] ?? 0);
  if (margin === 0) return { rows, margin };
  return { rows: rows.map((row) => ({ ...row, cells: row.cells.slice(margin) })), margin };
}

function contentOf(cells: readonly Cell[]): Column['holds'] {
  if (cells.length === 0) return 'nothing';
  const numbers = cells.filter(isNumberLike).length;
  const formulas = cells.filter(({ kind }) => kind === 'formula').length;
  if (2 * numbers >= cells.length && numbers > formulas) return 'numbers';
  const words = cells.filter(({ kind }) => kind === 'words').length;
  return formulas > 0 && formulas >= words ? 'formulas' : 'words';
}

/** Gives the first `width` columns of these rows. */
export function columnsOf(rows: readonly Row[], width = widthOf(rows)): Column[] {
  const columns = Array.from({ length: width }, (): Cell[] => []);
  for (const { cells } of rows) {
    cells.forEach((cell, index) => {
      if (cell.kind !== 'empty') columns[index]?.push(cell);
    });
  }
  return columns.map((cells, index) => ({ index, cells, holds: contentOf(cells) }));
}

/** Gives 0 or 1 if the column counts its rows from there, and otherwise undefined. */
export function countsFrom({ cells }: Column): number | undefined {
  const first = cells.length > 0 ? wholeNumber(cells[0]) : undefined;
  if (first === undefined || first > 1) return undefined;
  return cells.every((cell, i) => wholeNumber(cell) === first + i) ? first : undefined;
}

/** Gives 1 for `a` or `A`, and 26 for `z`. */
export const placeInAlphabet = (letter: string): number => letter.toUpperCase().charCodeAt(0) - 64;

/** Gives the letters that a spreadsheet shows above a column, counted from 0. */
export function columnLetters(index: number): string {
  const last = String.fromCharCode(65 + (index % 26));
  return index < 26 ? last : columnLetters(Math.floor(index / 26) - 1) + last;
}

/** Names a column in a message: by its heading, or else by its letters. */
export const columnName = (grid: Grid, index: number, heading = ''): string =>
  heading === '' ? columnLetters(grid.margin + index) : quoted(heading);

/** Gives a cell's address, such as `C2`. */
export const addressOf = (grid: Grid, row: Row, column: number): string =>
  columnLetters(grid.margin + column) + row.line;

/** Gives what the file's rows are called. */
export const rowWord = ({ separator }: Grid): string =>
  separator === 'none' || separator === 'space' ? 'Line' : 'Row';
