import type { Domain } from '../number/domain';
import type { Over } from '../polynomial/ring';

/**
 * A row is held as the polynomial whose coefficients it lists: the last column is the constant term. So clearing a
 * row's first entry lowers its degree. Sylvester's matrices are square, which gives the number of columns.
 */
export type Rows<T> = readonly Over<T>[];

/** Row by row, and in each row from left to right. */
export type Matrix<T> = readonly (readonly T[])[];

/** Writes rows out as a matrix with this many columns. No row may be longer than that. */
export const toMatrix = <T>({ zero }: Domain<T>, rows: Rows<T>, columns = rows.length): Matrix<T> =>
  rows.map((row) => Array.from({ length: columns }, (_, j) => row[columns - 1 - j] ?? zero));

/** Gives the list after a bubble pivot: item `from` rises to place `to`, and those that it passes move down by one. */
export const bubbled = <T>(items: readonly T[], from: number, to: number): T[] => [
  ...items.slice(0, to),
  items[from],
  ...items.slice(to, from),
  ...items.slice(from + 1),
];

/** Gives the rows with another one at this place. */
export const withRow = <T>(rows: Rows<T>, place: number, row: Over<T>): Rows<T> =>
  rows.map((other, i) => (i === place ? row : other));
