import { InputError, type Span } from '../errors';
import * as Q from '../number/rational';
import { checkBulk } from './bulk';
import { listEntries } from './coefficient-list';
import { Expansion } from './expand';
import { grouped, LIMITS } from './limits';
import { normalize } from './normalize';
import { Context, quoted, type Note, type Reading, type ReadOptions } from './reading';
import { findStatement, type Statement } from './statement';
import { parse } from './syntax';
import { monomial, productOf, sumOf, toDense, type Terms } from './terms';
import { joinDecimalCommas, tokenize, type Token } from './tokens';
import { identity, refuseNonVariables, settleVariables } from './variable';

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

/** With two variables, the second stands for this power of the first (Kronecker's substitution). */
export const STRIDE = LIMITS.totalDegree + 1;

/** The terms of a text, with at most two variables. */
export interface Expanded {
  readonly terms: Terms;
  readonly variables: readonly string[];
  readonly notes: readonly Note[];
}

function readNormalized(text: string, context: Context, most: 1 | 2, unknown?: string): Omit<Expanded, 'notes'> {
  const statement = findStatement(text, unknown);
  const typed = statement.sides.map((side) => tokenize(text, side));
  const labelled = statement.variable ? [statement.variable] : [];
  if (typed.length === 1 && typed[0].length === 0)
    throw new InputError('Type a polynomial, such as x^3 - 7x + 7.', { start: 0, end: text.length });
  const entries = typed.length === 1 ? listEntries(typed[0], context) : null;
  if (entries) return { terms: readList(text, entries, statement, context), variables: labelled };
  if (statement.answer)
    context.note('label', `${quoted(statement.answer)} is read as the polynomial’s name.`, {
      label: 'Read as a parameter',
      parameter: statement.answer,
    });

  typed.forEach(refuseNonVariables);
  const numbers = typed.map((tokens) => joinDecimalCommas(tokens, context, false));
  const { sides, variables } = settleVariables(text, numbers, context, most);
  const nodes = sides.map((tokens, i) => parse(text, tokens, statement.sides[i], context));
  const prepared = (expansion: Expansion) => nodes.map((node) => expansion.prepare(node));
  const refusal = `With two letters, the degree in both together is above the limit of ${LIMITS.totalDegree}.`;
  const packed = (name: string) => (identity(name) === identity(variables[0]) ? 1 : STRIDE);
  const isPair = variables.length === 2;
  const values = prepared(new Expansion(isPair ? { of: packed, most: STRIDE * STRIDE - 1, refusal } : undefined));
  // This shows that no power of the first variable reaches the stride.
  if (isPair) prepared(new Expansion({ of: () => 1, most: LIMITS.totalDegree, refusal }));
  const terms = readChain(
    values.map((value) => value()),
    statement,
  );
  return { terms, variables: variables.length > 0 ? variables : labelled };
}

/** A name that is given as `unknown` is never taken for a label. */
export function expandText(source: string, options: ReadOptions, most: 1 | 2, unknown?: string): Expanded {
  checkBulk(source);
  const { text, original } = normalize(source);
  const context = new Context(options);
  try {
    return { ...readNormalized(text, context, most, unknown), notes: context.notes };
  } catch (error) {
    throw error instanceof InputError && error.span ? Object.assign(error, { span: original(error.span) }) : error;
  }
}

/** Like `readPolynomial`, but zero is allowed. */
export function readExpression(source: string, options: ReadOptions = {}): Reading {
  const { terms, variables, notes } = expandText(source, options, 1);
  return { variable: variables[0] ?? 'x', coefficients: toDense(terms), notes };
}

/** Reads an expression, an equation or a list of coefficients. Throws an `InputError` that marks the place. */
export function readPolynomial(source: string, options: ReadOptions = {}): Reading {
  const reading = readExpression(source, options);
  if (reading.coefficients.length > 0) return reading;
  const whole = { start: 0, end: source.length };
  throw new InputError('This is the zero polynomial, so every number is a root. Type one that is not zero.', whole);
}
