// Multiplies a determinant out. Whatever is no polynomial over ℚ, such as √2 or 1/x, is given a letter of its own for
// the while. Each entry is then packed into one integer, so that one elimination over ℤ does all the work.
import { InputError, type Span } from '../../errors';
import { determinant } from '../../matrix/dodgson';
import { INTEGERS } from '../../number/domain';
import { abs, bitLength } from '../../number/integer';
import * as Q from '../../number/rational';
import { pack, unpack } from '../../polynomial/kronecker';
import { clearDenominators, commonDenominator, trim, type Polynomial } from '../../polynomial/polynomial';
import { toDense } from '../terms';
import { fold, hasLetter, type Node } from '../tree';
import { Budget } from './budget';
import { joinedNode, termNode } from './nodes';
import { highestDegreeIn, Packing } from './packing';

/** The work of an elimination is counted as order³ · (kilobits of the packed result)^1.5. This much takes seconds. */
const MOST_WORK = 4e7;

/** A budget for the work of all the determinants in one text. */
export const determinantBudget = (): Budget =>
  new Budget(MOST_WORK, 'The determinant is past the limit for its size. Use fewer rows, letters or digits.');

/** A text that is the same for equal trees. */
function keyOf(root: Node): string {
  return fold<string>(root, (node, parts) => {
    if (node.kind === 'number') return Q.toText(node.value);
    if (node.kind === 'variable') return node.name;
    if (node.kind === 'power') return `(${parts[0]})^${Q.toText(node.exponent)}`;
    return node.kind === 'root' ? `root ${node.index}(${parts[0]})` : `${node.kind}(${parts.join()})`;
  });
}

function isOpaque(node: Node, parts: readonly Node[]): boolean {
  if (node.kind === 'variable' || node.kind === 'pi' || node.kind === 'root') return true;
  if (node.kind === 'power' && node.exponent.den !== 1n) return true;
  const divides = node.kind === 'reciprocal' || (node.kind === 'power' && node.exponent.num < 0n);
  return divides && hasLetter(parts[0]);
}

/** The entry as a polynomial in new letters. `meanings` collects what each letter stands for. */
function withLetters(entry: Node, meanings: Map<string, Node>): Node {
  return fold<Node>(entry, (node, parts) => {
    if (isOpaque(node, parts)) {
      const name = keyOf(node);
      meanings.set(name, node);
      return { kind: 'variable', name, start: node.start, end: node.end };
    }
    if ('parts' in node) return { ...node, parts };
    if ('operand' in node) return { ...node, operand: parts[0] };
    return node.kind === 'power' ? { ...node, base: parts[0] } : node;
  });
}

const sumOfSizes = (row: readonly Polynomial[]): bigint => row.flat().reduce((sum, c) => sum + abs(c), 0n);

/** The determinant of a square matrix of polynomials over ℤ, which is known to have at most `length` coefficients. */
function packedDeterminant(rows: readonly Polynomial[][], length: number, budget: Budget, span: Span): bigint[] {
  // No coefficient of the result passes the product of the rows' sums.
  const width = rows.reduce((bits, row) => bits + bitLength(sumOfSizes(row)), 2);
  budget.spend(rows.length ** 3 * ((length * width) / 1000) ** 1.5, span);
  const packed = rows.map((row) => row.map((p) => (p.length === 0 ? 0n : pack(p, width))));
  // The elimination holds a row as a polynomial, with the last column as its constant term.
  const asPolynomials = packed.map((row) => trim(row.reverse()));
  return unpack(determinant(INTEGERS, asPolynomials), width, length);
}

/** The determinant of a square matrix as a sum of terms. Throws an `InputError` if it would be too large. */
export function determinantNode(matrix: readonly (readonly Node[])[], budget: Budget, span: Span): Node {
  const meanings = new Map<string, Node>();
  const lettered = matrix.map((row) => row.map((entry) => withLetters(entry, meanings)));
  if (meanings.size > 2 * matrix.length + 20)
    throw new InputError('The determinant has more different letters and roots than the limit for its size.', span);
  const letters = [...meanings.keys()];
  const degrees = letters.map((letter) => lettered.reduce((sum, row) => sum + highestDegreeIn(letter, row), 0));
  const packing = new Packing(letters, degrees, span);
  // The least that the elimination can cost is spent now, so that the entries are not made for nothing.
  budget.spend(matrix.length ** 3 * ((packing.size * matrix.length) / 1000) ** 1.5, span);

  const expansion = packing.expansion();
  const planned = lettered.map((row) => row.map((entry) => expansion.prepare(entry)));
  const rational = planned.map((row) => row.map((value) => toDense(value())));
  const denominators = rational.map((row) => commonDenominator(row.flat()));
  const rows = rational.map((row, i) => row.map((p) => clearDenominators(p, denominators[i])));
  const denominator = denominators.reduce((product, factor) => product * factor);

  const bases = [...meanings.values()];
  const terms: Node[] = [];
  for (const [packed, c] of packedDeterminant(rows, packing.size, budget, span).entries())
    if (c !== 0n) terms.push(termNode(Q.rational(c, denominator), bases, packing.exponents(packed), span));
  // A denominator excludes its zeros even where it cancels, so each stays in the tree, times 0.
  for (const base of bases)
    if (base.kind !== 'variable' && hasLetter(base)) terms.push(termNode(0n, [base], [1], span));
  return joinedNode('sum', terms, span);
}
