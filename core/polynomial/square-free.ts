import { divide } from './division';
import { gcd } from './gcd';
import { degree, derivative, primitivePart, subtract, withPositiveLead, type Polynomial } from './polynomial';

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
  let rest = withPositiveLead(primitivePart(p));
  let slope = derivative(rest);
  const repeated = gcd(rest, slope);
  if (degree(repeated) === 0) return [{ factor: rest, multiplicity: 1 }];
  [rest, slope] = [divide(rest, repeated), divide(slope, repeated)];
  const factors: SquareFreeFactor[] = [];
  for (let multiplicity = 1; degree(rest) > 0; multiplicity++) {
    slope = subtract(slope, derivative(rest));
    const factor = gcd(rest, slope);
    if (degree(factor) === 0) continue;
    factors.push({ factor, multiplicity });
    [rest, slope] = [divide(rest, factor), divide(slope, factor)];
  }
  return factors;
}
