// The cells of one sheet. Only those that hold something are kept, so a formatted blank far away costs nothing.
import { InputError } from '../../../errors';
import { cellOf, DATE_FAULT, EMPTY, errorFault, type Cell } from '../cell';
import { filledCells, isComment, placeInAlphabet, withoutMargin, type Grid } from '../grid';
import { checkTableSize } from '../size';
import { DAMAGED, isOn, type Archive, type Attributes } from './archive';
import { numberCell } from './formats';
import { RichText, unescaped } from './rich-text';
import { areZerosTrusted, type SavedZero } from './zeros';

/** What the sheets of a workbook share. */
export interface Shared {
  readonly strings: readonly string[];
  readonly formats: readonly string[];
  readonly isFrom1904: boolean;
  /** Whether the workbook says that the saved values of its formulas are yet to be calculated. */
  readonly isUncalculated: boolean;
}

interface Place {
  readonly line: number;
  readonly column: number;
}

interface StoredCell extends Place {
  readonly type: string;
  readonly style: number;
  value?: string;
  formula?: string;
}

const LAST_COLUMN = 16_383;
const RECALCULATE = 'Open the workbook in a spreadsheet, recalculate it and save it, or type the value.';

function placeOf(address: string): Place {
  const [, letters, digits] = /^\$?([A-Z]{1,3})\$?(\d{1,7})$/i.exec(address) ?? [];
  if (!letters) throw new InputError(DAMAGED);
  const column = [...letters].reduce((sum, letter) => 26 * sum + placeInAlphabet(letter), 0) - 1;
  return { line: Number(digits), column };
}

function formulaFault(formula: string, cause: string): Cell {
  return { text: `=${formula}`, kind: 'unclear', fault: `holds a formula ${cause}. ${RECALCULATE}` };
}

function valueOf({ type, style, value, formula }: StoredCell, shared: Shared): Cell {
  if (formula !== undefined) {
    const hasValue = value !== undefined && (value !== '' || type === 'str');
    if (!hasValue) return formulaFault(formula, 'with no saved value');
    if (shared.isUncalculated) return formulaFault(formula, 'whose saved value was never calculated');
  }
  if (value === undefined || value === '') return EMPTY;
  if (type === 'e') return { text: value, kind: 'unclear', fault: errorFault(value) };
  if (type === 'd') return { text: value.slice(0, 10), kind: 'unclear', fault: DATE_FAULT };
  if (type === 'b') return { text: value === '0' ? 'FALSE' : 'TRUE', kind: 'unclear' };
  if (type === 'str' || type === 'inlineStr') return cellOf(value);
  const text = type === 's' ? shared.strings[Number(value)] : undefined;
  if (text !== undefined) return cellOf(text);
  if (type === 's' || !Number.isFinite(Number(value))) throw new InputError(DAMAGED);
  const cell = numberCell(Number(value), shared.formats[style] ?? '', shared.isFrom1904);
  // `=1/3` says exactly what was meant.
  const isFraction = formula !== undefined && /^-?\d+\/[1-9]\d*$/.test(formula) && cell.kind === 'number';
  return isFraction ? { text: formula, kind: 'number', isStored: true } : cell;
}

class SheetReader {
  readonly rows = new Map<number, Cell[]>();
  readonly hiddenRows = new Set<number>();
  readonly hiddenColumns = new Set<number>();
  private readonly inline = new RichText();
  private stored: StoredCell = { line: 0, column: -1, type: 'n', style: 0 };
  private cellCount = 0;
  /** The ranges that array formulas fill. Only the first cell of each has the formula. */
  readonly arrays: string[] = [];
  readonly merges: string[] = [];
  private readonly zeros: (Place & SavedZero)[] = [];
  private hasCalculatedValues = false;

  constructor(private readonly shared: Shared) {}

  put({ line, column }: Place, cell: Cell): void {
    const cells = this.rows.get(line) ?? [];
    this.rows.set(line, cells);
    this.cellCount += Math.max(0, column + 1 - cells.length);
    checkTableSize(this.rows.size, this.cellCount);
    while (cells.length < column) cells.push(EMPTY);
    cells[column] = cell;
  }

  open(name: string, attributes: Attributes): void {
    if (name === 'row') this.startRow(attributes);
    else if (name === 'c') this.startCell(attributes);
    else if (name === 'col' && isOn(attributes.hidden)) this.hideColumns(attributes);
    else if (name === 'f' && attributes.t === 'array' && attributes.ref) this.arrays.push(attributes.ref);
    else if (name === 'mergeCell' && attributes.ref) this.merges.push(attributes.ref);
    else this.inline.open(name, attributes);
  }

  close(name: string, text: string): void {
    if (name === 'c') this.endCell();
    else if (name === 'v') this.stored.value = unescaped(text);
    else if (name === 'f') this.stored.formula = text;
    else if (name === 'is') this.stored.value = this.inline.take();
    else this.inline.close(name, text);
  }

  private startRow({ r: number, hidden }: Attributes): void {
    const line = Number(number ?? this.stored.line + 1);
    this.stored = { line, column: -1, type: 'n', style: 0 };
    if (isOn(hidden)) this.hiddenRows.add(line);
  }

  private startCell({ r: address, t: type = 'n', s: style }: Attributes): void {
    const place = address ? placeOf(address) : { line: this.stored.line, column: this.stored.column + 1 };
    this.stored = { ...place, type, style: Number(style ?? 0) };
  }

  private hideColumns({ min, max }: Attributes): void {
    const first = Math.max(0, Number(min) - 1);
    const last = Math.min(Number(max) - 1, LAST_COLUMN);
    for (let column = first; column <= last; column++) this.hiddenColumns.add(column);
  }

  private endCell(): void {
    const { line, column, formula, value } = this.stored;
    const cell = valueOf(this.stored, this.shared);
    if (cell.kind !== 'empty') this.put(this.stored, cell);
    if (formula === undefined || cell.text.startsWith('=')) return;
    if (value === '0' && cell.text === '0') this.zeros.push({ line, column, formula });
    else if (value !== '0') this.hasCalculatedValues = true;
  }

  /** Takes the values away from formulas whose saved 0 cannot be trusted. */
  checkZeros(): void {
    const numberAt = (address: string) => {
      const { line, column } = placeOf(address);
      const cell = this.rows.get(line)?.[column];
      return cell?.isStored ? cell.text : undefined;
    };
    if (areZerosTrusted(this.zeros, this.hasCalculatedValues, numberAt)) return;
    const cause = 'whose saved value, 0, may never have been calculated';
    for (const zero of this.zeros) this.put(zero, formulaFault(zero.formula, cause));
  }

  /** Puts something into the other cells of a range, in the rows that are in use. */
  spread(range: string, cellFor: (first: Cell, isBelow: boolean) => Cell | undefined): void {
    const [start, end = start] = range.split(':').map(placeOf);
    const first = this.rows.get(start.line)?.[start.column];
    if (!first) return;
    for (let line = start.line; line <= end.line; line++) {
      for (let column = start.column; column <= end.column && this.rows.has(line); column++) {
        const isFirst = line === start.line && column === start.column;
        const cell = isFirst ? undefined : cellFor(first, column === start.column);
        if (cell) this.put({ line, column }, cell);
      }
    }
  }
}

/** A merged cell holds for every row that it spans. A number across several columns belongs to none of them. */
function mergedCell(first: Cell, isBelow: boolean): Cell | undefined {
  if (isBelow) return first;
  if (first.kind !== 'number') return undefined;
  return {
    text: first.text,
    kind: 'unclear',
    fault: 'is merged with the cell on its left. Give each column its own number.',
  };
}

/** Reads a sheet, and gives the first hidden row that holds anything. Throws an `InputError` if it is damaged or too large. */
export function readSheet(archive: Archive, path: string, shared: Shared): { grid: Grid; hiddenRow?: number } {
  const reader = new SheetReader(shared);
  if (!archive.visit(path, reader)) throw new InputError(DAMAGED);
  reader.checkZeros();
  for (const range of reader.arrays) reader.spread(range, (first) => (first.text.startsWith('=') ? first : undefined));
  for (const range of reader.merges) reader.spread(range, mergedCell);
  const all = [...reader.rows].map(([line, cells]) => ({ line, cells })).sort((a, b) => a.line - b.line);
  const isRemark = (row: (typeof all)[number]) => {
    const [first, second] = filledCells(row);
    return !second && !first.fault && isComment(first.text);
  };
  const rows = all.filter((row) => !isRemark(row));
  const comments = all.filter(isRemark).map((row) => filledCells(row)[0].text);
  const hiddenRow = rows.find(({ line }) => reader.hiddenRows.has(line))?.line;
  return { grid: { ...withoutMargin(rows), comments, hiddenColumns: reader.hiddenColumns }, hiddenRow };
}
