// Isolation for polynomials whose roots are all real: orthogonal ones, those of symmetric matrices, and the like.
//
// Laguerre's method guesses the positive roots one after another, outwards from 0. The proof does not rest on the
// guesses. By Descartes' rule there are at most V positive roots, for V sign changes among the coefficients. So if p
// changes sign V times along points between the guesses, each of those intervals holds one root, and there is no other.
import * as D from '../../number/dyadic';
import { paritySign, sign } from '../../number/integer';
import { degree, leading } from '../../polynomial/polynomial';
import type { Progress } from '../../progress';
import { positiveRootExponents, type RootExponents } from '../bounds';
import type { Evaluator } from '../evaluator';
import type { IsolatingInterval } from '../real-root';
import { signChanges } from '../sign-changes';
import type { Magnitudes } from '../values/magnitudes';
import type { Work } from '../work';
import { guessesIn, type Stretch } from './laguerre';

/** The roots must lie within these powers of two, so that doubles hold them. */
const MOST_EXPONENT = 900;
/** About what it costs to take one known root out of the sums, on all the steps to another. */
const DEFLATION_COST = 20;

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

/** Gives the stretch between the bounds on the positive roots, for p(0) ≠ 0. Null where doubles will not do. */
export function wholeStretch(magnitudes: Magnitudes, { low, high }: RootExponents): Stretch | null {
  if (Math.max(-low, high) > MOST_EXPONENT) return null;
  return { from: 2 ** low, to: 2 ** high, signAtStart: sign(magnitudes.mantissas[0]) };
}

/** Isolates all the positive roots, in ascending order, for p(0) ≠ 0. Gives null where the guesses fail. */
export function* isolateRealRooted(evaluator: Evaluator, progress: Progress): Work<IsolatingInterval[] | null> {
  const { magnitudes } = evaluator;
  const bounds = positiveRootExponents(magnitudes);
  if (!bounds) return [];
  const whole = wholeStretch(magnitudes, bounds);
  if (!whole || degree(evaluator.polynomial) < 2) return null;

  const count = signChanges(magnitudes.mantissas);
  const signBefore = (i: number) => sign(whole.signAtStart * paritySign(i));
  const roots: number[] = [];
  // Past the bounds, p has the signs of its lowest and its highest term, which are the first and the last of the V + 1.
  const cuts = [D.fromNumber(whole.from)];
  for (const root of guessesIn(evaluator, whole)) {
    if (roots.length > 0) {
      const cut = D.fromNumber((leading(roots) + root) / 2);
      if (evaluator.signAt(cut) !== signBefore(roots.length)) return null;
      cuts.push(cut);
    }
    roots.push(root);
    progress(roots.length / count);
    yield evaluator.takeCost() + DEFLATION_COST * roots.length;
    if (roots.length === count) break;
  }
  if (roots.length < count) return null;
  cuts.push(D.fromNumber(whole.to));
  return roots.map((near, i) => ({ lower: cuts[i], upper: cuts[i + 1], signBelow: signBefore(i), near }));
}
