import { InputError, type Span } from '../errors';
import * as Q from '../number/rational';
import { listEntries } from './coefficient-list';
import { Expansion } from './expand';
import { grouped, LIMITS } from './limits';
import { normalize } from './normalize';
import { Context, type Reading, type ReadOptions } from './reading';
import { findStatement, type Statement } from './statement';
import { parse } from './syntax';
import { monomial, productOf, sumOf, toDense, type Terms } from './terms';
import { joinDecimalCommas, tokenize, type Token } from './tokens';
import { settleVariable } from './variable';

const spanOf = (tokens: readonly Token[]): Span => ({ start: tokens[0].start, end: tokens[tokens.length - 1].end });

const difference = (a: Terms, b: Terms): Terms => sumOf([a, productOf([b, monomial(Q.from(-1n))])]);

function readList(text: string, entries: readonly Token[][], statement: Statement, context: Context): Terms {
  if (entries.length > LIMITS.degree + 1)
    throw new InputError(`The list gives a degree above the limit of ${grouped(LIMITS.degree)}.`, statement.sides[0]);
  const ascending = (context.options.order ?? statement.order) === 'ascending';
  const [first, other] = ascending ? ['constant', 'highest power'] : ['highest power', 'constant'];
  context.note('order', `The list is read with the ${first} first.`, {
    label: `Read ${other} first`,
    options: { order: ascending ? 'descending' : 'ascending' },
  });
  const expansion = new Expansion();
  const values = entries.map((entry) => expansion.prepare(parse(text, entry, spanOf(entry), context)));
  return sumOf(values.map((value, i) => monomial(value().get(0) ?? Q.ZERO, ascending ? i : values.length - 1 - i)));
}

/** `A = B` is A − B. In a longer or a labelled chain, a side that only rewrites the one before it is passed over. */
function readChain(sides: readonly Terms[], statement: Statement): Terms {
  const isRewriting = (i: number) => i > 0 && difference(sides[i], sides[i - 1]).size === 0;
  const kept = sides.map((_, i) => i).filter((i) => !((statement.labelled || sides.length > 2) && isRewriting(i)));
  if (kept.length > 2)
    throw new InputError('This chain holds more than one equation. Type one at a time.', statement.sides[kept[2]]);
  return kept.length === 1 ? sides[0] : difference(sides[kept[0]], sides[kept[1]]);
}

function readNormalized(text: string, context: Context): { terms: Terms; variable?: string } {
  const statement = findStatement(text);
  const typed = statement.sides.map((side) => tokenize(text, side));
  if (typed.length === 1 && typed[0].length === 0)
    throw new InputError('Type a polynomial, such as x^3 - 7x + 7.', { start: 0, end: text.length });
  const entries = typed.length === 1 ? listEntries(typed[0], context) : null;
  if (entries) return { terms: readList(text, entries, statement, context), variable: statement.variable };

  const numbers = typed.map((tokens) => joinDecimalCommas(tokens, context, false));
  const { sides, variable = statement.variable } = settleVariable(text, numbers, context);
  const expansion = new Expansion();
  const values = sides.map((tokens, i) => expansion.prepare(parse(text, tokens, statement.sides[i], context)));
  return {
    terms: readChain(
      values.map((value) => value()),
      statement,
    ),
    variable,
  };
}

/** Like `readPolynomial`, but zero is allowed. */
export function readExpression(source: string, options: ReadOptions = {}): Reading {
  if (source.length > LIMITS.fileBytes)
    throw new InputError('The text is longer than the limit of 50 MB.', { start: 0, end: source.length });
  const { text, original } = normalize(source);
  const context = new Context(options);
  try {
    const { terms, variable = 'x' } = readNormalized(text, context);
    return { variable, coefficients: toDense(terms), notes: context.notes };
  } catch (error) {
    throw error instanceof InputError && error.span ? new InputError(error.message, original(error.span)) : error;
  }
}

/** Reads an expression, an equation or a list of coefficients. Throws an `InputError` that marks the place. */
export function readPolynomial(source: string, options: ReadOptions = {}): Reading {
  const reading = readExpression(source, options);
  if (reading.coefficients.length > 0) return reading;
  const whole = { start: 0, end: source.length };
  throw new InputError('This is the zero polynomial, so every number is a root. Type one that is not zero.', whole);
}
