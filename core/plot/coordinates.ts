// The coordinates of a point of the curve, as text. Each is exact, or begins with ≈ and is correctly rounded.
import { decimalText, roundToDigits, type Decimal } from '../number/decimal';
import * as D from '../number/dyadic';
import { bitLength } from '../number/integer';
import * as Q from '../number/rational';
import { signAtRoot } from '../family/sign-at-root';
import { coefficientBits, degree, scale, subtract, type Polynomial } from '../polynomial/polynomial';
import type { Evaluator, Values } from '../roots/evaluator';
import type { RealRoot } from '../roots/real-root';

/** The significant digits of a label. */
export const LABEL_DIGITS = 5;
/** An exact number may be this many characters longer than a rounded one. */
const SPARE_CHARACTERS = 3;
const FIRST_BITS = 40;

/** A number lies within `radius` of `centre`. */
export interface Enclosure {
  readonly centre: D.Dyadic;
  readonly radius: D.Dyadic;
}

/** x itself where that is short, as a decimal or a fraction, and otherwise x rounded to `digits` digits. */
export function rationalLabel(x: Q.Rational, digits = LABEL_DIGITS): string {
  const longer = roundToDigits(x, digits + SPARE_CHARACTERS);
  if (longer.exact) return decimalText(longer);
  const isShortFraction = bitLength(x.num) + bitLength(x.den) < 3.3 * (LABEL_DIGITS + SPARE_CHARACTERS);
  return isShortFraction ? Q.toText(x) : `≈${decimalText(roundToDigits(x, digits))}`;
}

/** A root, exactly if it is a short fraction, and otherwise to `digits` digits. */
export function rootLabel(root: RealRoot<Values>, digits: number): string {
  return root.exact ? rationalLabel(root.exact, digits) : `≈${decimalText(root.decimal(digits))}`;
}

function roundedEnd(end: D.Dyadic, digits: number): Decimal {
  const decimal = roundToDigits(D.toRational(end), digits);
  return { ...decimal, digits: decimal.digits.padEnd(digits, '0'), exact: false };
}

/**
 * Rounds a non-zero number of which `enclose` gives ever tighter enclosures as its argument grows.
 * A number that stays on the fence between two roundings gets one more digit, which takes it off.
 */
export function roundEnclosed(enclose: (bits: number) => Enclosure): Decimal {
  let digits = LABEL_DIGITS;
  for (let bits = FIRST_BITS; ; bits *= 2) {
    const { centre, radius } = enclose(bits);
    const low = roundedEnd(D.subtract(centre, radius), digits);
    const high = roundedEnd(D.add(centre, radius), digits);
    if (decimalText(low) === decimalText(high)) return low;
    const isTight = D.log2(centre) - D.log2(radius) > 2 * FIRST_BITS;
    if (isTight) digits++;
  }
}

/** p(x) / denominator, where p(x) is wrong by less than 2^errorExponent besides the evaluator's own rounding. */
function enclosureAt(
  evaluator: Evaluator,
  denominator: bigint,
  x: D.Dyadic | Q.Rational,
  bits: number,
  errorExponent = -Infinity,
): Enclosure {
  const value = evaluator.valueAt(x, bits);
  // The evaluator and the division each lose less than 2^−bits of the value. Two bits more cover the sum of all three.
  const worst = Math.max(D.magnitude(value) - bits + 2, errorExponent) + 2;
  return {
    centre: D.divide(value, D.dyadic(denominator), bits + 8),
    radius: D.powerOfTwo(worst - bitLength(denominator) + 1),
  };
}

/** p(x) / denominator for a polynomial whose exact value would be too long to compute at each move of the pointer. */
export function roundedValue(evaluator: Evaluator, denominator: bigint, x: Q.Rational): string {
  if (evaluator.signAt(x) === 0) return '0';
  return `≈${decimalText(roundEnclosed((bits) => enclosureAt(evaluator, denominator, x, bits)))}`;
}

function exactValueOf({ negative, digits, exponent }: Decimal): Q.Rational {
  const whole = negative ? -BigInt(digits) : BigInt(digits);
  return Q.multiply(Q.from(whole), Q.powerOfTen(exponent - digits.length + 1));
}

/** log₂ of a bound on |p″| across a root's interval: for |x| < 2^reach it is below n³ · max|pᵢ| · 2^(n·reach). */
function bendBits(p: Polynomial, root: RealRoot): number {
  const reach = Math.max(0, D.magnitude(root.lower), D.magnitude(root.upper));
  return 3 * bitLength(BigInt(degree(p))) + coefficientBits(p) + degree(p) * reach;
}

/** p(ξ) / denominator at an irrational root ξ of p′ that is no root of p. */
export function stationaryValue(evaluator: Evaluator, denominator: bigint, root: RealRoot): string {
  const p = evaluator.polynomial;
  root.refineRelative(8);
  const bend = bendBits(p, root);
  const decimal = roundEnclosed((bits) => {
    // Since p′(ξ) = 0, Taylor's theorem gives |p(x) − p(ξ)| ≤ max|p″| · (x − ξ)².
    const width = -Math.ceil((bend + bits) / 2);
    root.refine(width);
    return enclosureAt(evaluator, denominator, root.estimate, bits, bend + 2 * width);
  });
  // A value that looks round may be exact, as the −4 of x⁴ − 4x² at √2 is. So may one that needed more digits.
  if (decimal.digits.endsWith('0') || decimal.digits.length > LABEL_DIGITS) {
    const guess = exactValueOf(decimal);
    const difference = subtract(scale(p, guess.den), [guess.num * denominator]);
    if (signAtRoot(difference, root) === 0) return rationalLabel(guess);
  }
  return `≈${decimalText(decimal)}`;
}
