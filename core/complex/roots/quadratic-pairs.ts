// Closed forms for the non-real roots of quadratic factors.
import { enclosures } from '../../algebraic/form/enclosure';
import * as F from '../../algebraic/form/form';
import { constant, toForm, type RadicalSum } from '../../algebraic/form/radical-sum';
import { rootOfFraction } from '../../algebraic/form/simplify-root';
import * as D from '../../number/dyadic';
import * as Q from '../../number/rational';
import { degree, type Polynomial } from '../../polynomial/polynomial';
import type { NonrealPair } from './nonreal-roots';
import { imaginaryPart, realPart } from './point';

/** The two parts of a root above the real axis. */
export interface ComplexForm {
  readonly re: F.Form;
  readonly im: F.Form;
}

/** Both conjugates at once: −1/2 ± (√3/2)i. */
export const bothConjugates = ({ re, im }: ComplexForm): F.Form =>
  F.sum([re, F.either(F.product([im, F.IMAGINARY_UNIT]))]);

function overlaps(bounds: { lower: D.Dyadic; upper: D.Dyadic }, centre: D.Dyadic, radius: number): boolean {
  const reach = D.powerOfTwo(radius);
  return D.compare(bounds.lower, D.add(centre, reach)) <= 0 && D.compare(bounds.upper, D.subtract(centre, reach)) >= 0;
}

/** The root lies in one of the discs, and the squares around them are disjoint. So shrinking bounds leave only that. */
function pairAt(re: RadicalSum, im: RadicalSum, pairs: readonly NonrealPair[]): NonrealPair {
  const reals = enclosures(re);
  const imaginaries = enclosures(im);
  let candidates = pairs;
  while (candidates.length > 1) {
    const real = reals.next().value;
    const imaginary = imaginaries.next().value;
    candidates = candidates.filter(
      ({ disc: { centre, radius } }) =>
        overlaps(real, realPart(centre), radius) && overlaps(imaginary, imaginaryPart(centre), radius),
    );
  }
  return candidates[0];
}

/** Given factors of a polynomial and all its non-real pairs, the closed form of each pair that has a quadratic factor. */
export function quadraticForms(
  factors: readonly Polynomial[],
  pairs: readonly NonrealPair[],
): Map<NonrealPair, ComplexForm> {
  const forms = new Map<NonrealPair, ComplexForm>();
  for (const [c, b, a] of factors.filter((f) => degree(f) === 2)) {
    const square = Q.rational(4n * a * c - b * b, 4n * a * a);
    if (square.num <= 0n) continue;
    const re = constant(Q.rational(-b, 2n * a));
    const im = rootOfFraction(square, 2);
    forms.set(pairAt(re, im, pairs), { re: toForm(re), im: toForm(im) });
  }
  return forms;
}
