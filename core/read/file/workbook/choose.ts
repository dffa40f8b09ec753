// Which sheet of a workbook holds the polynomials.
import { InputError } from '../../../errors';
import { quoted } from '../../reading';
import type { Grid } from '../grid';
import { Remarks, type Choices } from '../layout';
import { readTable } from '../table';
import { openWorkbook, type Sheet } from './workbook';

export interface ChosenSheet {
  readonly grid: Grid;
  readonly sheet: string;
  /** The names of all that can be chosen. */
  readonly sheets: readonly string[];
}

const namesOf = (sheets: readonly Sheet[]): string => sheets.map(({ name }) => quoted(name)).join(', ');

function namedSheet(sheets: readonly Sheet[], wanted: string): Sheet {
  const found =
    sheets.find(({ name }) => name === wanted) ??
    sheets.find(({ name }) => name.toLowerCase() === wanted.toLowerCase()) ??
    sheets.filter(({ isHidden }) => !isHidden)[Number(wanted) - 1];
  if (found) return found;
  throw new InputError(`The workbook has no sheet ${quoted(wanted)}. Its sheets are ${namesOf(sheets)}.`);
}

/** A cover, a page of notes or a table of results holds no polynomials. */
function mayHoldList(grid: Grid): boolean {
  const values = grid.rows.flatMap(({ cells }) => cells.filter(({ kind }) => kind === 'number' || kind === 'formula'));
  if (values.length === 0) return false;
  const remarks = new Remarks();
  try {
    const { entries } = readTable(grid, {}, remarks);
    // A cover may well have a year and a page number.
    const isSubstantial = values.length > 2 || values.some(({ kind }) => kind === 'formula');
    return isSubstantial && (remarks.doubts.length > 0 || entries.length > 0);
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

/** Gives the chosen sheet, or the visible one that holds a list. It is a doubt if several do. */
export function chooseSheet(bytes: Uint8Array, choices: Choices, remarks: Remarks): ChosenSheet {
  const all = openWorkbook(bytes);
  const candidates =
    choices.sheet === undefined ? all.filter(({ isHidden }) => !isHidden) : [namedSheet(all, choices.sheet)];
  const filled = candidates.map((sheet) => ({ ...sheet, ...sheet.read() })).filter(({ grid }) => grid.rows.length > 0);
  if (filled.length === 0) {
    if (choices.sheet !== undefined) throw new InputError('The sheet holds no polynomial.');
    const hidden = all.filter(({ isHidden }) => isHidden);
    const more = hidden.length > 0 ? ` Hidden sheets are passed over: ${namesOf(hidden)}.` : '';
    throw new InputError(`The file holds no polynomial.${more}`);
  }
  const lists = filled.length > 1 ? filled.filter(({ grid }) => mayHoldList(grid)) : filled;
  const { name, grid, hiddenRow } = lists[0] ?? filled[0];
  if (lists.length > 1) {
    const resolutions = lists.map((sheet) => ({ label: sheet.name, choices: { sheet: sheet.name } }));
    remarks.doubt(`Several sheets may hold polynomials: ${namesOf(lists)}.`, resolutions);
  } else if (filled.length > 1) remarks.note(`Only the sheet ${quoted(name)} is read.`);
  if (hiddenRow) remarks.note(`Hidden rows, such as row ${hiddenRow}, are read too.`);
  return { grid, sheet: name, sheets: all.map((sheet) => sheet.name) };
}
