// An expression with all notation taken out: sums are written out, and families and determinants are multiplied out.
import type { Span } from '../errors';
import type { Rational } from '../number/rational';

/**
 * A part of an expression, with its place in the user's text. A division is a product with a reciprocal. No letter
 * stands under a root, or under a power whose exponent is not whole. A part may be shared by several parents.
 */
export type Node = Span &
  (
    | { readonly kind: 'number'; readonly value: Rational }
    | { readonly kind: 'variable'; readonly name: string }
    | { readonly kind: 'pi' }
    | { readonly kind: 'sum' | 'product'; readonly parts: readonly Node[] }
    | { readonly kind: 'negative' | 'reciprocal'; readonly operand: Node }
    | { readonly kind: 'power'; readonly base: Node; readonly exponent: Rational }
    /** The real root: an odd index allows a negative radicand. The index is at least 2. */
    | { readonly kind: 'root'; readonly radicand: Node; readonly index: number }
  );

export type Relation = '=' | '≠' | '<' | '≤' | '>' | '≥';

/** The nodes directly below a node. */
export function partsOf(node: Node): readonly Node[] {
  switch (node.kind) {
    case 'sum':
    case 'product':
      return node.parts;
    case 'negative':
    case 'reciprocal':
      return [node.operand];
    case 'power':
      return [node.base];
    case 'root':
      return [node.radicand];
    default:
      return [];
  }
}

/** Combines any tree from its leaves up. It keeps its own stack, since the call stack is too short for deep nesting. */
export function foldTree<T, R>(root: T, below: (node: T) => readonly T[], combine: (node: T, parts: R[]) => R): R {
  const path = [{ node: root, parts: below(root), results: [] as R[] }];
  for (;;) {
    const { node, parts, results } = path[path.length - 1];
    if (results.length < parts.length) {
      const next = parts[results.length];
      path.push({ node: next, parts: below(next), results: [] });
      continue;
    }
    path.pop();
    const result = combine(node, results);
    if (path.length === 0) return result;
    path[path.length - 1].results.push(result);
  }
}

/** Evaluates an expression: `combine` gets each node with the results for `partsOf(node)`. */
export const fold = <R>(root: Node, combine: (node: Node, parts: R[]) => R): R => foldTree(root, partsOf, combine);

/** Whether a letter stands anywhere in the expression. */
export const hasLetter = (root: Node): boolean =>
  fold<boolean>(root, (node, parts) => node.kind === 'variable' || parts.includes(true));
