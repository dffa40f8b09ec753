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
  /** The whole matrix, and where each of its rows stood at the start. */
  readonly rows: Rows<T>;
  readonly origins: readonly number[];
  /** How many neighbouring rows have changed places. */
  readonly swaps: number;
}

/** A way to triangularize a square matrix and find its determinant. `watch` may add steps as each row is reached. */
export type Elimination = <T>(
  domain: Domain<T>,
  start: Rows<T>,
  watch?: (reached: Reached<T>) => Iterable<Step<T>>,
) => Generator<Step<T>, T>;

/** With bubble pivots, which keep the other rows in order. It stops at a column that has no pivot. */
export const dodgson: Elimination = function* (domain, start, watch) {
  let [rows, origins] = [start, start.map((_, i) => i)];
  let [divisor, swaps] = [domain.one, 0];
  for (let place = 0; place < rows.length; place++) {
    if (watch) yield* watch({ place, row: rows[place], rows, origins, swaps });
    const length = rows.length - place;
    const from = rows.findIndex((row, i) => i >= place && row.length === length);
    if (from < 0) return domain.zero;
    if (from > place) {
      [rows, origins, swaps] = [bubbled(rows, from, place), bubbled(origins, from, place), swaps + from - place];
      yield { rows, active: [place, from + 1], action: { kind: 'bubble', from, to: place } };
    }
    const [source, pivot] = [rows[place], leading(rows[place])];
    rows = rows.map((row, i) =>
      i <= place
        ? row
        : scaleDown(domain, combine(domain, pivot, row, row[length - 1] ?? domain.zero, source), divisor),
    );
    if (length > 1)
      yield { rows, active: [place, rows.length], action: { kind: 'dodgson', row: place, pivot, divisor } };
    divisor = pivot;
  }
  return withParity(domain, swaps, divisor);
};

export const determinant = <T>(domain: Domain<T>, rows: Rows<T>): T => finish(dodgson(domain, rows));
