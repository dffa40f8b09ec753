// The row elimination of a sequence with no gap, in balls. It stops where a leading coefficient has no certain sign.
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

/** A row lists a monic member without its leading 1, highest power first. */
function monicRow(member: Polynomial, bits: number): B.Ball[] {
  const inverse = B.quotient(1n, leading(member), bits);
  return member
    .slice(0, -1)
    .map((c) => B.multiply(B.quotient(c, 1n, bits), inverse))
    .reverse();
}

/** Eliminates with `bits` bits, for deg p = deg q + 1. */
export function* eliminate(p: Polynomial, q: Polynomial, bits: number, progress: Progress): Work<Quotient[]> {
  const entryCost = 1500 + 2 * productCost(bits, bits);
  yield 2 * p.length * entryCost;
  let f = monicRow(p, bits);
  let g = monicRow(q, bits);
  const quotients: Quotient[] = [];
  while (g.length > 0) {
    yield g.length * entryCost;
    const a = B.subtract(g[0], f[0]);
    // The coefficients of (x − a)·g − f, which is b times the next monic member.
    const remainder = g.map((entry, j) => B.subtract(g[j + 1] ?? B.ZERO, B.multiply(a, entry), f[j + 1]));
    const b = remainder[0];
    if (B.sign(b) === 0) return quotients;
    quotients.push({ a, b });
    progress(1 - (g.length / q.length) ** 3);
    const inverse = B.invert(b);
    f = g;
    g = remainder.slice(1).map((entry) => B.multiply(entry, inverse));
  }
  quotients.push({ a: B.negate(f[0]), b: B.ZERO });
  return quotients;
}
