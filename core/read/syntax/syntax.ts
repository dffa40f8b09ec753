// An expression as it was typed: decimals are still decimals, brackets are still there, and sums are not written out.
import type { Span } from '../../errors';

export type FamilyName = 'chebyshevT' | 'chebyshevU' | 'legendre' | 'hermite' | 'hermiteHe' | 'laguerre';

/** `whole` is the argument of a call such as `Integer( )`, which must be a whole number. */
export type UnaryKind = 'negative' | 'reciprocal' | 'factorial' | 'percent' | 'brackets' | 'whole' | 'determinant';

export type Syntax = Span &
  (
    | { readonly kind: 'number'; /** Of the form `12.5e-3`. */ readonly text: string }
    | { readonly kind: 'letter'; readonly name: string }
    | { readonly kind: 'pi' | 'identity' }
    | { readonly kind: 'sum' | 'product'; readonly parts: readonly Syntax[] }
    | { readonly kind: UnaryKind; readonly operand: Syntax }
    | { readonly kind: 'fraction' | 'binomial'; readonly over: Syntax; readonly under: Syntax }
    | { readonly kind: 'power'; readonly base: Syntax; readonly exponent: Syntax }
    | { readonly kind: 'root'; readonly radicand: Syntax; readonly index: Syntax }
    | { readonly kind: 'matrix'; readonly rows: readonly (readonly Syntax[])[] }
    | {
        readonly kind: 'series';
        readonly operation: 'sum' | 'product';
        readonly index: string;
        readonly from: Syntax;
        readonly to: Syntax;
        readonly step?: Syntax;
        readonly body: Syntax;
      }
    | {
        readonly kind: 'family';
        readonly family: FamilyName;
        readonly degree: Syntax;
        readonly argument: Syntax;
        /** The α of an associated Laguerre polynomial. */
        readonly alpha?: Syntax;
      }
  );

export type SyntaxOf<Kind extends Syntax['kind']> = Syntax & { readonly kind: Kind };

/** The stretch from the first of some things to the last. There must be one. */
export const spanOf = (things: readonly Span[]): Span => ({
  start: things[0].start,
  end: things[things.length - 1].end,
});

/** A number that was not typed, placed at `span`. */
export const numberAt = (value: number | string, { start, end }: Span): Syntax => ({
  kind: 'number',
  text: String(value),
  start,
  end,
});

/** An operation on one operand, placed where the operand is unless a span is given. */
export const unary = (kind: UnaryKind, operand: Syntax, { start, end }: Span = operand): Syntax => ({
  kind,
  operand,
  start,
  end,
});

/** The sum or product of at least one part. One part is itself. */
export const joined = (kind: 'sum' | 'product', parts: readonly Syntax[], { start, end } = spanOf(parts)): Syntax =>
  parts.length === 1 ? parts[0] : { kind, parts, start, end };

/** A power, placed from its base to its exponent. */
export const raised = (base: Syntax, exponent: Syntax): Syntax => ({
  kind: 'power',
  base,
  exponent,
  start: base.start,
  end: exponent.end,
});

/** What stands inside any brackets. */
export function unbracketed(syntax: Syntax): Syntax {
  let inner = syntax;
  while (inner.kind === 'brackets') inner = inner.operand;
  return inner;
}

/** Everything that stands directly below a part. */
export function childrenOf(syntax: Syntax): readonly Syntax[] {
  if ('parts' in syntax) return syntax.parts;
  if ('operand' in syntax) return [syntax.operand];
  if ('over' in syntax) return [syntax.over, syntax.under];
  switch (syntax.kind) {
    case 'power':
      return [syntax.base, syntax.exponent];
    case 'root':
      return [syntax.radicand, syntax.index];
    case 'matrix':
      return syntax.rows.flat();
    case 'series':
      return [syntax.body, syntax.from, syntax.to, ...(syntax.step ? [syntax.step] : [])];
    case 'family':
      return [syntax.argument, syntax.degree, ...(syntax.alpha ? [syntax.alpha] : [])];
    default:
      return [];
  }
}

/** A part and everything below it, each before its own parts. */
export function* everyPart(root: Syntax): Generator<Syntax, void> {
  const waiting = [root];
  while (waiting.length > 0) {
    const [syntax] = waiting.splice(-1);
    yield syntax;
    const children = childrenOf(syntax);
    for (let i = children.length - 1; i >= 0; i--) waiting.push(children[i]);
  }
}
