// Real numbers that are typed by themselves: the ends of a range, a point, and the value of a parameter.
import { isRational, type Element } from '../../algebraic/field/element';
import { RealField } from '../../algebraic/field/field';
import { elementOfRoot } from '../../algebraic/field/radicals';
import { intersect, isRationalRange, type RealRange } from '../../algebraic/relation/real-range';
import { InputError } from '../../errors';
import { clearDenominators } from '../../polynomial/polynomial';
import { REAL_LINE, type Range } from '../../roots/range';
import { findRoots } from '../../roots/solve';
import { readPolynomial } from '../polynomial-text';
import { isInfiniteEnd, readConstant } from '../range-text';
import { quoted, type RangeText } from '../reading';
import { evaluateConstant } from './system';

/** `root 2 of a^5 - 3a + 1` is the second real root from the left. It names a number that has no closed form. */
const NUMBERED_ROOT = /^\s*root\s+(\d+)\s+of\s(.*)$/is;

const ADVICE = 'Type a number such as 2, 1/3, 0.5, sqrt(2) or pi.';

function numberedRoot(field: RealField, place: number, polynomial: string): Element {
  const p = clearDenominators(readPolynomial(polynomial).coefficients);
  const { roots } = findRoots(p, REAL_LINE, 'auto');
  if (place < 1 || place > roots.length)
    throw new InputError(`Real roots are numbered from 1, and that polynomial has ${roots.length}.`);
  return elementOfRoot(field, roots[place - 1].value);
}

/** A real number. `what` names it at the start of a refusal. */
export function readReal(field: RealField, source: string, what: string, advice = ADVICE): Element {
  const [isNumbered, place, polynomial] = NUMBERED_ROOT.exec(source) ?? [];
  const tree = isNumbered ? null : readConstant(source, what, advice);
  try {
    return tree ? evaluateConstant(field, tree) : numberedRoot(field, Number(place), polynomial ?? '');
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(`${what}, ${quoted(source.trim())}, cannot be used. ${error.message}`);
  }
}

/** A range. Throws an `InputError` if an end is no real number, or if the ends are out of order. */
export function readRealRange(field: RealField, text: RangeText): RealRange {
  const advice = 'Type a number such as 2, 1/3, sqrt(2) or pi, or inf.';
  const endAt = (side: 'lower' | 'upper') =>
    isInfiniteEnd(text[side], side) ? null : readReal(field, text[side], `The range’s ${side} end`, advice);
  const lower = endAt('lower');
  const upper = endAt('upper');
  if (lower && upper && field.sign(field.subtract(lower, upper)) > 0)
    throw new InputError('The range’s lower end is above its upper end. Swap them.');
  return { lower, upper, lowerOpen: text.lowerOpen || !lower, upperOpen: text.upperOpen || !upper };
}

/** A range with rational ends. Throws as `readRealRange` does, and at an irrational end. */
export function readRationalRange(text: RangeText): Range {
  const range = readRealRange(new RealField(), text);
  if (isRationalRange(range)) return range;
  const side = range.lower && !isRational(range.lower) ? 'lower' : 'upper';
  throw new InputError(
    `The range’s ${side} end, ${quoted(text[side].trim())}, is not a rational number. ` +
      'Type an integer, a fraction, a decimal or inf.',
  );
}

/** The part that a question's range shares with the one its text states. Throws unless both are rational, and meet. */
export function readSharedRange(asked: RangeText | undefined, stated: RangeText | undefined): Range {
  const askedRange = asked ? readRationalRange(asked) : REAL_LINE;
  const statedRange = stated ? readRationalRange(stated) : REAL_LINE;
  const shared = intersect(new RealField(), askedRange, statedRange);
  if (shared && isRationalRange(shared)) return shared;
  throw new InputError('The range that the text states lies outside the range that is set. Leave one of them out.');
}
