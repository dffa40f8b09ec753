// Dodgson's integer-preserving elimination (1866). After k steps, each entry below row k is a minor of order k + 1 of
// the first matrix, so every division is exact.
import { withParity, type Domain } from '../number/domain';
import { leading } from '../polynomial/polynomial';
import { combine, scaleDown, type Over } from '../polynomial/ring';
import { bubbled, type Rows } from './matrix';
import { finish, type Step } from './step';

/** A row of the triangular matrix, as it stands before any pivot displaces it. */
export interface Reached<T> {
  readonly place: number;
  readonly row: Over<T>;
  /** The whole matrix. */
  readonly rows: Rows<T>;
  /** Where each of its rows stood at the start. */
  readonly origins: readonly number[];
  /** How many neighbouring rows have changed places. */
  readonly swaps: number;
}

/** Is told of each row as it is reached, and may add steps of its own. */
export type Watch<T> = (reached: Reached<T>) => Iterable<Step<T>>;

/** Yields the steps that triangularize a square matrix, and returns its determinant. */
export type Elimination = <T>(domain: Domain<T>, start: Rows<T>, watch?: Watch<T>) => Generator<Step<T>, T>;

/** Formula (D) of the papers: row ← (pivot · row − entry · pivot's row) / the pivot before. */
function clearedBy<T>(domain: Domain<T>, row: Over<T>, pivotRow: Over<T>, pivotBefore: T): Over<T> {
  const entry = row[pivotRow.length - 1] ?? domain.zero;
  const crossed = combine(domain, leading(pivotRow), row, entry, pivotRow);
  return scaleDown(domain, crossed, pivotBefore);
}

/** Eliminates with bubble pivots, which keep the other rows in order. It stops at a column that has no pivot. */
export const dodgson: Elimination = function* (domain, start, watch) {
  let rows = start;
  let origins = start.map((_, i) => i);
  let swaps = 0;
  let pivotBefore = domain.one;
  for (let place = 0; place < rows.length; place++) {
    if (watch) yield* watch({ place, row: rows[place], rows, origins, swaps });

    // A row of this length has its first entry on the diagonal.
    const length = rows.length - place;
    const from = rows.findIndex((row, i) => i >= place && row.length === length);
    if (from < 0) return domain.zero;
    if (from > place) {
      rows = bubbled(rows, from, place);
      origins = bubbled(origins, from, place);
      swaps += from - place;
      yield { rows, active: [place, from + 1], action: { kind: 'bubble', from, to: place } };
    }

    const pivotRow = rows[place];
    const pivot = leading(pivotRow);
    const divisor = pivotBefore;
    rows = rows.map((row, i) => (i <= place ? row : clearedBy(domain, row, pivotRow, divisor)));
    if (length > 1)
      yield { rows, active: [place, rows.length], action: { kind: 'dodgson', row: place, pivot, divisor } };
    pivotBefore = pivot;
  }
  return withParity(domain, swaps, pivotBefore);
};

/** Gives the determinant of a square matrix. */
export const determinant = <T>(domain: Domain<T>, rows: Rows<T>): T => finish(dodgson(domain, rows));
