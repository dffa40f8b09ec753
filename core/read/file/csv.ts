import Papa from 'papaparse';
import { LIMITS } from '../limits';
import { isComment, SPARE_ROWS, tooManyPolynomials } from './entry';
import { asHeader } from './header';
import { contentLines } from './lines';
import { HEADER_DEPTH, type Row } from './table';

const DELIMITERS = ['\t', ';', ',', '|'];
/** No polynomial within the limits needs more columns. */
const MOST_CELLS = 2 * LIMITS.degree;

/** The delimiter of a table, or null where the text is one polynomial a line. */
export function findDelimiter(text: string, isNamedAsTable: boolean): string | null {
  const declared = /^"?sep=(.)"?\s*$/im.exec(text.slice(0, 20))?.[1];
  if (declared) return declared;
  const lines: string[] = [];
  for (const line of contentLines(text.slice(0, 2 ** 20))) if (lines.push(line.text) === HEADER_DEPTH) break;
  const split = (line: string, delimiter: string) => Papa.parse<string[]>(line, { delimiter }).data[0] ?? [];
  for (const line of lines) {
    const [headed] = DELIMITERS.filter((delimiter) => line.includes(delimiter))
      .map((delimiter) => ({ delimiter, cells: split(line, delimiter) }))
      .filter(({ cells }) => cells.length > 1 && cells.length < MOST_CELLS && asHeader(cells))
      .sort((a, b) => b.cells.length - a.cells.length);
    if (headed) return headed.delimiter;
  }
  const mostHave = (delimiter: string) =>
    2 *
      lines.filter((line) =>
        line
          .replace(/"[^"]*"|\[[^\]]*\]/g, '')
          .slice(0, -1)
          .includes(delimiter),
      ).length >
    lines.length;
  if (!isNamedAsTable) return mostHave('\t') ? '\t' : null;
  // Under a single heading a comma belongs to its cell.
  const single = lines.some((line) => asHeader(split(line, '\t')));
  return single ? '\t' : (['\t', ';'].find(mostHave) ?? (lines.some((line) => /^[^[(]*,/.test(line)) ? ',' : '\t'));
}

export function splitRows(text: string, delimiter: string): Row[] {
  const rows: Row[] = [];
  let [line, start] = [1, 0];
  Papa.parse<string[]>(text, {
    delimiter,
    newline: '\n',
    // The fast mode splits the whole text at once, before any limit can stop it.
    fastMode: false,
    step: ({ data, errors, meta }) => {
      const isNote = /^sep=/i.test(data[0]) || (isComment(data[0]) && data[0].trim() !== '#' && !/^#\d/.test(data[0]));
      const error = errors.length > 0 ? 'A quotation mark is not closed, or stands inside a cell.' : undefined;
      if (!isNote && data.some((cell) => cell.trim() !== ''))
        rows.push({ line, cells: data.slice(0, MOST_CELLS).map(unquoted), error });
      if (rows.length > LIMITS.polynomials + SPARE_ROWS) throw tooManyPolynomials();
      for (; start < meta.cursor; start++) if (text.charCodeAt(start) === 10) line++;
    },
  });
  return rows;
}

/** Quotation marks after a space, and `="…"`, which keeps a spreadsheet from changing a value. */
const unquoted = (cell: string): string => /^\s*=?"([^"]*)"\s*$/.exec(cell)?.[1] ?? cell;
