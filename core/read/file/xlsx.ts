import { readXlsx } from 'hucre/xlsx';
import { InputError } from '../../errors';
import { LIMITS } from '../limits';
import { SPARE_ROWS, tooManyPolynomials, type PolynomialList } from './entry';
import { readTable, type Row } from './table';

const DATE_ADVICE =
  'A cell holds a date, which is what spreadsheets make of a fraction such as 1/2. Format it as text and type it again.';

/** Reads the first sheet that holds anything. */
export async function readWorkbook(bytes: Uint8Array): Promise<PolynomialList> {
  const maxRows = 4 * LIMITS.polynomials;
  const { sheets } = await readXlsx(bytes, { maxRows }).catch(() => {
    throw new InputError(
      'This workbook cannot be read. It is damaged, or in another format such as ods; save it again as xlsx or CSV.',
    );
  });
  const used = sheets.filter(({ rows }) => rows.some((row) => row.some((value) => value !== null)));
  const values = used[0]?.rows ?? [];
  if (values.length >= maxRows || values.filter((row) => row.some(Boolean)).length > LIMITS.polynomials + SPARE_ROWS)
    throw tooManyPolynomials();
  const rows = values.map((row, i): Row => ({
    line: i + 1,
    cells: row.map((value) => (value instanceof Date ? value.toISOString().slice(0, 10) : String(value ?? ''))),
    error: row.slice(1).some((value) => value instanceof Date) ? DATE_ADVICE : undefined,
  }));
  const { entries, notes } = readTable(rows, '');
  return { entries, notes: used.length > 1 ? [`Only the sheet “${used[0].name}” is read.`, ...notes] : notes };
}
