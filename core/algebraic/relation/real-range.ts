// A range whose ends may be irrational, and the roots of a polynomial in it.
import * as D from '../../number/dyadic';
import * as Q from '../../number/rational';
import type { Values } from '../../roots/evaluator';
import type { Range } from '../../roots/range';
import { readableInterval } from '../../roots/readable-interval';
import { PROOFS, type Proof } from '../../roots/route';
import type { Root, Roots } from '../../roots/solve';
import { boundsOf, isRational, type Element } from '../field/element';
import type { RealField } from '../field/field';
import type { RealPolynomial } from '../field/polynomials';
import { compareZeros, pointBetween, zeroAt, zerosOf, type Search, type Zero } from '../field/zeros';

/** A null end is infinite, and open. */
export interface RealRange {
  readonly lower: Element | null;
  readonly upper: Element | null;
  readonly lowerOpen: boolean;
  readonly upperOpen: boolean;
}

export interface RealRoots extends Roots<Values> {
  readonly roots: readonly (Root<Values> & Zero)[];
}

/** Whether each end is infinite or is written as a fraction. */
export function isRationalRange(range: RealRange): range is Range {
  return [range.lower, range.upper].every((end) => end === null || isRational(end));
}

/** A closed range with rational ends that holds this one, and is hardly wider. */
export function outerRange({ lower, upper }: RealRange): Range {
  const outer = (end: Element, side: 'lower' | 'upper') =>
    isRational(end) ? end : D.toRational(boundsOf(end, 64)[side]);
  return {
    lower: lower && outer(lower, 'lower'),
    upper: upper && outer(upper, 'upper'),
    lowerOpen: lower === null,
    upperOpen: upper === null,
  };
}

/** The numbers that both ranges hold. Null if an end of one lies beyond the other. */
export function intersect(field: RealField, a: RealRange, b: RealRange): RealRange | null {
  const order = (x: Element, y: Element) => field.sign(field.subtract(x, y));
  function inner(side: 'lower' | 'upper', inward: number): { end: Element | null; isOpen: boolean } {
    const first = { end: a[side], isOpen: a[`${side}Open`] };
    const second = { end: b[side], isOpen: b[`${side}Open`] };
    if (!first.end || !second.end) return first.end ? first : second;
    const sign = order(first.end, second.end);
    if (sign === 0) return { end: first.end, isOpen: first.isOpen || second.isOpen };
    return sign === inward ? first : second;
  }
  const lower = inner('lower', 1);
  const upper = inner('upper', -1);
  if (lower.end && upper.end && order(lower.end, upper.end) > 0) return null;
  return { lower: lower.end, upper: upper.end, lowerOpen: lower.isOpen, upperOpen: upper.isOpen };
}

/** A range with its ends as zeros, which other zeros can be held against. */
export class Ends {
  readonly lower: Zero | null;
  readonly upper: Zero | null;

  constructor(
    private readonly field: RealField,
    readonly range: RealRange,
  ) {
    this.lower = range.lower && zeroAt(field, range.lower);
    this.upper = range.upper && zeroAt(field, range.upper);
  }

  /** Whether a zero lies in the range. */
  holds(zero: Zero): boolean {
    return this.isBetween(zero, this.range);
  }

  /** Whether a zero lies in the range or on one of its ends. */
  closureHolds(zero: Zero): boolean {
    return this.isBetween(zero, { lowerOpen: false, upperOpen: false });
  }

  /** How far the interval of an outermost root may reach: into the range, unless that root is the end itself. */
  reach(side: 'lower' | 'upper', root: Zero, outer: Range): Q.Rational | null {
    const end = this[side];
    if (!end) return null;
    if (end.value.exact) return end.value.exact;
    if (compareZeros(this.field, root, end) === 0) return outer[side];
    return side === 'lower' ? pointBetween(end, root) : pointBetween(root, end);
  }

  private isBetween(zero: Zero, { lowerOpen, upperOpen }: Pick<RealRange, 'lowerOpen' | 'upperOpen'>): boolean {
    const above = this.lower ? compareZeros(this.field, zero, this.lower) : 1;
    if (above < 0 || (above === 0 && lowerOpen)) return false;
    const below = this.upper ? compareZeros(this.field, zero, this.upper) : -1;
    return below < 0 || (below === 0 && !upperOpen);
  }
}

/** The ways in their usual order, each once. */
export const inOrder = (ways: readonly Proof[]): Proof[] => PROOFS.filter((way) => ways.includes(way));

/** The roots of p ≠ 0 in a range, each with a short interval. */
export function realRoots(field: RealField, p: RealPolynomial, range: RealRange, search: Search = {}): RealRoots {
  // The interval of a root that is an end passes that end, so the search does too.
  const outer = widened(range);
  const found = zerosOf(field, p, { ...search, range: outer });
  const ends = new Ends(field, range);
  const inside = found.zeros.filter((zero) => ends.holds(zero));
  const first = found.zeros.indexOf(inside[0]);
  const roots = inside.map((zero, i) => {
    const lower = ends.reach('lower', zero, outer);
    const upper = ends.reach('upper', zero, outer);
    const before = found.zeros[first + i - 1]?.value;
    const after = found.zeros[first + i + 1]?.value;
    return { ...readableInterval(zero.value, before, after, { ...outer, lower, upper }), ...zero };
  });
  const proof = inOrder(found.proof);
  const withMultiplicity = roots.reduce((sum, { multiplicity }) => sum + multiplicity, 0);
  const method = proof.includes('subdivision') ? 'descartes' : 'sturm';
  return { distinct: roots.length, withMultiplicity, method, proof, roots };
}

/** The outer range, out to the next whole numbers. */
function widened(range: RealRange): Range {
  const outer = outerRange(range);
  return {
    ...outer,
    lower: outer.lower && Q.from(Q.floor(outer.lower)),
    upper: outer.upper && Q.from(-Q.floor(Q.negate(outer.upper))),
  };
}
