// Constants that are typed by themselves: the ends of a range, a point, and the value of a parameter.
import { InputError } from '../errors';
import { checkBulk } from './bulk';
import { Context } from './context';
import { normalize } from './normalize';
import { quoted, type RangeText } from './reading';
import { joinDecimalCommas } from './syntax/commas';
import { settleNames } from './syntax/names';
import { parse } from './syntax/parser';
import { Scope } from './syntax/scope';
import { tokenize } from './syntax/tokens';
import type { Node } from './tree';
import { Unfolding } from './unfold/unfold';
import { split } from './wrappers/spans';

/** The tree of a text that is one expression without letters, or null if it has a letter. */
function constantTree(source: string): Node | null {
  checkBulk(source);
  const context = new Context(source, {});
  const whole = { start: 0, end: context.text.length };
  const tokens = settleNames(joinDecimalCommas(tokenize(context.text, whole), context), context);
  const scope = new Scope(context, parse, 'x');
  const syntax = scope.parse(tokens, whole);
  return scope.uses.length > 0 ? null : new Unfolding([], (span) => context.original(span)).tree(syntax);
}

/** The refusals that say more than that the text is no number. */
const TELLING_CAUSE = /comma|limit|zero|real/;

/**
 * A constant such as `-3/4` or `pi/sqrt(2)`, as a tree. A refusal starts with `what`, and may end with `advice`. It
 * marks no place, since the constant is not the question's text.
 */
export function readConstant(source: string, what: string, advice: string): Node {
  if (normalize(source).text.trim() === '') throw new InputError(`${what} is missing. ${advice}`);
  const subject = `${what}, ${quoted(source.trim())},`;
  try {
    const tree = constantTree(source);
    if (tree) return tree;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    if (TELLING_CAUSE.test(error.message)) throw new InputError(`${subject} cannot be used. ${error.message}`);
  }
  throw new InputError(`${subject} is not a number. ${advice}`);
}

/** Whether an end is empty or infinite. Throws at the infinity of the other side. */
export function isInfiniteEnd(source: string, side: 'lower' | 'upper'): boolean {
  const text = normalize(source)
    .text.trim()
    .replace(/^minf$/, '-inf');
  const [infinity, sign] = /^([+-]?) ?(?:\w+\.)?(?:inf|infinity|oo|∞)$/i.exec(text) ?? [];
  if (!infinity) return text === '';
  if ((sign === '-') === (side === 'lower')) return true;
  throw new InputError(`The range’s ${side} end cannot be ${sign === '-' ? '−∞' : '+∞'}.`);
}

/** Splits `[a,b)` and its kin. With decimal commas, a semicolon separates the ends. */
export function splitRange(source: string): RangeText {
  const text = source.trim();
  const pieces = split(text, { start: 1, end: text.length - 1 }, text.includes(';') ? /;/ : /,/);
  const ends = pieces.map(({ start, end }) => text.slice(start, end));
  if (!/^[[(\]].*[\])[]$/s.test(text) || ends.length !== 2 || ends.includes(''))
    throw new InputError(`A range is [a,b], (a,b], [a,b) or (a,b), but this is ${quoted(text)}.`);
  return { lower: ends[0], upper: ends[1], lowerOpen: text[0] !== '[', upperOpen: text.at(-1) !== ']' };
}
