// What Practice asks of the engine: how to draw an exercise, and the student's work on it.
import * as v from 'valibot';

export const DEGREES = [2, 3, 4, 5, 6] as const;
export const DIFFICULTIES = ['easy', 'medium', 'hard'] as const;
export const TWISTS = ['none', 'gap', 'repeated'] as const;
export const MOST_SEED = 999_999;
export const MOST_EXERCISES = 30;

/** What an exercise is drawn from. One recipe always gives the same exercise. */
export const Recipe = v.strictObject({
  degree: v.picklist(DEGREES),
  /** The number of distinct real roots, or null to leave it to the seed. */
  roots: v.nullable(v.pipe(v.number(), v.integer())),
  difficulty: v.picklist(DIFFICULTIES),
  twist: v.picklist(TWISTS),
  seed: v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(MOST_SEED + 1000)),
});
export type Recipe = v.InferOutput<typeof Recipe>;

/** Lists the numbers of distinct real roots that such a polynomial can have. It is empty for a quadratic with a gap. */
export function possibleRoots({ degree, twist }: Pick<Recipe, 'degree' | 'twist'>): number[] {
  const all = Array.from({ length: degree + 1 }, (_, count) => count);
  // A repeated root is real, and costs one.
  if (twist === 'repeated') return all.slice(1, -1);
  // Roots that are not real come in pairs, and a gap needs such a pair.
  const withPairs = all.filter((count) => (degree - count) % 2 === 0);
  if (twist === 'none') return withPairs;
  return degree === 2 ? [] : withPairs.slice(0, -1);
}

const Signs = v.array(v.nullable(v.picklist([-1, 0, 1])));

/** What the student has handed in so far. */
export const Work = v.strictObject({
  /** From f₁ on. */
  members: v.array(v.string()),
  /** At the lower end and at the upper end. */
  signs: v.optional(v.tuple([Signs, Signs])),
  /** V at both ends, and the number of roots. */
  counts: v.optional(v.tuple([v.string(), v.string(), v.string()])),
});
export type Work = v.InferOutput<typeof Work>;

/** The help that the student has asked for. */
export const Asked = v.strictObject({
  /** The step that it is for, as the marking names it. The help lapses when the work moves on. */
  step: v.string(),
  hints: v.pipe(v.number(), v.integer(), v.minValue(0)),
  showsStep: v.boolean(),
});
export type Asked = v.InferOutput<typeof Asked>;

export const NO_HELP: Asked = { step: '', hints: 0, showsStep: false };
