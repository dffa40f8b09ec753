import type { Dyadic } from '../number/dyadic';
import { unwatched, type Progress } from '../progress';
import type { IsolatingInterval } from './real-root';
import { splitPoint } from './split-point';
import { signChanges, type SturmChain } from './sturm-chain';

/** A point, with the number V of sign changes there. */
interface Probe {
  readonly x: Dyadic;
  readonly changes: number;
  readonly isRoot: boolean;
}

/** By Sturm's theorem V(a) − V(b) counts the roots in (a, b]; this leaves b out. */
const rootsBetween = (a: Probe, b: Probe): number => a.changes - b.changes - Number(b.isRoot);

/** Isolates the roots strictly between `lower` and `upper`, in ascending order. */
export function bisect(
  chain: SturmChain,
  lower: Dyadic,
  upper: Dyadic,
  progress: Progress = unwatched,
): IsolatingInterval[] {
  const probe = (x: Dyadic): Probe => {
    const signs = chain.signsAt(x);
    return { x, changes: signChanges(signs), isRoot: signs[0] === 0 };
  };
  const found: IsolatingInterval[] = [];
  let left = probe(lower);
  // The right ends that are still to be reached, the nearest last.
  const ends = [probe(upper)];
  const total = rootsBetween(left, ends[0]);
  while (found.length < total) {
    const right = ends[ends.length - 1];
    const count = rootsBetween(left, right);
    if (count > 1) {
      ends.push(probe(splitPoint(left.x, right.x)));
      continue;
    }
    if (count === 1) found.push({ lower: left.x, upper: right.x });
    ends.pop();
    if (right.isRoot && ends.length > 0) found.push({ lower: right.x, upper: right.x });
    left = right;
    progress(found.length / total);
  }
  return found;
}
