// Tokens that the grammar would accept, but that people often mean another way. They are refused, or read with a note.
import { InputError } from '../../errors';
import type { Context } from '../context';
import { SMALL_FRACTION } from '../normalize';
import { quoted } from '../reading';
import { insert, replace } from '../spelling/edits';
import { FRACTION_SLASH } from '../spelling/markup';
import { shownBefore } from './invisible-groups';
import { spanOf } from './syntax';
import { depths, isSign, isWhole, type Token, type Tokens } from './tokens';

const MIXED_OR_PRODUCT = 'This may be a mixed number or a product. Type + or * before the fraction.';

const startsLine = (token: Token): boolean => /[\n\r]/.test(token.gap);

/** Whether the tokens from `at` on are one number in brackets that `openers` holds. */
export const isBracketedNumber = (tokens: Tokens, at: number, openers = '(['): boolean =>
  isSign(tokens[at], openers) && tokens[at + 1]?.kind === 'number' && isSign(tokens[at + 2], ')]}');

/** `\frac{1}{2}`, `\frac12` or `{\frac{1}{2}}`. */
const FRACTION_OF_INTEGERS = /^[{\s]*\\frac(?:\s*(?:\{[\s{]*\d+\s*\}[\s}]*|\d)){2}/;

/** What else a number in brackets may be, where it follows a factor with no sign between. */
function otherMeaning(tokens: Tokens, at: number): string | undefined {
  const before = tokens[at - 1];
  const opener = tokens[at];
  if (before.kind === 'name') return 'an index';
  if (/\.\d*$/.test(before.text) && opener.gap === '') return 'a recurring decimal';
  const endsText = opener.gap !== '' && at + 3 === tokens.length;
  return opener.text === '[' || endsText ? 'a label' : undefined;
}

/** A small fraction that is no part of a mixed number, as in `1.5½` and `x¹⁄₂`, may still be no factor. */
function refuseSmallFraction(tokens: Tokens, at: number, context: Context): void {
  const token = tokens[at];
  if (token.text !== '(') return;
  const typed = context.typed(token);
  if (typed.search(SMALL_FRACTION) !== 0) return;
  const before = tokens[shownBefore(tokens, at)];
  const span = spanOf([before, token]);
  if (before.kind === 'number') throw new InputError(MIXED_OR_PRODUCT, span);
  if (token.gap === '' && typed.length > 1)
    throw new InputError('The raised digits may be a power or the top of a fraction. Type ^ or * before them.', span);
}

/** `2\frac{1}{2}` and `{2}\frac{1}{2}` show as 2½. */
function refuseMixedNumber(tokens: Tokens, at: number, context: Context): void {
  const token = tokens[at];
  if (!FRACTION_OF_INTEGERS.test(context.text.slice(token.start, token.start + 80))) return;
  const before = shownBefore(tokens, at);
  if (isWhole(tokens[before]) && !isSign(tokens[before - 1], '^'))
    throw new InputError(MIXED_OR_PRODUCT, spanOf([tokens[before], token]));
}

/** `{1}{2}` shows as 12, unless one of them is part of a power or a fraction. */
function isBetweenBracedNumbers(tokens: Tokens, at: number): boolean {
  const areBraced = isBracketedNumber(tokens, at - 3, '{') && isBracketedNumber(tokens, at, '{');
  return areBraced && !isSign(tokens[at - 4], '^}') && !isSign(tokens[at + 3], '^');
}

/** Throws unless the factor at `at` can safely follow another with no sign between. */
export function checkImplicitProduct(tokens: Tokens, at: number, context: Context): void {
  const before = tokens[at - 1];
  const token = tokens[at];
  const span = spanOf([before, token]);
  if (startsLine(token))
    throw new InputError('A sign is missing between the lines. Type one polynomial at a time.', token);
  const isBetweenNumbers = before.kind === 'number' && token.kind === 'number';
  if (isBetweenNumbers || isBetweenBracedNumbers(tokens, at))
    throw new InputError(
      `A sign is missing between two numbers in ${context.quote(span)}. Type one, or join them.`,
      span,
    );
  if (token.kind === 'number')
    throw new InputError(
      `A sign is missing before ${quoted(token.text)}. Type ^ for a power or * for a product.`,
      span,
    );

  refuseSmallFraction(tokens, at, context);
  refuseMixedNumber(tokens, at, context);

  const other = isBracketedNumber(tokens, at) && otherMeaning(tokens, at);
  if (!other) return;
  const number = spanOf([token, tokens[at + 2]]);
  throw new InputError(
    `${context.quote(number)} may be ${other} or a factor. Leave it out, or type * before it.`,
    number,
  );
}

/** Throws if the slash at `at` is the fraction slash of `6³⁄4`, whose raised digits may belong to either side. */
export function checkDivision(tokens: Tokens, at: number, context: Context): void {
  const followsPower = isSign(tokens[at - 4], '^') && isBracketedNumber(tokens, at - 3, '(');
  if (!followsPower || !isWhole(tokens[at - 5]) || !isWhole(tokens[at + 1])) return;
  if (!FRACTION_SLASH.test(context.typed(tokens[at]))) return;
  const whole = tokens[at - 5];
  const over = tokens[at - 2];
  const under = tokens[at + 1];
  // The fraction of a mixed number is less than 1.
  if (Number(over.text) >= Number(under.text)) return;
  const fraction = `${over.text}/${under.text}`;
  throw new InputError(
    `This may be a mixed number or a power. Type (${whole.text} + ${fraction}) or ${whole.text}^${fraction}.`,
    spanOf([whole, under]),
  );
}

/** Some countries raise the decimal point, and others multiply with a low one. */
function doubtDot(tokens: Tokens, at: number, context: Context): void {
  const token = tokens[at];
  const isRaisedDot = context.text[token.start] === '·' && isWhole(tokens[at - 1]) && isWhole(tokens[at + 1]);
  if (isRaisedDot && !isSign(tokens[at - 2], '^') && !isSign(tokens[at + 2], '^'))
    context.doubt('raised dot', {
      message: `${context.quote(spanOf(tokens.slice(at - 1, at + 2)))} is read as a product.`,
      label: 'Read as a decimal',
      edits: [replace(token, '.')],
    });
  if (token.text.endsWith('.10') && isSign(tokens[at + 1], '^'))
    context.doubt('low dot', {
      message: `${context.quote(token)} is read as a decimal.`,
      label: 'Read as a power of ten',
      edits: [{ start: token.end - 3, end: token.end - 2, text: '*' }],
    });
}

/** Copying from a PDF drops superscripts, so that 1.5×10⁻³ arrives as `1.5×10-3` or `1.5x10-3`, and 3×10⁸ as `3×108`. */
function doubtPowerOfTen(tokens: Tokens, at: number, context: Context): void {
  const token = tokens[at];
  const before = tokens[at - 1];
  const isAfterTimes = isSign(before, '*') && tokens[at - 2]?.kind === 'number';
  const isAfterCross = isAfterTimes && context.text[before.start] === '×';
  if (isAfterCross && /^10[1-9]\d?$/.test(token.text) && !isSign(tokens[at + 1], '^'))
    context.doubt('ten', {
      message: `${context.quote(token)} is read as one number, not as a power of 10.`,
      label: `Read as 10^${token.text.slice(2)}`,
      edits: [insert(token.start + 2, '^')],
    });

  const isAfterLetter = /^[xX]10$/.test(token.text) && before?.kind === 'number';
  if (!isAfterLetter && !(isAfterTimes && token.text === '10')) return;
  const [minus, exponent] = tokens.slice(at + 1, at + 3);
  if (!isSign(minus, '-') || !isWhole(exponent) || exponent.gap !== '') return;
  const times = isAfterLetter ? [{ start: token.start, end: token.start + 1, text: '*' }] : [];
  context.doubt('ten', {
    message: `${context.quote(spanOf([token, exponent]))} is read as a subtraction, not as a power of 10.`,
    label: `Read as 10^-${exponent.text}`,
    edits: [...times, insert(minus.start, '^')],
  });
}

/** In `2³√5` the 3 may belong to the root. */
function doubtRootIndex(tokens: Tokens, at: number, context: Context): void {
  if (tokens[at].text !== '√' || tokens[at].gap !== '' || !isBracketedNumber(tokens, at - 3, '(')) return;
  if (!isSign(tokens[at - 4], '^') || tokens[at - 5]?.kind !== 'number') return;
  const index = tokens[at - 2].text;
  context.doubt('index', {
    message: `The raised ${index} before √ is read as a power.`,
    label: 'Read as the root’s index',
    edits: [replace(spanOf([tokens[at - 4], tokens[at]]), `√[${index}]`)],
  });
}

/** A line that starts with a sign may be a second polynomial. */
function doubtLines(tokens: Tokens, context: Context): void {
  const levels = depths(tokens);
  for (const [at, token] of tokens.entries()) {
    const before = tokens[at - 1];
    if (!before || !startsLine(token) || !isSign(token, '+-')) continue;
    if (isSign(before, '-') && isSign(token, '-'))
      throw new InputError('The minus sign may only be repeated at the line break. Type it once, or type +.', token);
    if (levels[at] > 0 || isSign(before, '+-*/^')) continue;
    context.doubt('lines', {
      message: 'The lines are read as one polynomial.',
      label: 'Read the first line alone',
      edits: [{ start: before.end, end: spanOf(tokens).end, text: '' }],
    });
  }
}

/** A × that lacks something to multiply on one side is the letter x, as a scanner or a blog prints it. */
function refuseCrossForLetter(tokens: Tokens, at: number, context: Context): void {
  if (context.text[tokens[at].start] !== '×') return;
  const before = tokens[at - 1];
  const after = tokens[at + 1];
  const lacksLeft = !before || isSign(before, '+-([{');
  const lacksRight =
    !after || isSign(after, '+^)]}') || (isSign(after, '-') && tokens[at].gap === '' && after.gap !== '');
  if (lacksLeft || lacksRight)
    throw new InputError('The times sign × stands where an x would. Type the letter x.', tokens[at]);
}

/** Notes every token of one side that has a second reading. */
export function doubtTokens(tokens: Tokens, context: Context): void {
  doubtLines(tokens, context);
  for (let at = 0; at < tokens.length; at++) {
    refuseCrossForLetter(tokens, at, context);
    doubtDot(tokens, at, context);
    doubtPowerOfTen(tokens, at, context);
    doubtRootIndex(tokens, at, context);
  }
}
