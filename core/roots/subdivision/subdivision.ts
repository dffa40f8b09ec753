// Isolation with no Sturm sequence: the sieve first, and Descartes' rule for what it leaves.
import * as D from '../../number/dyadic';
import { reflect } from '../../polynomial/polynomial';
import { stretch, type Progress } from '../../progress';
import { positiveRootBound } from '../bounds';
import { Evaluator } from '../evaluator';
import type { IsolatingInterval } from '../real-root';
import { applyRuleOfSigns } from './rule-of-signs';
import { Sieve } from './sieve';

export interface Subdivision {
  /** Whether the sieve has done all the work, so that finishing costs nothing. */
  readonly isSettled: boolean;
  /** The isolating intervals, in ascending order. */
  finish(progress: Progress): IsolatingInterval[];
}

const mirrored = ({ lower, upper, hint }: IsolatingInterval): IsolatingInterval => ({
  lower: D.negate(upper),
  upper: D.negate(lower),
  hint: hint && mirrored(hint),
});

/** One set of Bernstein coefficients costs as much for a whole octave as for a part of it. */
function joinedByOctave(parts: readonly IsolatingInterval[]): IsolatingInterval[] {
  const joined: IsolatingInterval[] = [];
  for (const part of parts) {
    const last = joined.at(-1);
    if (last && D.compare(part.upper, D.shift(last.lower, 1)) <= 0)
      joined[joined.length - 1] = { lower: last.lower, upper: part.upper };
    else joined.push(part);
  }
  return joined;
}

function positiveSide(evaluator: Evaluator, search: IsolatingInterval): Subdivision {
  const p = evaluator.polynomial;
  // The roots of the reversed polynomial are the reciprocals.
  const inverse = positiveRootBound(p.slice(p.findIndex(Boolean)).reverse());
  const least = inverse && D.powerOfTwo(-inverse.exponent);
  const lower = least && D.compare(search.lower, least) > 0 ? search.lower : least;
  if (!lower || D.compare(lower, search.upper) >= 0) return { isSettled: true, finish: () => [] };

  const { found, unsettled } = new Sieve(evaluator).sift({ lower, upper: search.upper });
  const parts = joinedByOctave(unsettled);
  const isOutside = (root: IsolatingInterval) =>
    parts.every((part) => D.compare(root.upper, part.lower) <= 0 || D.compare(root.lower, part.upper) >= 0);
  return {
    isSettled: parts.length === 0,
    finish: (progress) =>
      parts
        .flatMap((part, i) =>
          applyRuleOfSigns(evaluator, part, stretch(progress, i / parts.length, (i + 1) / parts.length)),
        )
        .concat(found.filter(isOutside))
        .sort((a, b) => D.compare(a.lower, b.lower) || D.compare(a.upper, b.upper)),
  };
}

/** For the roots of a square-free polynomial strictly inside an interval. */
export function subdivide(evaluator: Evaluator, search: IsolatingInterval): Subdivision {
  const p = evaluator.polynomial;
  const [below, above] = [positiveSide(new Evaluator(reflect(p)), mirrored(search)), positiveSide(evaluator, search)];
  const hasZero = p[0] === 0n && D.sign(search.lower) < 0 && D.sign(search.upper) > 0;
  return {
    isSettled: below.isSettled && above.isSettled,
    finish: (progress) => [
      ...below
        .finish(stretch(progress, 0, 0.5))
        .map(mirrored)
        .reverse(),
      ...(hasZero ? [{ lower: D.ZERO, upper: D.ZERO }] : []),
      ...above.finish(stretch(progress, 0.5, 1)),
    ],
  };
}
