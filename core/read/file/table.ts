// A table with a column of polynomials, or columns of coefficients.
import { InputError } from '../../errors';
import { LIMITS, grouped } from '../limits';
import { normalize } from '../normalize';
import { quoted } from '../reading';
import { isComment, isTitle, type Entry, type PolynomialList } from './entry';
import { asHeader, type Header } from './header';

export interface Row {
  readonly line: number;
  readonly cells: readonly string[];
  /** A fault that was found in splitting the row. */
  readonly error?: string;
}

/** How many rows may stand above a header. */
export const HEADER_DEPTH = 20;

const NUMBER = /^[-+]?(?:\d+\/\d+|\(\d+\/\d+\)|(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:e[-+]?\d+)?)$/i;
const plain = (cell: string): string =>
  normalize(cell)
    .text.trim()
    .replace(/^([-+]) /, '$1');
const isNumber = (cell: string): boolean => NUMBER.test(plain(cell));
const isName = (cell: string): boolean => /\p{L}{3}|^\p{L}[\p{L}\d_ .]*(?:\(\p{L}\))?$|^\(?\w+[.)]$/u.test(cell);

/** The mark that a file's numbers prove to be decimal. `1,250` and `1.250` prove nothing. */
function decimalMark(rows: readonly Row[], delimiter: string): ',' | '.' | null {
  const proves = (mark: string) => {
    const proof = new RegExp(String.raw`(?<![\d.,])(?:0[${mark}]\d|\d+[${mark}](?:\d\d?|\d{4,})(?![\d.,]))`);
    return rows.some(({ cells }) => cells.some((cell) => cell.includes(mark) && !isName(cell) && proof.test(cell)));
  };
  return proves('.') ? '.' : delimiter === ';' || proves(',') ? ',' : null;
}

class TableReader {
  header: Header | null = null;
  private readonly mark;
  readonly width;
  private readonly numbered;

  constructor(
    rows: readonly Row[],
    private readonly delimiter: string,
  ) {
    this.mark = decimalMark(rows, delimiter);
    this.width = rows.reduce((most, { cells }) => Math.max(most, cells.findLastIndex(Boolean) + 1), 0);
    this.numbered = rows.length > 1 && rows.every(({ cells }, i) => cells[0] === String(i + 1));
  }

  private coefficient(cell: string): string {
    const text = plain(cell).replace(/^\+/, '');
    if (text === '') return '0';
    if (!NUMBER.test(text))
      throw new InputError(`The cell ${quoted(cell)} is not a plain number. Type one such as -1.25 or 5/4.`);
    const [, mark] = /^-?[1-9]\d{0,2}([.,])\d{3}$/.exec(text) ?? [];
    if (mark && mark !== (this.mark ?? '.'))
      throw new InputError(
        `In ${quoted(cell)} the ${mark === ',' ? 'comma' : 'dot'} may mark thousands or decimals. Save it without grouping.`,
      );
    return text.replace(',', '.').replace(/[()]/g, '');
  }

  private fromPowers(cells: readonly string[], { powers, variable }: Header): string {
    const terms = [...powers]
      .sort(([, a], [, b]) => b - a)
      .map(([column, power]) => {
        const text = this.coefficient(cells[column] ?? '');
        if (/^-?[0.]+$/.test(text)) return '';
        const size = text.replace('-', '');
        const factor =
          size === '1'
            ? ''
            : size.includes('/')
              ? `(${size})`
              : /^[^deDE]$/.test(variable) && !/e/i.test(size)
                ? size
                : `${size}*`;
        const term =
          power === 0 ? size : `${factor}${variable}${power === 1 && !/\d/.test(variable) ? '' : `^${power}`}`;
        return `${text.startsWith('-') ? ' - ' : ' + '}${term}`;
      });
    return terms.join('').replace(/^ \+ /, '').replace(/^ - /, '-') || '0';
  }

  /** Without headings for the powers, a row is a name, then one polynomial or a list of coefficients. */
  private fromPlaces(row: readonly string[]): { name?: string; text: string } {
    const cells = row.slice(0, this.width);
    const formulas = cells.filter((cell) => !isName(cell) && !isNumber(cell) && /\p{L}/u.test(cell));
    if (this.header && formulas.length === 1)
      return { name: cells[0] === formulas[0] ? undefined : cells[0], text: formulas[0] };
    const allNumbers = (some: readonly string[]) => some.every((cell) => cell === '' || isNumber(cell));
    const column =
      this.header?.name ?? (cells.length > 1 && (isName(cells[0]) || (this.numbered && !allNumbers(cells))) ? 0 : -1);
    const [name, rest] = [cells[column], cells.filter((_, i) => i !== column)];
    if (rest.length > LIMITS.degree + 1)
      throw new InputError(`The row gives a degree above the limit of ${grouped(LIMITS.degree)}.`);
    const filled = rest.filter(Boolean);
    if (filled.length === 0) return { text: name };
    if (filled.length === 1 && (rest.length === 1 || !isNumber(filled[0]))) return { name, text: filled[0] };
    // One column with decimal commas looks like several.
    if (!allNumbers(rest) && this.delimiter === ',' && column < 0) return { text: filled.join(',') };
    if (!allNumbers(rest) && filled.length === 2 && column < 0) return { name: filled[0], text: filled[1] };
    return { name, text: `[${rest.map((cell) => this.coefficient(cell)).join(', ')}]` };
  }

  private content(cells: readonly string[]): { name?: string; text: string } {
    const { header } = this;
    if (!header || (header.polynomial === undefined && header.powers.size === 0)) return this.fromPlaces(cells);
    if (cells.slice(header.width).some(Boolean))
      throw new InputError(
        'The row has more cells than the header. Put quotation marks around a cell with a separator in it.',
      );
    const [name, text] = [cells[header.name ?? -1], cells[header.polynomial ?? -1]];
    if (text) return { name, text: unprotected(text) };
    if ([...header.powers.keys()].some((column) => cells[column]))
      return { name, text: this.fromPowers(cells, header) };
    throw new InputError('The row has no polynomial.');
  }

  entry({ line, cells, error }: Row): Entry {
    const named = (name?: string) => ({ name: name ? unprotected(name) : `Row ${line}`, line });
    try {
      if (error) throw new InputError(error);
      const { name, text } = this.content(cells);
      return {
        ...named(name),
        text,
        ...(this.mark === ',' && text.includes(',') && !text.startsWith('[') && { options: { comma: 'decimal' } }),
      };
    } catch (fault) {
      if (!(fault instanceof InputError)) throw fault;
      return { ...named(cells[this.header?.name ?? -1]), text: '', error: fault.message };
    }
  }
}

/** Takes off the apostrophe that keeps a spreadsheet from running a cell. */
const unprotected = (cell: string): string => cell.replace(/^'(?=[=+\-@'#%/])/, '');

/** Says which columns are passed over. One that stands where a missing power would be is too likely to be that. */
function unreadColumns({ name, polynomial, powers, note }: Header, headings: readonly string[]): string[] {
  if (polynomial !== undefined || powers.size === 0) return [];
  const hasAllPowers = powers.size > 1 && Math.max(...powers.values()) < powers.size;
  const unread = headings.flatMap((heading, column) => {
    if (column === name || powers.has(column)) return [];
    const label = heading ? `The column ${quoted(heading)}` : 'A column with no heading';
    if (!hasAllPowers && (powers.has(column - 1) || powers.has(column + 1)))
      throw new InputError(
        `${label} may hold coefficients. Head it with its power, such as x^2, x or 1, or remove it.`,
      );
    return heading ? `${label} is not read.` : [];
  });
  return note ? [note, ...unread] : unread;
}

export function readTable(all: readonly Row[], delimiter: string): PolynomialList {
  let rows = all
    .map((row) => ({ ...row, cells: row.cells.map((cell) => cell.trim()) }))
    .filter(({ cells }) => cells.some(Boolean) && !(isComment(cells[0]) && !cells.slice(1).some(Boolean)));
  const margin = rows.reduce((least, { cells }) => Math.min(least, cells.findIndex(Boolean)), Infinity);
  rows = rows.map((row) => ({ ...row, cells: row.cells.slice(margin) }));

  // A title such as "Polynomials" looks like a header too, so a wider one below it wins.
  const filled = ({ cells }: Row) => cells.filter(Boolean).length;
  let start = -1;
  rows.slice(0, HEADER_DEPTH).forEach((row, i) => {
    if ((start < 0 || (filled(rows[start]) === 1 && filled(row) > 1)) && asHeader(row.cells)) start = i;
  });
  let skipped = Math.max(start, 0);
  while (start < 0 && skipped < rows.length - 1 && filled(rows[skipped]) === 1 && isTitle(rows[skipped].cells[0]))
    skipped++;
  const notes = rows.slice(0, skipped).map(({ line }) => `Row ${line} is taken as a title.`);

  const body = rows.slice(Math.max(skipped, start + 1));
  const reader = new TableReader(body, delimiter);
  reader.header = start < 0 ? null : asHeader(rows[start].cells);
  if (reader.header)
    notes.push(
      ...unreadColumns(reader.header, rows[start].cells.slice(0, Math.max(reader.width, filled(rows[start])))),
    );
  const entries: Entry[] = [];
  for (const row of body) {
    // Tables that were written one after another repeat their first heading.
    const again = start >= 0 && row.cells[0] !== '' && row.cells[0] === rows[start].cells[0] && asHeader(row.cells);
    if (again) reader.header = again;
    else entries.push(reader.entry(row));
  }
  return { entries, notes };
}
