// The entries of an expression in matrices, such as xI − A.
import { InputError, type Span } from '../../errors';
import { numberAt, type Syntax, type SyntaxOf } from '../syntax/syntax';

/** The matrices and identities that an expression adds or scales. */
function matricesIn(syntax: Syntax): Syntax[] {
  if (syntax.kind === 'matrix' || syntax.kind === 'identity') return [syntax];
  if (syntax.kind === 'negative' || syntax.kind === 'brackets') return matricesIn(syntax.operand);
  return 'parts' in syntax ? syntax.parts.flatMap(matricesIn) : [];
}

type Entry = (row: number, column: number) => Syntax;

function entryOf(syntax: Syntax, refuse: (message: string) => InputError): Entry {
  switch (syntax.kind) {
    case 'matrix':
      return (row, column) => syntax.rows[row][column];
    case 'identity':
      return (row, column) => numberAt(Number(row === column), syntax);
    case 'negative':
    case 'brackets': {
      const operand = entryOf(syntax.operand, refuse);
      return (row, column) => ({ ...syntax, operand: operand(row, column) });
    }
    case 'sum': {
      const parts = syntax.parts.map((part) => entryOf(part, refuse));
      return (row, column) => ({ ...syntax, parts: parts.map((part) => part(row, column)) });
    }
    case 'product': {
      const matrices = syntax.parts.filter((part) => matricesIn(part).length > 0);
      if (matrices.length > 1) throw refuse('Matrices are not multiplied. Type their product.');
      const factor = entryOf(matrices[0] ?? syntax.parts[0], refuse);
      const others = syntax.parts.filter((part) => part !== matrices[0]);
      return (row, column) => ({ ...syntax, parts: [...others, factor(row, column)] });
    }
    default:
      throw refuse('Only a matrix can be added to a matrix. For a multiple of the identity, type x*I.');
  }
}

/** The rows of a sum of multiples of matrices. Throws, marking `span`, if the expression is anything else. */
export function matrixEntries(syntax: Syntax, span: Span): Syntax[][] {
  const refuse = (message: string) => new InputError(message, span);
  const matrices = matricesIn(syntax).filter((part): part is SyntaxOf<'matrix'> => part.kind === 'matrix');
  if (matrices.length === 0) throw refuse('The entries of a square matrix are expected, as in det([1-x, 2; 3, 4-x]).');
  const [{ rows }] = matrices;
  if (matrices.some((matrix) => matrix.rows.length !== rows.length)) throw refuse('The matrices differ in size.');
  const entry = entryOf(syntax, refuse);
  return rows.map((_, row) => rows.map((_, column) => entry(row, column)));
}
