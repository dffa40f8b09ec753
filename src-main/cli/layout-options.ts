// The flags that settle how a file is laid out.
import { InvalidArgumentError, Option } from 'commander';
import { InputError, messageOf } from '../../core/errors';
import * as layout from '../../core/read/file/layout';
import { unshield } from './options';

function rolesArgument(text: string): layout.Role[] {
  try {
    return layout.parseRoles(unshield(text));
  } catch (error) {
    throw new InvalidArgumentError(messageOf(error));
  }
}

function countArgument(text: string): number {
  if (/^\d{1,7}$/.test(text)) return Number(text);
  throw new InvalidArgumentError('Give a whole number, or 0 for none.');
}

const ROLES = `each column’s role, such as "name,x^2,x,1": a power, ${layout.NAMED_ROLES.join(', ')}`;

/** Each has the name of its part of `Choices`. The order is an option of every command. */
export const layoutOptions = (): Option[] =>
  [
    new Option('--sheet <name>', 'a workbook’s sheet, by its name or its number').argParser(unshield),
    new Option('--columns <roles>', ROLES).argParser(rolesArgument),
    new Option('--header-rows <n>', 'how many lines at the top are titles or headers').argParser(countArgument),
    new Option('--direction <way>', 'a polynomial in each row, or down each column').choices(layout.DIRECTIONS),
    new Option('--separator <name>', 'what parts the cells').choices(layout.SEPARATORS),
    new Option('--decimal <mark>', 'the decimal mark; the other one marks thousands').choices(layout.DECIMAL_MARKS),
    new Option('--line-starts <kind>', 'what a number, dash or sign at the start of a line is').choices(
      layout.LINE_STARTS,
    ),
  ].map((option) => option.helpGroup('How a file is laid out, where that is in doubt:'));

/** Picks the choices out of a command's options. */
export function choicesOf(options: layout.Choices): layout.Choices {
  const { sheet, columns, headerRows, direction, separator, decimal, lineStarts, order } = options;
  return { sheet, columns, headerRows, direction, separator, decimal, lineStarts, order };
}

/** A run of `coefficient` at the end is written as `coefficients`. */
function rolesText(roles: readonly layout.Role[]): string {
  const runStart = roles.findLastIndex((role) => role !== 'coefficient') + 1;
  const texts = roles.map(layout.roleText);
  const hasRun = roles.length - runStart > 1;
  return (hasRun ? [...texts.slice(0, runStart), 'coefficients'] : texts).join(',');
}

/** Double quotation marks work in every shell. */
const forShell = (value: string): string => (/^[\w.]+$/.test(value) ? value : `"${value.replace(/["\p{C}]/gu, '?')}"`);

function flagsOf({ columns, ...others }: layout.Choices): string {
  const values = Object.entries({ ...(columns && { columns: rolesText(columns) }), ...others });
  const flagOf = (name: string) => name.replace(/[A-Z]/, (capital) => `-${capital.toLowerCase()}`);
  return values.map(([name, value]) => `--${flagOf(name)} ${forShell(String(value))}`).join(' ');
}

function explained({ message, resolutions, columns }: layout.Doubt): string {
  const ways = resolutions.map(({ label, choices }) => `  ${label}: ${flagsOf(choices)}`);
  const mayBeOther = columns !== undefined && resolutions.some(({ choices }) => choices.columns);
  return [message, ...ways, ...(mayBeOther ? ['  Or give --columns other roles; see --help.'] : [])].join('\n');
}

/** The refusal of a file, with the flags that settle each doubt. */
export const doubtRefusal = (doubts: readonly layout.Doubt[]): InputError =>
  new InputError(doubts.map(explained).join('\nerror: '));
