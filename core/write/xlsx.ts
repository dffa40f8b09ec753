import { writeXlsxStream } from 'hucre/xlsx';
import { InputError } from '../errors';
import { sheetName } from './sheet-name';
import { survivesAsNumber, type Cell, type NumberCell, type Table } from './table';

/** The format's own limit. */
const CELL_LENGTH = 32_767;

const isNumberCell = (cell: Cell): cell is NumberCell => typeof cell === 'object' && cell !== null && 'number' in cell;

function textOf(cell: Exclude<Cell, number | null>): string {
  if (typeof cell === 'string') return cell;
  return 'text' in cell ? cell.text : cell.number;
}

function value(cell: Cell, row: readonly Cell[]): string | number | null {
  if (cell === null || typeof cell === 'number') return cell;
  const text = textOf(cell);
  if (isNumberCell(cell) && survivesAsNumber(text)) return Number(text);
  if (text.length <= CELL_LENGTH) return text;
  // A member of a sequence is also in the row, one coefficient a cell.
  const isFormula = typeof cell === 'object' && 'text' in cell;
  if (isFormula && row.some(isNumberCell)) return null;
  throw new InputError(
    'A value is longer than the 32,767 characters that an xlsx cell holds. Export as CSV, which has no limit.',
  );
}

/** Older runtimes have `CompressionStream` but not the variant that zip files use. */
function canCompress(): boolean {
  try {
    return Boolean(new CompressionStream('deflate-raw'));
  } catch {
    return false;
  }
}

/** Numbers that a spreadsheet would change are text cells, and no cell is a formula. */
export async function* writeXlsx({ title, columns, rows }: Table): AsyncGenerator<Uint8Array, void> {
  function* values() {
    yield columns.map(({ heading }) => value(heading, []));
    for (const row of rows) yield row.map((cell) => value(cell, row));
  }
  const reader = writeXlsxStream(values(), {
    name: sheetName(title),
    columns: columns.map(({ share = 0.15 }) => ({ width: Math.max(12, 90 * share) })),
    freezePane: { rows: 1 },
    compress: canCompress(),
  }).getReader();
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) yield chunk.value;
}
