import { gcd } from '../number/gcd';
import { abs } from '../number/integer';
import { pseudoRemainder } from '../polynomial/division';
import {
  degree,
  leading,
  negate,
  splitContent,
  trim,
  withPositiveLead,
  type Polynomial,
} from '../polynomial/polynomial';

/** The negated remainder of f by g, as a primitive polynomial: −rem(f, g) = (content / scale) · member. */
export interface PrimitiveStep {
  readonly member: Polynomial;
  /** Positive, and 0 for a zero remainder. */
  readonly content: bigint;
  /** Positive. */
  readonly scale: bigint;
  /** Where the degrees differ by one, the quotient is (high·x + low) / scale. */
  readonly quotient?: { readonly high: bigint; readonly low: bigint };
}

/** Van Vleck's step on three rows, with the rows' factors in lowest terms. */
function threeRowStep(f: Polynomial, g: Polynomial): Omit<PrimitiveStep, 'content'> {
  const m = degree(g);
  const common = gcd(f[m + 1], g[m]);
  const [a, b] = [f[m + 1] / common, g[m] / common];
  const rest = b * f[m] - a * g[m - 1];
  // The quotient is (a/b)·x + rest/(b·lc g).
  const shared = gcd(rest, g[m]) * (b < 0n === g[m] < 0n ? 1n : -1n);
  const factor = g[m] / shared;
  const [high, low, scale] = [a * factor, rest / shared, b * factor];
  const member = new Array<bigint>(m);
  for (let j = 0, below = 0n; j < m; below = g[j++]) {
    const isZero = below === 0n && f[j] === 0n;
    const part = isZero ? 0n : high * below - scale * f[j];
    member[j] = low === 0n ? part : part + low * g[j];
  }
  return { member: trim(member), scale, quotient: { high, low } };
}

/** A positive multiple of −rem(f, g). */
export const negatedRemainder = (f: Polynomial, g: Polynomial): Polynomial =>
  negate(pseudoRemainder(f, withPositiveLead(g)));

function longStep(f: Polynomial, g: Polynomial): Omit<PrimitiveStep, 'content'> {
  return { member: negatedRemainder(f, g), scale: abs(leading(g)) ** BigInt(degree(f) - degree(g) + 1) };
}

/** For deg f ≥ deg g ≥ 1. */
export function primitiveStep(f: Polynomial, g: Polynomial): PrimitiveStep {
  const { member, scale, quotient } = degree(f) === degree(g) + 1 ? threeRowStep(f, g) : longStep(f, g);
  const { content, primitive } = splitContent(member);
  return { member: primitive, content, scale, quotient };
}

/**
 * Orthogonal polynomials, evenly spaced roots and the like have quotients of a few words, and then primitive members
 * stay about as short as p. For other input the quotients pass this size within a few steps.
 */
export const isCheap = ({ scale }: PrimitiveStep): boolean => scale >> 128n === 0n;
