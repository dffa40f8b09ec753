// What can be drawn with the curve: the signs of the members of the sequence, and the staircase of their sign changes.
import { sign, type Sign } from '../number/integer';
import { degree, leading, type Polynomial } from '../polynomial/polynomial';
import { REAL_LINE } from '../roots/range';
import { signAtInfinity } from '../roots/sign-changes';
import { signColumn } from '../roots/sign-table';
import { findRoots, type Root } from '../roots/solve';
import { grainOf, placer, type View } from './view';

/** A member's real roots, between which its sign cannot change. */
export interface SignPattern {
  readonly signAtMinusInfinity: Sign;
  readonly roots: readonly Root[];
}

/** Between two places of the view, a member has this sign throughout. */
export interface SignCell {
  readonly from: number;
  readonly to: number;
  readonly sign: Sign;
}

/** Finds the roots of a non-zero member. */
export function signPatternOf(member: Polynomial): SignPattern {
  return {
    signAtMinusInfinity: signAtInfinity(sign(leading(member)), degree(member), '-inf'),
    roots: degree(member) > 0 ? findRoots(member, REAL_LINE, 'auto').roots : [],
  };
}

/** Where each root lies in the view. One outside it is put on the nearer edge. */
function placesOf(roots: readonly Root[], view: View): number[] {
  const place = placer(view);
  return roots.map(({ value }) => {
    value.refine(grainOf(view));
    return Math.max(view.min, Math.min(view.max, place(value.estimate)));
  });
}

/** The view, cut at the member's roots, with the member's sign on each piece. */
export function signStrip({ signAtMinusInfinity, roots }: SignPattern, view: View): SignCell[] {
  const ends = [view.min, ...placesOf(roots, view), view.max];
  const cells: SignCell[] = [];
  let current = signAtMinusInfinity;
  for (let i = 0; i <= roots.length; i++) {
    if (ends[i] < ends[i + 1]) cells.push({ from: ends[i], to: ends[i + 1], sign: current });
    if (i < roots.length && roots[i].multiplicity % 2 === 1) current = sign(-current);
  }
  return cells;
}

/** Pairs of a place in the view and V from there on. V is counted anew past each root, which shows that it drops. */
export function staircase(members: readonly Polynomial[], roots: readonly Root[], view: View): [number, number][] {
  const places = placesOf(roots, view);
  const steps = roots.map(({ upper }, i): [number, number] => [places[i], signColumn(members, upper).changes]);
  return [[view.min, signColumn(members, '-inf').changes], ...steps];
}
