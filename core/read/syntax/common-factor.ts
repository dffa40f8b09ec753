// A number in front of a list, which may multiply all its entries or only the first: `1.0e+03 * 0.001 -0.003 0.002`.
import type { Context } from '../context';
import { insert, replace } from '../spelling/edits';
import { asFactor } from './list-arithmetic';
import { spanOf } from './syntax';
import { isSign, withoutGap, type Token, type Tokens } from './tokens';

const MATLAB_FACTOR = /^1\.0+e[+-]\d+$/;
const POWER_OF_TEN = /^1(?:\.0*)?e/;
/** A number or a power of ten, times a number. The groups are that first number and the exponent. */
const SCALED_NUMBER = /^(?:([\d.]+(?:e[+-]?\d+)?)|10\^[({]?([+-]?\d+)[)}]?)\*[+-]?[\d.]+(?:e[+-]?\d+)?$/;

const isTimes = (token: Token): boolean => isSign(token, '*');

/** Whether the tokens start with MATLAB's common factor, which has a line of its own unless copying joined it. */
export function hasCommonFactor(tokens: Tokens): boolean {
  const [factor, times, first] = tokens;
  if (!isSign(times, '*') || !first?.gap) return false;
  if (first.gap.includes('\n')) return true;
  return (
    MATLAB_FACTOR.test(factor.text) && tokens.slice(2).every((token) => token.kind === 'number' || isSign(token, '+-'))
  );
}

/** The entries after a common factor, each multiplied by it, or null if `readList` finds no list there. */
export function withCommonFactor(
  tokens: Tokens,
  readList: (tokens: Tokens) => readonly Tokens[] | null,
  context: Context,
): Tokens[] | null {
  const [factor, times, first] = tokens;
  const entries = readList([withoutGap(first), ...tokens.slice(3)]);
  if (!entries) return null;
  if (!first.gap.includes('\n'))
    context.doubt('common factor', {
      message: `${context.quote(factor)} is read as a factor of every entry, as MATLAB prints it.`,
      label: 'Multiply only the first entry',
      edits: [insert(factor.start, '['), insert(spanOf(tokens).end, ']')],
    });
  return entries.map((entry) => [factor, times, ...asFactor(entry).map(withoutGap)]);
}

/** Notes a factor of the first entry that may be meant for all. `inside` is `list` without any brackets around it. */
export function doubtFirstFactor(list: Tokens, inside: Tokens, first: Tokens, context: Context): void {
  const [product, number, exponent] = SCALED_NUMBER.exec(first.map(({ text }) => text).join('')) ?? [];
  if (!product || inside.filter(isTimes).length !== 1) return;
  const factor = number ?? `1e${exponent}`;
  // Between brackets, `[2*3, 4, 5]` is a program's list, and means what it says.
  if (inside.length < list.length && !POWER_OF_TEN.test(factor)) return;
  const times = inside.findIndex(isTimes);
  const entries = context.slice(spanOf(inside.slice(times + 1)));
  context.doubt('common factor', {
    message: `${context.quote(spanOf(inside.slice(0, times)))} is read as a factor of the first entry only.`,
    label: 'Multiply every entry',
    edits: [replace(spanOf(list), `${factor}*[${entries}]`)],
  });
}
