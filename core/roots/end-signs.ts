import { sign, type Sign } from '../number/integer';
import * as Q from '../number/rational';
import { deflate } from '../polynomial/division';
import { clearDenominators, degree, leading, type Polynomial } from '../polynomial/polynomial';
import type { Member } from '../sequence/methods';
import { Evaluator } from './evaluator';
import type { Range } from './range';
import { signAtInfinity } from './sign-changes';

/** How often x is a root of p ≠ 0. */
export function multiplicityAt(p: Polynomial, x: Q.Rational | null): number {
  let count = 0;
  for (let rest = x && deflate(p, x); x && rest; rest = deflate(rest, x)) count++;
  return count;
}

/**
 * The signs of a member of p's Sturm sequence at the two ends of a range. At a root of multiplicity m every member has
 * the factor (x − end)^(m−1), and the sign is that of what is left without it. With another q than p′, that factor is
 * the one that p and q share.
 */
export function endSigns(p: Polynomial, range: Range, q?: Polynomial): (member: Member) => [Sign, Sign] {
  const [atLower, atUpper] = (['lower', 'upper'] as const).map((side) => {
    const end = range[side];
    const common = q?.length ? Math.min(multiplicityAt(p, end), multiplicityAt(q, end)) : multiplicityAt(p, end) - 1;
    return (member: Member): Sign => {
      if (!end)
        return signAtInfinity(sign(Q.from(leading(member)).num), degree(member), side === 'lower' ? '-inf' : 'inf');
      let rest = clearDenominators(member.map(Q.from));
      for (let k = 0; k < common; k++) rest = deflate(rest, end) ?? rest;
      return new Evaluator(rest).signAt(end);
    };
  });
  return (member) => [atLower(member), atUpper(member)];
}
