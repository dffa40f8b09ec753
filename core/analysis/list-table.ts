// The table of a list, with further columns for further parts of the answer.
import { withColumns } from '../write/more-columns';
import { listTable, type ListResult } from '../write/result-tables';
import type { Cell, Column, Table } from '../write/table';
import type { Analysis } from './analysis';

/** Columns that one part of the answer adds to a list's table. */
export interface ListColumns {
  readonly columns: readonly Column[];
  cellsOf(analysis: Analysis): readonly Cell[];
}

/** A row of a list. One that has no answer has no analysis. */
export interface ListRow {
  readonly result: ListResult;
  readonly analysis?: Analysis;
}

/** One row a polynomial. Each row is computed when it is written. */
export function tableOfList(rows: Iterable<ListRow>, withRoots: boolean, added: readonly ListColumns[]): Table {
  let current: Analysis | undefined;
  function* results(): Generator<ListResult, void> {
    for (const { result, analysis } of rows) {
      current = analysis;
      yield result;
    }
  }
  const cellsOf = (part: ListColumns) => (current ? part.cellsOf(current) : part.columns.map(() => null));
  const columns = added.flatMap((part) => part.columns);
  return withColumns(listTable(results(), withRoots), columns, () => added.flatMap(cellsOf));
}
