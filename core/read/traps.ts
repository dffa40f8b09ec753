// Text that the grammar would accept, but that people often mean another way. It is refused, or read with a note.
import { InputError } from '../errors';
import { quoted, type Context } from './reading';
import { isSign, type Token } from './tokens';

const startsLine = (token: Token): boolean => /[\n\r]/.test(token.gap);

/** Whether the tokens from `at` on are one number in round or square brackets. */
const isBracketedNumber = (tokens: readonly Token[], at: number): boolean =>
  isSign(tokens[at], '([') && tokens[at + 1]?.kind === 'number' && isSign(tokens[at + 2], ')]');

/** For a factor at `at` that follows another with no sign between. */
export function checkImplicitProduct(text: string, tokens: readonly Token[], at: number): void {
  const [before, token] = [tokens[at - 1], tokens[at]];
  const span = { start: before.start, end: token.end };
  if (startsLine(token))
    throw new InputError('A sign is missing between the lines. Type one polynomial at a time.', token);
  if (token.kind === 'number')
    throw new InputError(
      before.kind === 'number'
        ? `A sign is missing between two numbers in ${quoted(text.slice(span.start, span.end))}. Type one, or join them.`
        : `A sign is missing before ${quoted(token.text)}. Type ^ for a power or * for a product.`,
      span,
    );
  const isMixed = /^\\frac(?:\s*(?:\{[\s{]*\d+\s*\}[\s}]*|\d)){2}/.test(text.slice(token.start, token.start + 80));
  if (isMixed && /^\d+$/.test(before.text) && !isSign(tokens[at - 2], '^'))
    throw new InputError('This may be a mixed number or a product. Type + or * before the fraction.', span);

  if (!isBracketedNumber(tokens, at)) return;
  const isLabel = token.text === '[' || (token.gap !== '' && at + 3 === tokens.length);
  const other =
    before.kind === 'name'
      ? 'an index'
      : /\.\d*$/.test(before.text) && token.gap === ''
        ? 'a recurring decimal'
        : isLabel && 'a label';
  const number = { start: token.start, end: tokens[at + 2].end };
  if (other)
    throw new InputError(
      `${quoted(text.slice(number.start, number.end))} may be ${other} or a factor. Leave it out, or type * before it.`,
      number,
    );
}

/** `(2)` or `2.` at the start may be the number of an exercise. */
function checkNumbering(text: string, tokens: readonly Token[], context: Context): void {
  const length = isBracketedNumber(tokens, 0) ? 3 : /^\d{1,3}\.$/.test(tokens[0]?.text ?? '') ? 1 : 0;
  const [first, second] = [tokens[length], tokens[length + 1]];
  if (length === 0 || !first?.gap) return;
  const isFactor = first.kind !== 'sign' || isSign(first, '([{');
  if (!isFactor && !(isSign(first, '+-') && second?.gap === '')) return;
  const number = quoted(text.slice(tokens[0].start, tokens[length - 1].end));
  context.note('numbering', `${number} is read as a ${isFactor ? 'factor' : 'term'}, not as a label.`);
}

/** Some countries raise the decimal point, and others multiply with a low one. */
function checkDot(text: string, tokens: readonly Token[], at: number, context: Context): void {
  const [before, token, next] = [tokens[at - 1], tokens[at], tokens[at + 1]];
  if (text[token.start] === '·' && before && !isSign(tokens[at - 2], '^') && !isSign(tokens[at + 2], '^')) {
    const typed = text.slice(before.start, next.end);
    if (/^\d+·\d+$/.test(typed))
      context.note('dot', `${quoted(typed)} is read as a product. For a decimal, type a point.`);
  }
  if (isSign(next, '^') && token.text.endsWith('.10'))
    context.note('dot', `${quoted(token.text)} is read as a decimal. To multiply by a power of ten, type *10^.`);
}

export function checkLayout(text: string, tokens: readonly Token[], context: Context): void {
  checkNumbering(text, tokens, context);
  tokens.forEach((token, i) => {
    const [before, next] = [tokens[i - 1], tokens[i + 1]];
    if (before && startsLine(token)) {
      if (isSign(before, '-') && isSign(token, '-'))
        throw new InputError('The minus sign may only be repeated at the line break. Type it once, or type +.', token);
      context.note('lines', 'The lines are read as one polynomial.');
    }
    checkDot(text, tokens, i, context);
    // Copying from a PDF drops superscripts.
    const isPowerOfTen = token.text === '10' && isSign(before, '*') && tokens[i - 2]?.kind === 'number';
    if (isPowerOfTen && isSign(next, '-') && tokens[i + 2]?.kind === 'number' && next.gap + tokens[i + 2].gap === '')
      context.note(
        'ten',
        `“10-${tokens[i + 2].text}” is read as a subtraction. For a power of ten, type 10^-${tokens[i + 2].text}.`,
      );
  });
}
