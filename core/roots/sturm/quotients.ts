// The quotients of a Sturm sequence with no gap. With mᵢ the members made monic,
//
//     mᵢ₋₁ = (x − aᵢ)·mᵢ − bᵢ·mᵢ₊₁
//
// and lc(fᵢ₊₁) has the sign of bᵢ·lc(fᵢ₋₁). These 2n numbers give every member's sign at any point.
import * as B from '../../number/ball';
import { bitLength } from '../../number/integer';
import { degree, leading, type Polynomial } from '../../polynomial/polynomial';
import type { Progress } from '../../progress';
import { isCheap, primitiveStep } from '../../sequence/primitive-step';
import { productCost, type Work } from '../work';
import { eliminate, fromBalls, type Eliminated } from './elimination';
import { eliminateInKernel, kernelEliminationCost, MOST_KERNEL_BITS } from './kernel-elimination';

/** All the quotients of one sequence, at one precision. */
export interface Quotients extends Eliminated {
  /** No quotient has more good bits than this, and the later ones may have far fewer. */
  readonly bits: number;
  /** Finds them again with more bits. */
  sharper(): Work<Quotients>;
}

/** A quotient whose a and b are fractions, perhaps not in lowest terms. */
interface ExactQuotient {
  readonly a: readonly [num: bigint, den: bigint];
  readonly b: readonly [num: bigint, den: bigint];
}

/** So few members are left after one of this degree that they are cheap whatever their quotients. */
const LAST_DEGREES = 3;

function* roundedQuotients(exact: readonly ExactQuotient[], bits: number): Work<Quotients> {
  yield exact.length * (3000 + 4 * productCost(bits, 128));
  const balls = exact.map(({ a, b }) => ({ a: B.quotient(...a, bits), b: B.quotient(...b, bits) }));
  return { ...fromBalls(balls), bits, sharper: () => roundedQuotients(exact, 4 * bits) };
}

/** Finds the quotients from the exact primitive members, for deg f = deg g + 1. Gives null once a step is not cheap. */
export function* exactQuotients(f: Polynomial, g: Polynomial, progress: Progress): Work<Quotients | null> {
  const first = g;
  const exact: ExactQuotient[] = [];
  while (degree(g) > 0) {
    // One of two neighbours is zero in an even or an odd polynomial.
    const bits = bitLength(g[g.length >> 1] | g[(g.length - 1) >> 1] | leading(g));
    const leadBits = bitLength(leading(g));
    yield 5 * g.length * productCost(bits, Math.min(leadBits, 128)) + 40 * productCost(leadBits, leadBits);
    const step = primitiveStep(f, g);
    if (!step.quotient || !(isCheap(step) || degree(g) <= LAST_DEGREES)) return null;
    exact.push({
      a: [-step.quotient.low, step.quotient.high],
      b: [step.content * leading(step.member), step.scale * leading(f)],
    });
    progress(1 - (g.length / first.length) ** 2);
    f = g;
    g = step.member;
  }
  exact.push({ a: [-f[0], f[1]], b: [0n, 1n] });
  return yield* roundedQuotients(exact, 64);
}

/**
 * Gives the bits for a first elimination of degree n. With random coefficients the balls lose about 3.5 bits a step,
 * give or take 2.5√n in all (measured at degrees 25 to 400). The rest is a reserve for the signs at points.
 */
const startingBits = (n: number): number => Math.ceil(3.5 * n + 5 * Math.sqrt(n)) + 32;

function* eliminateWith(bits: number, f: Polynomial, g: Polynomial, progress: Progress): Work<Eliminated> {
  if (bits > MOST_KERNEL_BITS) return fromBalls(yield* eliminate(f, g, bits, progress));
  yield kernelEliminationCost(degree(f), bits);
  return eliminateInKernel(f, g, bits, progress);
}

const withSharper = (found: Eliminated, bits: number, f: Polynomial, g: Polynomial, progress: Progress): Quotients => ({
  ...found,
  bits,
  sharper: () => ballQuotients(f, g, progress, 2 * bits),
});

/** The bits that were lost in the steps that an elimination reached say how many the rest will take. */
const bitsAfterFailure = (bits: number, reached: number, n: number): number =>
  Math.ceil(bits * Math.min(4, (1.4 * n) / (reached + 1)));

/** Up to this precision, a row of balls costs less than the shortest row of exact integers. */
const MOST_QUICK_BITS = 1200;

/**
 * Tries short balls, for deg f = deg g + 1. An elimination that runs through has itself shown that there is no gap.
 * Gives null where more bits lead no further, as at a gap, or where too many are needed.
 */
export function* quickQuotients(f: Polynomial, g: Polynomial, progress: Progress): Work<Quotients | null> {
  let bits = startingBits(degree(f));
  let furthest = 0;
  while (bits <= MOST_QUICK_BITS) {
    const found = yield* eliminateWith(bits, f, g, progress);
    const reached = found.near.rows.length;
    if (reached === degree(f)) return withSharper(found, bits, f, g, progress);
    if (reached <= furthest) break;
    furthest = reached;
    bits = bitsAfterFailure(bits, reached, degree(f));
  }
  return null;
}

/** Raises the precision until the elimination runs through. The sequence of f and g must have no gap. */
export function* ballQuotients(
  f: Polynomial,
  g: Polynomial,
  progress: Progress,
  bits = startingBits(degree(f)),
): Work<Quotients> {
  for (;;) {
    const found = yield* eliminateWith(bits, f, g, progress);
    const reached = found.near.rows.length;
    if (reached === degree(f)) return withSharper(found, bits, f, g, progress);
    bits = bitsAfterFailure(bits, reached, degree(f));
  }
}
