import Papa from 'papaparse';
import { survivesAsNumber, type Cell, type Table } from './table';

export interface CsvOptions {
  /** Semicolons between cells and commas in decimals, as spreadsheets expect in much of the world. */
  readonly semicolon?: boolean;
  /** Called for each value that a spreadsheet would round, or turn into a date or a number. */
  readonly onFragile?: () => void;
}

/** Puts an apostrophe before text that a spreadsheet would run, that would be read back as a comment, or that has one. */
const protect = (text: string): string => (/^\s*[=+\-@]|^['\t\r#%]|^\/\//.test(text) ? `'${text}` : text);

/** Whether a spreadsheet would make a date or another number of a text, as it does of `1/2` and `007`. */
const looksLikeValue = (text: string): boolean =>
  /^[\d.,/: e-]+$/i.test(text) && /\d/.test(text) && !/^[1-9]\d{0,14}$/.test(text);

/** RFC 4180, a line at a time. */
export function* writeCsv(
  { columns, rows }: Table,
  { semicolon, onFragile }: CsvOptions = {},
): Generator<string, void> {
  function field(cell: Cell): string {
    if (cell === null || typeof cell === 'number') return String(cell ?? '');
    if (typeof cell === 'string') {
      if (looksLikeValue(cell)) onFragile?.();
      return protect(cell);
    }
    if ('text' in cell) return cell.text;
    if (!survivesAsNumber(cell.number)) onFragile?.();
    return semicolon ? cell.number.replace('.', ',') : cell.number;
  }
  const line = (cells: readonly Cell[]) =>
    `${Papa.unparse([cells.map(field)], { delimiter: semicolon ? ';' : ',' })}\r\n`;
  yield line(columns.map(({ heading }) => heading));
  for (const row of rows) yield line(row);
}
