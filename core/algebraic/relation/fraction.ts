// Quotients of polynomials with exact real coefficients.
import * as Q from '../../number/rational';
import { degree, leading } from '../../polynomial/polynomial';
import type { RealField } from '../field/field';
import * as P from '../field/polynomials';

/** over / under, where `under` is not the zero polynomial. */
export interface Fraction {
  readonly over: P.RealPolynomial;
  readonly under: P.RealPolynomial;
}

/** The same fraction with its common factor cancelled. Below the line is 1, or a positive leading coefficient. */
export function inLowestTerms(field: RealField, fraction: Fraction): Fraction {
  if (fraction.over.length === 0) return { over: [], under: [Q.ONE] };
  const common = P.gcd(field, fraction.over, fraction.under);
  const over = degree(common) > 0 ? P.divide(field, fraction.over, common) : fraction.over;
  const under = degree(common) > 0 ? P.divide(field, fraction.under, common) : fraction.under;
  if (degree(under) === 0) return { over: P.multiply(field, over, [field.invert(under[0])]), under: [Q.ONE] };
  if (field.sign(leading(under)) > 0) return { over, under };
  return { over: P.negate(field, over), under: P.negate(field, under) };
}

/** p ≠ 0 without every root, real or not, that it shares with one of the denominators. */
export function withoutZerosOf(
  field: RealField,
  p: P.RealPolynomial,
  denominators: readonly P.RealPolynomial[],
): P.RealPolynomial {
  let rest = p;
  for (const denominator of denominators) {
    let common = P.gcd(field, rest, denominator);
    while (degree(common) > 0) {
      rest = P.divide(field, rest, common);
      common = P.gcd(field, rest, common);
    }
  }
  return rest;
}
