import { bitLength } from '../../number/integer';
import type { Polynomial } from '../../polynomial/polynomial';

const bytes = new DataView(new ArrayBuffer(8));
/** The biased exponent of the doubles from 1/2 to 1. */
const HALF_EXPONENT = 1022;
/** A long coefficient is cut to about this many bits, which leaves a double room on both sides. */
const KEPT_BITS = 512;

/** The coefficients of a polynomial as doubles with exponents of any size: cᵢ ≈ mantissas[i]·2^exponents[i]. */
export class Magnitudes {
  /** From 1/2 to 1 in size, with a relative error below 2^−52; 0 for a zero coefficient. */
  readonly mantissas: Float64Array;
  /** |cᵢ| < 2^exponents[i], which is −∞ for a zero coefficient. */
  readonly exponents: Float64Array;
  /** log₂|cᵢ|. */
  readonly logs: Float64Array;
  /** How many coefficients are not zero. */
  readonly terms: number = 0;
  /** The largest of the exponents. */
  readonly bits: number = -Infinity;

  constructor(p: Polynomial) {
    this.mantissas = new Float64Array(p.length);
    this.exponents = new Float64Array(p.length).fill(-Infinity);
    this.logs = new Float64Array(p.length).fill(-Infinity);
    let lastExponent = 0;
    for (let i = 0; i < p.length; i++) {
      if (p[i] === 0n) continue;
      this.read(i, p[i], lastExponent);
      lastExponent = this.exponents[i];
      this.terms++;
      this.bits = Math.max(this.bits, lastExponent);
    }
  }

  /** Neighbours are mostly alike in length, so `likelyLength` saves measuring a long coefficient. */
  private read(i: number, c: bigint, likelyLength: number): void {
    let cut = 0;
    let near = Number(c);
    if (!Number.isFinite(near)) {
      cut = Math.max(KEPT_BITS, likelyLength - KEPT_BITS);
      near = Number(c >> BigInt(cut));
    }
    if (cut > 0 && !(Number.isFinite(near) && Math.abs(near) > 2 ** 64)) {
      cut = bitLength(c) - KEPT_BITS;
      near = Number(c >> BigInt(cut));
    }
    bytes.setFloat64(0, near);
    const head = bytes.getUint16(0);
    bytes.setUint16(0, (head & 0x800f) | (HALF_EXPONENT << 4));
    this.mantissas[i] = bytes.getFloat64(0);
    this.exponents[i] = cut + ((head >> 4) & 0x7ff) - HALF_EXPONENT;
    this.logs[i] = Math.log2(Math.abs(this.mantissas[i])) + this.exponents[i];
  }

  /** Gives log₂ of a bound on every term |cᵢxⁱ|, at a point with log₂|x| = logX. */
  top(logX: number): number {
    const { exponents } = this;
    let top = -Infinity;
    for (let i = 0; i < exponents.length; i++) {
      const size = exponents[i] + i * logX;
      if (size > top) top = size;
    }
    return top;
  }
}
