// `sturm-lab roots` and `sturm-lab count`.
import type { Command } from 'commander';
import type { ExactRoot } from '../../../core/algebraic/exact-root';
import { unicodeText } from '../../../core/algebraic/form/write';
import type { Analysis } from '../../../core/analysis/analysis';
import { pairColumns, pairsData, pairsOf, tableOfPairs, type PairOptions } from '../../../core/analysis/complex';
import { countData, rootsData } from '../../../core/analysis/data';
import { factoredOf, namedRoots, withExactData } from '../../../core/analysis/exact';
import { exactColumns, withExactRoots } from '../../../core/analysis/exact-tables';
import { tableOfList, type ListRow } from '../../../core/analysis/list-table';
import { rowOfList, tableOfRoots } from '../../../core/analysis/tables';
import { ROOT_METHODS, type RootMethod } from '../../../core/roots/route';
import type { DecimalRoot } from '../../../core/roots/solve';
import { countText } from '../../../core/write/counted';
import { factoredCaptions } from '../../../core/write/exact-tables';
import { intervalEnds, rangeText } from '../../../core/write/intervals';
import { withPairsBelow } from '../../../core/write/nonreal';
import { withHyphens, writePolynomial } from '../../../core/write/polynomial';
import { eachRootTable, type NamedTable } from '../../../core/write/named-tables';
import type { Table } from '../../../core/write/table';
import { answered, answerEach, type Report, type Result } from '../each';
import { withInput, type InputOptions } from '../input';
import { nonrealLines } from '../nonreal';
import { digitsOption, methodOption, rangeOption } from '../options';
import { jsonLine } from '../print';

interface CountOptions extends InputOptions {
  readonly method: RootMethod;
}

interface RootsOptions extends CountOptions {
  readonly digits: number;
  readonly exact?: boolean;
  readonly eachRoot?: boolean;
  readonly complex?: boolean;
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

function namedValue(root: DecimalRoot, { minimal, form }: ExactRoot, variable: string): string {
  if (root.value.exact) return valueOf(root);
  const closed = form ? `= ${withHyphens(unicodeText(form))} ` : '';
  const defining = minimal ? `  root of ${writePolynomial(minimal, variable)}` : '';
  return closed + valueOf(root) + defining;
}

function rootLine(root: DecimalRoot, variable: string, named?: ExactRoot): string {
  const value = named ? namedValue(root, named, variable) : valueOf(root);
  const repeated = root.multiplicity > 1 ? `  multiplicity ${root.multiplicity}` : '';
  return `  ${variable} ${value}${repeated}\n`;
}

function* rowsOf(results: Iterable<Result<unknown>>, digits?: number): Generator<ListRow, void> {
  for (const result of results) {
    if ('error' in result) yield { result };
    else yield { result: rowOfList(result.name, result.analysis, digits), analysis: result.analysis };
  }
}

const countReport = ({ method, file }: CountOptions): Report<unknown> => ({
  method,
  compute: (analysis, progress) => analysis.count(progress),
  json: ({ analysis }, head) => [jsonLine({ ...head, ...countData(analysis) })],
  text: ({ analysis }) => [countLine(analysis)],
  *tables(results) {
    if (file !== undefined) yield tableOfList(rowsOf(results), false, []);
    else for (const result of answered(results)) yield tableOfList(rowsOf([result]), false, []);
  },
});

const pairOptions = ({ digits, exact }: RootsOptions): PairOptions => ({ digits, effort: exact ? 'full' : undefined });

function rootsTables(analysis: Analysis, options: RootsOptions): Table[] {
  const plain = tableOfRoots(analysis, options.digits);
  const real = options.exact ? withExactRoots(plain, analysis) : plain;
  if (!options.complex) return [real];
  const pairs = tableOfPairs(analysis, pairOptions(options));
  return options.format === 'latex' ? [real, { ...pairs, captions: [] }] : [withPairsBelow(real, pairs)];
}

function* rootsOfEach(results: Iterable<Result<unknown>>, options: RootsOptions): Generator<NamedTable, void> {
  for (const result of results) {
    if ('error' in result) {
      yield result;
      continue;
    }
    // As for CSV, any non-real roots stand in the same table.
    const [table] = rootsTables(result.analysis, { ...options, format: 'csv' });
    yield { name: result.name, table };
  }
}

function rootsReport(options: RootsOptions): Report<readonly DecimalRoot[]> {
  const { method, file, digits, exact, complex } = options;
  const listColumns = [...(exact ? [exactColumns()] : []), ...(complex ? [pairColumns(digits)] : [])];
  return {
    method,
    compute(analysis, progress) {
      const roots = analysis.decimals(digits, progress);
      if (exact) namedRoots(analysis, 'full', progress);
      if (complex) pairsOf(analysis, pairOptions(options), progress);
      return roots;
    },
    json({ analysis }, head) {
      const data = rootsData(analysis, digits);
      const roots = exact ? withExactData(analysis, data.roots) : data.roots;
      const nonreal = complex ? pairsData(analysis, pairOptions(options)) : undefined;
      return [jsonLine({ ...head, ...data, roots, nonreal })];
    },
    *text({ analysis, answer: roots }) {
      const { variable } = analysis.posed.reading;
      const factored = exact ? factoredOf(analysis) : null;
      const named = exact ? namedRoots(analysis) : [];
      if (factored) for (const { text } of factoredCaptions(factored, variable)) yield `${text}\n`;
      yield countLine(analysis);
      for (const [i, root] of roots.entries()) yield rootLine(root, variable, named[i]);
      if (complex) yield* nonrealLines(pairsOf(analysis, pairOptions(options)), variable);
    },
    *tables(results) {
      if (options.eachRoot) yield eachRootTable(rootsOfEach(results, options));
      else if (file !== undefined) yield tableOfList(rowsOf(results, digits), true, listColumns);
      else for (const result of answered(results)) yield* rootsTables(result.analysis, options);
    },
  };
}

export function addRoots(program: Command): void {
  withInput(program.command('roots'))
    .description('isolate the real roots')
    .addOption(methodOption(ROOT_METHODS))
    .addOption(rangeOption())
    .addOption(digitsOption())
    .option('--exact', 'add each root’s minimal polynomial and closed form')
    .option('--complex', 'add the roots that are not real, whatever the range')
    .option('--each-root', 'in the table of a file, give each root a row, and not each polynomial')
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
