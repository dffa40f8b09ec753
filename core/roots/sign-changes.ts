import { paritySign, sign, type Sign } from '../number/integer';

export type Infinite = '-inf' | 'inf';

/** Counts how often the sign changes along a list, with zeros passed over. */
export function signChanges(signs: Iterable<number>): number {
  let changes = 0;
  let last = 0;
  for (const current of signs) {
    if (current * last < 0) changes++;
    if (current !== 0) last = current;
  }
  return changes;
}

/** Gives the sign at one end of the line of a polynomial with this leading sign and degree. */
export const signAtInfinity = (leadingSign: Sign, memberDegree: number, end: Infinite): Sign =>
  end === 'inf' ? leadingSign : sign(leadingSign * paritySign(memberDegree));
