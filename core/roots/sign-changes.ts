import { paritySign, sign, type Sign } from '../number/integer';

export type Infinite = '-inf' | 'inf';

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
