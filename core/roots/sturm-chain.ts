import { paritySign, sign, type Sign } from '../number/integer';
import { degree, leading, type Polynomial } from '../polynomial/polynomial';
import { unwatched, type Progress } from '../progress';
import { vvpgSequence } from '../sequence/vvpg';
import { Evaluator, type Point } from './evaluator';

export type Infinite = '-inf' | 'inf';

/** The signs of the Sturm sequence of a square-free polynomial. */
export interface SturmChain {
  signsAt(x: Point | Infinite): Sign[];
}

/** How often the sign changes along a list, with zeros passed over. */
export function signChanges(signs: Iterable<number>): number {
  let [changes, last] = [0, 0];
  for (const current of signs) {
    if (current * last < 0) changes++;
    if (current !== 0) last = current;
  }
  return changes;
}

export const signAtInfinity = (leadingSign: Sign, memberDegree: number, end: Infinite): Sign =>
  end === 'inf' ? leadingSign : sign(leadingSign * paritySign(memberDegree));

/** Builds every member, and evaluates each at every point asked for. */
export function plainChain(p: Polynomial, progress: Progress = unwatched): SturmChain {
  const members: Evaluator[] = [];
  for (const member of vvpgSequence(p)) {
    members.push(new Evaluator(member));
    progress(1 - degree(member) / p.length);
  }
  return {
    signsAt: (x) =>
      members.map((member) =>
        typeof x === 'string'
          ? signAtInfinity(sign(leading(member.polynomial)), degree(member.polynomial), x)
          : member.signAt(x),
      ),
  };
}
