// Operators that are written before their operands without brackets: fractions, roots, sums and products.
import { InputError } from '../../errors';
import type { Cursor } from './cursor';
import type { Scope } from './scope';
import { numberAt, spanOf, unary, type Syntax } from './syntax';
import { closerOf, isEnclosed, isSign, splitAt, type Token, type Tokens } from './tokens';

/** The rules of the parser that an operator needs. */
export interface Grammar {
  readonly cursor: Cursor;
  readonly scope: Scope;
  atom(): Syntax;
  product(): Syntax;
}

/** An argument of a LaTeX command is a group or one character. */
function latexArgument(grammar: Grammar): Syntax {
  grammar.cursor.splitDigit();
  return grammar.atom();
}

function stacked(kind: 'fraction' | 'binomial', operator: Token, grammar: Grammar): Syntax {
  const over = latexArgument(grammar);
  const under = latexArgument(grammar);
  return { kind, over, under, ...spanOf([operator, under]) };
}

/** Whether square brackets after a root sign hold its index, as in `√[3]2`, `√[{3}]2` and `√[n+1]{2}`, or its radicand. */
function opensIndex({ tokens, at }: Cursor): boolean {
  const close = isSign(tokens[at], '[') ? closerOf(tokens, at) : -1;
  const after = tokens[close + 1];
  if (close < 0 || !after || isSign(after, '+-*/^)]},')) return false;
  const inside = tokens.slice(at + 1, close);
  return inside.length === 1 || isEnclosed(inside, '{') || isSign(after, '{');
}

/** A root sign covers one number, letter or pair of brackets: √2x is x√2. */
function root(usualIndex: number, operator: Token, grammar: Grammar): Syntax {
  const { cursor, scope } = grammar;
  const index = opensIndex(cursor) ? scope.parse(cursor.takeBrackets(), operator) : numberAt(usualIndex, operator);
  const minus = cursor.accept('-');
  const operand = grammar.atom();
  const radicand = minus ? unary('negative', operand) : operand;
  return { kind: 'root', radicand, index, ...spanOf([operator, operand]) };
}

/** The tokens of a subscript or a superscript: a pair of brackets, or one token. */
function script(cursor: Cursor): Tokens {
  if (isSign(cursor.next, '({')) return cursor.takeBrackets();
  const token = cursor.take();
  return token ? [token] : [];
}

/** `∑_{k=0}^{5} x^k`. The term reaches to the next + or −. */
function series(operation: 'sum' | 'product', operator: Token, grammar: Grammar): Syntax {
  const { cursor, scope } = grammar;
  const scripts = new Map<string, Tokens>();
  while (scripts.size < 2 && cursor.accept('_^')) scripts.set(cursor.last.text, script(cursor));
  const [[index, ...others], lower] = splitAt(scripts.get('_') ?? [], '=');
  const upper = scripts.get('^');
  if (index?.kind !== 'name' || others.length > 0 || !lower || !upper)
    throw new InputError(
      `A ${operation} needs its index and both ends, as in ${operator.text}_{k=1}^{5} or ${operation}(x - k, k, 1, 5).`,
      operator,
    );
  const from = scope.parse(lower, operator);
  // Some write the index again on top: ^{k=5}.
  const isRepeated = upper[0]?.text === index.text && isSign(upper[1], '=');
  const to = scope.parse(isRepeated ? upper.slice(2) : upper, operator);
  const body = scope.withIndex(index.text, () => grammar.product());
  return { kind: 'series', operation, index: index.text, from, to, body, ...spanOf([operator, body]) };
}

/** `det A` without brackets of its own, or with square ones that are the matrix's. */
function determinant(operator: Token, grammar: Grammar): Syntax {
  const operand = grammar.scope.withMatrices(true, () => grammar.atom());
  return unary('determinant', operand, spanOf([operator, operand]));
}

/** Parses what follows an operator that was just taken. Gives nothing if the token is the name of a function. */
export function operatorCall(operator: Token, grammar: Grammar): Syntax | undefined {
  switch (operator.text) {
    case '\\frac':
      return stacked('fraction', operator, grammar);
    case '\\binom':
      return stacked('binomial', operator, grammar);
    case '√':
      return root(2, operator, grammar);
    case '∛':
      return root(3, operator, grammar);
    case '∜':
      return root(4, operator, grammar);
    case '∑':
      return series('sum', operator, grammar);
    case '∏':
      return series('product', operator, grammar);
    case 'det':
      return determinant(operator, grammar);
    default:
      return undefined;
  }
}
