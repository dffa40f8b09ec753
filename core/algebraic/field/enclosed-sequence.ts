// The signed remainder sequence, computed on bounds in place of exact numbers. Its cost does not depend on the field.
// It succeeds only where bounds prove every leading coefficient non-zero, down to a constant.
import { degree, leading } from '../../polynomial/polynomial';
import type { Over } from '../../polynomial/ring';
import * as B from './bounds';
import { boundsOf, type Element } from './element';

/** Bounds on the coefficients of each member. */
export type EnclosedSequence = readonly (readonly B.Bounds[])[];

const FIRST_BITS = 128;

/** Past this precision, a coefficient that may be zero is left to exact arithmetic. */
const mostBits = (p: Over<Element>): number => 2048 + 32 * degree(p);

function negatedRemainder(f: readonly B.Bounds[], g: readonly B.Bounds[], bits: number): B.Bounds[] {
  const rest = [...f];
  const inverse = B.invert(leading(g), bits);
  for (let k = degree(f) - degree(g); k >= 0; k--) {
    const factor = B.negate(B.multiply(rest[k + degree(g)], inverse, bits));
    if (B.isZero(factor)) continue;
    for (let j = 0; j < degree(g); j++) rest[k + j] = B.add(rest[k + j], B.multiply(factor, g[j], bits), bits);
  }
  rest.length = degree(g);
  while (rest.length > 0 && B.isZero(leading(rest))) rest.pop();
  return rest.map(B.negate);
}

/** The sequence of p and q at one precision, for deg p ≥ deg q ≥ 0. Null where that proves too little. */
export function enclosedAt(p: Over<Element>, q: Over<Element>, bits: number): EnclosedSequence | null {
  const members = [p, q].map((f) => f.map((c) => boundsOf(c, bits)));
  if (!B.signOf(leading(members[0]))) return null;
  for (;;) {
    const g = leading(members);
    if (g.length === 0 || !B.signOf(leading(g))) return null;
    if (degree(g) === 0) return members;
    members.push(negatedRemainder(members[members.length - 2], g, bits));
  }
}

/** The sequence at the first precision that proves it, which also proves p and q coprime. Null if none does. */
export function enclosedSequence(
  p: Over<Element>,
  q: Over<Element>,
): { members: EnclosedSequence; bits: number } | null {
  for (let bits = FIRST_BITS; bits <= mostBits(p); bits *= 4) {
    const members = enclosedAt(p, q, bits);
    if (members) return { members, bits };
  }
  return null;
}
