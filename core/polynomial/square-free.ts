import { commonFactor } from './gcd';
import { multiplyAll } from './multiply';
import { degree, derivative, primitivePart, subtract, withPositiveLead, type Polynomial } from './polynomial';

/** The product of the irreducible factors that have one multiplicity. */
export interface SquareFreeFactor {
  readonly factor: Polynomial;
  readonly multiplicity: number;
}

/**
 * Yun's algorithm: p ≠ 0 is a constant times ∏ factor^multiplicity, where the factors are primitive, square-free,
 * coprime and not constant, and the multiplicities ascend.
 */
export function squareFreeFactors(p: Polynomial): SquareFreeFactor[] {
  if (degree(p) < 1) return [];
  const primitive = withPositiveLead(primitivePart(p));
  let [rest, slope] = commonFactor(primitive, derivative(primitive)).cofactors;
  if (rest.length === p.length) return [{ factor: primitive, multiplicity: 1 }];
  const factors: SquareFreeFactor[] = [];
  for (let multiplicity = 1; degree(rest) > 0; multiplicity++) {
    const { gcd: factor, cofactors } = commonFactor(rest, subtract(slope, derivative(rest)));
    if (degree(factor) > 0) factors.push({ factor, multiplicity });
    rest = cofactors[0];
    slope = cofactors[1];
  }
  return factors;
}

/** The primitive polynomial that has each root of p ≠ 0 once. */
export const squareFreePart = (p: Polynomial): Polynomial =>
  multiplyAll(squareFreeFactors(p).map(({ factor }) => factor));
