import { InputError } from '../../errors';
import { LIMITS } from '../limits';
import { findDelimiter, splitRows } from './csv';
import { decode } from './decode';
import { tooManyPolynomials, type PolynomialList } from './entry';
import { readLines } from './lines';
import { checkFileSize } from './size';
import { readTable } from './table';

async function readByKind(fileName: string, bytes: Uint8Array): Promise<PolynomialList> {
  // The library for workbooks is large, and would slow down the start of every process.
  if (bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] === 3) return (await import('./xlsx')).readWorkbook(bytes);
  const { text, legacy } = decode(bytes);
  const delimiter = findDelimiter(text, /\.(?:csv|tsv|tab)$/i.test(fileName));
  const { entries, notes } = delimiter ? readTable(splitRows(text, delimiter), delimiter) : readLines(text);
  return { entries, notes: legacy ? ['The file is not Unicode, so it is read as Windows-1252.', ...notes] : notes };
}

/** The polynomials of a text, CSV, TSV or xlsx file. They are found here, and read one by one later. */
export async function readList(fileName: string, bytes: Uint8Array): Promise<PolynomialList> {
  checkFileSize(bytes.length);
  const list = await readByKind(fileName, bytes);
  if (list.entries.length > LIMITS.polynomials) throw tooManyPolynomials();
  if (list.entries.length === 0) throw new InputError('The file holds no polynomial.');
  return list;
}
