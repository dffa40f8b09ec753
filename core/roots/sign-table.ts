// The signs of a Sturm sequence's members at single points.
import { sign, type Sign } from '../number/integer';
import * as Q from '../number/rational';
import { deflate } from '../polynomial/division';
import { clearDenominators, degree, leading, type Polynomial } from '../polynomial/polynomial';
import type { Member } from '../sequence/methods';
import { Evaluator } from './evaluator';
import type { Range } from './range';
import { signAtInfinity, signChanges, type Infinite } from './sign-changes';

export type Place = Q.Rational | Infinite;

export interface SignColumn {
  readonly place: Place;
  readonly signs: readonly Sign[];
  readonly changes: number;
  /** How often the place is a root. */
  readonly multiplicity: number;
}

/** Gives the two ends of a range as places. */
export const endsOf = ({ lower, upper }: Range): [Place, Place] => [lower ?? '-inf', upper ?? 'inf'];

const RANKS = { '-inf': -1, inf: 1 };
const rank = (x: Place): number => (typeof x === 'string' ? RANKS[x] : 0);

/** Gives a number with the sign of a − b. */
export const comparePlaces = (a: Place, b: Place): number =>
  typeof a === 'string' || typeof b === 'string' ? rank(a) - rank(b) : Q.compare(a, b);

/** Gives the places in ascending order, each once. */
export const sortPlaces = (places: readonly Place[]): Place[] =>
  [...places].sort(comparePlaces).filter((x, i, all) => i === 0 || comparePlaces(all[i - 1], x) !== 0);

/** Counts how often x is a root of p ≠ 0. */
export function multiplicityAt(p: Polynomial, x: Place): number {
  if (typeof x === 'string') return 0;
  let count = 0;
  for (let rest = deflate(p, x); rest; rest = deflate(rest, x)) count++;
  return count;
}

/**
 * At a root of multiplicity m every member has the factor (x − root)^(m−1), and the sign is that of what is left
 * without it. With another q than p′, that factor is the one that p and q share.
 */
function signsAt(p: Polynomial, x: Place, q?: Polynomial): (member: Member) => Sign {
  const common = q?.length ? Math.min(multiplicityAt(p, x), multiplicityAt(q, x)) : multiplicityAt(p, x) - 1;
  return (member) => {
    if (typeof x === 'string') return signAtInfinity(sign(Q.from(leading(member)).num), degree(member), x);
    let rest = clearDenominators(member.map(Q.from));
    for (let k = 0; k < common; k++) rest = deflate(rest, x) ?? rest;
    return new Evaluator(rest).signAt(x);
  };
}

/** Gives a function for the signs of one member after another at the two ends of a range. */
export function endSigns(p: Polynomial, range: Range, q?: Polynomial): (member: Member) => [Sign, Sign] {
  const [atLower, atUpper] = endsOf(range).map((end) => signsAt(p, end, q));
  return (member) => [atLower(member), atUpper(member)];
}

/** Gives the signs at one place of a whole sequence, whose first member is p, and their changes. */
export function signColumn(members: readonly Polynomial[], place: Place): SignColumn {
  const signs = members.map(signsAt(members[0], place));
  return { place, signs, changes: signChanges(signs), multiplicity: multiplicityAt(members[0], place) };
}
