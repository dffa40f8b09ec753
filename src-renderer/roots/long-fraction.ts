// A rational root that is too long for its line.
import { roundToDigits } from '../../core/number/decimal';
import { fromText } from '../../core/number/rational';

/** The most digits of a numerator or a denominator that are shown on the line. */
export const FRACTION_DIGITS = 16;

/** How long the shortened parts of a fraction are, such as `301 digits`. It is empty if both are shown whole. */
export function lengthOf(fraction: string): string {
  const lengths = fraction
    .replace('-', '')
    .split('/')
    .map(({ length }) => length);
  const long = lengths.filter((length) => length > FRACTION_DIGITS);
  return long.length > 0 ? `${long.join(' and ')} digits` : '';
}

/** The sign that stands between a fraction and its decimal of this many digits. */
export const relationTo = (fraction: string, digits: number): '=' | '≈' =>
  roundToDigits(fromText(fraction), digits).exact ? '=' : '≈';
