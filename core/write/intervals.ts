import { exactText } from '../number/decimal';
import * as Q from '../number/rational';
import type { Range } from '../roots/range';
import type { Interval } from '../roots/readable-interval';
import type { Place } from '../roots/sign-table';
import { latexNumber } from './polynomial';

export const placeText = (x: Place): string => (typeof x === 'string' ? x : exactText(x));

/** The ends of a range, with `-inf` and `inf`. */
export const endTexts = ({ lower, upper }: Range): [string, string] => [
  placeText(lower ?? '-inf'),
  placeText(upper ?? 'inf'),
];

/** LaTeX for a number as it is written here: a fraction, a decimal or an infinity. */
export const latexEnd = (end: string): string =>
  latexNumber(end)
    .replace('inf', '\\infty')
    .replace(/e(-?\d+)/, '\\times 10^{$1}');

export const latexPlace = (x: Place): string => latexEnd(placeText(x));

export const rangeText = (range: Range): string =>
  `${range.lowerOpen ? '(' : '['}${endTexts(range).join(', ')}${range.upperOpen ? ')' : ']'}`;

/** A rational root is a fraction; the ends of an interval are decimals where they can be. */
export const intervalEnds = ({ lower, upper }: Interval): [string, string] =>
  Q.equal(lower, upper) ? [Q.toText(lower), Q.toText(lower)] : [exactText(lower), exactText(upper)];
