// From an expression as it was typed to a tree of plain arithmetic. Each limit is checked before the work it guards.
import { InputError, type Span } from '../../errors';
import * as Q from '../../number/rational';
import { Expansion } from '../expand';
import { grouped, LIMITS } from '../limits';
import { NotPolynomialError } from '../reading';
import { identity } from '../syntax/names';
import { childrenOf, type Syntax, type SyntaxOf } from '../syntax/syntax';
import { fold, foldTree, hasLetter, type Node } from '../tree';
import { Budget, DEGREE_REFUSAL, digitBudget, log10, tooLarge } from './budget';
import { determinantBudget, determinantNode } from './determinant';
import { familyDigits, familyTerms } from './families';
import { matrixEntries } from './matrix-entries';
import { joinedNode, numberNode, termNode } from './nodes';
import { binomial, binomialDigits, Factorials, literalValue } from './numbers';

/** A part, with the values of the indices of the sums around it. */
interface Task {
  readonly syntax: Syntax;
  readonly indices: ReadonlyMap<string, bigint>;
}

/** A token gives at most two parts, so no text within the limit on tokens reaches this unless it holds a sum. */
const MOST_PARTS = 2 * LIMITS.tokens;

const ROOT_ADVICE = 'Put a new letter for the root, or square both sides and check the answers.';

const NOT_WHOLE = 'This is no whole number, and systems differ in how they make it one. Type the number that is meant.';

const sizeOf = (root: Node): number => fold<number>(root, (_, parts) => parts.reduce((sum, size) => sum + size, 1));

export class Unfolding {
  private readonly digits = digitBudget();
  private readonly determinants = determinantBudget();
  private readonly parts = new Budget(
    MOST_PARTS,
    `Written out, this has more parts than the limit of ${grouped(MOST_PARTS)}.`,
  );
  private readonly seriesTerms = new Budget(
    LIMITS.seriesTerms,
    `The sums and products have more terms than the limit of ${grouped(LIMITS.seriesTerms)}.`,
  );
  private readonly factorials = new Factorials();
  private readonly constants = new Expansion();
  private readonly spellings: ReadonlyMap<string, string>;

  constructor(
    letters: readonly string[],
    /** The place in the user's text of a place in the syntax. */
    private readonly place: (span: Span) => Span,
  ) {
    this.spellings = new Map(letters.map((letter) => [identity(letter), letter]));
  }

  /** Throws an `InputError`, marked in the user's text, at a limit or at what no polynomial holds, such as √x. */
  tree(syntax: Syntax, indices: Task['indices'] = new Map()): Node {
    return foldTree<Task, Node>(
      { syntax, indices },
      (task) => this.tasksBelow(task),
      (task, parts) => this.node(task, parts),
    );
  }

  private tasksBelow({ syntax, indices }: Task): Task[] {
    if (syntax.kind === 'series')
      return this.indexValues(syntax, indices).map((value) => ({
        syntax: syntax.body,
        indices: new Map(indices).set(syntax.index, value),
      }));
    const isDeterminant = syntax.kind === 'determinant';
    const children = isDeterminant ? matrixEntries(syntax.operand, this.place(syntax)).flat() : childrenOf(syntax);
    return children.map((child) => ({ syntax: child, indices }));
  }

  private indexValues(series: SyntaxOf<'series'>, indices: Task['indices']): bigint[] {
    const span = this.place(series);
    const end = (syntax: Syntax) =>
      this.integer(this.tree(syntax, indices), `The ends and the step of a ${series.operation} must be whole numbers.`);
    const from = end(series.from);
    const to = end(series.to);
    const step = series.step ? end(series.step) : 1n;
    if (step === 0n) throw new InputError('The step is zero, so the end is never reached. Type another.', span);
    const count = Number(Q.floor(Q.rational(to - from, step))) + 1;
    // An inner sum is often empty for the first value of an outer index. Systems disagree on what more than that means.
    if (count < 0 || (count === 0 && indices.size === 0))
      throw new InputError(`The ${series.operation} ends before it starts. Swap its ends.`, span);
    this.seriesTerms.spend(count, span);
    return Array.from({ length: count }, (_, i) => from + BigInt(i) * step);
  }

  private node({ syntax, indices }: Task, parts: Node[]): Node {
    const span = this.place(syntax);
    const [first, second] = parts;
    this.parts.spend(1, span);
    switch (syntax.kind) {
      case 'number':
        return this.number(literalValue(syntax.text, span), span);
      case 'letter':
        return this.letter(syntax.name, indices, span);
      case 'pi':
        return { kind: 'pi', ...span };
      case 'brackets':
        return { ...first, ...span };
      case 'whole':
        return this.number(this.integer(first, NOT_WHOLE), span);
      case 'sum':
      case 'product':
        return joinedNode(syntax.kind, parts, span);
      case 'series':
        return joinedNode(syntax.operation, parts, span);
      case 'negative':
      case 'reciprocal':
        return { kind: syntax.kind, operand: first, ...span };
      case 'fraction':
        return joinedNode(
          'product',
          [first, { kind: 'reciprocal', operand: second, ...this.place(syntax.under) }],
          span,
        );
      case 'percent':
        return joinedNode('product', [first, numberNode(Q.rational(1n, 100n), span)], span);
      case 'factorial':
        return this.number(this.factorials.of(this.natural(first, 'A factorial'), span), span);
      case 'binomial':
        return this.binomial(first, second, span);
      case 'power':
        return this.power(first, second, span);
      case 'root':
        return this.root(first, second, span);
      case 'family':
        return this.family(syntax, parts, span);
      case 'determinant':
        return this.determinant(parts, span);
      case 'matrix':
      case 'identity':
        throw new InputError('A matrix can only stand alone or in a determinant. Type det( ) around it.', span);
    }
  }

  private number(exact: Q.Exact, span: Span): Node {
    const value = Q.from(exact);
    this.digits.spend(Math.max(1, log10(value.num)) + log10(value.den), span);
    return numberNode(value, span);
  }

  private letter(name: string, indices: Task['indices'], span: Span): Node {
    const value = indices.get(name);
    if (value !== undefined) return this.number(value, span);
    return { kind: 'variable', name: this.spellings.get(identity(name)) ?? name, ...span };
  }

  /** The value of a part that must be a rational number. */
  private rational(node: Node, refusal: string): Q.Rational {
    if (node.kind === 'number') return node.value;
    if (hasLetter(node)) throw new InputError(refusal, node);
    try {
      return this.constants.prepare(node)().get(0) ?? Q.ZERO;
    } catch (error) {
      throw error instanceof NotPolynomialError ? new InputError(refusal, node) : error;
    }
  }

  private integer(node: Node, refusal: string): bigint {
    const { num, den } = this.rational(node, refusal);
    if (den !== 1n) throw new InputError(refusal, node);
    return num;
  }

  private natural(node: Node, what: string): bigint {
    const refusal = `${what} needs a whole number that is not negative.`;
    const value = this.integer(node, refusal);
    if (value < 0n) throw new InputError(refusal, node);
    return value;
  }

  private binomial(over: Node, under: Node, span: Span): Node {
    const n = this.natural(over, 'A binomial coefficient');
    const k = this.natural(under, 'A binomial coefficient');
    const digits = binomialDigits(n, k);
    if (digits > LIMITS.digits) throw tooLarge(span);
    // Finding one costs about as much as making twenty numbers of this length.
    this.digits.spend(20 * digits, span);
    return this.number(binomial(n, k), span);
  }

  private power(base: Node, typedExponent: Node, span: Span): Node {
    if (hasLetter(typedExponent))
      throw new InputError(
        'The variable in an exponent gives no polynomial. If all its powers have one base, put a letter for that ' +
          'power, such as u for 2^x.',
        typedExponent,
      );
    const exponent = this.rational(
      typedExponent,
      'An exponent must be a rational number. Type a decimal or a fraction.',
    );
    if (exponent.den !== 1n && hasLetter(base))
      throw new InputError(`A fractional exponent of the variable gives no polynomial. ${ROOT_ADVICE}`, typedExponent);
    return { kind: 'power', base, exponent, ...span };
  }

  private root(radicand: Node, typedIndex: Node, span: Span): Node {
    const refusal = `The index of a root must be a whole number from 1 to the limit of ${grouped(LIMITS.degree)}.`;
    const index = Number(this.integer(typedIndex, refusal));
    if (index < 1 || index > LIMITS.degree) throw new InputError(refusal, typedIndex);
    if (index === 1) return radicand;
    if (hasLetter(radicand)) throw new InputError(`A root of the variable gives no polynomial. ${ROOT_ADVICE}`, span);
    return { kind: 'root', radicand, index, ...span };
  }

  private family({ family }: SyntaxOf<'family'>, [argument, typedDegree, typedAlpha]: Node[], span: Span): Node {
    const degree = this.natural(typedDegree, 'The degree, which comes first,');
    if (degree > LIMITS.degree) throw new InputError(DEGREE_REFUSAL, span);
    const alpha = typedAlpha ? this.rational(typedAlpha, 'The α of a Laguerre polynomial must be rational.') : Q.ZERO;
    this.digits.spend(familyDigits(family, Number(degree), Math.max(0, log10(alpha.num)) + log10(alpha.den)), span);
    this.parts.spend((Number(degree) + 1) * (sizeOf(argument) + 3), span);
    const terms = [...familyTerms(family, degree, alpha)].map(([k, c]) => termNode(c, [argument], [k], span));
    return joinedNode('sum', terms, span);
  }

  private determinant(entries: readonly Node[], span: Span): Node {
    const order = Math.sqrt(entries.length);
    const rows = Array.from({ length: order }, (_, row) => entries.slice(row * order, (row + 1) * order));
    const node = determinantNode(rows, this.determinants, span);
    this.parts.spend(sizeOf(node), span);
    return node;
  }
}
