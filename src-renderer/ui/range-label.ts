import type { RangeText } from '../../core/read/reading';
import { shortened } from './format';

/** A range as it was typed, such as `[0, ∞)`. It is empty for the whole line. */
export function rangeLabel({ lower, upper, lowerOpen, upperOpen }: RangeText): string {
  if (!lower && !upper) return '';
  const opening = lowerOpen || !lower ? '(' : '[';
  const closing = upperOpen || !upper ? ')' : ']';
  return shortened(`${opening}${lower || '-inf'}, ${upper || 'inf'}${closing}`, 10);
}
