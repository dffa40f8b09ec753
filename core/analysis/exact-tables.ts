// The factors and the closed forms as tables.
import type { EffortName } from '../algebraic/factor/effort';
import * as write from '../write/exact-tables';
import { withColumns } from '../write/more-columns';
import type { Table } from '../write/table';
import type { Analysis } from './analysis';
import { factoringOf } from './exact';
import type { ListColumns } from './list-table';

/** Adds the factors above a table of roots, and each root's closed form and minimal polynomial to its row. */
export function withExactRoots(table: Table, analysis: Analysis, effort: EffortName = 'full'): Table {
  const { variable } = analysis.posed.reading;
  const factoring = factoringOf(analysis, effort);
  const captions = [...(table.captions ?? []), ...write.factoredCaptions(factoring.factored, variable)];
  const cellsOf = (row: number) => write.exactCells(factoring.roots()[row], variable);
  return withColumns({ ...table, captions }, write.EXACT_COLUMNS, cellsOf);
}

/** A row for the content, and one for each factor. */
export function tableOfFactors(analysis: Analysis): Table {
  return write.factorsTable(factoringOf(analysis).factored, analysis.posed.reading);
}

/** A list's columns for the factors and for the roots in closed form. */
export const exactColumns = (effort: EffortName = 'full'): ListColumns => ({
  columns: write.EXACT_LIST_COLUMNS,
  cellsOf(analysis) {
    const { variable } = analysis.posed.reading;
    const factoring = factoringOf(analysis, effort);
    return [write.factorsCell(factoring.factored, variable), write.exactRootsCell(factoring.roots(), variable)];
  },
});
