// Guesses an isolated root to 82 bits. Nothing rests on the guess: the caller tests the signs beside it.
import * as D from '../number/dyadic';
import type { Sign } from '../number/integer';
import type { Values } from './evaluator';

/** A guess has this many bits, which is as long a point as the kernel takes. */
export const GUESSED_BITS = 82;

export interface Guess {
  /** The root is likely to be within a unit in its last place. */
  readonly x: D.Dyadic;
  /** log₂|x·p′(x)|, which tells how small p is beside the root. */
  readonly logSlope: number;
}

/** After a relative step below this, the next would be lost in the 53 bits of a double. */
const LAST_STEP = 2 ** -50;
const ACCURACY = 90;
/** A step must be shorter than this share of the one before. */
const SHRINKING = 0.7;
/** Halving alone needs fewer rounds than this. */
const MOST_ROUNDS = 90;

/** The middle by ratio of two numbers of one sign. */
const middleOf = (a: number, b: number): number => a * Math.sqrt(b / a);

/** Gives the number of at most 24 bits, such as 17 or 0.375, that a guess agrees with to 44 bits. Mostly there is none. */
export function shortNumberAt(guess: number): D.Dyadic | null {
  const short = Math.fround(guess);
  return Math.abs(short - guess) < 2 ** -44 * Math.abs(guess) ? D.fromNumber(short) : null;
}

/**
 * Runs Newton's method in doubles between two ends of one sign, and halves wherever a step fails to shrink. The last
 * step is added exactly, which doubles the bits. Gives null if it does not settle.
 */
export function guessRoot(
  evaluator: Values,
  [lower, upper]: readonly [number, number],
  signBelow: Sign,
  start = middleOf(lower, upper),
): Guess | null {
  let x = start > lower && start < upper ? start : middleOf(lower, upper);
  let lastStep = Infinity;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const shape = evaluator.shapeAt?.(x, ACCURACY, false);
    if (!shape) return null;
    const step = (-x * shape.value) / shape.slope;
    // An end may be a root as well, but there p slopes the other way.
    const slopesRightly = shape.slope * x * signBelow < 0;
    if (slopesRightly && Math.abs(step) <= LAST_STEP * Math.abs(x)) {
      const sum = D.add(D.fromNumber(x), D.fromNumber(step));
      return { x: D.round(sum, D.magnitude(sum) - GUESSED_BITS), logSlope: shape.exponent };
    }

    if (x > lower && x < upper) {
      if (shape.value * signBelow > 0) lower = x;
      else upper = x;
    }
    // A root may lie a hair from an end, so a step that passes one stops on it.
    const reached = Math.max(lower, Math.min(upper, x + step));
    const isGood = slopesRightly && reached !== x && Math.abs(step) < SHRINKING * lastStep;
    const next = isGood ? reached : middleOf(lower, upper);
    if (next === x) return null;
    lastStep = Math.abs(next - x);
    x = next;
  }
  return null;
}
