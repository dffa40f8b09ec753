// One step of a Sturm sequence whose members are kept primitive.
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

/** The same before the content is removed: −rem(f, g) = member / scale. */
type ScaledStep = Omit<PrimitiveStep, 'content'>;

/** A step is cheap while its scale has at most this many bits: two machine words. */
const CHEAP_BITS = 128n;

/** Van Vleck's step on three rows, with the rows' factors in lowest terms. */
function threeRowStep(f: Polynomial, g: Polynomial): ScaledStep {
  // The quotient is (a/b)·x + rest/(b·lc g), where a/b is lc f / lc g in lowest terms.
  const m = degree(g);
  const common = gcd(f[m + 1], g[m]);
  const a = f[m + 1] / common;
  const b = g[m] / common;
  const rest = b * f[m] - a * g[m - 1];

  // b and lc g have one sign, so the common denominator is positive.
  const shared = gcd(rest, g[m]);
  const widening = g[m] / shared;
  const high = a * widening;
  const low = rest / shared;
  const scale = b * widening;

  // member = (high·x + low)·g − scale·f. Every other term of an orthogonal polynomial is zero, so zeros are passed over.
  const member = new Array<bigint>(m);
  for (let j = 0; j < m; j++) {
    const below = j === 0 ? 0n : g[j - 1];
    const part = below === 0n && f[j] === 0n ? 0n : high * below - scale * f[j];
    member[j] = low === 0n ? part : part + low * g[j];
  }
  return { member: trim(member), scale, quotient: { high, low } };
}

/** Gives a positive multiple of −rem(f, g), for deg f ≥ deg g ≥ 0. */
export const negatedRemainder = (f: Polynomial, g: Polynomial): Polynomial =>
  negate(pseudoRemainder(f, withPositiveLead(g)));

function longStep(f: Polynomial, g: Polynomial): ScaledStep {
  const scale = abs(leading(g)) ** BigInt(degree(f) - degree(g) + 1);
  return { member: negatedRemainder(f, g), scale };
}

/** Gives the primitive member after f and g, with what relates it to the remainder, for deg f ≥ deg g ≥ 1. */
export function primitiveStep(f: Polynomial, g: Polynomial): PrimitiveStep {
  const { member, scale, quotient } = degree(f) === degree(g) + 1 ? threeRowStep(f, g) : longStep(f, g);
  const { content, primitive } = splitContent(member);
  return { member: primitive, content, scale, quotient };
}

/**
 * Tells whether a step's quotient is short. Orthogonal polynomials, evenly spaced roots and the like have such quotients,
 * and then primitive members stay about as short as p. For other input the quotients grow long within a few steps.
 */
export const isCheap = ({ scale }: PrimitiveStep): boolean => scale >> CHEAP_BITS === 0n;
