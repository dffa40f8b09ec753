// `sturm-lab family`: the number of distinct real roots for every value of a parameter.
import type { Command } from 'commander';
import { parseFamily, type Family } from '../../../core/analysis/family';
import { FamilyAnalysis } from '../../../core/analysis/family-analysis';
import type { RangeText } from '../../../core/read/reading';
import { readSharedRange } from '../../../core/read/real/constants';
import { withDecimal } from '../../../core/roots/solve';
import { outcomeOf } from '../../../core/write/case-runs';
import { reasonOf } from '../../../core/write/cases';
import { rootJson } from '../../../core/write/json';
import { digitsOption, rangeOption, unshield, type CommonOptions } from '../options';
import { jsonLine, printOne, printTables } from '../print';
import { progress } from '../progress';
import { Refusal, reportNotes, reportTime } from '../report';

interface FamilyOptions extends CommonOptions {
  readonly parameter: string;
  readonly in?: RangeText;
  readonly digits: number;
}

function read(polynomial: string, { order, parameter }: FamilyOptions): Family {
  try {
    return parseFamily(polynomial, { order }, parameter);
  } catch (error) {
    throw new Refusal(error, polynomial);
  }
}

function* family(polynomial: string, options: FamilyOptions): Generator<string, void> {
  const typed = read(polynomial, options);
  const analysis = new FamilyAnalysis(typed, readSharedRange(options.in, typed.statement.range));
  const { variable, parameter, notes } = analysis.family;
  const { format, digits } = options;
  reportNotes(notes, options.order);

  const start = performance.now();
  const cases = analysis.cases(progress);
  const critical = cases.critical.map((root) => {
    const { lower, upper, decimal } = rootJson(withDecimal(root, digits));
    const data = { lower, upper, decimal, distinct: root.distinct };
    return root.isUndefined ? { ...data, undefined: true } : data;
  });
  reportTime(options, performance.now() - start);

  if (format === 'json') {
    yield jsonLine({ variable, parameter, critical, counts: cases.counts, statement: analysis.statement() });
  } else if (format === 'text') {
    yield `${analysis.formula.text}\n${analysis.statement()}\n`;
    for (const row of analysis.rows(digits)) yield `  ${row.condition}: ${outcomeOf(row)}\n`;
    if (critical.length > 0) yield `${reasonOf(cases, parameter)}\n`;
  } else {
    yield* printTables(format, [analysis.table(digits)]);
  }
}

export function addFamily(program: Command): void {
  program
    .command('family')
    .description('count the real roots for every value of a parameter')
    .argument('<polynomial>', 'a polynomial in two letters', unshield)
    .requiredOption('--parameter <name>', 'the letter that is the parameter')
    .addOption(rangeOption())
    .addOption(digitsOption())
    .action((polynomial: string, _: unknown, self: Command) => {
      const options = self.optsWithGlobals<FamilyOptions>();
      return printOne(options, family(polynomial, options));
    });
}
