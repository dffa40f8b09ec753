// What Sturm's theorem needs of a sequence, however its members are held.
import type { Evaluator, Point } from '../evaluator';
import { countWithEnds, type Range } from '../range';
import type { Infinite } from '../sign-changes';
import type { Work } from '../work';

/** The number V of sign changes at a point, and whether p vanishes there. */
export interface Variation {
  readonly changes: number;
  readonly isRoot: boolean;
}

export interface Variations {
  /** Of the first member, which has each root of p once. */
  readonly evaluator: Evaluator;
  at(x: Point | Infinite): Work<Variation>;
}

/** Counts the distinct roots in a range by Sturm's theorem. */
export function* countByVariations(chain: Variations, range: Range): Work<number> {
  const atLower = yield* chain.at(range.lower ?? '-inf');
  const atUpper = yield* chain.at(range.upper ?? 'inf');
  return countWithEnds(atLower.changes - atUpper.changes, range, atLower.isRoot, atUpper.isRoot);
}
