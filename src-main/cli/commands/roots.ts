// `sturm-lab roots` and `sturm-lab count`.
import type { Command } from 'commander';
import type { Analysis } from '../../../core/analysis/analysis';
import { countData, rootsData } from '../../../core/analysis/data';
import { rowOfList, tableOfRoots } from '../../../core/analysis/tables';
import { ROOT_METHODS, type RootMethod } from '../../../core/roots/route';
import type { DecimalRoot } from '../../../core/roots/solve';
import { countText } from '../../../core/write/counted';
import { intervalEnds, rangeText } from '../../../core/write/intervals';
import { listTable, type ListResult } from '../../../core/write/result-tables';
import { answerEach, type Report, type Result } from '../each';
import { withInput, type InputOptions } from '../input';
import { digitsOption, methodOption, rangeOption } from '../options';
import { jsonLine } from '../print';

interface CountOptions extends InputOptions {
  readonly method: RootMethod;
}

interface RootsOptions extends CountOptions {
  readonly digits: number;
}

function countLine(analysis: Analysis): string {
  const { range } = analysis.posed;
  const { distinct, withMultiplicity } = analysis.count();
  const where = range.lower || range.upper ? ` in ${rangeText(range)}` : '';
  const repeated = withMultiplicity > distinct ? `, ${withMultiplicity} with multiplicity` : '';
  return `${countText(distinct)}${where}${repeated}\n`;
}

function valueOf(root: DecimalRoot): string {
  const [lower, upper] = intervalEnds(root);
  if (lower !== upper) return `≈ ${root.decimal}  in (${lower}, ${upper})`;
  return lower.includes('/') ? `= ${lower}  (${root.decimal})` : `= ${lower}`;
}

function rootLine(root: DecimalRoot, variable: string): string {
  const repeated = root.multiplicity > 1 ? `  multiplicity ${root.multiplicity}` : '';
  return `  ${variable} ${valueOf(root)}${repeated}\n`;
}

function* rowsOf(results: Iterable<Result<unknown>>, digits?: number): Generator<ListResult, void> {
  for (const result of results) yield 'error' in result ? result : rowOfList(result.name, result.analysis, digits);
}

const countReport = ({ method, file }: CountOptions): Report<unknown> => ({
  method,
  compute: (analysis, progress) => analysis.count(progress),
  json: ({ analysis }, head) => [jsonLine({ ...head, ...countData(analysis) })],
  text: ({ analysis }) => [countLine(analysis)],
  *tables(results) {
    if (file !== undefined) yield listTable(rowsOf(results), false);
    else for (const result of results) if (!('error' in result)) yield listTable(rowsOf([result]), false);
  },
});

const rootsReport = ({ method, file, digits }: RootsOptions): Report<readonly DecimalRoot[]> => ({
  method,
  compute: (analysis, progress) => analysis.decimals(digits, progress),
  json: ({ analysis }, head) => [jsonLine({ ...head, ...rootsData(analysis, digits) })],
  *text({ analysis, answer: roots }) {
    yield countLine(analysis);
    for (const root of roots) yield rootLine(root, analysis.posed.reading.variable);
  },
  *tables(results) {
    if (file !== undefined) yield listTable(rowsOf(results, digits), true);
    else for (const result of results) if (!('error' in result)) yield tableOfRoots(result.analysis, digits);
  },
});

export function addRoots(program: Command): void {
  withInput(program.command('roots'))
    .description('isolate the real roots')
    .addOption(methodOption(ROOT_METHODS))
    .addOption(rangeOption())
    .addOption(digitsOption())
    .action((polynomial: string | undefined, _: unknown, self: Command) => {
      const options = self.optsWithGlobals<RootsOptions>();
      return answerEach(polynomial, options, rootsReport(options));
    });
}

export function addCount(program: Command): void {
  withInput(program.command('count'))
    .description('count the real roots')
    .addOption(methodOption(ROOT_METHODS))
    .addOption(rangeOption())
    .action((polynomial: string | undefined, _: unknown, self: Command) => {
      const options = self.optsWithGlobals<CountOptions>();
      return answerEach(polynomial, options, countReport(options));
    });
}
