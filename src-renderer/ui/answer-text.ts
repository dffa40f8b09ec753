// The answer in words, for the headline and for a picture's caption.
import { countText } from '../../core/write/counted';
import type { Answer } from '../model/answer.svelte';
import { shortened, typeset } from './format';

/** A decimal that ends in … has been cut already. */
const short = (text: string) => (text.endsWith('…') ? typeset(text) : shortened(text, 10));

/** Such as `3 distinct real roots` or `−1 < x < 0 or x > 1`. It is empty while there is no answer. */
export function headlineOf({ count }: Answer): string {
  if (!count) return '';
  return count.set?.headline ?? countText(count.count.distinct);
}

/** What the headline holds for, in words that can follow it: `in (0, 1) when a = 2`. */
function scopeOf({ count, letters }: Answer): string {
  if (!count) return '';
  const where = count.echo.range && `in ${short(count.echo.range)}`;
  const when = letters?.valueText && `when ${letters.parameter} = ${short(letters.valueText)}`;
  const names = count.set?.names && `with ${typeset(count.set.names)}`;
  return [where, when, names].filter(Boolean).join(' ');
}

/** The count with multiplicity, where that is larger. It begins with a word, lest it be read with a number before it. */
function multiplicityOf({ count }: Answer): string {
  if (!count || count.set || count.count.withMultiplicity === count.count.distinct) return '';
  return `counted with multiplicity, there are ${count.count.withMultiplicity}`;
}

/** All that follows the headline. */
export const detailsOf = (answer: Answer): string =>
  [scopeOf(answer), multiplicityOf(answer)].filter(Boolean).join('; ');

export function answerInWords(answer: Answer): string {
  const claim = [headlineOf(answer), scopeOf(answer)].filter(Boolean).join(' ');
  return [claim, multiplicityOf(answer)].filter(Boolean).join('; ');
}
