import type { Domain } from '../number/domain';
import { trim, type Over } from '../polynomial/ring';
import { determinant } from './dodgson';
import type { Rows } from './matrix';

/** Gives the determinant of the first `order` rows of a square matrix, in its first `order` − 1 columns and `column`. */
export function borderedMinor<T>(domain: Domain<T>, rows: Rows<T>, order: number, column: number): T {
  const cut = (row: Over<T>): Over<T> => {
    const border = row[rows.length - 1 - column] ?? domain.zero;
    const firstColumns = row.slice(rows.length - order + 1);
    return trim(domain, [border, ...firstColumns]);
  };
  return determinant(domain, rows.slice(0, order).map(cut));
}
