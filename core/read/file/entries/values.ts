// The value of one cell, once its column's role is known.
import { InputError } from '../../../errors';
import { grouped, LIMITS } from '../../limits';
import { quoted, type RangeText } from '../../reading';
import { likelyMain } from '../../variable';
import type { StatedRange } from '../../wrappers/stated-range';
import { isGiven, isNumeral, plain, type Cell } from '../cell';
import { lettersIn } from '../entry';
import { addressOf, cellAt, type Grid, type Row } from '../grid';
import { decimalMarkOf, isAmbiguous } from '../infer/decimal';
import type { Layout, Remarks } from '../layout';
import { rangeIn } from '../range-cell';
import { isInDigits, writeTerms } from './terms';

/** A grid with all that is known about it. */
export interface Table {
  readonly grid: Grid;
  readonly layout: Layout;
  /** The rows below the header. */
  readonly body: readonly Row[];
  /** One for each cell of the header; none if there is no header. */
  readonly headings: readonly string[];
  readonly variable: string;
  /** For a column of powers, the power that each row stands for. */
  readonly rowPowers?: ReadonlyMap<number, number>;
  /** Whether the user has settled the order, so that it holds for lists in cells too. */
  readonly isOrderChosen: boolean;
  readonly remarks: Remarks;
}

/** Gives a cell whose value is needed. Throws an `InputError` that names the cell if it has none. */
export function usedCell({ grid, remarks }: Table, row: Row, column: number): Cell {
  const cell = cellAt(row, column);
  if (cell.fault) throw new InputError(`The cell ${addressOf(grid, row, column)} ${cell.fault}`);
  if (!cell.note) return cell;
  // Notes that differ only in their numbers are given once.
  const topic = cell.note.replace(/-?\d.*/, '');
  remarks.note(`The cell ${addressOf(grid, row, column)} ${cell.note}`, topic);
  return cell;
}

function inDigits(text: string, cell: Cell, { layout }: Table): string {
  const mixed = /^(-?)(\d+) (\d+)\/(\d+)$/.exec(text);
  if (mixed) {
    const [, sign, whole, numerator, denominator] = mixed;
    return `${sign}${BigInt(whole) * BigInt(denominator) + BigInt(numerator)}/${denominator}`;
  }
  if (text.includes('/')) return text.replace(/[()]/g, '').replace(/^--/, '');
  if (cell.isStored) return text;
  const mark = isAmbiguous(text) ? layout.decimal : decimalMarkOf(text);
  const grouping = mark === 'comma' ? /[.' ]/g : /[,' ]/g;
  return text.replace(grouping, '').replace(',', '.').replace(/d/i, 'e');
}

/** What Excel writes into a CSV file for a long number: `1.23457E+11`. */
const SHORTENED = /^-?\d[.,]\d{4,5}E\+[1-9]\d+$/;

/** Gives a cell's number, with a decimal point and no grouping; an empty cell is 0. Throws an `InputError` for anything else. */
export function numberAt(table: Table, row: Row, column: number): string {
  const cell = usedCell(table, row, column);
  if (cell.kind === 'empty') return '0';
  if (/^-?[1-9]\d*$|^0$/.test(cell.text)) return cell.text;
  const place = `The cell ${addressOf(table.grid, row, column)}, ${quoted(cell.text)},`;
  if (cell.kind !== 'number') throw new InputError(`${place} is not a plain number. Type one such as -1.25 or 5/4.`);
  const text = plain(cell.text).replace(/^\+/, '');
  if (/^0\d+$/.test(text) && table.grid.separator === 'comma') {
    throw new InputError(
      `${place} follows a comma that may mark thousands or decimals. Put the number in quotation marks.`,
    );
  }
  if (SHORTENED.test(text))
    table.remarks.note(`${place} may be a longer number that a spreadsheet has rounded.`, 'rounded');
  return isNumeral(text) ? inDigits(text, cell, table) : text;
}

function checkDegree(numbers: readonly string[]): void {
  if (numbers.length > LIMITS.degree + 1) {
    throw new InputError(`The coefficients give a degree above the limit of ${grouped(LIMITS.degree)}.`);
  }
}

/** Writes coefficients whose powers follow from their places as a sum. Throws an `InputError` if they are too many. */
export function sumText({ layout, variable }: Table, numbers: readonly string[]): string {
  checkDegree(numbers);
  const ascending = layout.order === 'ascending' ? numbers : numbers.toReversed();
  return writeTerms(new Map(ascending.entries()), variable);
}

/** Like `sumText`, but writes a list where all the coefficients are in digits. */
export function listText(table: Table, numbers: readonly string[]): string {
  checkDegree(numbers);
  const isList = numbers.length > 1 && numbers.every(isInDigits);
  return isList ? `[${numbers.join(', ')}]` : sumText(table, numbers);
}

/** Takes off the apostrophe that keeps a spreadsheet from running a cell. */
export const unprotected = (text: string): string => text.replace(/^'(?=[=+\-@'#%/])/, '');

function endAt(table: Table, row: Row, column: number): string {
  const cell = usedCell(table, row, column);
  if (!isGiven(cell)) return '';
  return cell.kind === 'number' ? numberAt(table, row, column) : unprotected(cell.text);
}

function statedRange(table: Table, row: Row): StatedRange {
  const { columns } = table.layout;
  const whole = usedCell(table, row, columns.indexOf('range'));
  if (isGiven(whole)) {
    const range = rangeIn(whole.text);
    if (range) return range;
    throw new InputError(`${quoted(whole.text)} is not a range. Write one such as [0, 2] or (0, inf).`);
  }
  const lower = endAt(table, row, columns.indexOf('lower'));
  const upper = endAt(table, row, columns.indexOf('upper'));
  return { lower, upper, lowerOpen: false, upperOpen: false };
}

/** Neither `k > 0` beside `x^2 + kx + 1` nor `y > 0` beside `y = x^2 - 1` may be taken for a range of x. */
function checkLetter({ letter }: StatedRange, polynomial: string): void {
  if (!letter) return;
  const letters = lettersIn(polynomial);
  const variable = likelyMain(letters);
  const isLabel = polynomial.replaceAll(' ', '').startsWith(`${letter}=`) && letters.length > 0;
  if (letter === variable || !(isLabel || letters.includes(letter))) return;
  throw new InputError(
    `The row states a range for ${quoted(letter)}, but the variable is ${quoted(variable)}. Leave the range out.`,
  );
}

/**
 * Gives the row's own range, unless that is the whole line. Two columns of ends make a closed range. Throws an
 * `InputError` for a cell that is no range, or is one for another letter of the row's polynomial.
 */
export function rangeAt(table: Table, row: Row, polynomial: string): RangeText | undefined {
  const stated = statedRange(table, row);
  checkLetter(stated, polynomial);
  const lower = /^-inf$/i.test(stated.lower) ? '' : stated.lower;
  const upper = /^\+?inf$/i.test(stated.upper) ? '' : stated.upper;
  if (lower === '' && upper === '') return undefined;
  return { lower, upper, lowerOpen: stated.lowerOpen || lower === '', upperOpen: stated.upperOpen || upper === '' };
}
