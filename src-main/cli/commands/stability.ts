// `sturm-lab stability`: the roots on each side of the imaginary axis and of the unit circle.
import type { Command } from 'commander';
import { stabilityData, stabilityOf, tableOfStability } from '../../../core/analysis/complex';
import { REGIONS } from '../../../core/complex/stability/regions';
import type { Stability } from '../../../core/complex/stability/stability';
import { answerListTable } from '../../../core/write/answer-list';
import { sidesLine, verdictLine } from '../../../core/write/stability';
import { STABILITY_COLUMNS, stabilityCells } from '../../../core/write/stability-tables';
import { answerRows } from '../answer-rows';
import { answered, answerEach, type Answered, type Report } from '../each';
import { withInput, type InputOptions } from '../input';
import { digitsOption } from '../options';
import { jsonLine } from '../print';
import { answerGains } from './stable-values';

interface StabilityOptions extends InputOptions {
  readonly parameter?: string;
  readonly digits: number;
}

const listCells = ({ answer }: Answered<Stability>) => stabilityCells(answer);

const stabilityReport = ({ file }: StabilityOptions): Report<Stability> => ({
  secondLetterHint: 'With --parameter, one of two letters is a gain, and its stable values are found.',
  compute: stabilityOf,
  json: ({ analysis }, head) => [jsonLine({ ...head, ...stabilityData(analysis) })],
  text: ({ answer }) =>
    REGIONS.map((region) => `${verdictLine(answer[region], region)}\n  ${sidesLine(answer[region], region)}\n`),
  *tables(results) {
    if (file !== undefined) yield answerListTable('Stability', STABILITY_COLUMNS, answerRows(results, listCells));
    else for (const result of answered(results)) yield tableOfStability(result.analysis);
  },
});

export function addStability(program: Command): void {
  withInput(program.command('stability'))
    .description('count the roots on each side of the imaginary axis and of the unit circle')
    .option('--parameter <name>', 'find the values of this letter for which every root is on the stable side')
    .addOption(digitsOption())
    .action((polynomial: string | undefined, _: unknown, self: Command) => {
      const options = self.optsWithGlobals<StabilityOptions>();
      const { parameter } = options;
      if (parameter !== undefined) return answerGains(polynomial, { ...options, parameter });
      return answerEach(polynomial, options, stabilityReport(options));
    });
}
