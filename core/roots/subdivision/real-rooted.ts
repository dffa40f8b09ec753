// Isolation for polynomials whose roots are all real: orthogonal ones, those of symmetric matrices, and the like.
//
// Laguerre's method guesses the positive roots one after another, outwards from 0. The proof does not rest on the
// guesses. By Descartes' rule there are at most V positive roots, for V sign changes among the coefficients. So if p
// changes sign V times along points between the guesses, each of those intervals holds one root, and there is no other.
//
// At a point x put uⱼ = x/(x − rⱼ) for each root rⱼ. Then Σ uⱼ = x·p′/p, and Σ uⱼ² = (x·p′/p)² − x²·p″/p.
import * as D from '../../number/dyadic';
import { paritySign, sign } from '../../number/integer';
import type { Progress } from '../../progress';
import { positiveRootExponents } from '../bounds';
import type { Evaluator } from '../evaluator';
import type { IsolatingInterval } from '../real-root';
import { signChanges } from '../sign-changes';
import type { Magnitudes } from '../values/magnitudes';
import type { Work } from '../work';

const ACCURACY = 56;
/** The roots must lie within these powers of two, so that doubles hold them. */
const MOST_EXPONENT = 900;
/** A guess is good to about this share of itself. */
const TOLERANCE = 2 ** -50;
/** Roots closer than this, relatively, are left to the other routes. */
const LEAST_GAP = 2 ** -40;
/** Two close roots draw the steps in slowly, by about two bits each. */
const MOST_STEPS = 32;

/** The sums at x over the roots that have not been guessed yet. */
interface Sums {
  readonly x: number;
  /** Σ uⱼ. */
  first: number;
  /** Σ uⱼ², raised by more than its error, so that a step errs on the short side. */
  second: number;
}

/** Tells whether Newton's inequalities hold, as they do wherever all the roots are real. They seldom do otherwise. */
export function mayBeRealRooted({ mantissas, logs }: Magnitudes): boolean {
  const n = logs.length - 1;
  for (let k = 1; k < n; k++) {
    if (mantissas[k - 1] * mantissas[k + 1] < 0) continue;
    const weight = Math.log2(((k + 1) * (n - k + 1)) / (k * (n - k)));
    if (mantissas[k] === 0 || 2 * logs[k] + 2 ** -20 < logs[k - 1] + logs[k + 1] + weight) return false;
  }
  return true;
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
function nextRoot(evaluator: Evaluator, known: readonly number[], start: number, visited: Sums[]): number | null {
  const count = evaluator.polynomial.length - 1 - known.length;
  const signAtZero = evaluator.magnitudes.mantissas[0];
  let x = start;
  let lastStep = 0;
  while (visited.length < MOST_STEPS) {
    const shape = evaluator.shapeAt(x, ACCURACY, true);
    if (!shape) return null;
    const first = shape.slope / shape.value;
    if (Math.abs(first) > 1 / TOLERANCE) return x;
    const bend = shape.bend / shape.value;
    const sums = { x, first, second: first * first - bend + 64 * TOLERANCE * (first * first + Math.abs(bend)) };
    for (const root of known) deflate(sums, root);
    visited.push(sums);

    // Rounding may have carried the last step just past the root.
    const isPast = shape.value * signAtZero * paritySign(known.length) < 0;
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

/** Isolates all the positive roots, in ascending order, for p(0) ≠ 0. Gives null where the guesses fail. */
export function* isolateRealRooted(evaluator: Evaluator, progress: Progress): Work<IsolatingInterval[] | null> {
  const { magnitudes } = evaluator;
  const n = evaluator.polynomial.length - 1;
  const bounds = positiveRootExponents(magnitudes);
  if (!bounds) return [];
  if (n < 2 || Math.max(-bounds.low, bounds.high) > MOST_EXPONENT) return null;

  const count = signChanges(magnitudes.mantissas);
  const roots: number[] = [];
  const cuts = [D.powerOfTwo(bounds.low)];
  const signBefore = (i: number) => sign(magnitudes.mantissas[0] * paritySign(i));
  let start = 2 ** bounds.low;
  while (roots.length < count) {
    const visited: Sums[] = [];
    const root = nextRoot(evaluator, roots, start, visited);
    const last = roots.at(-1) ?? 2 ** bounds.low;
    if (root === null || !(root > last * (1 + LEAST_GAP) && root < 2 ** bounds.high)) return null;
    if (roots.length > 0) {
      const cut = D.fromNumber((last + root) / 2);
      if (evaluator.signAt(cut) !== signBefore(roots.length)) return null;
      cuts.push(cut);
    }
    roots.push(root);
    start = nextStart(visited, root, n - roots.length);
    progress(roots.length / count);
    yield evaluator.takeCost() + 5 * visited.length * roots.length;
  }
  // Past the bounds, p has the signs of its lowest and its highest term, which are the first and the last of the V + 1.
  cuts.push(D.powerOfTwo(bounds.high));
  return roots.map((near, i) => ({ lower: cuts[i], upper: cuts[i + 1], signBelow: signBefore(i), near }));
}
