// What can be drawn over the curve: the members of the sequence, and the staircase of their sign changes.
import * as D from '../number/dyadic';
import type { Polynomial } from '../polynomial/polynomial';
import { Evaluator } from '../roots/evaluator';
import { signColumn } from '../roots/sign-table';
import type { Root } from '../roots/solve';

import { grainOf, placer, samplerOf, type View } from './view';

const SAMPLES = 240;

/** Evenly spaced heights of a member. A positive factor changes no sign, so each is scaled to fill about −1 to 1. */
export function memberHeights(member: Polynomial, view: View): number[] {
  const [evaluator, pointOf] = [new Evaluator(member), samplerOf(view)];
  const values = Array.from({ length: SAMPLES + 1 }, (_, i) =>
    evaluator.valueAt(pointOf(view.min + ((view.max - view.min) * i) / SAMPLES), 12),
  );
  const usual = values.map(D.log2).sort((a, b) => a - b)[Math.floor(0.8 * SAMPLES)];
  return values.map((value) => D.sign(value) * 2 ** Math.min(D.log2(value) - usual, 6));
}

/** Pairs of a place in the view and V from there on. V is counted anew past each root, which shows that it drops. */
export function staircase(members: readonly Polynomial[], roots: readonly Root[], view: View): [number, number][] {
  const place = placer(view);
  const steps = roots.map(({ value, upper }): [number, number] => {
    value.refine(grainOf(view));
    return [Math.max(view.min, Math.min(view.max, place(value.estimate))), signColumn(members, upper).changes];
  });
  return [[view.min, signColumn(members, '-inf').changes], ...steps];
}
