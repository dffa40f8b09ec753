import { exactText } from '../number/decimal';
import * as Q from '../number/rational';
import type { Range } from '../roots/range';
import type { Interval } from '../roots/readable-interval';

/** The ends of a range, with `-inf` and `inf`. */
export const endTexts = ({ lower, upper }: Range): [string, string] => [
  lower ? exactText(lower) : '-inf',
  upper ? exactText(upper) : 'inf',
];

export const rangeText = (range: Range): string =>
  `${range.lowerOpen ? '(' : '['}${endTexts(range).join(', ')}${range.upperOpen ? ')' : ']'}`;

/** A rational root is a fraction; the ends of an interval are decimals where they can be. */
export const intervalEnds = ({ lower, upper }: Interval): [string, string] =>
  Q.equal(lower, upper) ? [Q.toText(lower), Q.toText(lower)] : [exactText(lower), exactText(upper)];
