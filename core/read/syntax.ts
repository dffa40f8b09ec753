// sum     = product { (+|-) product }
// product = signed { (*|/) signed | power }
// signed  = { +|- } power
// power   = atom { ! } [ ^ signed ]
// atom    = number | variable | bracket sum bracket | call
import { InputError, type Span } from '../errors';
import { grouped, LIMITS } from './limits';
import { quoted, type Context } from './reading';
import { checkImplicitProduct, checkLayout } from './traps';
import { isSign, type Token } from './tokens';

export type Node = Span &
  (
    | { readonly kind: 'number'; readonly text: string }
    | { readonly kind: 'variable'; readonly name: string }
    | { readonly kind: 'sum' | 'product'; readonly parts: readonly Node[] }
    | { readonly kind: 'negative' | 'reciprocal' | 'factorial'; readonly operand: Node }
    | { readonly kind: 'power'; readonly base: Node; readonly exponent: Node }
  );

const CLOSERS: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}' };

const unary = (kind: 'negative' | 'reciprocal' | 'factorial', operand: Node): Node => ({
  kind,
  operand,
  start: operand.start,
  end: operand.end,
});

const joined = (kind: 'sum' | 'product', parts: Node[]): Node =>
  parts.length === 1 ? parts[0] : { kind, parts, start: parts[0].start, end: parts[parts.length - 1].end };

const raised = (base: Node, exponent: Node): Node => ({
  kind: 'power',
  base,
  exponent,
  start: base.start,
  end: exponent.end,
});

class Parser {
  private at = 0;
  private depth = 0;

  constructor(
    private readonly text: string,
    private readonly tokens: Token[],
    private readonly span: Span,
    private readonly context: Context,
  ) {}

  private get next(): Token | undefined {
    return this.tokens[this.at];
  }

  private accept(signs: string): Token | undefined {
    return isSign(this.next, signs) ? this.tokens[this.at++] : undefined;
  }

  private quote(start: number, end: number): string {
    return quoted(this.text.slice(start, end));
  }

  whole(): Node {
    checkLayout(this.text, this.tokens, this.context);
    const node = this.sum();
    if (this.next) throw this.unexpected(this.next);
    return node;
  }

  private unexpected(token: Token): InputError {
    if (isSign(token, ')]}')) return new InputError(`The bracket ${quoted(token.text)} was never opened.`, token);
    return new InputError(
      `${quoted(token.text)} separates things, but one polynomial is expected. A list can only hold numbers.`,
      token,
    );
  }

  private enter(token: Token): void {
    if (++this.depth > LIMITS.nesting)
      throw new InputError(
        `Brackets and powers are nested deeper than the limit of ${grouped(LIMITS.nesting)}.`,
        token,
      );
  }

  private sum(): Node {
    const parts = [this.product()];
    while (isSign(this.next, '+-')) parts.push(this.product());
    return joined('sum', parts);
  }

  private product(): Node {
    const parts = [this.signed()];
    for (let token; (token = this.next);) {
      const last = parts[parts.length - 1];
      if (this.accept('*')) parts.push(this.signed());
      else if (this.accept('/')) parts.push(unary('reciprocal', this.signed()));
      else if (token.kind !== 'sign' || isSign(token, '([{')) {
        checkImplicitProduct(this.text, this.tokens, this.at);
        parts.push(this.signed());
        if (last.kind !== 'reciprocal') continue;
        const { start } = parts[parts.length - 3];
        const [fraction, factor] = [this.text.slice(start, last.end), parts[parts.length - 1]];
        const meaning = `(${fraction})·${this.text.slice(factor.start, factor.end)}`;
        this.context.note('fraction', `${this.quote(start, factor.end)} is read as ${quoted(meaning)}.`);
      } else break;
    }
    return joined('product', parts);
  }

  /** The rules `signed` and `power` share a frame, so that the deepest nesting fits on the stack. */
  private signed(): Node {
    let negative = false;
    for (let sign; (sign = this.accept('+-'));) negative = negative !== (sign.text === '-');
    let node = this.atom();
    if (this.accept('!')) node = unary('factorial', node);
    if (isSign(this.next, '!')) throw new InputError('A double factorial is not read. Type its value.', this.next);
    const caret = this.accept('^');
    if (caret) {
      this.enter(caret);
      node = raised(node, this.signed());
      this.depth--;
    }
    return negative ? unary('negative', node) : node;
  }

  private atom(): Node {
    const before = this.tokens[this.at - 1];
    const token = this.tokens[this.at++];
    if (!token) {
      const place = before ? `after ${quoted(before.text)}, but the text ends` : 'on this side of the equals sign';
      throw new InputError(`A number or the variable is expected ${place}.`, before ?? this.span);
    }
    const { start, end } = token;
    if (token.kind === 'number') return { kind: 'number', text: token.text, start, end };
    if (token.kind === 'name') return { kind: 'variable', name: token.text, start, end };
    if (token.kind === 'call') return this.call(token);
    if (!isSign(token, '([{'))
      throw new InputError(`A number or the variable is missing before ${quoted(token.text)}.`, token);
    this.enter(token);
    const inner = this.sum();
    return { ...inner, start, end: this.close(token) };
  }

  private close(opener: Token): number {
    const [closer, token] = [CLOSERS[opener.text], this.next];
    this.depth--;
    if (token && this.accept(closer)) return token.end;
    if (!token)
      throw new InputError(`The bracket ${quoted(opener.text)} is never closed. Add ${quoted(closer)}.`, opener);
    if (!isSign(token, ')]}')) throw this.unexpected(token);
    throw new InputError(`The bracket ${quoted(opener.text)} must be closed by ${quoted(closer)}.`, token);
  }

  /** An argument of `\frac` is a group or one character. */
  private latexArgument(): Node {
    const token = this.next;
    if (token?.kind !== 'number' || !/^\d\d/.test(token.text)) return this.atom();
    this.tokens[this.at] = { ...token, text: token.text.slice(1), start: token.start + 1, gap: '' };
    return { kind: 'number', text: token.text[0], start: token.start, end: token.start + 1 };
  }

  private call(name: Token): Node {
    const { start } = name;
    const quotient = (over: Node, under: Node) => joined('product', [over, unary('reciprocal', under)]);
    this.enter(name);
    if (name.text === '\\frac') {
      const node = quotient(this.latexArgument(), this.latexArgument());
      this.depth--;
      return { ...node, start };
    }
    const opener = this.tokens[this.at++];
    const first = this.sum();
    const second = /^(?:Rational|Fraction|pow)/i.test(name.text) && this.accept(',') ? this.sum() : undefined;
    const end = this.close(opener);
    if (name.text === 'factorial') return { ...unary('factorial', first), start, end };
    if (!/^pow/i.test(name.text)) return { ...(second ? quotient(first, second) : first), start, end };
    if (!second) throw new InputError(`${quoted(name.text)} needs a base and an exponent.`, { start, end });
    return { ...raised(first, second), start, end };
  }
}

export const parse = (text: string, tokens: readonly Token[], span: Span, context: Context): Node =>
  new Parser(text, [...tokens], span, context).whole();
