import type { Domain } from '../number/domain';
import { trim, type Over } from '../polynomial/ring';
import { determinant } from './dodgson';
import type { Rows } from './matrix';

/** The determinant of the first `order` rows of a square matrix, in its first `order` − 1 columns and one more. */
export function borderedMinor<T>(domain: Domain<T>, rows: Rows<T>, order: number, column: number): T {
  const cut = (row: Over<T>) => [row[rows.length - 1 - column] ?? domain.zero, ...row.slice(rows.length - order + 1)];
  return determinant(
    domain,
    rows.slice(0, order).map((row) => trim(domain, cut(row))),
  );
}
