import { InputError } from '../../errors';
import { quoted } from '../reading';
import { closerOf, isSign, type Token, type Tokens } from './tokens';

const CLOSERS: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}' };

const MISPLACED: Readonly<Record<string, string>> = {
  '=': 'An equals sign cannot stand inside brackets. Check that every bracket before it is closed.',
  ':': 'A colon can only follow a name. To divide, type /.',
  _: 'A subscript can only follow a letter. Leave it out.',
  '..': 'Two dots are read only in a range, as in sum(x^k, k = 0..5).',
  for: 'The word “for” is read only in a sum or a product, as in sum(x**k for k in range(5)).',
};

/** The refusal for a token that stands where an expression has ended. */
export function unexpected(token: Token): InputError {
  if (isSign(token, ')]}')) return new InputError(`The bracket ${quoted(token.text)} was never opened.`, token);
  if (isSign(token, ',;'))
    return new InputError(
      `${quoted(token.text)} separates things, but one polynomial is expected. Type one at a time.`,
      token,
    );
  return new InputError(MISPLACED[token.text] ?? `${quoted(token.text)} cannot stand here. Leave it out.`, token);
}

/** The place that a parser has reached in its tokens. */
export class Cursor {
  at = 0;
  readonly tokens: Token[];

  constructor(tokens: Tokens) {
    this.tokens = [...tokens];
  }

  get next(): Token | undefined {
    return this.tokens[this.at];
  }

  get last(): Token {
    return this.tokens[this.at - 1];
  }

  take(): Token | undefined {
    const token = this.next;
    if (token) this.at++;
    return token;
  }

  /** Takes the next token if it is one of these signs. */
  accept(signs: string): Token | undefined {
    return isSign(this.next, signs) ? this.take() : undefined;
  }

  /** Takes the bracket that closes `opener`, or throws. */
  close(opener: Token): void {
    const closer = CLOSERS[opener.text];
    const token = this.next;
    if (this.accept(closer)) return;
    if (!token)
      throw new InputError(`The bracket ${quoted(opener.text)} is never closed. Add ${quoted(closer)}.`, opener);
    if (!isSign(token, ')]}')) throw unexpected(token);
    throw new InputError(`The bracket ${quoted(opener.text)} must be closed by ${quoted(closer)}.`, token);
  }

  /** Takes the pair of brackets that opens at the next token, and gives the tokens between them. */
  takeBrackets(): Tokens {
    const open = this.at;
    const close = closerOf(this.tokens, open);
    this.at = close < 0 ? this.tokens.length : close;
    this.close(this.tokens[open]);
    return this.tokens.slice(open + 1, close);
  }

  /** Splits the next token after its first digit, if it has more: `\frac12` has two arguments. */
  splitDigit(): void {
    const token = this.next;
    if (token?.kind !== 'number' || !/^\d\d/.test(token.text)) return;
    const digit = { ...token, text: token.text[0], end: token.start + 1 };
    const rest = { ...token, text: token.text.slice(1), start: digit.end, gap: '' };
    this.tokens.splice(this.at, 1, digit, rest);
  }
}
