// The row elimination of a sequence with no gap, in balls. It stops where a leading coefficient has no certain sign.
//
// A row is any multiple of a member, highest power first. After f and g comes (x − a)·g − b·f, where b = lc(g)/lc(f)
// and a are chosen so that the two highest terms cancel. The b of the next step is that of this step's quotient.
import * as B from '../../number/ball';
import * as D from '../../number/dyadic';
import { leading, type Polynomial } from '../../polynomial/polynomial';
import type { Progress } from '../../progress';
import { productCost, type Work } from '../work';
import { NearQuotients, type Rounded } from './near-quotients';
import type { Quotient } from './recurrence';

/** The quotients at one precision, as far as they could be found. */
export interface Eliminated {
  readonly near: NearQuotients;
  /** Gives the same quotients with all their bits. */
  balls(): readonly Quotient[];
}

function rounded(ball: B.Ball): Rounded {
  const { mantissa, exponent } = D.truncate(ball, 64);
  return { value: Number(mantissa), exponent, radius: ball.radius };
}

/** Rounds quotients to doubles, and keeps them too. */
export function fromBalls(quotients: readonly Quotient[]): Eliminated {
  const near = new NearQuotients();
  for (const { a, b } of quotients) near.add(rounded(a), rounded(b));
  return { near, balls: () => quotients };
}

const rowOf = (member: Polynomial, bits: number): B.Ball[] => member.map((c) => B.quotient(c, 1n, bits)).reverse();

/** Eliminates with `bits` bits, for deg p = deg q + 1. */
export function* eliminate(p: Polynomial, q: Polynomial, bits: number, progress: Progress): Work<Quotient[]> {
  const entryCost = 1500 + 2 * productCost(bits, bits);
  yield 2 * p.length * entryCost;
  let f = rowOf(p, bits);
  let g = rowOf(q, bits);
  let b = B.quotient(leading(q), leading(p), bits);
  // The second entry of a row over its first.
  let secondOfF = B.quotient(p[p.length - 2], leading(p), bits);
  const quotients: Quotient[] = [];
  while (B.sign(g[0]) !== 0) {
    yield g.length * entryCost;
    const inverse = B.invert(g[0]);
    const secondOfG = B.multiply(g[1] ?? B.ZERO, inverse);
    const a = B.subtract(secondOfG, secondOfF);
    if (g.length === 1) return [...quotients, { a, b: B.ZERO }];

    const next: B.Ball[] = [];
    for (let j = 2; j < f.length; j++)
      next.push(B.subtract(g[j] ?? B.ZERO, B.multiply(a, g[j - 1]), B.multiply(b, f[j])));
    b = B.multiply(next[0], inverse);
    if (B.sign(b) === 0) break;
    quotients.push({ a, b });
    progress(1 - (next.length / q.length) ** 3);
    f = g;
    g = next;
    secondOfF = secondOfG;
  }
  return quotients;
}
