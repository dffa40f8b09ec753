// Polynomials modulo a small prime. Sums of products are reduced once, at the end: with a prime below 2^19 and a degree
// below 2^14 they stay under 2^53, where doubles are exact.
import type { Polynomial } from '../../polynomial/polynomial';

/** Coefficients from 0 to prime − 1, constant term first, with no leading zero. */
export type Residues = Float64Array;

export const LARGEST_PRIME = 2 ** 19;

const ZERO: Residues = new Float64Array();
export const ONE: Residues = Float64Array.of(1);
export const X: Residues = Float64Array.of(0, 1);

/** Adds factor · x^offset · source to the target, without reducing. */
export function addMultiple(target: Float64Array, source: Float64Array, factor: number, offset: number): void {
  if (factor === 0) return;
  for (let i = 0; i < source.length; i++) target[offset + i] += factor * source[i];
}

/** Arithmetic on polynomials modulo one prime below `LARGEST_PRIME`. No method changes its arguments but `reduce`. */
export class ResidueRing {
  constructor(readonly prime: number) {}

  private residue(n: number): number {
    return n - this.prime * Math.floor(n / this.prime);
  }

  /** n^(prime − 2), by Fermat's little theorem. */
  private inverse(n: number): number {
    let power = 1;
    let square = n;
    for (let exponent = this.prime - 2; exponent > 0; exponent >>= 1) {
      if (exponent & 1) power = this.residue(power * square);
      square = this.residue(square * square);
    }
    return power;
  }

  /** Reduces any whole coefficients in place, and drops leading zeros. */
  reduce(coefficients: Float64Array): Residues {
    let length = 0;
    for (let i = 0; i < coefficients.length; i++) {
      coefficients[i] = this.residue(coefficients[i]);
      if (coefficients[i] !== 0) length = i + 1;
    }
    return coefficients.subarray(0, length);
  }

  imageOf(p: Polynomial): Residues {
    const prime = BigInt(this.prime);
    return this.reduce(Float64Array.from(p, (c) => Number(c % prime)));
  }

  /** The image of p if it keeps its degree and is square-free; otherwise null. */
  faithfulImageOf(p: Polynomial): Residues | null {
    const image = this.imageOf(p);
    if (image.length < p.length) return null;
    return this.gcd(image, this.derivative(image)).length === 1 ? image : null;
  }

  scale(f: Residues, factor: number): Residues {
    return this.reduce(f.map((c) => c * factor));
  }

  /** For f ≠ 0. */
  monic(f: Residues): Residues {
    return this.scale(f, this.inverse(f[f.length - 1]));
  }

  derivative(f: Residues): Residues {
    return this.reduce(f.subarray(1).map((c, i) => c * (i + 1)));
  }

  subtract(f: Residues, g: Residues): Residues {
    const difference = new Float64Array(Math.max(f.length, g.length));
    difference.set(f);
    addMultiple(difference, g, -1, 0);
    return this.reduce(difference);
  }

  /** It skips the zeros of f, so a sparse factor should come first. */
  multiply(f: Residues, g: Residues): Residues {
    const product = new Float64Array(f.length + g.length);
    for (let i = 0; i < f.length; i++) addMultiple(product, g, f[i], i);
    return this.reduce(product);
  }

  /** For g ≠ 0. */
  divide(f: Residues, g: Residues): { quotient: Residues; remainder: Residues } {
    const degree = g.length - 1;
    const inverse = g[degree] === 1 ? 1 : this.inverse(g[degree]);
    const lowerTerms = g.subarray(0, degree);
    // Each term of the quotient takes the place of the term that it cancels.
    const work = f.slice();
    for (let top = f.length - 1; top >= degree; top--) {
      work[top] = this.residue(this.residue(work[top]) * inverse);
      addMultiple(work, lowerTerms, -work[top], top - degree);
    }
    return { quotient: work.subarray(degree), remainder: this.reduce(work.subarray(0, degree)) };
  }

  remainder(f: Residues, g: Residues): Residues {
    return this.divide(f, g).remainder;
  }

  /** f · g modulo m. */
  multiplyModulo(f: Residues, g: Residues, m: Residues): Residues {
    return this.remainder(this.multiply(f, g), m);
  }

  /** f^exponent modulo m. */
  powerModulo(f: Residues, exponent: number, m: Residues): Residues {
    let power = ONE;
    for (const bit of exponent.toString(2)) {
      power = this.multiplyModulo(power, power, m);
      if (bit === '1') power = this.multiplyModulo(f, power, m);
    }
    return power;
  }

  /** The monic gcd, for f ≠ 0. */
  gcd(f: Residues, g: Residues): Residues {
    let previous = f;
    let current = g;
    while (current.length > 0) {
      const next = this.remainder(previous, current);
      previous = current;
      current = next;
    }
    return this.monic(previous);
  }

  /** The polynomial of a lower degree than m whose product with f is 1 modulo m. The two must be coprime. */
  invertModulo(f: Residues, m: Residues): Residues {
    // Each remainder is its cofactor times f, modulo m.
    let previous = { remainder: m, cofactor: ZERO };
    let current = { remainder: this.remainder(f, m), cofactor: ONE };
    while (current.remainder.length > 1) {
      const { quotient, remainder } = this.divide(previous.remainder, current.remainder);
      const cofactor = this.subtract(previous.cofactor, this.multiply(quotient, current.cofactor));
      previous = current;
      current = { remainder, cofactor };
    }
    return this.scale(current.cofactor, this.inverse(current.remainder[0]));
  }
}
