// Bounds on the conjugates of a number, by the rules of Burnikel, Funke, Mehlhorn, Schirra and Schmitt. π counts as a
// letter on the unit circle. Every bound is a whole number of bits or is rounded up, so rounding never lowers one.
import { bitLength } from '../../number/integer';
import { coefficientBits, leading, type Polynomial } from '../../polynomial/polynomial';
import { highestExponent, isExtended, isRational, type Element, type Height } from './element';

/** A bound on log₂ of the sum of this many numbers, beyond that of the largest. */
const bitsForSum = (count: number): number => bitLength(BigInt(count - 1));

/** A bound on log₂|n| that is 0 for 1. */
const bitsOf = (n: bigint): number => (n === 1n ? 0 : bitLength(n));

const bitsOnCircle = (p: Polynomial): number =>
  p.length === 1 ? bitsOf(p[0]) : coefficientBits(p) + bitsForSum(p.length);

/** The height of any number. */
export function heightOf(x: Element): Height {
  if (isRational(x)) return { over: bitsOf(x.num), under: bitsOf(x.den) };
  if (!isExtended(x)) return { over: bitsOnCircle(x.over), under: bitsOnCircle(x.under) };
  const own = x.generator.height;
  let under = Math.ceil(highestExponent(x.terms) * own.under) + 1;
  let largestRatio = -Infinity;
  for (const [exponent, c] of x.terms) {
    const height = heightOf(c);
    under += height.under;
    largestRatio = Math.max(largestRatio, height.over - height.under + exponent * (own.over - own.under));
  }
  return { over: under + Math.ceil(largestRatio) + 1 + bitsForSum(x.terms.size), under };
}

/** The root of U/L is the root of U·L^(index − 1), over L. */
export function heightOfRoot(radicand: Element, index: number): Height {
  const { over, under } = heightOf(radicand);
  return { over: (over + (index - 1) * under) / index, under };
}

/** A root of p times lc(p) is integral, and Cauchy's bound holds its conjugates. */
export function heightOfZero(p: Polynomial): Height {
  return { over: coefficientBits(p) + 1, under: bitsOf(leading(p)) };
}

/**
 * A bound on log₂ of the denominator of any rational root of p. Once all coefficients are made integral, Gauss's lemma
 * makes that denominator divide the leading one, and so it is no larger than the largest conjugate of that.
 */
export function denominatorBits(p: readonly Element[]): number {
  const others = p.slice(0, -1).reduce((bits, c) => bits + heightOf(c).under, 0);
  return others + heightOf(leading(p)).over;
}
