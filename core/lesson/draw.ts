// Draws exercises by trial: small random polynomials are tried until one has the shape asked for and a short sequence.
// A recipe must give the same exercise in every version, so the order of the throws is fixed.
import { InputError } from '../errors';
import { abs } from '../number/integer';
import * as Q from '../number/rational';
import { multiply, power } from '../polynomial/multiply';
import { add, degree, leading, primitivePart, scaledValue, type Polynomial } from '../polynomial/polynomial';
import type { Progress } from '../progress';
import { REAL_LINE, type Range } from '../roots/range';
import { endsOf, signColumn } from '../roots/sign-table';
import { counted } from '../write/counted';
import { handSequence, type Exercise } from './exercise';
import { possibleRoots, type Recipe } from './recipe';

type Members = readonly Polynomial[];

/** The largest number in the sequence should lie between these. */
const SIZES = { easy: [0n, 40n], medium: [12n, 150n], hard: [60n, 1000n] } as const;
const TRIALS = 6000;
/** The ends that a range may have. Those nearer to 0 than `FAR_END` are preferred. */
const ENDS = [-7n, -4n, -3n, -2n, -1n, 0n, 1n, 2n, 3n, 4n, 7n];
const FAR_END = 4n;

/** Throws a whole number from `least` to `most`. */
type Dice = (least: number, most: number) => number;

/** A linear congruential generator with Knuth's MMIX constants, whose high bits serve. */
function diceOf({ seed, degree, difficulty }: Recipe): Dice {
  let state = BigInt(seed * 1000 + degree * 10 + difficulty.charCodeAt(0)) ** 3n;
  return (least, most) => {
    state = BigInt.asUintN(64, state * 6364136223846793005n + 1442695040888963407n);
    return least + (Number(state >> 33n) % (most - least + 1));
  };
}

/** The shapes that a polynomial is drawn from. */
class Shapes {
  constructor(
    private readonly dice: Dice,
    private readonly recipe: Recipe,
  ) {}

  candidate(): Polynomial {
    const n = this.recipe.degree;
    if (this.recipe.twist === 'repeated') return this.withSquare(n);
    if (this.isHeads()) return this.sparse(n);
    const product = this.product(n);
    const nudge = this.dice(0, 1) * this.dice(-3, 3);
    return add(product, [BigInt(nudge)]);
  }

  private isHeads(): boolean {
    return this.dice(0, 1) === 1;
  }

  private integer(least: number, most: number): bigint {
    return BigInt(this.dice(least, most));
  }

  /** Mostly 1. */
  private lead(): bigint {
    const isMonic = this.recipe.difficulty === 'easy' || this.dice(0, 2) > 0;
    return isMonic ? 1n : this.integer(2, 3);
  }

  /** A third of its coefficients are left at zero. */
  private sparse(n: number): Polynomial {
    const lower = Array.from({ length: n }, () => (this.dice(0, 2) === 0 ? 0n : this.integer(-9, 9)));
    return [...lower, this.lead()];
  }

  /** Of linear and quadratic factors, so that many roots are real. */
  private product(n: number): Polynomial {
    if (n <= 0) return [1n];
    const isQuadratic = n > 1 && this.isHeads();
    const factor = isQuadratic
      ? [this.integer(-5, 2), this.integer(-1, 1) * this.integer(0, 2), 1n]
      : [this.integer(-2, 2), this.lead()];
    return multiply(factor, this.product(n - degree(factor)));
  }

  private withSquare(n: number): Polynomial {
    const isQuadratic = n > 3 && this.dice(0, 3) === 0;
    const factor = isQuadratic ? [-this.integer(1, 3), 0n, 1n] : [this.integer(-5, 5), this.lead()];
    const square = power(factor, 2);
    return multiply(square, this.product(n - degree(square)));
  }
}

function rootsIn(members: Members, range: Range): number {
  const [lower, upper] = endsOf(range).map((end) => signColumn(members, end).changes);
  return lower - upper;
}

function fits(members: Members, twist: Recipe['twist'], roots: number): boolean {
  const isBarePower = members[0].filter((c) => c !== 0n).length < 2;
  const hasGap = members.some((member, i) => i > 0 && degree(member) < degree(members[i - 1]) - 1);
  const hasRepeatedRoot = degree(leading(members)) > 0;
  if (isBarePower || hasGap !== (twist === 'gap') || hasRepeatedRoot !== (twist === 'repeated')) return false;
  return rootsIn(members, REAL_LINE) === roots;
}

/** How far the largest number in the sequence lies outside the sizes for this difficulty. */
function missOf(members: Members, difficulty: Recipe['difficulty']): bigint {
  const [least, most] = SIZES[difficulty];
  const largest = members.flat().reduce((size, c) => (abs(c) > size ? abs(c) : size), 0n);
  if (largest > most) return largest - most;
  return largest < least ? least - largest : 0n;
}

/** Easy exercises count on the whole line. Hard ones have a member that vanishes at an end, where there can be one. */
function rangeFor(dice: Dice, members: Members, difficulty: Recipe['difficulty']): Range {
  if (difficulty === 'easy') return REAL_LINE;
  const vanishes = (member: Polynomial, x: Q.Rational) => scaledValue(member, x) === 0n;
  const ends = ENDS.map(Q.from).filter((x) => !vanishes(members[0], x));
  const ranges = ends.flatMap((lower, i) => ends.slice(i + 1).map((upper) => ({ ...REAL_LINE, lower, upper })));

  // Each wish outweighs all that follow it.
  const merits = ranges.map((range) => {
    const isNear = abs(range.lower.num) < FAR_END && abs(range.upper.num) < FAR_END;
    const hasZero = members.some((member) => vanishes(member, range.lower) || vanishes(member, range.upper));
    const suitsDifficulty = hasZero === (difficulty === 'hard');
    const hasRoot = rootsIn(members, range) > 0;
    return 4 * Number(isNear) + 2 * Number(suitsDifficulty) + Number(hasRoot);
  });
  const highest = Math.max(...merits);
  const best = ranges.filter((_, i) => merits[i] === highest);
  return best[dice(0, best.length - 1)];
}

/** Draws the exercise of a recipe. It throws an `InputError` if no polynomial can meet the recipe. */
export function drawExercise(recipe: Recipe): Exercise {
  const possible = possibleRoots(recipe);
  if (possible.length === 0) throw new InputError('The sequence of a quadratic has no gap. Choose a higher degree.');
  if (recipe.roots !== null && !possible.includes(recipe.roots))
    throw new InputError(
      `No such polynomial has ${counted(recipe.roots, 'real root')}. It can have ${possible.join(' or ')}.`,
    );

  const dice = diceOf(recipe);
  const roots = recipe.roots ?? possible[dice(0, possible.length - 1)];
  const shapes = new Shapes(dice, recipe);
  let best: { members: Members; miss: bigint } | undefined;
  for (let trial = 0; !best || (best.miss > 0n && trial < TRIALS); trial++) {
    const members = handSequence(primitivePart(shapes.candidate()));
    if (!fits(members, recipe.twist, roots)) continue;
    const miss = missOf(members, recipe.difficulty);
    if (!best || miss < best.miss) best = { members, miss };
  }
  return { members: best.members, range: rangeFor(dice, best.members, recipe.difficulty) };
}

/** Draws exercises from consecutive seeds. One that repeats a polynomial is passed over while there is hope of another. */
export function drawExercises(recipe: Recipe, count: number, progress: Progress): (Exercise & { seed: number })[] {
  const lastHope = recipe.seed + 3 * count;
  const drawn: (Exercise & { seed: number })[] = [];
  for (let seed = recipe.seed; drawn.length < count; seed++) {
    const exercise = drawExercise({ ...recipe, seed });
    const isNew = drawn.every(({ members }) => members[0].join() !== exercise.members[0].join());
    if (isNew || seed > lastHope) drawn.push({ ...exercise, seed });
    progress(drawn.length / count);
  }
  return drawn;
}
