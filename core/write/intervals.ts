import { isRational, type Element } from '../algebraic/field/element';
import type { RealRange } from '../algebraic/relation/real-range';
import { exactText } from '../number/decimal';
import * as Q from '../number/rational';
import type { Interval } from '../roots/readable-interval';
import type { Place } from '../roots/sign-table';
import { latexNumber } from './polynomial';
import { realText } from './real-numbers';

/** A place on the line as exact text. An infinite one is text already. */
export const placeText = (x: Place): string => (typeof x === 'string' ? x : exactText(x));

/** An end of a range, as it can be typed: a decimal, a fraction or a closed form. */
export const endText = (x: Element): string => (isRational(x) ? exactText(x) : realText(x, 'text'));

/** The ends of a range, with `-inf` and `inf`. */
export const endTexts = ({ lower, upper }: RealRange): [string, string] => [
  lower ? endText(lower) : '-inf',
  upper ? endText(upper) : 'inf',
];

/** LaTeX for a number as it is written here: a fraction, a decimal or an infinity. */
export const latexEnd = (end: string): string =>
  latexNumber(end)
    .replace('inf', '\\infty')
    .replace(/e(-?\d+)/, '\\times 10^{$1}');

/** LaTeX for a place on the line, which may be infinite. */
export const latexPlace = (x: Place): string => latexEnd(placeText(x));

/** LaTeX for an end of a range. */
export const latexReal = (x: Element): string => (isRational(x) ? latexPlace(x) : realText(x, 'latex'));

/** LaTeX for both ends of a range. */
export const latexEnds = ({ lower, upper }: RealRange): [string, string] => [
  lower ? latexReal(lower) : latexEnd('-inf'),
  upper ? latexReal(upper) : latexEnd('inf'),
];

/** Puts the text of an interval's ends between round brackets where it is open, and square ones where it is closed. */
export function inBrackets({ lowerOpen, upperOpen }: Pick<RealRange, 'lowerOpen' | 'upperOpen'>, ends: string): string {
  const opening = lowerOpen ? '(' : '[';
  const closing = upperOpen ? ')' : ']';
  return opening + ends + closing;
}

/** Such as `[0, sqrt(2))`. */
export const rangeText = (range: RealRange): string => inBrackets(range, endTexts(range).join(', '));

/** A rational root is a fraction; the ends of an interval are decimals where they can be. */
export const intervalEnds = ({ lower, upper }: Interval): [string, string] =>
  Q.equal(lower, upper) ? [Q.toText(lower), Q.toText(lower)] : [exactText(lower), exactText(upper)];
