// Isolation by Sturm's theorem: an interval is split for as long as V drops across it by more than one.
import type * as D from '../../number/dyadic';
import { paritySign, sign } from '../../number/integer';
import { degree, leading } from '../../polynomial/polynomial';
import type { Progress } from '../../progress';
import { searchInterval } from '../bounds';
import { ClusterFinder } from '../cluster';
import type { Range } from '../range';
import type { IsolatingInterval } from '../real-root';
import { splitPoint } from '../split-point';
import type { Work } from '../work';
import type { Variation, Variations } from './variations';

export type Probe = Variation & { readonly x: D.Dyadic };

export interface Split {
  /** The ends of the interval, with the one or two cuts between them. */
  readonly probes: readonly Probe[];
  /** Whether Newton's method chose the cuts, after halving had failed to part the roots. */
  readonly isJump: boolean;
}

/** All that a bisection did. */
export interface Bisection {
  /** The ends of the first interval. It holds every root in the range, and may hold others. */
  readonly start: readonly [Probe, Probe];
  /** In the order in which they were made. */
  readonly splits: readonly Split[];
  /** One interval for each root between the ends of `start`, in ascending order. */
  readonly found: readonly IsolatingInterval[];
}

/** Counts the roots strictly between two points. V(a) − V(b) counts those in (a, b], so this leaves b out. */
export const rootsBetween = (a: Probe, b: Probe): number => a.changes - b.changes - Number(b.isRoot);

function* probe(chain: Variations, x: D.Dyadic): Work<Probe> {
  const { changes, isRoot } = yield* chain.at(x);
  return { x, changes, isRoot };
}

/** Isolates the roots in a range. Gives null where the bounds on the roots leave no room for one there. */
export function* bisect(chain: Variations, range: Range, progress: Progress): Work<Bisection | null> {
  const p = chain.evaluator.polynomial;
  const search = degree(p) > 0 ? searchInterval(chain.evaluator.magnitudes, range) : null;
  if (!search) return null;
  const start = [yield* probe(chain, search.lower), yield* probe(chain, search.upper)] as const;
  const total = rootsBetween(...start);
  const atInfinity = yield* chain.at('inf');
  const clusters = new ClusterFinder(chain.evaluator);
  const splits: Split[] = [];
  const found: IsolatingInterval[] = [];

  let left = start[0];
  // The right ends that are still to be reached, the nearest last.
  const ends = [start[1]];
  while (found.length < total) {
    const right = leading(ends);
    const count = rootsBetween(left, right);
    if (count > 1) {
      const jump = clusters.guess(left.x, right.x, count);
      const points = jump ? [jump.lower, jump.upper] : [splitPoint(left.x, right.x)];
      const cuts: Probe[] = [];
      for (const x of points) if (x !== left.x && x !== right.x) cuts.push(yield* probe(chain, x));
      splits.push({ probes: [left, ...cuts, right], isJump: jump !== undefined });
      ends.push(...cuts.reverse());
      continue;
    }
    if (count === 1) {
      // p changes sign at each root on the way down from +∞.
      const signBelow = sign(sign(leading(p)) * paritySign(left.changes - atInfinity.changes));
      found.push({ lower: left.x, upper: right.x, signBelow });
    }
    ends.pop();
    if (right.isRoot && ends.length > 0) found.push({ lower: right.x, upper: right.x });
    left = right;
    progress(found.length / total);
  }
  return { start, splits, found };
}
