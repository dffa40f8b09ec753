// The degrees and leading signs of a long signed remainder sequence. The members' exact coefficients grow to tens of
// thousands of digits, while balls of a few hundred digits prove the same signs.
import * as B from '../../number/ball';
import { sign, type Sign } from '../../number/integer';
import { degree, leading, type Polynomial } from '../../polynomial/polynomial';
import type { Progress } from '../../progress';
import { sturmSequence } from '../../sequence/fast';

/** All that a member's signs at −∞ and +∞ depend on. */
export interface Lead {
  readonly degree: number;
  readonly sign: Sign;
}

type Row = readonly B.Ball[];

/** The lead of a polynomial that is not zero. */
export const leadOf = (f: Polynomial): Lead => ({ degree: degree(f), sign: sign(leading(f)) });

const isExactlyZero = (x: B.Ball): boolean => x.mantissa === 0n && x.radius === -Infinity;

/** −rem(f, g), for a g whose leading sign is certain. */
function negatedRemainder(f: Row, g: Row): Row {
  const inverse = B.invert(leading(g));
  const rest = [...f];
  for (let top = degree(f); top >= degree(g); top--) {
    if (isExactlyZero(rest[top])) continue;
    const term = B.multiply(rest[top], inverse);
    const offset = top - degree(g);
    for (let i = 0; i < degree(g); i++) {
      if (!isExactlyZero(g[i])) rest[offset + i] = B.subtract(rest[offset + i], B.multiply(term, g[i]));
    }
  }
  const length = rest.slice(0, degree(g)).findLastIndex((c) => !isExactlyZero(c)) + 1;
  return rest.slice(0, length).map(B.negate);
}

/** The leads as far as this precision makes them certain. */
function leadsInBalls(f: Polynomial, g: Polynomial, bits: number, progress: Progress): Lead[] {
  const enclosed = (p: Polynomial): Row => p.map((c) => B.quotient(c, 1n, bits));
  const leads = [leadOf(f)];
  let previous = enclosed(f);
  let current = enclosed(g);
  while (current.length > 0 && B.sign(leading(current)) !== 0) {
    progress(1 - (current.length / f.length) ** 3);
    leads.push({ degree: degree(current), sign: B.sign(leading(current)) });
    const next = negatedRemainder(previous, current);
    previous = current;
    current = next;
  }
  return leads;
}

/** What random coefficients lose in the whole sequence, with a reserve. */
const startingBits = (n: number): number => 3 * n + 64;

/** The leads of the signed remainder sequence of the coprime f and g, for deg f > deg g. */
export function leadingSigns(f: Polynomial, g: Polynomial, progress: Progress): Lead[] {
  let reached = 0;
  for (let bits = startingBits(degree(f)); ; bits *= 2) {
    const leads = leadsInBalls(f, g, bits, progress);
    if (leading(leads).degree === 0) return leads;
    if (leads.length <= reached) break;
    reached = leads.length;
  }
  // More precision did not help, so a leading coefficient may cancel to zero. Only exact members can tell.
  return Array.from(sturmSequence(f, g), (member) => {
    progress(1 - member.length / f.length);
    return leadOf(member);
  });
}
