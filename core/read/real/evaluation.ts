// Evaluates a statement's trees where they are no polynomial over ℚ: with roots, π, or a letter below the line.
import { PI } from '../../algebraic/field/element';
import { InputError } from '../../errors';
import * as Q from '../../number/rational';
import { Expansion } from '../expand';
import { toDense } from '../terms';
import { foldTree, partsOf, type Node } from '../tree';
import { constant, type Quotient, type Quotients } from './quotients';

/** Like `fold`, but a part that several parents share is combined once, and `results` keeps what it gave. */
function foldShared<R>(
  root: Node,
  results: Map<Node, R>,
  below: (node: Node) => readonly Node[],
  combine: (node: Node, parts: R[]) => R,
): R {
  const unseenBelow = (node: Node) => (results.has(node) ? [] : below(node));
  return foldTree<Node, R>(root, unseenBelow, (node, parts) => {
    const result = results.get(node) ?? combine(node, parts);
    results.set(node, result);
    return result;
  });
}

/** A rational number, a polynomial over ℚ in the unknown, or anything else. */
type Kind = 'number' | 'polynomial' | 'other';

export class Evaluation {
  private readonly values = new Map<Node, Quotient>();
  private readonly kinds = new Map<Node, Kind>();
  private readonly expansion = new Expansion();

  /** `letters` says what each letter stands for. A letter that it leaves out is the unknown. */
  constructor(
    private readonly quotients: Quotients,
    private readonly letters: ReadonlyMap<string, Quotient> = new Map(),
  ) {}

  /** Throws an `InputError` that marks the place. */
  valueOf(root: Node): Quotient {
    const below = (node: Node) =>
      node.kind === 'sum' ? node.parts.filter((part) => !this.isPlain(part)) : partsOf(node);
    return foldShared(root, this.values, below, (node, parts) => {
      try {
        return this.combine(node, parts);
      } catch (error) {
        throw error instanceof InputError && !error.span ? new InputError(error.message, node) : error;
      }
    });
  }

  private combine(node: Node, parts: Quotient[]): Quotient {
    const { quotients } = this;
    switch (node.kind) {
      case 'number':
        return constant(node.value);
      case 'pi':
        return constant(PI);
      case 'variable':
        return this.letters.get(node.name) ?? quotients.of([Q.ZERO, Q.ONE]);
      case 'negative':
        return quotients.negative(parts[0]);
      case 'reciprocal':
        return quotients.power(parts[0], Q.from(-1n));
      case 'power':
        return quotients.power(parts[0], node.exponent);
      case 'root':
        return quotients.power(parts[0], Q.rational(1n, BigInt(node.index)));
      case 'product':
        return quotients.product(parts);
      case 'sum': {
        // The plain terms of a long sum are added far sooner by the expansion over ℚ.
        const plain = node.parts.filter((part) => this.isPlain(part));
        const terms = plain.length > 0 ? toDense(this.expansion.prepare({ ...node, parts: plain })()) : [];
        return quotients.sum([quotients.of(terms), ...parts]);
      }
    }
  }

  private isPlain(root: Node): boolean {
    return foldShared<Kind>(root, this.kinds, partsOf, (node, parts) => this.kindOf(node, parts)) !== 'other';
  }

  private kindOf(node: Node, parts: readonly Kind[]): Kind {
    if (node.kind === 'variable') return this.letters.has(node.name) ? 'other' : 'polynomial';
    if (node.kind === 'pi' || node.kind === 'root' || parts.includes('other')) return 'other';
    if (node.kind === 'power' && node.exponent.den !== 1n) return 'other';
    if (!parts.includes('polynomial')) return 'number';
    const divides = node.kind === 'reciprocal' || (node.kind === 'power' && node.exponent.num < 0n);
    return divides ? 'other' : 'polynomial';
  }
}
