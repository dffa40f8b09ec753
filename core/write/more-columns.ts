import type { Cell, Column, Table } from './table';

/**
 * The table with more columns at its right. `cellsOf` is called for each row, just after the row is made. All columns
 * keep their proportions on a page.
 */
export function withColumns(table: Table, more: readonly Column[], cellsOf: (row: number) => readonly Cell[]): Table {
  if (more.length === 0) return table;
  const all = [...table.columns, ...more];
  const total = all.reduce((sum, { share = 0 }) => sum + share, 0);
  const narrowed = (share: number) => Math.floor((1000 * share) / total) / 1000;
  const columns = all.map((column) => (column.share ? { ...column, share: narrowed(column.share) } : column));
  function* rows(): Generator<Cell[], void> {
    let index = 0;
    for (const row of table.rows) {
      yield [...row, ...cellsOf(index)];
      index++;
    }
  }
  return { ...table, columns, rows: rows() };
}
