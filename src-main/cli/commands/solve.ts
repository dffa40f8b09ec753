// `sturm-lab solve`: the set of numbers that satisfy an equation, an inequality or a chain of them.
import type { Command } from 'commander';
import type { Analysis } from '../../../core/analysis/analysis';
import { excludedData, solutionData } from '../../../core/analysis/solution-set';
import { questionCell, solutionCell, tableOfSolution } from '../../../core/analysis/solution-tables';
import { answerListTable, type AnswerRow } from '../../../core/write/answer-list';
import { inBrackets, rangeText } from '../../../core/write/intervals';
import { withHyphens } from '../../../core/write/polynomial';
import { rangeCell, typedRangeCell } from '../../../core/write/range-cells';
import { answered, answerEach, type Report, type Result } from '../each';
import { withInput, type InputOptions } from '../input';
import { digitsOption, rangeOption } from '../options';
import { jsonLine } from '../print';

interface SolveOptions extends InputOptions {
  readonly digits: number;
}

type Intervals = ReturnType<typeof solutionData>;

const LIST_COLUMNS = [
  { heading: 'range', share: 0.14 },
  { heading: 'solution', share: 0.36 },
];

function* rowsOf(results: Iterable<Result<Intervals>>): Generator<AnswerRow, void> {
  for (const result of results) {
    if ('error' in result) {
      yield { ...result, cells: [typedRangeCell(result.typedRange)] };
      continue;
    }
    const { name, analysis } = result;
    const solution = solutionCell(analysis);
    const cells = [
      rangeCell(analysis.posed.range, analysis.posed.at),
      { ...solution, text: `solution: ${solution.text}` },
    ];
    yield { name, formula: questionCell(analysis.posed), cells };
  }
}

function* lines(analysis: Analysis, intervals: Intervals): Generator<string, void> {
  const { range } = analysis.posed;
  const within = range.lower || range.upper ? `In ${rangeText(range)}: ` : '';
  yield `${within}${withHyphens(solutionCell(analysis).text)}\n`;
  for (const interval of intervals) {
    const ends = `${interval.lower?.decimal ?? '-inf'}, ${interval.upper?.decimal ?? 'inf'}`;
    yield `  ${inBrackets(interval, ends)}\n`;
  }
}

const solveReport = ({ file, digits }: SolveOptions): Report<Intervals> => ({
  takesInequalities: true,
  compute: (analysis, progress) => solutionData(analysis, digits, progress),
  json: ({ analysis, answer }, head) => [jsonLine({ ...head, solution: answer, ...excludedData(analysis, digits) })],
  text: ({ analysis, answer }) => lines(analysis, answer),
  *tables(results) {
    if (file !== undefined) yield answerListTable('Solutions', LIST_COLUMNS, rowsOf(results));
    else for (const result of answered(results)) yield tableOfSolution(result.analysis, digits);
  },
});

export function addSolve(program: Command): void {
  withInput(program.command('solve'), 'an inequality, a chain of them, or an equation')
    .description('find the set of numbers that satisfy an inequality')
    .addOption(rangeOption())
    .addOption(digitsOption())
    .action((relation: string | undefined, _: unknown, self: Command) => {
      const options = self.optsWithGlobals<SolveOptions>();
      return answerEach(relation, options, solveReport(options));
    });
}
