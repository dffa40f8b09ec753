import { Command, InvalidArgumentError, Option } from 'commander';
import { messageOf } from '../../core/errors';
import { readRange, splitRange } from '../../core/read/range-text';
import { ORDERS, type ReadOptions } from '../../core/read/reading';
import { REAL_LINE, type Range } from '../../core/roots/range';
import { DEFAULT_DIGITS, MOST_DIGITS } from '../../core/roots/digits';
import { ROOT_METHODS, type RootMethod } from '../../core/roots/route';
import { SEQUENCE_METHODS, type SequenceMethod } from '../../core/sequence/methods';
import { PRS_METHODS, type PrsMethod } from '../../core/sequence/prs/names';
import { description, version } from '../../package.json';

const FORMATS = ['text', 'json', 'csv', 'csv-semicolon', 'latex'] as const;

interface Options {
  readonly file?: string;
  readonly in?: Range;
  readonly digits?: number;
  readonly format: (typeof FORMATS)[number];
  readonly order?: ReadOptions['order'];
  readonly timing?: boolean;
}

export type Call = Omit<Options, 'in' | 'digits'> & {
  readonly polynomial?: string;
  readonly range: Range;
  readonly digits: number;
} & (
    | { readonly command: 'count' | 'roots'; readonly method: RootMethod }
    | { readonly command: 'sequence'; readonly method: SequenceMethod }
  );

export interface PrsCall extends Pick<Options, 'format' | 'order' | 'timing'> {
  readonly command: 'prs';
  readonly p: string;
  readonly q: string;
  readonly method: PrsMethod;
  readonly variable?: string;
}

export interface FamilyCall extends Pick<Options, 'format' | 'order' | 'timing'> {
  readonly command: 'family';
  readonly polynomial: string;
  readonly parameter: string;
  readonly digits: number;
}

function rangeArgument(text: string): Range {
  try {
    return readRange(splitRange(text));
  } catch (error) {
    throw new InvalidArgumentError(messageOf(error));
  }
}

function digitsArgument(text: string): number {
  if (/^\d+$/.test(text) && Number(text) >= 1 && Number(text) <= MOST_DIGITS) return Number(text);
  throw new InvalidArgumentError(`Give a whole number from 1 to ${MOST_DIGITS}.`);
}

/** Stands in front of a polynomial that starts with a minus sign, so that it is not taken for an option. */
const SHIELD = '\0';
const shield = (argument: string): string =>
  /^-(?!$|-$|-[a-z][a-z-]+(?:=|$))/.test(argument) ? SHIELD + argument : argument;
const unshield = (argument: string): string => argument.replace(SHIELD, '');

/** Throws a `CommanderError` after printing help, the version or what is wrong with the call. */
export function parseArguments(argv: readonly string[]): Call | PrsCall | FamilyCall {
  const program = new Command('sturm-lab')
    .description(description)
    .version(version, '--version')
    .helpOption('--help')
    .showHelpAfterError('Run sturm-lab --help for more. A polynomial with spaces needs quotation marks.')
    .addHelpText('after', '\nExample:\n  sturm-lab roots "x^3 - 7x + 7" --in "(0,inf)" --digits 30')
    .exitOverride()
    .addOption(new Option('--format <name>', 'how to print').choices(FORMATS).default('text'))
    .addOption(new Option('--order <order>', 'how a coefficient list is read (default: descending)').choices(ORDERS))
    .option('--timing', 'print the engine’s time on standard error')
    .configureHelp({ showGlobalOptions: true });

  const calls: (Call | PrsCall | FamilyCall)[] = [];
  const command = (name: Call['command'], summary: string, methods: readonly string[]) =>
    program
      .command(name)
      .description(summary)
      .argument('[polynomial]', 'an expression, an equation or a list of coefficients', unshield)
      .option('--file <path>', 'a text, CSV or xlsx file of polynomials; - is standard input', unshield)
      .addOption(new Option('--method <name>', 'how to compute it').choices(methods).default(methods[0]))
      .action((polynomial: string | undefined, _: unknown, self: Command) => {
        const options = self.optsWithGlobals<Options & Pick<Call, 'method'>>();
        if ((polynomial === undefined) === (options.file === undefined))
          self.error('error: give either one polynomial, in quotation marks, or --file');
        const defaults = { range: options.in ?? REAL_LINE, digits: options.digits ?? DEFAULT_DIGITS };
        // `choices` has held the method against this command's own list.
        calls.push({ ...options, ...defaults, polynomial, command: name } as Call);
      });
  const range = () =>
    new Option('--in <range>', '[a,b], (a,b], [a,b) or (a,b); an end may be -inf or inf').argParser(rangeArgument);

  command('roots', 'isolate the real roots', ROOT_METHODS)
    .addOption(range())
    .option('--digits <n>', `significant digits of each decimal (default: ${DEFAULT_DIGITS})`, digitsArgument);
  command('count', 'count the real roots', ROOT_METHODS).addOption(range());
  command('sequence', 'print the Sturm sequence', Object.keys(SEQUENCE_METHODS));
  program
    .command('prs')
    .description('print a remainder sequence of two polynomials, with their gcd and resultant')
    .argument('<P>', 'the first polynomial', unshield)
    .argument('<Q>', 'the second polynomial', unshield)
    .addOption(new Option('--method <name>', 'which sequence').choices(PRS_METHODS).default(PRS_METHODS[0]))
    .option('--variable <name>', 'the main variable, where there are two')
    .action((p: string, q: string, _: unknown, self: Command) => {
      calls.push({ ...self.optsWithGlobals<Omit<PrsCall, 'command' | 'p' | 'q'>>(), command: 'prs', p, q });
    });

  program
    .command('family')
    .description('count the real roots for every value of a parameter')
    .argument('<polynomial>', 'a polynomial in two letters', unshield)
    .requiredOption('--parameter <name>', 'the letter that is the parameter')
    .option('--digits <n>', 'significant digits of each critical value', digitsArgument, DEFAULT_DIGITS)
    .action((polynomial: string, _: unknown, self: Command) => {
      calls.push({
        ...self.optsWithGlobals<Omit<FamilyCall, 'command' | 'polynomial'>>(),
        command: 'family',
        polynomial,
      });
    });

  program.parse(argv.length === 1 && argv[0] === '-h' ? ['--help'] : argv.map(shield), { from: 'user' });
  return calls[0];
}
