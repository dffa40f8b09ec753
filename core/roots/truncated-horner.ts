// Horner's rule with a fixed number of bits and a proved error bound. Zero coefficients are stepped over.
//
// Let 2^top bound every term |cᵢxⁱ| and let u = 2^(top − precision). The partial sum that is still to be multiplied
// by xⁱ is kept in units of 2^sᵢ with sᵢ = ⌊top − precision − i·log₂|x|⌋, so cutting it, or cᵢ, to a whole number of
// units moves the result by less than u. For T terms that makes 2T + 1 cuts. The point and its powers keep
// precision + 2·log₂(n + 1) + 4 bits, so xⁱ has a relative error below 4n·2^(1 − bits), and all terms together move by
// less than u more. The last unit 2^s₀ exceeds u/2, so the error is below 4(T + 1) units; the radius 5(T + 1) leaves
// room for the rounding of the logarithms, which is below 2^−10.
import * as D from '../number/dyadic';
import { bitLength } from '../number/integer';
import type { Polynomial } from '../polynomial/polynomial';

/** The value lies within `radius` units of the centre's last place. */
export interface Enclosure {
  readonly centre: D.Dyadic;
  readonly radius: number;
}

function truncatedPower(x: D.Dyadic, k: number, bits: number): D.Dyadic {
  if (k === 1) return x;
  const half = truncatedPower(x, k >> 1, bits);
  const square = D.truncate(D.multiply(half, half), bits);
  return k % 2 === 0 ? square : D.truncate(D.multiply(square, x), bits);
}

export class TruncatedHorner {
  /** The powers with a non-zero coefficient, descending, and the lengths of those coefficients. */
  private readonly powers: number[] = [];
  private readonly lengths: number[] = [];
  /** How many bits more than the precision the point must be given with. */
  readonly guardBits: number;

  constructor(private readonly p: Polynomial) {
    for (let i = p.length - 1; i >= 0; i--) {
      if (p[i] === 0n) continue;
      this.powers.push(i);
      this.lengths.push(bitLength(p[i]));
    }
    this.guardBits = 2 * Math.ceil(Math.log2(p.length + 1)) + 4;
  }

  /** log₂ of a bound on every term, at a point with log₂|x| = logX. */
  top(logX: number): number {
    let top = -Infinity;
    for (let t = 0; t < this.powers.length; t++) top = Math.max(top, this.lengths[t] + this.powers[t] * logX);
    return top;
  }

  /** Encloses p at every point within a relative distance 2^(1 − precision − guardBits) of x ≠ 0. */
  enclose(point: D.Dyadic, precision: number): Enclosure {
    const { p, powers } = this;
    const bits = precision + this.guardBits;
    const x = D.truncate(point, bits);
    const logX = D.log2(x);
    const base = this.top(logX) - precision;
    let [sum, unit, at] = [0n, 0, powers[0]];
    let [gap, factor] = [1, x];
    for (let t = 0; t <= powers.length; t++) {
      const i = t < powers.length ? powers[t] : 0;
      const next = Math.floor(base - i * logX);
      if (sum !== 0n && i < at) {
        if (at - i !== gap) factor = truncatedPower(x, (gap = at - i), bits);
        sum = (sum * factor.mantissa) >> BigInt(next - unit - factor.exponent);
      }
      if (t < powers.length && this.lengths[t] > next) sum += p[i] >> BigInt(next);
      unit = next;
      at = i;
    }
    return { centre: D.dyadic(sum, unit), radius: 5 * (powers.length + 1) };
  }
}
