// The tables of several polynomials, each marked with its name.
import type { Cell, Column, Table } from './table';

/** One polynomial of a list with its table, or with the reason that it has none. */
export type NamedTable = { readonly name: string } & ({ readonly table: Table } | { readonly error: string });

/** Gives the table with the name, if there is one, in its title, and in a last column for a spreadsheet. */
export function withName(table: Table, name: string | undefined): Table {
  if (name === undefined) return table;
  function* rows(): Generator<Cell[], void> {
    for (const row of table.rows) yield [...row, name ?? null];
  }
  const columns = [...table.columns, { heading: 'name' }];
  return { ...table, title: `${name}: ${table.title}`, isAscii: false, columns, rows: rows() };
}

/** Takes parts up to the first that has a table, whose columns all the tables share. */
function firstParts(parts: Iterator<NamedTable>): { seen: NamedTable[]; columns: readonly Column[] } {
  const seen: NamedTable[] = [];
  for (let next = parts.next(); !next.done; next = parts.next()) {
    seen.push(next.value);
    if ('table' in next.value) return { seen, columns: next.value.table.columns };
  }
  return { seen, columns: [] };
}

/**
 * Gives one table with a row for each root of each polynomial, after its name. The tables of roots must have the same
 * columns. A polynomial with no root, or with an error, has one row with a `remark` that says so.
 */
export function eachRootTable(parts: Iterable<NamedTable>): Table {
  const iterator = parts[Symbol.iterator]();
  const { seen, columns } = firstParts(iterator);
  const blanks = columns.map(() => null);
  function* rowsOf(part: NamedTable): Generator<Cell[], void> {
    let isEmpty = true;
    for (const row of 'table' in part ? part.table.rows : []) {
      isEmpty = false;
      yield [part.name, ...row, null];
    }
    if (isEmpty) yield [part.name, ...blanks, 'error' in part ? part.error : 'no real root'];
  }
  function* rows(): Generator<Cell[], void> {
    for (const part of seen) yield* rowsOf(part);
    for (let next = iterator.next(); !next.done; next = iterator.next()) yield* rowsOf(next.value);
  }
  const all = [{ heading: 'name', share: 0.15 }, ...columns, { heading: 'remark', share: 0.15 }];
  return { title: 'Roots', isAscii: false, columns: all, rows: rows() };
}
