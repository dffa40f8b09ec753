// The search of `real-rooted.ts`, shared out over several processes. Each guesses the roots in some stretches of the
// axis, to all the bits that are usually wanted. One process then proves all the guesses, with two signs for each.
import * as D from '../../number/dyadic';
import { paritySign, sign } from '../../number/integer';
import { degree, reflect } from '../../polynomial/polynomial';
import type { Progress, Share } from '../../progress';
import { positiveRootExponents } from '../bounds';
import { Evaluator } from '../evaluator';
import { guessRoot } from '../newton';
import type { Range } from '../range';
import type { IsolatingInterval } from '../real-root';
import type { Magnitudes } from '../values/magnitudes';
import { guessesIn, LEAST_GAP, STEP_ACCURACY, type Stretch } from './laguerre';
import { mayBeRealRooted, wholeStretch } from './real-rooted';
import { mostRoots } from './sides';

/** Sharing costs the start of the processes and their reading of the text. It pays from about this counted cost. */
const LEAST_SHARED_COST = 1.2e9;
/** Below this degree, finding that cost is not worth the trouble. */
const LEAST_SHARED_DEGREE = 300;
/** A root takes about as long as this many of Laguerre's steps, with its refinement and its proof. */
const STEPS_FOR_ROOT = 5;
/** The roots are spread unevenly over the stretches, so each share takes this many, from all along the axis. */
const STRETCHES_FOR_SHARE = 8;

/** Gives the sizes at which a term overtakes the one before, in ascending order. The roots are spread much as they are. */
function turningSizes({ logs }: Magnitudes): number[] {
  const powers = [...logs.keys()].filter((power) => logs[power] > -Infinity);
  const sizes = powers.slice(1).map((power, i) => 2 ** ((logs[powers[i]] - logs[power]) / (power - powers[i])));
  return sizes.sort((a, b) => a - b);
}

/** Gives one share's stretches of the positive axis. Those of all the shares together hold every positive root. */
function stretchesOf(evaluator: Evaluator, { index, count }: Share): Stretch[] {
  const bounds = positiveRootExponents(evaluator.magnitudes);
  const whole = bounds && wholeStretch(evaluator.magnitudes, bounds);
  if (!whole) return [];
  const sizes = turningSizes(evaluator.magnitudes).filter((size) => size > whole.from && size < whole.to);
  const step = Math.ceil(sizes.length / (STRETCHES_FOR_SHARE * count));
  const borders = [whole.from, ...sizes.filter((_, i) => i % step === step - 1), whole.to];
  const stretches: Stretch[] = [];
  for (let i = index; i + 1 < borders.length; i += count) {
    const signAtStart = evaluator.signAt(D.fromNumber(borders[i]));
    stretches.push({ from: borders[i], to: borders[i + 1], signAtStart });
  }
  return stretches;
}

function* sharpGuessesIn(evaluator: Evaluator, stretch: Stretch): Generator<D.Dyadic, void> {
  let passed = 0;
  for (const near of guessesIn(evaluator, stretch)) {
    const signBelow = sign(stretch.signAtStart * paritySign(passed++));
    const guess = guessRoot(evaluator, [near * (1 - LEAST_GAP), near * (1 + LEAST_GAP)], signBelow, near);
    if (guess) yield guess.x;
  }
}

export class SharedSearch {
  /** The bounds of Descartes' rule, on the sides of 0 that the range reaches. */
  private readonly most: { negative: number; positive: number };

  /** The polynomial is square-free, and not 0 at 0. */
  constructor(
    private readonly evaluator: Evaluator,
    range: Range,
  ) {
    this.most = mostRoots(evaluator.polynomial, range);
  }

  /** Tells whether the roots are likely to be all real, and slow to find. It counts the cost of one step among them. */
  isWorthwhile(): boolean {
    const { evaluator, most } = this;
    if (degree(evaluator.polynomial) < LEAST_SHARED_DEGREE || !mayBeRealRooted(evaluator.magnitudes)) return false;
    const sizes = turningSizes(evaluator.magnitudes);
    const middle = sizes[sizes.length >> 1] * (most.positive > most.negative ? 1 : -1);
    if (!Number.isFinite(middle) || middle === 0) return false;
    // The first step finds the precision that the others will need.
    evaluator.shapeAt(middle, STEP_ACCURACY, true);
    evaluator.takeCost();
    evaluator.shapeAt(middle, STEP_ACCURACY, true);
    return (most.negative + most.positive) * STEPS_FOR_ROOT * evaluator.takeCost() > LEAST_SHARED_COST;
  }

  /** Guesses one share of the roots. Each is likely to be within a unit in its last place. */
  guess(share: Share, progress: Progress): D.Dyadic[] {
    const { evaluator, most } = this;
    const expected = (most.negative + most.positive) / share.count;
    const guesses: D.Dyadic[] = [];
    const search = (onSide: Evaluator, toRoot: (x: D.Dyadic) => D.Dyadic) => {
      for (const stretch of stretchesOf(onSide, share)) {
        for (const x of sharpGuessesIn(onSide, stretch)) {
          guesses.push(toRoot(x));
          progress(Math.min(1, guesses.length / expected));
        }
      }
    };
    if (most.negative > 0) search(new Evaluator(reflect(evaluator.polynomial)), D.negate);
    if (most.positive > 0) search(evaluator, (x) => x);
    return guesses;
  }

  /**
   * Isolates the roots on the sides of 0 that the range reaches, from the guesses of all the shares. Gives null unless p
   * changes sign around each guess, in intervals that do not overlap and are as many as Descartes' rule allows.
   */
  prove(guesses: readonly D.Dyadic[], progress: Progress): IsolatingInterval[] | null {
    const { evaluator, most } = this;
    if (guesses.length !== most.negative + most.positive) return null;
    const intervals: IsolatingInterval[] = [];
    for (const { mantissa, exponent } of [...guesses].sort(D.compare)) {
      const lower = D.dyadic(mantissa - 1n, exponent);
      const upper = D.dyadic(mantissa + 1n, exponent);
      const side = intervals.length < most.negative ? -1 : 1;
      if (D.sign(lower) !== side || D.sign(upper) !== side) return null;
      const before = intervals.at(-1);
      if (before && D.compare(before.upper, lower) > 0) return null;
      const signBelow = evaluator.signAt(lower);
      if (signBelow * evaluator.signAt(upper) >= 0) return null;
      intervals.push({ lower, upper, signBelow });
      progress(intervals.length / guesses.length);
    }
    return intervals;
  }
}
