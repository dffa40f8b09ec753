// Builders for the parts that unfolding adds to a tree.
import type { Span } from '../../errors';
import * as Q from '../../number/rational';
import type { Node } from '../tree';

/** A constant. */
export const numberNode = (value: Q.Exact, { start, end }: Span): Node => ({
  kind: 'number',
  value: Q.from(value),
  start,
  end,
});

/** A sum or a product. With no parts it is 0 or 1. */
export function joinedNode(kind: 'sum' | 'product', parts: readonly Node[], { start, end }: Span): Node {
  if (parts.length === 0) return numberNode(kind === 'sum' ? 0n : 1n, { start, end });
  return parts.length === 1 ? parts[0] : { kind, parts, start, end };
}

/** The coefficient times each base raised to the exponent at its place. */
export function termNode(coefficient: Q.Exact, bases: readonly Node[], exponents: readonly number[], span: Span): Node {
  const { start, end } = span;
  const factors = [numberNode(coefficient, span)];
  for (const [i, base] of bases.entries())
    if (exponents[i] > 0) factors.push({ kind: 'power', base, exponent: Q.from(BigInt(exponents[i])), start, end });
  return joinedNode('product', factors, span);
}
