import * as Q from '../number/rational';

/** An interval of the real line. A null end is infinite, and open. */
export interface Range {
  readonly lower: Q.Rational | null;
  readonly upper: Q.Rational | null;
  readonly lowerOpen: boolean;
  readonly upperOpen: boolean;
}

export const REAL_LINE: Range = { lower: null, upper: null, lowerOpen: true, upperOpen: true };

/** Gives the range of −x. */
export const reflectRange = ({ lower, upper, lowerOpen, upperOpen }: Range): Range => ({
  lower: upper && Q.negate(upper),
  upper: lower && Q.negate(lower),
  lowerOpen: upperOpen,
  upperOpen: lowerOpen,
});

/** Tells whether a number lies in the range, given how it compares with a fraction. */
export function contains(range: Range, compare: (end: Q.Rational) => number): boolean {
  const above = range.lower ? compare(range.lower) : 1;
  if (above < 0 || (above === 0 && range.lowerOpen)) return false;
  const below = range.upper ? compare(range.upper) : -1;
  return below < 0 || (below === 0 && !range.upperOpen);
}

/** Sturm's theorem counts in (a, b]. This moves such a count to the range, given which ends are roots. */
export function countWithEnds(halfOpenCount: number, range: Range, lowerIsRoot: boolean, upperIsRoot: boolean): number {
  if (range.lower && range.upper && Q.equal(range.lower, range.upper) && (range.lowerOpen || range.upperOpen)) return 0;
  return halfOpenCount + Number(lowerIsRoot && !range.lowerOpen) - Number(upperIsRoot && range.upperOpen);
}
