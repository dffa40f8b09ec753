// From a grid to its layout and its polynomials.
import { InputError } from '../../errors';
import { wholeNumber } from './cell';
import { entriesAcross } from './entries/across';
import { entriesDown } from './entries/down';
import type { Entry } from './entry';
import { cellAt, filledCells, rowText, rowWord, type Grid, type Row } from './grid';
import { findHeader, judge, type Header } from './infer/header';
import { headingMeaning } from './infer/heading';
import { conflictIn, inferLayout, refuseResults } from './infer/layout';
import { sceneOf } from './infer/scene';
import { Remarks, type Choices, type Layout } from './layout';
import { underTitles } from './titles';

export interface ReadTable {
  readonly layout: Layout;
  readonly entries: readonly Entry[];
}

/** Tables that were written one after another each have their header. */
function splitTables(first: Header): Header[] {
  const { body } = first;
  const top = first.rows[0];
  const startsTable = (row: Row, i: number) => {
    const cells = filledCells(row);
    if (top && rowText(row) === rowText(top) && cells.some(({ kind }) => kind !== 'number')) return true;
    const isWorded = cells.length > 1 && cells.filter(({ kind }) => kind === 'number').length <= 1;
    const hasHeading = cells.some(({ kind, text }) => kind === 'letter' || (kind === 'words' && headingMeaning(text)));
    const hasTerms = cells.filter(({ kind }) => kind === 'formula').length > 1;
    const below = body.slice(i + 1, i + 3);
    return i > 0 && below.length > 0 && isWorded && (hasHeading || hasTerms) && judge(row, below) === 'known';
  };
  const starts = [...body.keys()].filter((i) => startsTable(body[i], i));
  const later = starts.map((start, i) => ({
    titles: [],
    rows: [body[start]],
    body: body.slice(start + 1, starts[i + 1]),
  }));
  return [{ ...first, body: body.slice(0, starts[0]) }, ...later];
}

const isSectionHeading = (row: Row): boolean =>
  filledCells(row).length === 1 && /^(?:part|section|chapter|sheet|week) \w{1,4}[.:]?$/i.test(rowText(row));

const isTotal = (row: Row): boolean =>
  /^(?:grand )?totals?:?$/i.test(cellAt(row, 0).text) && !row.cells.some(({ kind }) => kind === 'formula');

/** A number alone in its row, which is the degree or the length of the list below it. */
function announces(row: Row, next: Row | undefined): boolean {
  const size = row.cells.length === 1 ? wholeNumber(row.cells[0]) : undefined;
  if (size === undefined || !next || /[^-\d.,/e\s]/i.test(rowText(next))) return false;
  const length = next.cells.length > 1 ? filledCells(next).length : rowText(next).split(/,? +|,/).length;
  return length > 2 && (size === length || size === length - 1);
}

/** Leaves out the rows among the polynomials that are none themselves. */
function withoutAsides(grid: Grid, header: Header, remarks: Remarks): Header {
  const rows = header.body;
  const body: Row[] = [];
  for (const [i, row] of rows.entries()) {
    const place = `${rowWord(grid)} ${row.line}`;
    if (i > 0 && i === rows.length - 1 && isTotal(row)) remarks.note(`${place} is taken as a row of totals.`);
    else if (announces(row, rows[i + 1])) remarks.note(`${place} is taken as the size of the list below it.`, 'size');
    else if (!isSectionHeading(row)) body.push(row);
  }
  return { ...header, body };
}

function readSection(grid: Grid, header: Header, choices: Choices, remarks: Remarks): ReadTable {
  const { table, labelling } = inferLayout(grid, header, choices, remarks);
  const { layout } = table;
  const conflict = conflictIn(layout);
  if (conflict) {
    if (remarks.doubts.length === 0) remarks.doubt(conflict, []);
    return { layout, entries: [] };
  }
  return { layout, entries: layout.direction === 'rows' ? entriesAcross(table, labelling) : entriesDown(table) };
}

/** The choices are about the first table, so a doubt about a later one spoils its rows. */
function readLaterSection(grid: Grid, header: Header, choices: Choices, remarks: Remarks): readonly Entry[] {
  const own = new Remarks();
  let cause: string;
  try {
    const { entries } = readSection(grid, header, choices, own);
    for (const note of own.notes) remarks.note(note);
    if (own.doubts.length === 0) return entries;
    cause = own.doubts[0].message;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    cause = error.message;
  }
  const error = `A new table starts in row ${header.rows[0].line}. ${cause} Put it in a file of its own.`;
  return header.body.map(({ line }) => ({ name: `${rowWord(grid)} ${line}`, line, text: '', error }));
}

/** Reads a grid. Where the remarks gain a doubt, the result is only a guess. Throws an `InputError` if it holds no list. */
export function readTable(grid: Grid, choices: Choices, remarks: Remarks): ReadTable {
  const header = withoutAsides(grid, findHeader(grid, choices.headerRows, remarks), remarks);
  if (header.body.length === 0 && header.rows.length > 0) refuseResults(sceneOf(grid, header, choices, remarks));
  const [first, ...later] = splitTables(header).filter(({ body }) => body.length > 0);
  if (!first) throw new InputError('The file holds no polynomial.');
  const { layout, entries } = readSection(grid, first, choices, remarks);
  const more = later.flatMap((section) => {
    const isSame = first.rows.length > 0 && rowText(section.rows[0]) === rowText(first.rows[0]);
    return readLaterSection(grid, section, { ...choices, columns: isSame ? choices.columns : undefined }, remarks);
  });
  return { layout, entries: underTitles(grid, header, { layout, entries: [...entries, ...more] }, choices, remarks) };
}
