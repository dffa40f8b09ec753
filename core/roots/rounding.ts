import type { Decimal } from '../number/decimal';
import * as D from '../number/dyadic';
import { abs, powerOfTen } from '../number/integer';

/** Roots ask for the same few powers again and again. */
const shortPowers: bigint[] = [];
const MOST_KEPT_POWER = 400;

function tenTo(exponent: number): bigint {
  if (exponent > MOST_KEPT_POWER) return powerOfTen(exponent);
  shortPowers[exponent] ??= powerOfTen(exponent);
  return shortPowers[exponent];
}

/** ⌊2·|x|·10^scale⌋. */
function halfUnits({ mantissa, exponent }: D.Dyadic, scale: number): bigint {
  if (scale >= 0) return (abs(mantissa) * tenTo(scale)) << BigInt(exponent + 1);
  return (abs(mantissa) << BigInt(exponent + 1)) / tenTo(-scale);
}

/**
 * Gives the decimal of `digits` significant digits to which every number strictly between two ends rounds, or null if
 * they may not all round alike. The ends have one sign, and neither is 0.
 */
export function roundBetween(lower: D.Dyadic, upper: D.Dyadic, digits: number): Decimal | null {
  const negative = lower.mantissa < 0n;
  const inner = negative ? upper : lower;
  const outer = negative ? lower : upper;
  const least = tenTo(digits - 1);
  let exponent = Math.floor(D.log2(inner) * Math.log10(2));
  let halves = halfUnits(inner, digits - 1 - exponent);
  // The logarithm may be one off next to a power of ten.
  while (halves < 2n * least || halves >= 20n * least) {
    exponent += halves < 2n * least ? -1 : 1;
    halves = halfUnits(inner, digits - 1 - exponent);
  }
  const rounded = (halves + 1n) >> 1n;
  if (rounded !== (halfUnits(outer, digits - 1 - exponent) + 1n) >> 1n) return null;
  // Rounding 9.99… up gives one digit more.
  const text = String(rounded);
  return { negative, digits: text.slice(0, digits), exponent: exponent + text.length - digits, exact: false };
}
