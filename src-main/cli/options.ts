// The options that several commands share.
import { InvalidArgumentError, Option } from 'commander';
import { checkRange } from '../../core/analysis/posed';
import { messageOf } from '../../core/errors';
import { splitRange } from '../../core/read/range-text';
import { ORDERS, type RangeText, type ReadOptions } from '../../core/read/reading';
import { DEFAULT_DIGITS, MOST_DIGITS } from '../../core/roots/digits';

const FORMATS = ['text', 'json', 'csv', 'csv-semicolon', 'latex'] as const;

/** What every command takes. */
export interface CommonOptions {
  readonly format: (typeof FORMATS)[number];
  readonly order?: ReadOptions['order'];
  readonly timing?: boolean;
}

export const commonOptions = (): Option[] => [
  new Option('--format <name>', 'how to print').choices(FORMATS).default('text'),
  new Option('--order <order>', 'how a coefficient list is read (default: descending)').choices(ORDERS),
  new Option('--timing', 'print the engine’s time on standard error'),
];

/** Stands in front of a polynomial that starts with a minus sign, so that it is not taken for an option. */
const SHIELD = '\0';

/** `-`, `--`, `-h` and a long option such as `--digits=5`. */
const OPTION = /^-(?:$|-$|h$|-[a-z][a-z-]+(?:=|$))/;

/** Marks an argument that starts with a minus sign but is no option. `unshield` takes the mark off again. */
export const shield = (argument: string): string =>
  argument.startsWith('-') && !OPTION.test(argument) ? SHIELD + argument : argument;

export const unshield = (argument: string): string => argument.replace(SHIELD, '');

function rangeArgument(argument: string): RangeText {
  try {
    const range = splitRange(argument);
    checkRange(range);
    return range;
  } catch (error) {
    throw new InvalidArgumentError(messageOf(error));
  }
}

export const rangeOption = (): Option =>
  new Option('--in <range>', '[a,b], (a,b], [a,b) or (a,b); an end may be -inf or inf').argParser(rangeArgument);

function digitsArgument(text: string): number {
  if (/^\d+$/.test(text) && Number(text) >= 1 && Number(text) <= MOST_DIGITS) return Number(text);
  throw new InvalidArgumentError(`Give a whole number from 1 to ${MOST_DIGITS}.`);
}

export const digitsOption = (): Option =>
  new Option('--digits <n>', 'significant digits of each decimal').argParser(digitsArgument).default(DEFAULT_DIGITS);

/** The first of the methods is the default. */
export const methodOption = (methods: readonly string[]): Option =>
  new Option('--method <name>', 'how to compute it').choices(methods).default(methods[0]);
