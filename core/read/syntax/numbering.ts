// Numbers at either end of a formula that are read as part of it, but may number an exercise or an equation.
import type { Context } from '../context';
import { replace } from '../spelling/edits';
import { spanOf } from './syntax';
import { isSign, openerOf, type Tokens } from './tokens';
import { isBracketedNumber } from './traps';

/** A chapter and a number, in brackets: `(3.1)` or `(2-1)`. */
const TAG = /^[([][1-9]\d?(?:\.\d\d?|-[1-9]\d{0,2})[)\]]$/;
/** The tokens of `(2-1)`. */
const LONGEST_TAG = 5;

const isTag = (tokens: Tokens, context: Context): boolean => TAG.test(context.slice(spanOf(tokens)));

/** How many tokens at the start may be a label: `(2)`, `(2-1)` or `2.`. */
function numberingLength(tokens: Tokens, context: Context): number {
  if (isBracketedNumber(tokens, 0)) return 3;
  if (tokens.length > LONGEST_TAG && isTag(tokens.slice(0, LONGEST_TAG), context)) return LONGEST_TAG;
  return /^\d{1,3}\.$/.test(tokens[0]?.text ?? '') ? 1 : 0;
}

function doubtLabel(label: Tokens, readAs: 'factor' | 'term', context: Context): void {
  const span = spanOf(label);
  context.doubt('numbering', {
    message: `${context.quote(span)} is read as a ${readAs}, not as a label.`,
    label: 'Read as a label',
    edits: [replace(span, '')],
  });
}

/** Notes a number at the start of a statement's first side that may be a label. */
export function doubtLeadingNumber(tokens: Tokens, context: Context): void {
  const length = numberingLength(tokens, context);
  const first = tokens[length];
  if (length === 0 || !first?.gap) return;
  const isFactor = first.kind !== 'sign' || isSign(first, '([{');
  const isTerm = isSign(first, '+-') && tokens[length + 1]?.gap === '';
  if (isFactor || isTerm) doubtLabel(tokens.slice(0, length), isFactor ? 'factor' : 'term', context);
}

/** Notes a factor at the end of a statement's last side that may be the equation's tag, as in `x^2 = 2 (2-1)`. */
export function doubtTrailingTag(tokens: Tokens, context: Context): void {
  const open = openerOf(tokens, tokens.length - 1);
  if (open < 1 || !isTag(tokens.slice(open), context)) return;
  const before = tokens[open - 1];
  // `T_3(2.5)` is a value, as `sqrt(2.5)` is.
  const isArgument = before.kind === 'call' || (before.text.includes('_') && tokens[open].gap === '');
  const followsOperand = before.kind !== 'sign' || isSign(before, ')}!%');
  if (followsOperand && !isArgument) doubtLabel(tokens.slice(open), 'factor', context);
}
