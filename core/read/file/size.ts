import { InputError } from '../../errors';
import { grouped, LIMITS } from '../limits';

/** More than there may be polynomials, since a polynomial can take a row for each coefficient. */
const MOST_ROWS = 100_000;
/** As many as a CSV file of the largest size can hold. */
const MOST_CELLS = LIMITS.fileBytes / 2;

/** Throws an `InputError` if a file of this many bytes is too large. Call it before the file is loaded. */
export function checkFileSize(bytes: number): void {
  if (bytes > LIMITS.fileBytes) throw new InputError('The file is larger than the limit of 50 MB. Split it.');
}

/** Throws an `InputError` if a table is too large. Call it as the table grows. */
export function checkTableSize(rows: number, cells = 0): void {
  if (rows > MOST_ROWS) {
    const limits = `${grouped(LIMITS.polynomials)} polynomials or ${grouped(MOST_ROWS)} rows`;
    throw new InputError(`The file has more than the limit of ${limits}. Split it.`);
  }
  if (cells > MOST_CELLS) throw new InputError(`The table spans more than the limit of ${grouped(MOST_CELLS)} cells.`);
}
