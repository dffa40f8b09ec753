// Guesses the positive roots of a polynomial whose roots are all real, one after another, by Laguerre's method.
//
// At a point x put uⱼ = x/(x − rⱼ) for each root rⱼ. Then Σ uⱼ = x·p′/p, and Σ uⱼ² = (x·p′/p)² − x²·p″/p.
import { paritySign, type Sign } from '../../number/integer';
import { degree, leading } from '../../polynomial/polynomial';
import type { Evaluator } from '../evaluator';

/** The good bits that a step needs of the value and the derivatives. */
export const STEP_ACCURACY = 56;
/** A guess is good to about this share of itself. */
const TOLERANCE = 2 ** -50;
/** Roots closer than this, relatively, are left to the other routes. */
export const LEAST_GAP = 2 ** -40;
/** Two close roots draw the steps in slowly, by about two bits each. */
const MOST_STEPS = 32;

/** A stretch of the positive axis, with the sign of p at its start. */
export interface Stretch {
  readonly from: number;
  readonly to: number;
  readonly signAtStart: Sign;
}

/** The sums at x over the roots that have not been guessed yet. */
interface Sums {
  readonly x: number;
  /** Σ uⱼ. */
  first: number;
  /** Σ uⱼ², raised by more than its error, so that a step errs on the short side. */
  second: number;
}

/** Takes a root out of the sums. */
function deflate(sums: Sums, root: number): void {
  const u = sums.x / (sums.x - root);
  sums.first -= u;
  sums.second += u * u * (8 * TOLERANCE * Math.abs(u) - 1);
}

/**
 * Laguerre's step to one side. No uⱼ can be further from the mean of some real numbers than their two sums allow,
 * so the step passes no root. It is not a number where the sums show that the roots are not all real.
 */
function stepFrom({ x, first, second }: Sums, unknownRoots: number, side: -1 | 1): number {
  // One more root, at infinity, changes neither sum. With it, the allowance for errors shortens the last root's steps too.
  const count = unknownRoots + 1;
  const spread = Math.sqrt((count - 1) * (count * second - first * first));
  const step = (count * x) / (side * spread - first);
  return step * side > 0 ? step : NaN;
}

/** Guesses the next root after those that are known. `visited` gains the sums at each point on the way. */
function nextRoot(
  evaluator: Evaluator,
  { to, signAtStart }: Stretch,
  known: readonly number[],
  start: number,
  visited: Sums[],
): number | null {
  const count = degree(evaluator.polynomial) - known.length;
  let x = start;
  let lastStep = 0;
  while (visited.length < MOST_STEPS && x < to) {
    const shape = evaluator.shapeAt(x, STEP_ACCURACY, true);
    if (!shape) return null;
    const first = shape.slope / shape.value;
    if (Math.abs(first) > 1 / TOLERANCE) return x;
    const bend = shape.bend / shape.value;
    const sums = { x, first, second: first * first - bend + 64 * TOLERANCE * (first * first + Math.abs(bend)) };
    for (const root of known) deflate(sums, root);
    visited.push(sums);

    // Rounding may have carried the last step just past the root.
    const isPast = shape.value * signAtStart * paritySign(known.length) < 0;
    const step = stepFrom(sums, count, isPast ? -1 : 1);
    if (!Number.isFinite(step)) return null;
    x += step;
    // The method converges cubically, so two steps foretell the next.
    const nextStep = Math.abs(step) * Math.min(1, Math.abs(step / lastStep)) ** 3;
    if (nextStep < TOLERANCE * x) return x;
    lastStep = step;
  }
  return null;
}

/** With the new root taken out, each point on the way to it gives a step towards the next one. Takes the furthest. */
function nextStart(visited: readonly Sums[], root: number, count: number): number {
  let start = root * (1 + LEAST_GAP);
  for (const sums of visited) {
    deflate(sums, root);
    const reached = sums.x + stepFrom(sums, count, 1);
    if (reached > start && Number.isFinite(reached)) start = reached;
  }
  return start;
}

/** Yields guesses at the roots in a stretch, in ascending order. It ends early where the method fails. */
export function* guessesIn(evaluator: Evaluator, stretch: Stretch): Generator<number, void> {
  const n = degree(evaluator.polynomial);
  const roots: number[] = [];
  let start = stretch.from;
  while (roots.length < n) {
    const visited: Sums[] = [];
    const root = nextRoot(evaluator, stretch, roots, start, visited);
    const least = roots.length > 0 ? leading(roots) * (1 + LEAST_GAP) : stretch.from;
    if (root === null || !(root > least && root < stretch.to)) return;
    yield root;
    roots.push(root);
    start = nextStart(visited, root, n - roots.length);
  }
}
