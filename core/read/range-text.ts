import { InputError, messageOf } from '../errors';
import * as Q from '../number/rational';
import type { Range } from '../roots/range';
import { normalize } from './normalize';
import { readExpression } from './polynomial-text';
import { quoted } from './reading';
import { encloses } from './statement';

/** A range as it was typed. An empty end is infinite. */
export interface RangeText {
  readonly lower: string;
  readonly upper: string;
  readonly lowerOpen: boolean;
  readonly upperOpen: boolean;
}

/** A rational number. `what` names it at the start of a message. */
export function readNumber(
  source: string,
  what: string,
  advice = 'Type an integer, a fraction or a decimal.',
): Q.Rational {
  const text = normalize(source).text.trim();
  const refuse = (verdict: string, more = advice) =>
    new InputError(`${what}, ${quoted(source.trim())}, ${verdict}. ${more}`);
  if (text === '') throw new InputError(`${what} is missing. ${advice}`);
  if (/(?<![\d.])\p{L}/u.test(text.replaceAll('\\frac', '')) || !encloses(`(${text})`, 0, text.length + 2))
    throw refuse('is not a rational number');
  let coefficients;
  try {
    // The product with a variable keeps the text from being read as a list.
    ({ coefficients } = readExpression(`(${text})*x`));
  } catch (error) {
    throw /comma|limit|zero/.test(messageOf(error))
      ? refuse('cannot be used', messageOf(error))
      : refuse('is not a number');
  }
  if (coefficients.length > 2) throw refuse('is not a number');
  return coefficients[1] ?? Q.ZERO;
}

function readEnd(source: string, side: 'lower' | 'upper'): Q.Rational | null {
  const text = normalize(source).text.trim();
  const [, sign] = /^([+-]?) ?(?:inf|infinity|oo|∞)$/i.exec(text) ?? [];
  if (text === '' || (sign !== undefined && (sign === '-') === (side === 'lower'))) return null;
  if (sign !== undefined) throw new InputError(`The range’s ${side} end cannot be ${sign === '-' ? '−∞' : '+∞'}.`);
  return readNumber(source, `The range’s ${side} end`, 'Type an integer, a fraction, a decimal or inf.');
}

export function readRange(text: RangeText): Range {
  const [lower, upper] = [readEnd(text.lower, 'lower'), readEnd(text.upper, 'upper')];
  if (lower && upper && Q.compare(lower, upper) > 0)
    throw new InputError('The range’s lower end is above its upper end. Swap them.');
  return { lower, upper, lowerOpen: text.lowerOpen || !lower, upperOpen: text.upperOpen || !upper };
}

/** Splits `[a,b)` and its kin. With decimal commas, a semicolon separates the ends. */
export function splitRange(source: string): RangeText {
  const text = source.trim();
  const ends = text.slice(1, -1).split(text.includes(';') ? ';' : ',');
  if (!/^[[(\]].*[\])[]$/s.test(text) || ends.length !== 2 || ends.some((end) => end.trim() === ''))
    throw new InputError(`A range is [a,b], (a,b], [a,b) or (a,b), but this is ${quoted(text)}.`);
  return { lower: ends[0], upper: ends[1], lowerOpen: text[0] !== '[', upperOpen: text.at(-1) !== ']' };
}
