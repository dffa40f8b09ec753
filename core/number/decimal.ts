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

/** x rounded to `count` significant digits; a tie goes to the even digit. */
export function roundToDigits(x: Q.Rational, count: number): Decimal {
  if (x.num === 0n) return { negative: false, digits: '0', exponent: 0, exact: true };
  const least = powerOfTen(count - 1);
  for (let exponent = roughExponent(x); ;) {
    const scale = count - 1 - exponent;
    const [num, den] = scale >= 0 ? [abs(x.num) * powerOfTen(scale), x.den] : [abs(x.num), x.den * powerOfTen(-scale)];
    const whole = num / den;
    if (whole < least) exponent--;
    else if (whole >= 10n * least) exponent++;
    else {
      const twiceRest = 2n * (num - whole * den);
      const up = twiceRest > den || (twiceRest === den && whole % 2n === 1n);
      const digits = String(up ? whole + 1n : whole);
      const exact = twiceRest === 0n;
      let length = count;
      while (exact && digits[length - 1] === '0') length--;
      return {
        negative: x.num < 0n,
        digits: digits.slice(0, length),
        exponent: exponent + digits.length - count,
        exact,
      };
    }
  }
}

/** `-3.0489` or `1.25e-30`. Zeros are filled in before the point only where they are true digits. */
export function decimalText({ negative, digits, exponent, exact }: Decimal): string {
  const withPoint = (text: string, at: number) => (at < text.length ? `${text.slice(0, at)}.${text.slice(at)}` : text);
  const sign = negative ? '-' : '';
  if (exponent < -6 || exponent >= Math.max(digits.length, exact ? 16 : 0))
    return `${sign}${withPoint(digits, 1)}e${exponent}`;
  if (exponent < 0) return `${sign}0.${'0'.repeat(-exponent - 1)}${digits}`;
  return sign + withPoint(digits.padEnd(exponent + 1, '0'), exponent + 1);
}

/** x as a decimal where it has a finite one, and as a fraction otherwise. Nothing is rounded. */
export function exactText(x: Q.Rational): string {
  const twos = trailingZeros(x.den);
  const odd = x.den >> BigInt(twos);
  const fives = Math.round(log2(odd) / Math.log2(5));
  if (odd !== 5n ** BigInt(fives)) return Q.toText(x);
  return decimalText(roundToDigits(x, Math.max(0, roughExponent(Q.from(x.num))) + 2 + Math.max(twos, fives)));
}
