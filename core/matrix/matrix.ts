import type { Domain } from '../number/domain';
import type { Over } from '../polynomial/ring';

/**
 * A row is held as the polynomial whose coefficients it lists: the last column is the constant term. So clearing a
 * row's first entry lowers its degree. Sylvester's matrices are square, which gives the number of columns.
 */
export type Rows<T> = readonly Over<T>[];

export type Matrix<T> = readonly (readonly T[])[];

/** The entries from left to right. */
export const toMatrix = <T>({ zero }: Domain<T>, rows: Rows<T>, columns = rows.length): Matrix<T> =>
  rows.map((row) => Array.from({ length: columns }, (_, j) => row[columns - 1 - j] ?? zero));

/** The list after a bubble pivot: item `from` rises to place `to`, and those that it passes move down by one. */
export const bubbled = <T>(items: readonly T[], from: number, to: number): T[] => [
  ...items.slice(0, to),
  items[from],
  ...items.slice(to, from),
  ...items.slice(from + 1),
];
