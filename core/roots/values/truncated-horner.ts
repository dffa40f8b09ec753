// Horner's rule with a fixed number of bits and a proved error bound. Zero coefficients are stepped over.
//
// Let 2^top bound every term |cᵢxⁱ| and let u = 2^(top − precision). The partial sum that is still to be multiplied
// by xⁱ is kept in units of 2^sᵢ with sᵢ = ⌊top − precision − i·log₂|x|⌋, so cutting it, or cᵢ, to a whole number of
// units moves the result by less than u. For T terms that makes 2T + 1 cuts. The point and its powers keep
// precision + 2·log₂(n + 1) + 4 bits, so xⁱ has a relative error below 4n·2^(1 − bits), and all terms together move by
// less than u more. The last unit 2^s₀ exceeds u/2, so the error is below 4(T + 1) units; the radius 5(T + 1) leaves
// room for the rounding of the logarithms, which is below 2^−10.
import * as D from '../../number/dyadic';
import type { Polynomial } from '../../polynomial/polynomial';
import { productCost } from '../work';
import type { Magnitudes } from './magnitudes';

/** The value lies within `radius` units of the centre's last place. */
export interface Enclosure {
  readonly centre: D.Dyadic;
  readonly radius: number;
}

/** Gives xᵏ for k ≥ 1, cutting each product to `bits` bits. For x > 0 it is too small by under k·2^(2 − bits) of it. */
export function truncatedPower(x: D.Dyadic, k: number, bits: number): D.Dyadic {
  if (k === 1) return x;
  const half = truncatedPower(x, k >> 1, bits);
  const square = D.truncate(D.multiply(half, half), bits);
  return k % 2 === 0 ? square : D.truncate(D.multiply(square, x), bits);
}

export class TruncatedHorner {
  /** The powers with a non-zero coefficient, descending, and then 0 if it is not among them. */
  private readonly powers: number[] = [];
  /** How many bits more than the precision the point must be given with. */
  readonly guardBits: number;

  constructor(
    private readonly p: Polynomial,
    private readonly magnitudes: Magnitudes,
  ) {
    for (let i = p.length - 1; i >= 0; i--) if (p[i] !== 0n || i === 0) this.powers.push(i);
    this.guardBits = 2 * Math.ceil(Math.log2(p.length + 1)) + 4;
  }

  /** Estimates the cost of `enclose` at a point with a mantissa of `pointBits` bits. */
  cost(pointBits: number, precision: number): number {
    const { terms } = this.magnitudes;
    const squarings = Math.log2(this.p.length / terms);
    const byPoint = productCost(Math.min(pointBits, precision), precision);
    return terms * (3 * byPoint + 3 * squarings * productCost(precision, precision));
  }

  /** Encloses p at every point within a relative distance 2^(1 − precision − guardBits) of x ≠ 0. */
  enclose(point: D.Dyadic, precision: number): Enclosure {
    const { p, powers, magnitudes } = this;
    const bits = precision + this.guardBits;
    const x = D.truncate(point, bits);
    const logX = D.log2(x);
    const logUnit = magnitudes.top(logX) - precision;
    // The partial sum is sum·2^unit, and is still to be multiplied by x^owed.
    let sum = 0n;
    let unit = 0;
    let owed = powers[0];
    // The last power of x that was needed.
    let gap = 1;
    let factor = x;
    for (const i of powers) {
      const nextUnit = Math.floor(logUnit - i * logX);
      if (sum !== 0n) {
        if (owed - i !== gap) {
          gap = owed - i;
          factor = truncatedPower(x, gap, bits);
        }
        sum = (sum * factor.mantissa) >> BigInt(nextUnit - unit - factor.exponent);
      }
      if (magnitudes.exponents[i] > nextUnit) sum += p[i] >> BigInt(nextUnit);
      unit = nextUnit;
      owed = i;
    }
    return { centre: D.dyadic(sum, unit), radius: 5 * (magnitudes.terms + 1) };
  }
}
