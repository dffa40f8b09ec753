import { InputError, type Span } from '../errors';
import { grouped, LIMITS } from './limits';
import { quoted, type Context } from './reading';

export interface Token extends Span {
  readonly kind: 'number' | 'name' | 'call' | 'sign';
  /** A number has the form `12.5e-3`, and a sign its plainest spelling. */
  readonly text: string;
  /** The white space before it. */
  readonly gap: string;
}

const NUMBER =
  /(?:\d+(?:_\d+)*(?:\.(?!\*(?!\^)|[/^])\d*)?|\.\d+)(?:(?:[eE]|\*\^|(?<=\.\d{0,40})[dD]|(?<=\.\d{1,99}) E)[+-]?\d+)?/y;
const CALL =
  /(?:[A-Za-z]{1,10}\.)?(Rational|Fraction|pow|Power|power|POWER|S|Integer|float64|int64|factorial)(?= ?[([])|\\frac/y;
const NAME = /\\?\p{L}+(?:_(?:\{[\p{L}\d]+\}|\p{L}+|\d+)|\d+)?/uy;
const SIGN = /\*\*|\/\/|\.[*/^]|[-+*·/^()[\]{},;!]/y;
const SPACE = /\s*/y;
const SPELLINGS: Readonly<Record<string, string>> = { '**': '^', '//': '/', '.*': '*', '·': '*', './': '/', '.^': '^' };

export const INEQUALITY = 'This is an inequality. Type the polynomial alone, or an equation with =.';

const STRAYS: readonly (readonly [string, string])[] = [
  ['#', 'The sign # is not read. Type a letter for the variable.'],
  ['<>≤≥≠⩽⩾≦≧', INEQUALITY],
  ['√∛∜', 'A root sign gives no rational coefficient. Type a decimal or a fraction, such as 1.4142.'],
  ['|', 'An absolute value is no polynomial. Type each case by itself.'],
  ['±∓', '± stands for two polynomials. Type one with + and then one with −.'],
  ['∞', 'A coefficient cannot be infinite. Type a number.'],
  ['%', 'The sign % is not read. For 5% type 0.05.'],
  ['….', 'A dot must be part of a number. Write out every term, and type * to multiply.'],
  ['=', 'An equals sign cannot stand inside brackets. Check that every bracket before it is closed.'],
];

function stray(text: string, start: number): InputError {
  const character = text.startsWith('=>', start) ? '≥' : String.fromCodePoint(text.codePointAt(start) ?? 0);
  const code = character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0');
  const shown = /\p{C}|\p{M}/u.test(character) ? `The character U+${code}` : quoted(character);
  const markup =
    /^<\/?[a-z]+>/.test(text.slice(start, start + 12)) && 'HTML is not read. Paste the formula as it is shown.';
  const call = /^\.\p{L}+\(/u.exec(text.slice(start, start + 40))?.[0].slice(1, -1);
  const message =
    markup ||
    (call && `The function ${quoted(call)} is not known. Type the polynomial itself.`) ||
    STRAYS.find(([characters]) => characters.includes(character))?.[1] ||
    `${shown} has no meaning in a polynomial. Use numbers, one variable, + − * / ^ and brackets.`;
  return new InputError(message, { start, end: start + character.length });
}

export function tokenize(whole: string, span: Span): Token[] {
  const text = whole.slice(0, span.end);
  const tokens: Token[] = [];
  let at = span.start;
  const take = (pattern: RegExp) => {
    pattern.lastIndex = at;
    const match = pattern.exec(text);
    if (match) at = pattern.lastIndex;
    return match;
  };
  for (;;) {
    const gap = take(SPACE)?.[0] ?? '';
    const start = at;
    if (at >= text.length) return tokens;
    const push = (kind: Token['kind'], spelling: string) => tokens.push({ kind, text: spelling, gap, start, end: at });
    let match;
    if ((match = take(NUMBER))) push('number', match[0].replaceAll('_', '').replace(/\*\^| ?[dDE]/, 'e'));
    else if ((match = take(SIGN))) push('sign', SPELLINGS[match[0]] ?? match[0]);
    else if ((match = take(CALL))) push('call', match[1] ?? match[0]);
    else if ((match = take(NAME))) push('name', match[0].replace(/[{}]/g, ''));
    else throw stray(text, at);
    if (tokens.length > LIMITS.tokens)
      throw new InputError(`The text has more than the limit of ${grouped(LIMITS.tokens)} numbers and signs.`, span);
  }
}

export const isSign = (token: Token | undefined, signs: string): boolean =>
  token?.kind === 'sign' && signs.includes(token.text);

/** The places of the commas that stand between two digits and separate no arguments of a call. */
export function tightCommas(tokens: readonly Token[]): number[] {
  const inCall: boolean[] = [];
  const places: number[] = [];
  tokens.forEach((token, i) => {
    const [before, after] = [tokens[i - 1], tokens[i + 1]];
    if (isSign(token, '([{')) inCall.push(before?.kind === 'call' && before.text !== '\\frac');
    else if (isSign(token, ')]}')) inCall.pop();
    else if (isSign(token, ',') && before?.kind === 'number' && after?.kind === 'number')
      if (token.gap + after.gap === '' && !inCall.at(-1)) places.push(i);
  });
  return places;
}

/** Makes `1,5` one number. `1,000` is refused unless it is known that commas are decimal. */
export function joinDecimalCommas(tokens: readonly Token[], context: Context, known: boolean): readonly Token[] {
  const places = tightCommas(tokens);
  if (places.length === 0) return tokens;
  const typed = (i: number) => `${tokens[i - 1].text},${tokens[i + 1].text}`;
  const mayGroup = (i: number) => /^[1-9]\d{0,2},\d{3}$/.test(typed(i));
  const decimal = known || context.options.comma === 'decimal' || !places.every(mayGroup);
  const joined: (Token | null)[] = [...tokens];
  for (const [k, i] of places.entries()) {
    const span = { start: tokens[i - 1].start, end: tokens[i + 1].end };
    const text = typed(i).replace(',', '.');
    if (places[k + 1] === i + 2 || !/^\d+\.\d+(?:e.*)?$/.test(text))
      throw new InputError('Thousands separators are not read. Type the number without its commas or dots.', span);
    if (!decimal)
      throw new InputError(
        `The comma in ${quoted(typed(i))} may mark thousands or decimals. Type ${text.replace('.', '')} or ${text}.`,
        span,
      );
    context.note('comma', `${quoted(typed(i))} is read with a decimal comma.`);
    joined[i - 1] = { ...tokens[i - 1], ...span, text };
    joined[i] = joined[i + 1] = null;
  }
  return joined.filter((token) => token !== null);
}
