// Horner's rule in doubles, with a proved error bound.
//
// The coefficients are scaled by one power of two so that none exceeds 2^900, and for |x| > 1 the reversed polynomial
// is evaluated at 1/x; so nothing overflows. With ε = 2^−52, a coefficient has a relative error of at most ε, the
// point of at most 3ε, and each step adds at most ε. A term therefore carries at most (4n + 1)ε and higher-order
// terms, which (5n + 5)ε times the computed Σ|cᵢ||x|ⁱ covers. An underflow adds at most 2^−1074 a step, and 2^−1000
// covers all of them.
import * as D from '../../number/dyadic';
import type { Magnitudes } from './magnitudes';

/** The size of a value is returned through a logarithm, which keeps no more bits than this. */
const MOST_ACCURACY = 26;
const LARGEST_EXPONENT = 900;

export class DoubleHorner {
  /** Lowest power first, over 2^scale. */
  private readonly coefficients: Float64Array;
  private readonly scale: number;

  constructor({ mantissas, exponents, bits }: Magnitudes) {
    this.scale = bits - LARGEST_EXPONENT;
    this.coefficients = mantissas.map((mantissa, i) => mantissa * 2 ** (exponents[i] - this.scale));
  }

  /** Gives p at a point with its true sign and about `accuracy` good bits, or null where doubles cannot give that. */
  valueAt(point: D.Dyadic, accuracy: number): D.Dyadic | null {
    const near = D.toNumber(point);
    const isInRange = Math.abs(near) > 2 ** -1000 && Math.abs(near) < 2 ** 1000;
    if (accuracy > MOST_ACCURACY || !isInRange) return null;

    const { coefficients } = this;
    const n = coefficients.length - 1;
    const isReversed = Math.abs(near) > 1;
    const x = isReversed ? 1 / near : near;
    const size = Math.abs(x);
    let value = 0;
    let sumOfSizes = 0;
    for (let k = 0; k <= n; k++) {
      const c = coefficients[isReversed ? k : n - k];
      value = value * x + c;
      sumOfSizes = sumOfSizes * size + Math.abs(c);
    }
    const error = sumOfSizes * (5 * n + 5) * 2 ** -52 + 2 ** -1000;
    if (!(Math.abs(value) > error * 2 ** accuracy)) return null;

    // The reversed polynomial at 1/x is p(x)/xⁿ.
    const log = Math.log2(Math.abs(value)) + (isReversed ? n * Math.log2(Math.abs(near)) : 0);
    const sign = Math.sign(value) * (isReversed && near < 0 && n % 2 === 1 ? -1 : 1);
    const exponent = Math.floor(log) - 40;
    return D.dyadic(BigInt(sign * Math.round(2 ** (log - exponent))), exponent + this.scale);
  }
}
