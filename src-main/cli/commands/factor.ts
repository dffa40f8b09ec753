// `sturm-lab factor`: the irreducible factors over ℚ.
import type { Command } from 'commander';
import { factoringOf, factorsData } from '../../../core/analysis/exact';
import { tableOfFactors } from '../../../core/analysis/exact-tables';
import { answerListTable } from '../../../core/write/answer-list';
import { factoredCaptions, factorsCell } from '../../../core/write/exact-tables';
import type { Factored } from '../../../core/write/factors';
import { answerRows } from '../answer-rows';
import { answered, answerEach, type Answered, type Report } from '../each';
import { withInput, type InputOptions } from '../input';
import { jsonLine } from '../print';

const LIST_COLUMNS = [{ heading: 'factors', share: 0.5 }];

const listCells = ({ analysis, answer }: Answered<Factored>) => [factorsCell(answer, analysis.posed.reading.variable)];

function* lines({ analysis, answer }: Answered<Factored>): Generator<string, void> {
  for (const { text } of factoredCaptions(answer, analysis.posed.reading.variable)) yield `${text}\n`;
}

const factorReport = ({ file }: InputOptions): Report<Factored> => ({
  compute: (analysis, progress) => factoringOf(analysis, 'full', progress).factored,
  json: ({ analysis }, head) => [jsonLine({ ...head, ...factorsData(analysis) })],
  text: lines,
  *tables(results) {
    if (file !== undefined) yield answerListTable('Factors', LIST_COLUMNS, answerRows(results, listCells));
    else for (const result of answered(results)) yield tableOfFactors(result.analysis);
  },
});

export function addFactor(program: Command): void {
  withInput(program.command('factor'))
    .description('factor over the rationals')
    .action((polynomial: string | undefined, _: unknown, self: Command) => {
      const options = self.optsWithGlobals<InputOptions>();
      return answerEach(polynomial, options, factorReport(options));
    });
}
