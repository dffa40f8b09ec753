import { abs, log2, powerOfTen, trailingZeros } from './integer';
import * as Q from './rational';

/** ±d.ddd × 10^exponent. */
export interface Decimal {
  readonly negative: boolean;
  readonly digits: string;
  readonly exponent: number;
  /** Whether nothing was rounded away; then `digits` has no trailing zeros. */
  readonly exact: boolean;
}

/** ⌊log₁₀|x|⌋, or one off it where x is next to a power of ten. */
export const roughExponent = (x: Q.Rational): number => Math.floor(Q.log2(x) * Math.log10(2));

/** The first `count` digits of |x| if its exponent is as given, and the fraction rest/den that follows them. */
function leadingDigits(x: Q.Rational, count: number, exponent: number): { whole: bigint; rest: bigint; den: bigint } {
  const scale = count - 1 - exponent;
  const num = scale > 0 ? abs(x.num) * powerOfTen(scale) : abs(x.num);
  const den = scale < 0 ? x.den * powerOfTen(-scale) : x.den;
  const whole = num / den;
  return { whole, rest: num - whole * den, den };
}

/** x rounded to `count` ≥ 1 significant digits; a tie goes to the even digit. */
export function roundToDigits(x: Q.Rational, count: number): Decimal {
  if (x.num === 0n) return { negative: false, digits: '0', exponent: 0, exact: true };
  const least = powerOfTen(count - 1);
  let exponent = roughExponent(x);
  let cut = leadingDigits(x, count, exponent);
  while (cut.whole < least || cut.whole >= 10n * least) {
    exponent += cut.whole < least ? -1 : 1;
    cut = leadingDigits(x, count, exponent);
  }

  const { whole, rest, den } = cut;
  const roundsUp = 2n * rest > den || (2n * rest === den && whole % 2n === 1n);
  const digits = String(roundsUp ? whole + 1n : whole);
  // Rounding 999 up gives one digit more.
  const carried = digits.length - count;
  const exact = rest === 0n;
  let length = count;
  while (exact && digits[length - 1] === '0') length--;
  return { negative: x.num < 0n, digits: digits.slice(0, length), exponent: exponent + carried, exact };
}

/** The digits with a point after the first `whole` of them, unless none would follow it. */
const withPoint = (digits: string, whole: number): string =>
  whole < digits.length ? `${digits.slice(0, whole)}.${digits.slice(whole)}` : digits;

/** Writes `-3.0489` or `1.25e-30`. Zeros are filled in before the point only where they are true digits. */
export function decimalText({ negative, digits, exponent, exact }: Decimal): string {
  const sign = negative ? '-' : '';
  const mostWholeDigits = exact ? Math.max(digits.length, 16) : digits.length;
  if (exponent < -6 || exponent >= mostWholeDigits) return `${sign}${withPoint(digits, 1)}e${exponent}`;
  if (exponent < 0) return `${sign}0.${'0'.repeat(-exponent - 1)}${digits}`;
  return sign + withPoint(digits.padEnd(exponent + 1, '0'), exponent + 1);
}

/** x as a decimal where it has a finite one, and as a fraction otherwise. Nothing is rounded. */
export function exactText(x: Q.Rational): string {
  const twos = trailingZeros(x.den);
  const odd = x.den >> BigInt(twos);
  const fives = Math.round(log2(odd) / Math.log2(5));
  if (odd !== 5n ** BigInt(fives)) return Q.toText(x);
  const numeratorDigits = Math.max(0, roughExponent(Q.from(x.num))) + 2;
  return decimalText(roundToDigits(x, numeratorDigits + Math.max(twos, fives)));
}
