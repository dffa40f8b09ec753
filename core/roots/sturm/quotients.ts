// The quotients of a Sturm sequence with no gap. With mᵢ the members made monic,
//
//     mᵢ₋₁ = (x − aᵢ)·mᵢ − bᵢ·mᵢ₊₁
//
// and lc(fᵢ₊₁) has the sign of bᵢ·lc(fᵢ₋₁). These 2n numbers give every member's sign at any point.
import * as B from '../../number/ball';
import * as D from '../../number/dyadic';
import { degree, leading, type Polynomial } from '../../polynomial/polynomial';
import type { Progress } from '../../progress';
import { isCheap, primitiveStep } from '../../sequence/primitive-step';
import { eliminateInKernel, MOST_KERNEL_BITS } from './kernel-elimination';
import { NearQuotients } from './near-quotients';

/** The last quotient has b = 0; every other b has a certain sign. */
export interface Quotient {
  readonly a: B.Ball;
  readonly b: B.Ball;
}

export interface QuotientSource {
  readonly near: NearQuotients;
  /** Gives the quotients as balls, about twice as accurately at each call. */
  sharper(): Quotient[];
}

function nearQuotients(quotients: readonly Quotient[]): NearQuotients {
  const near = new NearQuotients();
  for (const ball of quotients.flatMap(({ a, b }) => [a, b])) {
    const { mantissa, exponent } = D.truncate(ball, 64);
    near.add(Number(mantissa), exponent, ball.radius);
  }
  return near;
}

/** From the exact primitive members, while each step is cheap and `mayGoOn` agrees; otherwise null. */
export function exactQuotients(
  f: Polynomial,
  g: Polynomial,
  mayGoOn: (member: Polynomial) => boolean,
): QuotientSource | null {
  const fractions: [a: bigint, underA: bigint, b: bigint, underB: bigint][] = [];
  while (degree(g) > 0) {
    if (!mayGoOn(g)) return null;
    const step = primitiveStep(f, g);
    if (!step.quotient || !(isCheap(step) || degree(g) < 4)) return null;
    fractions.push([
      -step.quotient.low,
      step.quotient.high,
      step.content * leading(step.member),
      step.scale * leading(f),
    ]);
    [f, g] = [g, step.member];
  }
  fractions.push([-f[0], f[1], 0n, 1n]);
  let bits = 32;
  const sharper = () => {
    bits *= 2;
    return fractions.map(([a, underA, b, underB]) => ({
      a: B.quotient(a, underA, bits),
      b: B.quotient(b, underB, bits),
    }));
  };
  return { near: nearQuotients(sharper()), sharper };
}

/** The row elimination in balls of `bits` bits. It stops where a leading coefficient's sign is no longer certain. */
export function eliminate(p: Polynomial, q: Polynomial, bits: number, progress: Progress): Quotient[] {
  // A row lists a monic member without its leading 1, highest power first.
  const monic = (member: Polynomial) => {
    const inverse = B.quotient(1n, leading(member), bits);
    return member
      .slice(0, -1)
      .map((c) => B.multiply(B.quotient(c, 1n, bits), inverse))
      .reverse();
  };
  let [f, g] = [monic(p), monic(q)];
  const quotients: Quotient[] = [];
  while (g.length > 0) {
    const a = B.subtract(g[0], f[0]);
    const entry = (j: number) => B.subtract(g[j + 1] ?? B.ZERO, B.multiply(a, g[j]), f[j + 1]);
    const b = entry(0);
    if (B.sign(b) === 0) return quotients;
    const inverse = B.invert(b);
    const next = new Array<B.Ball>(g.length - 1);
    for (let j = 1; j < g.length; j++) next[j - 1] = B.multiply(entry(j), inverse);
    quotients.push({ a, b });
    progress(1 - (g.length / q.length) ** 3);
    [f, g] = [g, next];
  }
  quotients.push({ a: B.negate(f[0]), b: B.ZERO });
  return quotients;
}

/** What random coefficients lose at each step, and a reserve for the signs at points. */
export const startingBits = (n: number): number => 4 * n + 96;

/**
 * Raises the precision until the elimination runs through, which it does in the end since no leading coefficient is
 * zero. `mayTry` can refuse a precision at first, and then the result is null.
 */
export function ballQuotients(
  f: Polynomial,
  g: Polynomial,
  mayTry: (bits: number) => boolean,
  progress: Progress,
): QuotientSource | null {
  let bits = startingBits(degree(f));
  /** After a failure, the bits that were lost so far say how many the rest will take. */
  const isComplete = ({ length }: { length: number }) => {
    if (length < degree(f)) bits = Math.ceil(bits * Math.min(4, (1.4 * degree(f)) / (length + 1)));
    return length === degree(f);
  };
  const sharper = () => {
    for (bits *= 2; ;) {
      const quotients = eliminate(f, g, bits, progress);
      if (isComplete(quotients)) return quotients;
    }
  };
  while (mayTry(bits)) {
    const near =
      bits <= MOST_KERNEL_BITS
        ? eliminateInKernel(f, g, bits, progress)
        : nearQuotients(eliminate(f, g, bits, progress));
    if (isComplete(near)) return { near, sharper };
  }
  return null;
}
