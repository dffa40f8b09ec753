// The tests on intervals work on the positive axis. The negative roots of p are the positive ones of p(−x).
import * as D from '../../number/dyadic';
import { paritySign, sign } from '../../number/integer';
import { reflect, type Polynomial } from '../../polynomial/polynomial';
import { stretch, type Progress } from '../../progress';
import { Evaluator } from '../evaluator';
import { reflectRange, type Range } from '../range';
import type { IsolatingInterval } from '../real-root';
import { signChanges } from '../sign-changes';
import type { Work } from '../work';

/** Isolates at least the positive roots that lie in the range, in ascending order. It may give up with null. */
export type PositiveSearch = (
  evaluator: Evaluator,
  range: Range,
  progress: Progress,
) => Work<IsolatingInterval[] | null>;

const mirrored = ({ lower, upper, signBelow = 0, near }: IsolatingInterval): IsolatingInterval => ({
  lower: D.negate(upper),
  upper: D.negate(lower),
  signBelow: sign(-signBelow),
  near: near === undefined ? undefined : -near,
});

/** Bounds the number of roots in the range on each side of 0, by Descartes' rule on the coefficients. */
export function mostRoots(p: Polynomial, { lower, upper }: Range): { negative: number; positive: number } {
  const signs = p.map(sign);
  const reflectedSigns = signs.map((own, i) => own * paritySign(i));
  return {
    negative: lower === null || lower.num < 0n ? signChanges(reflectedSigns) : 0,
    positive: upper === null || upper.num > 0n ? signChanges(signs) : 0,
  };
}

/** Runs a search on each side of 0 that the range reaches, for a square-free p with p(0) ≠ 0. */
export function* onBothSides(
  search: PositiveSearch,
  evaluator: Evaluator,
  range: Range,
  progress: Progress,
): Work<IsolatingInterval[] | null> {
  const most = mostRoots(evaluator.polynomial, range);
  const middle = most.negative / Math.max(1, most.negative + most.positive);
  let negative: IsolatingInterval[] | null = [];
  if (most.negative > 0) {
    const reflected = new Evaluator(reflect(evaluator.polynomial));
    negative = yield* search(reflected, reflectRange(range), stretch(progress, 0, middle));
  }
  if (!negative) return null;
  const positive = most.positive > 0 ? yield* search(evaluator, range, stretch(progress, middle, 1)) : [];
  return positive && [...negative.map(mirrored).reverse(), ...positive];
}
