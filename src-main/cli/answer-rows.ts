import { questionCell } from '../../core/analysis/solution-tables';
import type { AnswerRow } from '../../core/write/answer-list';
import type { Cell } from '../../core/write/table';
import type { Answered, Result } from './each';

/** The rows of a file's table, each with the cells of its answer or with its error. */
export function* answerRows<A>(
  results: Iterable<Result<A>>,
  cellsOf: (result: Answered<A>) => readonly Cell[],
): Generator<AnswerRow, void> {
  for (const result of results) {
    if ('error' in result) yield result;
    else yield { name: result.name, formula: questionCell(result.analysis.posed), cells: cellsOf(result) };
  }
}
