// Isolation with no Sturm sequence: the sieve first, and Descartes' rule for what it leaves.
import * as D from '../../number/dyadic';
import { sign } from '../../number/integer';
import type * as Q from '../../number/rational';
import { stretch, type Progress } from '../../progress';
import { positiveRootExponents } from '../bounds';
import type { Evaluator } from '../evaluator';
import type { Range } from '../range';
import type { IsolatingInterval } from '../real-root';
import { signChanges } from '../sign-changes';
import type { Work } from '../work';
import { applyRuleOfSigns } from './rule-of-signs';
import { Sieve } from './sieve';

/** The search starts and ends on numbers of about this many bits. */
const END_BITS = 20;
/** Each octave of an interval spreads its Bernstein coefficients over up to n more bits, and doubles hold 1,900. */
const MOST_SPREAD_BITS = 800;
const MOST_OCTAVES = 5;

/** A short number just below (side −1) or just above (side 1) a positive fraction. */
function beside(x: Q.Rational, side: -1 | 1): D.Dyadic {
  const near = D.approximate(x, END_BITS + 8);
  const cell = D.magnitude(near) - END_BITS;
  return D.add(D.round(near, cell), D.dyadic(BigInt(side), cell));
}

/** An open interval of positive numbers that holds every positive root in the range, or null if there is none. */
function searchedIn(evaluator: Evaluator, range: Range): IsolatingInterval | null {
  const bounds = positiveRootExponents(evaluator.magnitudes);
  if (!bounds) return null;
  let lower = D.powerOfTwo(bounds.low);
  let upper = D.powerOfTwo(bounds.high);
  if (range.lower && D.compareWith(lower, range.lower) < 0) lower = beside(range.lower, -1);
  if (range.upper && D.compareWith(upper, range.upper) > 0) upper = beside(range.upper, 1);
  return D.compare(lower, upper) < 0 ? { lower, upper } : null;
}

/** One set of Bernstein coefficients costs as much for a whole octave as for a part of it, and little more for a few. */
function joinedByOctave(parts: readonly IsolatingInterval[], n: number): IsolatingInterval[] {
  const octaves = Math.max(1, Math.min(MOST_OCTAVES, Math.floor(MOST_SPREAD_BITS / n)));
  const joined: IsolatingInterval[] = [];
  for (const part of parts) {
    const last = joined.at(-1);
    const isNear = last !== undefined && D.compare(part.upper, D.shift(last.lower, octaves)) <= 0;
    if (isNear) joined[joined.length - 1] = { lower: last.lower, upper: part.upper };
    else joined.push(part);
  }
  return joined;
}

/**
 * Isolates the positive roots of a square-free p that lie in a range, which reaches past 0, in ascending order. Roots
 * just outside the range may be among them.
 */
export function* subdivide(evaluator: Evaluator, range: Range, progress: Progress): Work<IsolatingInterval[]> {
  const { mantissas } = evaluator.magnitudes;
  const bounds = signChanges(mantissas) === 1 ? positiveRootExponents(evaluator.magnitudes) : null;
  // By Descartes' rule, one sign change means one positive root.
  if (bounds)
    return [{ lower: D.powerOfTwo(bounds.low), upper: D.powerOfTwo(bounds.high), signBelow: sign(mantissas[0]) }];

  const whole = searchedIn(evaluator, range);
  if (!whole) return [];
  const { found, unsettled } = yield* new Sieve(evaluator).sift(whole);
  const parts = joinedByOctave(unsettled, mantissas.length);
  const isOutside = (root: IsolatingInterval) =>
    parts.every((part) => D.compare(root.upper, part.lower) <= 0 || D.compare(root.lower, part.upper) >= 0);
  const roots = found.filter(isOutside);
  for (const [i, part] of parts.entries())
    roots.push(
      ...(yield* applyRuleOfSigns(evaluator, part, stretch(progress, i / parts.length, (i + 1) / parts.length))),
    );
  return roots.sort((a, b) => D.compare(a.lower, b.lower) || D.compare(a.upper, b.upper));
}
