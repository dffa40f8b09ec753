// The factors and the closed forms as tables.
import type { EffortName } from '../algebraic/factor/effort';
import * as write from '../write/exact-tables';
import { withColumns } from '../write/more-columns';
import type { Table } from '../write/table';
import type { Analysis } from './analysis';
import { factoredOf, factoringOf, namedRoots } from './exact';
import type { ListColumns } from './list-table';
import { asksForSet } from './posed';

/** Adds the factors above a table of roots, and each root's closed form and minimal polynomial to its row. */
export function withExactRoots(table: Table, analysis: Analysis, effort: EffortName = 'full'): Table {
  const { variable } = analysis.posed.reading;
  const factored = factoredOf(analysis, effort);
  const captions = [...(table.captions ?? []), ...(factored ? write.factoredCaptions(factored, variable) : [])];
  const cellsOf = (row: number) => write.exactCells(namedRoots(analysis, effort)[row], variable);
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
    if (asksForSet(analysis.posed)) return [null, null];
    const factored = factoredOf(analysis, effort);
    return [
      factored && write.factorsCell(factored, variable),
      write.exactRootsCell(namedRoots(analysis, effort), variable),
    ];
  },
});
