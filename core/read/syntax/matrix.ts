// Matrices, as MATLAB, Python, Mathematica, Maxima and PARI/GP write them. LaTeX's and Word's arrive as MATLAB's.
import { InputError, type Span } from '../../errors';
import { LIMITS } from '../limits';
import type { Call } from './call';
import type { Cursor } from './cursor';
import type { Scope } from './scope';
import { joined, spanOf, unary, type Syntax } from './syntax';
import { closerOf, depths, isEnclosed, isSign, splitAt, type Token, type Tokens } from './tokens';

export type Rows = readonly (readonly Tokens[])[];

/** Whether a space starts a new entry at this token. As in MATLAB, `1 -2` is two entries and `1 - 2` is one. */
export function startsEntry(tokens: Tokens, at: number): boolean {
  const before = tokens[at - 1];
  const token = tokens[at];
  if (token.gap === '' || !before || before.kind === 'call') return false;
  if (before.kind === 'sign' && !isSign(before, ')]}!%')) return false;
  return token.kind !== 'sign' || isSign(token, '([') || (isSign(token, '+-') && tokens[at + 1]?.gap === '');
}

/** Cuts before each token, outside all brackets, at which `starts` holds. */
function cutBefore(tokens: Tokens, starts: (token: Token, at: number) => boolean): Token[][] {
  const levels = depths(tokens);
  const pieces: Token[][] = [[]];
  for (const [at, token] of tokens.entries()) {
    if (at > 0 && levels[at] === 0 && !isSign(token, ')]}') && starts(token, at)) pieces.push([]);
    pieces[pieces.length - 1].push(token);
  }
  return pieces;
}

/** Commas separate the entries of a row, and where it has none, spaces do. */
function entriesOfRow(row: Tokens): Tokens[] {
  const byCommas = splitAt(row, ',');
  return byCommas.length > 1 ? byCommas : cutBefore(row, (_, at) => startsEntry(row, at));
}

const isTable = (rows: Rows): boolean => rows.length > 1 && rows.every((row) => row.length > 1);

/** The rows of `[1, 2], [3, 4]`, which need no commas between them. */
function bracketedRows(inside: Tokens): Rows | null {
  const pieces = entriesOfRow(inside).filter((piece) => piece.length > 0);
  if (!pieces.every((piece) => isEnclosed(piece))) return null;
  const rows = pieces.map((piece) => entriesOfRow(piece.slice(1, -1)));
  return isTable(rows) ? rows : null;
}

/** The rows of `1 2; 3 4`. */
function separatedRows(inside: Tokens): Rows | null {
  const pieces = splitAt(inside, ';').filter((piece) => piece.length > 0);
  const rows = pieces.map(entriesOfRow);
  return isTable(rows) ? rows : null;
}

/** The rows of a table of numbers that has one row a line, or null. */
export function rowsByLine(inside: Tokens): Rows | null {
  const lines = cutBefore(inside, (token) => token.gap.includes('\n'));
  const rows = lines.map(entriesOfRow);
  return isTable(rows) ? rows : null;
}

/** The rows of the matrix that stands between a pair of brackets, or null if it is no matrix. */
export const rowsOf = (inside: Tokens): Rows | null => bracketedRows(inside) ?? separatedRows(inside);

/** Whether there are as many entries in each row as there are rows. */
export const isSquare = (rows: Rows): boolean => rows.every((row) => row.length === rows.length);

/** Parses the entries. Throws unless the matrix is square and within the limit. */
export function matrixOf(rows: Rows, { start, end }: Span, scope: Scope): Syntax {
  const span = { start, end };
  const odd = rows.find((row) => row.length !== rows.length);
  if (odd)
    throw new InputError(
      `The matrix is not square: it has ${rows.length} rows, and a row of ${odd.length} entries. ` +
        'For a list of coefficients, use only commas, only semicolons or only spaces.',
      span,
    );
  if (rows.length > LIMITS.matrixOrder)
    throw new InputError(`The matrix has more rows than the limit of ${LIMITS.matrixOrder}.`, span);
  const entry = (tokens: Tokens) => scope.withMatrices(false, () => scope.parse(tokens, span));
  return { kind: 'matrix', rows: rows.map((row) => row.map(entry)), ...span };
}

const MATRIX_ARITHMETIC = 'A matrix can only stand alone or in a determinant. Type the matrix that results, or det( ).';
const LIST_ARITHMETIC = 'This arithmetic with a list is not worked out. Type the list that results.';

/** Throws if the square bracket at `open` starts a matrix or a list of numbers, where one number is expected. */
export function refuseListAt(tokens: Tokens, open: number): void {
  const close = isSign(tokens[open], '[') ? closerOf(tokens, open) : -1;
  const inside = tokens.slice(open + 1, Math.max(open, close));
  if (inside.length === 0 || inside.some(({ kind }) => kind === 'name')) return;
  const span = spanOf([tokens[open], tokens[close]]);
  if (rowsOf(inside)) throw new InputError(MATRIX_ARITHMETIC, span);
  const hasNumbersInRow = inside.some(({ kind }, at) => kind === 'number' && inside[at + 1]?.kind === 'number');
  if (hasNumbersInRow || splitAt(inside, ',', ';').length > 1) throw new InputError(LIST_ARITHMETIC, span);
}

/** Takes the matrix that opens at the next token, if one does. */
export function matrixAt(cursor: Cursor, scope: Scope): Syntax | undefined {
  const { tokens, at } = cursor;
  const close = isSign(tokens[at], '([{') ? closerOf(tokens, at) : -1;
  if (close < 0) return undefined;
  const inside = tokens.slice(at + 1, close);
  const rows = rowsOf(inside) ?? (isSign(tokens[at], '[') ? rowsByLine(inside) : null);
  if (!rows) return undefined;
  cursor.takeBrackets();
  return matrixOf(rows, spanOf([tokens[at], tokens[close]]), scope);
}

/** A matrix, or an expression in matrices, given as a function's argument. */
function matrixArgument(tokens: Tokens, call: Call): Syntax {
  const rows = rowsOf(tokens);
  if (rows) return matrixOf(rows, call.span, call.scope);
  return call.scope.withMatrices(true, () => call.parse(tokens));
}

/** `Matrix([[1, 2], [3, 4]])`, or Maxima's `matrix([1, 2], [3, 4])`. */
export function matrixCall(call: Call): Syntax {
  if (!call.scope.allowsMatrix) {
    refuseListAt(call.inside, 0);
    throw new InputError(MATRIX_ARITHMETIC, call.name);
  }
  return matrixArgument(call.inside, call);
}

/** `Det[…]` and its kin. */
export const determinantCall = (call: Call): Syntax => unary('determinant', matrixArgument(call.inside, call));

/** det(xI − A), which has the leading coefficient 1. */
export function characteristic(matrix: Syntax, variable: Syntax): Syntax {
  const { start, end } = matrix;
  const scalar = joined('product', [variable, { kind: 'identity', start, end }], matrix);
  return unary('determinant', joined('sum', [scalar, unary('negative', matrix)], matrix));
}

/** `charpoly(A, x)`. Mathematica and Maxima define it as det(A − xI), which differs in sign at most. */
export function characteristicCall(call: Call): Syntax {
  const [matrix, variable, ...rest] = call.arguments;
  if (rest.length > 0) throw call.misused('[[1, 2], [3, 4]], x');
  const letter = variable ? call.parse(variable) : call.scope.impliedLetter(call.span);
  return characteristic(matrixArgument(matrix, call), letter);
}
