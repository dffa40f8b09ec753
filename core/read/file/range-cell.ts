// A range in a cell of its own.
import { splitRange } from '../range-text';
import { halfLine, rangeFromInequality, type StatedRange } from '../wrappers/stated-range';

/** No range is longer. */
const LONGEST = 1000;

/** `in` or `x ∈` before a range. The group is the letter. */
const MEMBERSHIP = /^(?:(\p{L}) ?)?(?:in |∈ ?)/u;
/** An exported list has `in (0, inf) for a = 2`. */
const PARAMETER_VALUE = / for \S+ = .*$/;
/** `0..2`, `0 to 2`, `from 0 to 2` */
const FROM_TO = /^(?![[(\]])(?:from )?(.+?)(?: ?\.\. ?| to )(.+)$/i;

/** `[0, 2)` or `0..2` */
function intervalIn(text: string): StatedRange | null {
  try {
    return splitRange(text.replace(FROM_TO, '[$1;$2]'));
  } catch {
    return null;
  }
}

/** Gives the range that a text states, or null. */
export function rangeIn(source: string): StatedRange | null {
  if (source.length > LONGEST) return null;
  const [membership = '', letter] = MEMBERSHIP.exec(source) ?? [];
  const text = source.slice(membership.length).replace(PARAMETER_VALUE, '');
  if (/^(?:[Rℝ]|all|reals?)$/i.test(text)) return { lower: '', upper: '', lowerOpen: true, upperOpen: true };
  if (/^(?:non-?)?(?:positive|negative)$/i.test(text)) return halfLine(text);
  const inequality = rangeFromInequality(text.replaceAll('<=', '≤').replaceAll('>=', '≥'));
  if (inequality) return inequality;
  const interval = intervalIn(text);
  return interval && { ...interval, letter };
}
