// Horner's rule in doubles, with a proved error bound.
//
// The coefficients are scaled by one power of two so that none exceeds 2^900, and for |x| > 1 the reversed polynomial
// is evaluated at 1/x; so nothing overflows. With ε = 2^−52, a coefficient has a relative error of at most ε, the
// point of at most 3ε, and each step adds at most ε. A term therefore carries at most (4n + 1)ε and higher-order
// terms, which (5n + 5)ε times the computed Σ|cᵢ||x|ⁱ covers. An underflow adds at most 2^−1074 a step, and 2^−1000
// covers all of them.
import * as D from '../number/dyadic';
import { coefficientBits, type Polynomial } from '../polynomial/polynomial';

/** The size of a value is returned through a logarithm, which keeps no more bits than this. */
const MOST_ACCURACY = 26;

export class DoubleHorner {
  private readonly coefficients: Float64Array;
  private readonly scale: number;

  constructor(p: Polynomial) {
    const scale = (this.scale = coefficientBits(p) - 900);
    const scaled = (c: bigint) => (scale <= 0 ? Number(c) * 2 ** -scale : D.toNumber(D.dyadic(c, -scale)));
    this.coefficients = new Float64Array(p.map(scaled).reverse());
  }

  /** p(x) with its true sign and about `accuracy` good bits, or null where doubles cannot give that. */
  valueAt(point: D.Dyadic, accuracy: number): D.Dyadic | null {
    const exact = D.toNumber(point);
    if (accuracy > MOST_ACCURACY || !(Math.abs(exact) > 2 ** -1000 && Math.abs(exact) < 2 ** 1000)) return null;
    const c = this.coefficients;
    const n = c.length - 1;
    const reversed = Math.abs(exact) > 1;
    const x = reversed ? 1 / exact : exact;
    const size = Math.abs(x);
    let value = 0;
    let bound = 0;
    for (let k = 0, i = reversed ? n : 0, step = reversed ? -1 : 1; k <= n; k++, i += step) {
      value = value * x + c[i];
      bound = bound * size + Math.abs(c[i]);
    }
    if (!(Math.abs(value) > (bound * (5 * n + 5) * 2 ** -52 + 2 ** -1000) * 2 ** accuracy)) return null;
    const log = Math.log2(Math.abs(value)) + (reversed ? n * Math.log2(Math.abs(exact)) : 0);
    const exponent = Math.floor(log) - 40;
    const sign = Math.sign(value) * (reversed && exact < 0 && n % 2 === 1 ? -1 : 1);
    return D.dyadic(BigInt(sign * Math.round(2 ** (log - exponent))), exponent + this.scale);
  }
}
