// Parses the sides of a statement: a list, a matrix, or expressions.
import { InputError, type Span } from '../../errors';
import type { Context } from '../context';
import { replace } from '../spelling/edits';
import { refuseWords } from '../variable';
import type { Findings } from '../wrappers/findings';
import { listEntries, withoutOuterBrackets } from './coefficient-list';
import { joinDecimalCommas, tightCommas } from './commas';
import { fromCoefficients, fromRoots } from './list-polynomial';
import { characteristic, isSquare, matrixOf, rowsByLine, rowsOf, type Rows } from './matrix';
import { identity, refuseNonVariables, settleNames } from './names';
import { doubtLeadingNumber, doubtTrailingTag } from './numbering';
import { refuseDerivative } from './out-of-reach';
import { parse } from './parser';
import { doubtPrecedence } from './precedence';
import { Scope } from './scope';
import { spanOf, type Syntax } from './syntax';
import { isEnclosed, isSign, splitAt, tokenize, type Token, type Tokens } from './tokens';
import { doubtTokens } from './traps';

export interface Parsed {
  readonly sides: readonly Syntax[];
  /** All tokens, and the uses of letters among them. */
  readonly tokens: Tokens;
  readonly uses: Tokens;
  /** Whether the sides were typed as expressions, and not as a list or a matrix. */
  readonly isFormula: boolean;
}

/** The rows of the matrix that the tokens are, or null. */
function matrixRows(tokens: Tokens, findings: Findings, context: Context): Rows | null {
  if (!isEnclosed(tokens) || context.options.comma === 'decimal') return null;
  const inside = withoutOuterBrackets(tokens);
  const rows = rowsOf(inside) ?? (findings.wantsEigenvalues ? rowsByLine(inside) : null);
  // `[1,5; 2,5; 3,5]` is a list with decimal commas.
  const mayBeDecimals = splitAt(inside, ';').length > 1 && tightCommas(inside).length > 0;
  if (!rows || !mayBeDecimals) return rows;
  return isSquare(rows) && isSign(tokens[0], '[') ? rows : null;
}

function parseMatrix(rows: Rows, tokens: Tokens, findings: Findings, scope: Scope): Syntax {
  const { context } = scope;
  const span = spanOf(tokens);
  const matrix = matrixOf(rows, span, scope);
  const taken = new Set(scope.uses.map(({ text }) => identity(text)));
  if (taken.has(identity(scope.usualVariable)) || taken.has('λ'))
    throw new InputError('The matrix holds the variable. For its determinant, type det( ) around it.', span);
  const message = 'The matrix is read as its characteristic polynomial, whose roots are its eigenvalues.';
  const commas = tightCommas(tokens);
  const entries = rows.flat().map((entry) => context.slice(spanOf(entry)));
  const mayBeDecimals = rows.length === 2 && commas.length === 2 && tokens.some((token) => isSign(token, ';'));
  const asDecimals = {
    label: 'Read as a list with decimal commas',
    edits: commas.map((at) => replace(tokens[at], '.')),
  };
  const asList = { label: 'Read as a list of coefficients', edits: [replace(span, `[${entries.join(', ')}]`)] };
  if (!findings.wantsEigenvalues) context.doubt('matrix', { message, ...(mayBeDecimals ? asDecimals : asList) });
  return characteristic(matrix, leadingLetter(span, scope));
}

/** The variable of a list or a matrix. It comes before any parameter among the letters. */
function leadingLetter(span: Span, scope: Scope): Syntax {
  const letter = scope.impliedLetter(span);
  const lastUse = scope.uses.splice(-1);
  scope.uses.unshift(...lastUse);
  return letter;
}

const FIRST_TERM = { ascending: 'constant', descending: 'highest power' };

function parseList(entries: readonly Tokens[], span: Span, { list }: Findings, scope: Scope): Syntax {
  const { context } = scope;
  const values = entries.map((entry) => scope.parse(entry, span));
  const variable = leadingLetter(span, scope);
  if (list?.meaning === 'roots') return fromRoots(values, variable, span);
  const order = context.options.order ?? list?.meaning ?? 'descending';
  const options = { order: order === 'ascending' ? 'descending' : 'ascending' } as const;
  if (order !== list?.meaning) {
    const message = `The list is read with the ${FIRST_TERM[order]} first.`;
    context.doubt('order', { message, label: `Read ${FIRST_TERM[options.order]} first`, options });
  } else if (list.doubt) {
    context.doubt('order', { message: list.doubt, label: 'Read in the other order', options });
  }
  return fromCoefficients(values, order, variable, span);
}

/** Settles the names of all sides together, since one side may show what a name on another is. */
function withSettledNames(sides: readonly Tokens[], context: Context): Tokens[] {
  const stop: Token = { kind: 'sign', text: '=', gap: '', start: 0, end: 0 };
  // `flat` and `flatMap` are slow on a long text.
  const all = sides.length === 1 ? sides[0] : sides.flatMap((side) => [stop, ...side]).slice(1);
  const settled: Token[][] = [[]];
  for (const token of settleNames(all, context)) {
    if (token === stop) settled.push([]);
    else settled[settled.length - 1].push(token);
  }
  return settled;
}

/** Parses these stretches of the context's text. Throws an `InputError` at the first thing that cannot be read. */
export function parseSides(spans: readonly Span[], findings: Findings, context: Context): Parsed {
  const typed = spans.map((span) => tokenize(context.text, span));
  const [first] = typed;
  if (typed.length === 1 && first.length === 0)
    throw new InputError('Type a polynomial, such as x^3 - 7x + 7.', { start: 0, end: context.text.length });
  for (const span of spans) refuseDerivative(context.text, span);
  for (const side of typed) {
    refuseNonVariables(side);
    doubtPrecedence(side, context);
  }
  const scope = new Scope(context, parse, findings.variable ?? (context.parameter === 'x' ? 'y' : 'x'));
  const { uses } = scope;

  const rows = typed.length === 1 && matrixRows(first, findings, context);
  if (rows) {
    const settled = rows.map((row) => row.map((entry) => settleNames(entry, context)));
    return { sides: [parseMatrix(settled, first, findings, scope)], tokens: first, uses, isFormula: false };
  }
  const entries = typed.length === 1 && listEntries(first, context, findings.list !== undefined);
  if (entries) return { sides: [parseList(entries, spans[0], findings, scope)], tokens: first, uses, isFormula: false };

  const numbers = typed.map((side) => joinDecimalCommas(side, context));
  const settled = withSettledNames(numbers, context);
  const tokens = settled.length === 1 ? settled[0] : settled.flat();
  refuseWords(tokens, context);
  doubtLeadingNumber(settled[0], context);
  doubtTrailingTag(settled[settled.length - 1], context);
  for (const side of numbers) doubtTokens(side, context);
  const sides = settled.map((side, i) => scope.parse(side, spans[i]));
  return { sides, tokens, uses, isFormula: true };
}
