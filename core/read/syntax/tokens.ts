// Cuts plain text into numbers, names, calls and signs.
import { InputError, type Span } from '../../errors';
import { grouped, LIMITS } from '../limits';
import { anyOf, byWord, pattern } from '../spelling/pattern';
import { functionNamed } from './function-names';
import { strayCharacter } from './out-of-reach';

export interface Token extends Span {
  /** A call is a known function before its bracket, or an operator such as `√`, `∑` or `\frac`. */
  readonly kind: 'number' | 'name' | 'pi' | 'call' | 'sign';
  /** A number has the form `12.5e-3`, and a sign its plainest spelling. */
  readonly text: string;
  /** The white space before it. */
  readonly gap: string;
}

export type Tokens = readonly Token[];

/** A point that is not the start of MATLAB's `.*`, `./` or `.^`, or of Maple's `..`. */
const POINT = /\.(?!\*(?!\^)|[/^.])/;
/** A number from 2 to 16 after a lone underscore is a base, as in `101_2`, or Fortran's kind, as in `2_8`. */
const BASE = /_(?:[2-9]|1[0-6])(?![\d_]|\.\d)/;
/** Any other underscore groups digits, as in `1_000` and `1_00_000`. */
const DIGITS = pattern()`\d+(?:(?!${BASE})(?:_\d+)+)?`;
const MANTISSA = pattern()`${DIGITS}(?:${POINT}\d*)?|\.\d+`;
/** `e`, Mathematica's `*^`, Fortran's `d`, and PARI's ` E`. */
const EXPONENT_MARK = /[eE]|\*\^|(?<=\.\d{0,40})[dD]|(?<=\.\d{1,99}) E/;
const NUMBER = pattern('y')`${MANTISSA}(?:${EXPONENT_MARK}[+\-]?\d+)?`;

/** `np.`, `scipy.special.` or `std::`. */
const MODULES = /(?:[A-Za-z]{2,14}(?:\.|::|:-)){0,3}/;
const CALL = pattern('y')`${MODULES}([A-Za-z]\w{0,24})(?= ?[(\[])`;
const OPERATOR = /\\frac|\\binom|[√∛∜∑∏]|[ΣΠ](?=[_^][({])|(?:[Ss]qrt|SQRT|cbrt)|det\b/y;
/** `pi` may touch one letter that is commonly a variable, as in `2pir`. */
const SPELT_PI = pattern()`${MODULES}(?:%|M_)?(?:pi|Pi|PI)(?:\(\)|(?=[xyzrt]?(?![\p{L}_])))`;
const PI = pattern('y')`π|${SPELT_PI}`;
const LETTERS = /(?:(?!π|sqrt)\p{L})+/u;
const NAME = pattern('y')`[xr](?=pi\b)|\\?${LETTERS}(?:_(?:\{[\p{L}\d]+\}|\p{L}+|\d+)|\d+)?`;
/** The words of a comprehension: `x**k for k in range(5)`. */
const KEYWORD = /(?<=[\s)])for(?= \w+ (?:in\b|=))|(?<=for \w{1,20} )in\b/;
const PERCENT = /(?<=\d)%(?!\s*[\p{L}\d(])/u;
const SIGN = pattern('y')`${anyOf(/\*\*|\/\/|\.[*/^.]|[-+*·×/^()[\]{},;!=:_]/, KEYWORD, PERCENT)}`;
const SPACE = /\s*/y;

const SPELLINGS = byWord({ '^': '** .^', '/': '// ./', '*': '.* · ×' });
const OPERATORS = byWord({ '∑': 'Σ', '∏': 'Π', '√': 'sqrt Sqrt SQRT', '∛': 'cbrt' });

function matchAt(rule: RegExp, text: string, at: number): RegExpExecArray | null {
  rule.lastIndex = at;
  return rule.exec(text);
}

/** A token in its plain spelling, with the characters that it was read from. */
interface Match extends Pick<Token, 'kind' | 'text'> {
  readonly typed: string;
}

function tokenAt(text: string, at: number): Match {
  const number = matchAt(NUMBER, text, at)?.[0];
  if (number) return { kind: 'number', text: number.replaceAll('_', '').replace(/\*\^| ?[dDE]/, 'e'), typed: number };
  const sign = matchAt(SIGN, text, at)?.[0];
  if (sign) return { kind: 'sign', text: SPELLINGS.get(sign) ?? sign, typed: sign };
  const call = matchAt(CALL, text, at);
  if (call && functionNamed(call[1])) return { kind: 'call', text: call[1], typed: call[0] };
  const operator = matchAt(OPERATOR, text, at)?.[0];
  if (operator) return { kind: 'call', text: OPERATORS.get(operator) ?? operator, typed: operator };
  const pi = matchAt(PI, text, at)?.[0];
  if (pi) return { kind: 'pi', text: 'π', typed: pi };
  const name = matchAt(NAME, text, at)?.[0];
  if (name) return { kind: 'name', text: name.replace(/[{}]/g, ''), typed: name };
  throw strayCharacter(text, at);
}

/** The tokens of a stretch of plain text. Throws an `InputError` at a character that means nothing, or at the limit. */
export function tokenize(whole: string, span: Span): Token[] {
  const text = whole.slice(0, span.end);
  const tokens: Token[] = [];
  let at = span.start;
  for (;;) {
    const gap = matchAt(SPACE, text, at)?.[0] ?? '';
    const start = at + gap.length;
    if (start >= text.length) return tokens;
    const match = tokenAt(text, start);
    at = start + match.typed.length;
    tokens.push({ kind: match.kind, text: match.text, gap, start, end: at });
    if (tokens.length > LIMITS.tokens)
      throw new InputError(`The text has more than the limit of ${grouped(LIMITS.tokens)} numbers and signs.`, span);
  }
}

/** Whether a token is one of the one-character signs in `signs`. */
export const isSign = (token: Token | undefined, signs: string): boolean =>
  token?.kind === 'sign' && token.text.length === 1 && signs.includes(token.text);

/** The same token with no white space before it. */
export const withoutGap = (token: Token): Token => ({ ...token, gap: '' });

/** Whether a token is a number without a point or an exponent. */
export const isWhole = (token: Token | undefined): boolean => token?.kind === 'number' && /^\d+$/.test(token.text);

/** How many brackets are open around each token; a bracket counts as outside itself. */
export function depths(tokens: Tokens): number[] {
  let depth = 0;
  return tokens.map((token) => {
    if (isSign(token, ')]}')) depth--;
    const around = depth;
    if (isSign(token, '([{')) depth++;
    return around;
  });
}

/** The place of the bracket that closes the one at `open`, or −1. */
export function closerOf(tokens: Tokens, open: number): number {
  let depth = 0;
  for (let at = open; at < tokens.length; at++) {
    if (isSign(tokens[at], '([{')) depth++;
    if (isSign(tokens[at], ')]}')) depth--;
    if (depth === 0) return at;
  }
  return -1;
}

/** The place of the bracket that the one at `close` closes, or −1. */
export function openerOf(tokens: Tokens, close: number): number {
  let depth = 0;
  for (let at = close; at >= 0; at--) {
    if (isSign(tokens[at], ')]}')) depth++;
    if (isSign(tokens[at], '([{')) depth--;
    if (depth === 0) return at;
  }
  return -1;
}

/** Whether the tokens are one pair of brackets, opened by one of `openers`, and what it holds. */
export const isEnclosed = (tokens: Tokens, openers = '([{'): boolean =>
  isSign(tokens[0], openers) && closerOf(tokens, 0) === tokens.length - 1;

/** The pieces between the signs, outside all brackets, that are spelt as one of `separators`. */
export function splitAt(tokens: Tokens, ...separators: string[]): Token[][] {
  const levels = depths(tokens);
  const pieces: Token[][] = [[]];
  for (const [at, token] of tokens.entries()) {
    const separates = levels[at] === 0 && token.kind === 'sign' && separators.includes(token.text);
    if (separates) pieces.push([]);
    else pieces[pieces.length - 1].push(token);
  }
  return pieces;
}
