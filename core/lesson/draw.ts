// Draws exercises by trial: small random polynomials are tried until one has the shape asked for and a short sequence.
import { InputError } from '../errors';
import { abs } from '../number/integer';
import * as Q from '../number/rational';

import { multiply, power } from '../polynomial/multiply';
import {
  add,
  degree,
  derivative,
  leading,
  primitivePart,
  scaledValue,
  type Polynomial,
} from '../polynomial/polynomial';
import { REAL_LINE, type Range } from '../roots/range';
import { signColumn } from '../roots/sign-table';
import { negatedRemainder } from '../sequence/primitive-step';
import { counted } from '../write/counted';
import { possibleRoots, type Recipe } from './recipe';

export interface Exercise {
  /** p, p′, and the remainders without their contents. */
  readonly members: readonly Polynomial[];
  readonly range: Range;
}

/** The largest number in the sequence should lie between these. */
const SIZES = { easy: [0n, 40n], medium: [12n, 150n], hard: [60n, 1000n] } as const;
const TRIALS = 6000;

/** A whole number from `least` to `most`. */
type Dice = (least: number, most: number) => number;

/** A linear congruential generator with Knuth's MMIX constants, whose high bits serve. */
function diceOf({ seed, degree, difficulty }: Recipe): Dice {
  let state = BigInt(seed * 1000 + degree * 10 + difficulty.charCodeAt(0)) ** 3n;
  return (least, most) => {
    state = BigInt.asUintN(64, state * 6364136223846793005n + 1442695040888963407n);
    return least + (Number(state >> 33n) % (most - least + 1));
  };
}

function candidate(dice: Dice, { degree: n, twist, difficulty }: Recipe): Polynomial {
  const lead = () => BigInt(difficulty === 'easy' || dice(0, 2) > 0 ? 1 : dice(2, 3));
  const sparse = (d: number, reach: number) => [
    ...Array.from({ length: d }, () => BigInt(dice(0, 2) && dice(-reach, reach))),
    lead(),
  ];
  const product = (d: number): Polynomial => {
    if (d <= 0) return [1n];
    const factor =
      d > 1 && dice(0, 1) ? [BigInt(dice(-5, 2)), BigInt(dice(-1, 1) * dice(0, 2)), 1n] : [BigInt(dice(-2, 2)), lead()];
    return multiply(factor, product(d - degree(factor)));
  };
  if (twist !== 'repeated') return dice(0, 1) ? sparse(n, 9) : add(product(n), [BigInt(dice(0, 1) * dice(-3, 3))]);
  const twice = power(n > 3 && dice(0, 3) === 0 ? [BigInt(-dice(1, 3)), 0n, 1n] : [BigInt(dice(-5, 5)), lead()], 2);
  return multiply(twice, product(n - degree(twice)));
}

/** The sequence as it is worked by hand: each remainder is negated, and scaled to the smallest integers. */
export function handSequence(p: Polynomial): Polynomial[] {
  const members = [p];
  for (let g = derivative(p); g.length > 0;) {
    const f = leading(members);
    members.push(g);
    g = primitivePart(negatedRemainder(f, g));
  }
  return members;
}

const rootsIn = (members: readonly Polynomial[], { lower, upper }: Range): number =>
  signColumn(members, lower ?? '-inf').changes - signColumn(members, upper ?? 'inf').changes;

function fits(members: readonly Polynomial[], twist: Recipe['twist'], roots: number): boolean {
  const hasGap = members.some((member, i) => i > 0 && degree(member) < degree(members[i - 1]) - 1);
  if (hasGap !== (twist === 'gap') || degree(leading(members)) > 0 !== (twist === 'repeated')) return false;
  return rootsIn(members, REAL_LINE) === roots;
}

/** Easy exercises count on the whole line. Hard ones have a member that vanishes at an end, where there can be one. */
function rangeFor(dice: Dice, members: readonly Polynomial[], difficulty: Recipe['difficulty']): Range {
  if (difficulty === 'easy') return REAL_LINE;
  const isZero = (member: Polynomial, x: Q.Rational) => scaledValue(member, x) === 0n;
  const ends = [-7, -4, -3, -2, -1, 0, 1, 2, 3, 4, 7]
    .map((x) => Q.from(BigInt(x)))
    .filter((x) => !isZero(members[0], x));
  const ranges = ends.flatMap((lower, i) => ends.slice(i + 1).map((upper) => ({ ...REAL_LINE, lower, upper })));
  const merit = (range: (typeof ranges)[number]) => {
    const hasZero = members.some((member) => isZero(member, range.lower) || isZero(member, range.upper));
    const isNear = abs(range.lower.num) < 4n && abs(range.upper.num) < 4n;
    return 4 * Number(isNear) + 2 * Number(hasZero === (difficulty === 'hard')) + Number(rootsIn(members, range) > 0);
  };
  const merits = ranges.map(merit);
  const best = ranges.filter((_, i) => merits[i] === Math.max(...merits));
  return best[dice(0, best.length - 1)];
}

export function drawExercise(recipe: Recipe): Exercise {
  const [dice, possible] = [diceOf(recipe), possibleRoots(recipe)];
  if (possible.length === 0) throw new InputError('The sequence of a quadratic has no gap. Choose a higher degree.');
  if (recipe.roots !== null && !possible.includes(recipe.roots))
    throw new InputError(
      `No such polynomial has ${counted(recipe.roots, 'real root')}. It can have ${possible.join(' or ')}.`,
    );

  const roots = recipe.roots ?? possible[dice(0, possible.length - 1)];
  const [least, most] = SIZES[recipe.difficulty];
  let best: { members: Polynomial[]; miss: bigint } | undefined;
  for (let trial = 0; !best || (best.miss > 0n && trial < TRIALS); trial++) {
    const members = handSequence(primitivePart(candidate(dice, recipe)));
    // A bare power is no exercise.
    if (members[0].filter(Boolean).length < 2 || !fits(members, recipe.twist, roots)) continue;
    const size = members
      .flat()
      .map(abs)
      .reduce((a, b) => (a > b ? a : b));
    const miss = size > most ? size - most : size < least ? least - size : 0n;
    if (!best || miss < best.miss) best = { members, miss };
  }
  return { members: best.members, range: rangeFor(dice, best.members, recipe.difficulty) };
}

/** From consecutive seeds. One that repeats an earlier polynomial is passed over while there is hope of another. */
export function drawExercises(recipe: Recipe, count: number, onDrawn: (fraction: number) => void) {
  const drawn: (Exercise & { seed: number })[] = [];
  for (let seed = recipe.seed; drawn.length < count; seed++) {
    const exercise = drawExercise({ ...recipe, seed });
    const isNew = drawn.every(({ members }) => members[0].join() !== exercise.members[0].join());
    if (isNew || seed > recipe.seed + 3 * count) drawn.push({ ...exercise, seed });
    onDrawn(drawn.length / count);
  }
  return drawn;
}
