import { splitRange } from '../range-text';
import type { RangeText } from '../reading';
import { halfLine } from '../wrappers/stated-range';

/** `0..2`, `0 to 2`, `from 0 to 2` */
const FROM_TO = /^(?:from )?(.+?)(?: ?\.\. ?| to )(.+)$/i;
/** `0 < x <= 2` */
const BETWEEN = /^([^<≤]+)(<=?|≤) ?\p{L} ?(<=?|≤)([^<≤]+)$/u;
/** `x > 0` */
const BEYOND = /^\p{L} ?([<>]=?|[≤≥])(.+)$/u;

/** Gives the range that a text states, or null. An exported list has `in (0, inf) for a = 2`. */
export function rangeIn(source: string): RangeText | null {
  if (source.length > 1000) return null;
  const text = source.replace(/^(?:\p{L} ?)?(?:in |∈ ?)| for \S+ = .*$/gu, '');
  if (/^(?:[Rℝ]|all|reals?)$/i.test(text)) return { lower: '', upper: '', lowerOpen: true, upperOpen: true };
  if (/^(?:non-?)?(?:positive|negative)$/i.test(text)) return halfLine(text);
  const between = BETWEEN.exec(text);
  if (between) {
    const [, lower, lowerSign, upperSign, upper] = between;
    return { lower: lower.trim(), upper: upper.trim(), lowerOpen: lowerSign === '<', upperOpen: upperSign === '<' };
  }
  const beyond = BEYOND.exec(text);
  if (beyond) {
    const [, sign, end] = beyond;
    if (/[>≥]/.test(sign)) return { lower: end.trim(), upper: '', lowerOpen: sign === '>', upperOpen: true };
    return { lower: '', upper: end.trim(), lowerOpen: true, upperOpen: sign === '<' };
  }
  const fromTo = FROM_TO.exec(text);
  try {
    const range = splitRange(fromTo && !/^[[(\]]/.test(text) ? `[${fromTo[1]};${fromTo[2]}]` : text);
    return { ...range, lower: range.lower.trim(), upper: range.upper.trim() };
  } catch {
    return null;
  }
}
