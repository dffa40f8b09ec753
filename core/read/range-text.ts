// Constants that are typed by themselves: the ends of a range, a point, and the value of a parameter.
import { InputError } from '../errors';
import * as Q from '../number/rational';
import { REAL_LINE, type Range } from '../roots/range';
import { checkBulk } from './bulk';
import { Context } from './context';
import { Expansion } from './expand';
import { normalize } from './normalize';
import { NotPolynomialError, quoted, type RangeText } from './reading';
import { joinDecimalCommas } from './syntax/commas';
import { settleNames } from './syntax/names';
import { parse } from './syntax/parser';
import { Scope } from './syntax/scope';
import { tokenize } from './syntax/tokens';
import type { Node } from './tree';
import { Unfolding } from './unfold/unfold';
import { split } from './wrappers/spans';

export type { RangeText };

type Side = 'lower' | 'upper';

const NUMBER_ADVICE = 'Type an integer, a fraction or a decimal.';
const END_ADVICE = 'Type an integer, a fraction, a decimal or inf.';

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

/** A refusal that says which constant is meant. It marks no place, since the constant is not the question's text. */
function refusal(source: string, what: string, advice: string, cause?: unknown): unknown {
  if (cause !== undefined && !(cause instanceof InputError)) return cause;
  const subject = `${what}, ${quoted(source.trim())},`;
  if (cause instanceof NotPolynomialError) return new InputError(`${subject} is not a rational number. ${advice}`);
  if (cause && /comma|limit|zero|real/.test(cause.message))
    return new InputError(`${subject} cannot be used. ${cause.message}`);
  return new InputError(`${subject} is not a number. ${advice}`);
}

/** A constant such as `-3/4` or `pi/sqrt(2)`, as a tree. `what` names it at the start of a refusal. */
export function readConstant(source: string, what: string, advice = NUMBER_ADVICE): Node {
  if (normalize(source).text.trim() === '') throw new InputError(`${what} is missing. ${advice}`);
  let tree: Node | null;
  try {
    tree = constantTree(source);
  } catch (error) {
    throw refusal(source, what, advice, error);
  }
  if (!tree) throw refusal(source, what, advice);
  return tree;
}

/** A rational number. `what` names it at the start of a refusal. */
export function readNumber(source: string, what: string, advice = NUMBER_ADVICE): Q.Rational {
  const tree = readConstant(source, what, advice);
  try {
    return new Expansion().prepare(tree)().get(0) ?? Q.ZERO;
  } catch (error) {
    throw refusal(source, what, advice, error);
  }
}

/** Whether an end is empty or infinite. Throws at the infinity of the other side. */
export function isInfiniteEnd(source: string, side: Side): boolean {
  const text = normalize(source)
    .text.trim()
    .replace(/^minf$/, '-inf');
  const [infinity, sign] = /^([+-]?) ?(?:\w+\.)?(?:inf|infinity|oo|∞)$/i.exec(text) ?? [];
  if (!infinity) return text === '';
  if ((sign === '-') === (side === 'lower')) return true;
  throw new InputError(`The range’s ${side} end cannot be ${sign === '-' ? '−∞' : '+∞'}.`);
}

/** An end of a range as a tree, or null where it is infinite. */
export const readEnd = (source: string, side: Side): Node | null =>
  isInfiniteEnd(source, side) ? null : readConstant(source, `The range’s ${side} end`, END_ADVICE);

const rationalEnd = (source: string, side: Side): Q.Rational | null =>
  isInfiniteEnd(source, side) ? null : readNumber(source, `The range’s ${side} end`, END_ADVICE);

/** A range with rational ends. Throws an `InputError` if an end is anything else, or if they are out of order. */
export function readRange(text: RangeText): Range {
  const lower = rationalEnd(text.lower, 'lower');
  const upper = rationalEnd(text.upper, 'upper');
  if (lower && upper && Q.compare(lower, upper) > 0)
    throw new InputError('The range’s lower end is above its upper end. Swap them.');
  return { lower, upper, lowerOpen: text.lowerOpen || !lower, upperOpen: text.upperOpen || !upper };
}

/** Of two lower ends (`sign` 1) or two upper ends (−1), the one that leaves less, and whether it is open. */
function tighter(ranges: readonly [Range, Range], side: Side, sign: 1 | -1): [Q.Rational | null, boolean] {
  const [[a, isAOpen], [b, isBOpen]] = ranges.map((range) => [range[side], range[`${side}Open`]] as const);
  if (!a || !b) return a ? [a, isAOpen] : [b, isBOpen];
  const order = sign * Q.compare(a, b);
  if (order === 0) return [a, isAOpen || isBOpen];
  return order > 0 ? [a, isAOpen] : [b, isBOpen];
}

/** The part that a question's range shares with the one its text states. Throws as `readRange` does, or if none is. */
export function readSharedRange(asked: RangeText | undefined, stated: RangeText | undefined): Range {
  const ranges = [asked ? readRange(asked) : REAL_LINE, stated ? readRange(stated) : REAL_LINE] as const;
  const [lower, lowerOpen] = tighter(ranges, 'lower', 1);
  const [upper, upperOpen] = tighter(ranges, 'upper', -1);
  if (lower && upper && Q.compare(lower, upper) > 0)
    throw new InputError('The range that the text states lies outside the range that is set. Leave one of them out.');
  return { lower, upper, lowerOpen, upperOpen };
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
