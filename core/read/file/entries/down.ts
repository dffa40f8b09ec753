// The polynomials of a table whose coefficients run down its columns.
import { InputError } from '../../../errors';
import { quoted } from '../../reading';
import { isGiven, wholeNumber } from '../cell';
import type { Entry } from '../entry';
import { addressOf, cellAt, columnName, type Row } from '../grid';
import { headingMeaning } from '../infer/heading';
import { explicitPower } from '../infer/terms';
import { isCoefficient } from '../layout';
import { columnsWith, optionsFor } from './across';
import { writeTerms } from './terms';
import { listText, numberAt, rangeAt, unprotected, usedCell, type Table } from './values';

/** The rows of each name. A row with no name goes with the one above it. */
function groupsOf(table: Table): Map<string, Row[]> {
  const column = table.layout.columns.indexOf('name');
  const groups = new Map<string, Row[]>();
  let name = '';
  for (const row of table.body) {
    name = unprotected(cellAt(row, column).text) || name;
    const rows = groups.get(name) ?? [];
    rows.push(row);
    groups.set(name, rows);
  }
  return groups;
}

function powerAt(table: Table, row: Row, column: number): number {
  const cell = usedCell(table, row, column);
  const power = table.rowPowers?.get(row.line) ?? wholeNumber(cell) ?? explicitPower(cell.text)?.power;
  if (power !== undefined) return power;
  const address = addressOf(table.grid, row, column);
  throw new InputError(`The cell ${address}, ${quoted(cell.text)}, is not a power. Type a whole number from 0 on.`);
}

function byPowers(table: Table, rows: readonly Row[], column: number, powers: number): string {
  const terms = new Map<number, string>();
  for (const row of rows.filter((row) => cellAt(row, column).kind !== 'empty')) {
    const power = powerAt(table, row, powers);
    if (terms.has(power)) {
      throw new InputError(
        `The power ${power} comes again in row ${row.line}. Give each polynomial a name or a column.`,
      );
    }
    terms.set(power, numberAt(table, row, column));
  }
  return writeTerms(terms, table.variable);
}

function byPlaces(table: Table, all: readonly Row[], column: number): string {
  const last = all.findLastIndex((row) => isGiven(cellAt(row, column)));
  const rows = all.slice(0, last + 1);
  // An empty line after every line is only spacing.
  const step = (i: number) => rows[i].line - rows[i - 1].line;
  const gap = rows.findIndex((_, i) => i > 1 && step(i) !== step(1));
  if (gap > 0 && !table.layout.columns.includes('name')) {
    const line = rows[step(gap) > step(1) ? gap - 1 : 0].line + 1;
    throw new InputError(
      `Row ${line} is empty, and may be a zero or the end of a polynomial. Type 0 there, or remove it.`,
    );
  }
  const numbers = rows.map((row) => numberAt(table, row, column));
  return listText(table, numbers);
}

function entryOf(table: Table, name: string, rows: readonly Row[], column: number): Entry {
  const { line } = rows[0];
  const powers = table.layout.columns.indexOf('power');
  try {
    const broken = rows.find(({ error }) => error !== undefined);
    if (broken) throw new InputError(`Row ${broken.line}: ${broken.error}`);
    const text = powers < 0 ? byPlaces(table, rows, column) : byPowers(table, rows, column, powers);
    const range = rangeAt(table, rows[0], text);
    return { name, line, text, ...optionsFor(table, text), ...(range && { range }) };
  } catch (fault) {
    if (!(fault instanceof InputError)) throw fault;
    return { name, line, text: '', error: fault.message };
  }
}

/** Gives an entry for each column of coefficients and each name. One that cannot be read has its cause. */
export function entriesDown(table: Table): Entry[] {
  const columns = columnsWith(table, isCoefficient);
  const nameOf = (group: string, column: number) => {
    if (group !== '' && columns.length === 1) return group;
    const heading = table.headings[column] ?? '';
    const isName = /\p{L}/u.test(heading) && headingMeaning(heading) !== 'coefficient';
    const name = isName ? heading : `Column ${columnName(table.grid, column)}`;
    return group === '' ? name : `${group}, ${name}`;
  };
  return [...groupsOf(table)].flatMap(([group, rows]) =>
    columns
      .filter((column) => rows.some((row) => cellAt(row, column).kind !== 'empty'))
      .map((column) => entryOf(table, nameOf(group, column), rows, column)),
  );
}
