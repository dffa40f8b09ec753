import * as D from '../../number/dyadic';
import { paritySign, sign } from '../../number/integer';
import { leading } from '../../polynomial/polynomial';
import { unwatched, type Progress } from '../../progress';
import { ClusterFinder } from '../cluster';
import type { IsolatingInterval } from '../real-root';
import { splitPoint } from '../split-point';
import type { SturmChain, Variation } from './chain';

export type Probe = Variation & { readonly x: D.Dyadic };

/** By Sturm's theorem V(a) − V(b) counts the roots in (a, b]; this leaves b out. */
export const rootsBetween = (a: Probe, b: Probe): number => a.changes - b.changes - Number(b.isRoot);

/** Isolates the roots strictly inside an interval, in ascending order. `onSplit` hears each split, ends included. */
export function bisect(
  chain: SturmChain,
  { lower, upper }: IsolatingInterval,
  progress: Progress = unwatched,
  onSplit?: (probes: readonly Probe[], isJump: boolean) => void,
): IsolatingInterval[] {
  const probe = (x: D.Dyadic): Probe => ({ x, ...chain.at(x) });
  const clusters = new ClusterFinder(chain.evaluator);
  const found: IsolatingInterval[] = [];
  // p changes sign at each root on the way down from +∞.
  const [lead, last] = [sign(leading(chain.evaluator.polynomial)), chain.at('inf').changes];
  let left = probe(lower);
  // The right ends that are still to be reached, the nearest last.
  const ends = [probe(upper)];
  const total = rootsBetween(left, ends[0]);
  while (found.length < total) {
    const right = ends[ends.length - 1];
    const count = rootsBetween(left, right);
    if (count > 1) {
      const jump = clusters.guess(left.x, right.x, count);
      const points = jump
        ? [jump.upper, jump.lower].filter((x) => x !== left.x && x !== right.x)
        : [splitPoint(left.x, right.x)];
      ends.push(...points.map(probe));
      onSplit?.([left, ...ends.slice(-1 - points.length).reverse()], jump !== undefined);
      continue;
    }
    if (count === 1)
      found.push({ lower: left.x, upper: right.x, signBelow: sign(lead * paritySign(left.changes - last)) });
    ends.pop();
    if (right.isRoot && ends.length > 0) found.push({ lower: right.x, upper: right.x });
    left = right;
    progress(found.length / total);
  }
  return found;
}
