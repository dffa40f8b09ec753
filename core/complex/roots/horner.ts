// The value of a polynomial at a complex point, as a ball: a centre, and a proved bound on its error.
import { bitLength } from '../../number/integer';
import { degree, type Polynomial } from '../../polynomial/polynomial';
import { toRough, type Point } from './point';

/** The true value is within 2^radius of the centre. */
export interface ComplexBall {
  readonly centre: Point;
  readonly radius: number;
}

/** Far more than the rounding of a logarithm in doubles. */
const SLACK = 2 ** -20;

/** Evaluates one polynomial that is not zero. */
export class ComplexHorner {
  private readonly lengths: readonly number[];

  constructor(private readonly p: Polynomial) {
    this.lengths = p.map((c) => (c === 0n ? -Infinity : bitLength(c)));
  }

  /**
   * p(z) for z ≠ 0, to `precision` bits of its largest term. Step k of Horner's rule is rounded to a unit u with
   * u·|z|ᵏ ≤ 2^last. It loses under √2 units on the product and under 1 on the coefficient, and that error is later
   * multiplied by zᵏ. So all n + 1 steps together lose less than 4(n + 1)·2^last.
   */
  valueAt(z: Point, precision: number): ComplexBall {
    const { p } = this;
    const rough = toRough(z);
    const logModulus = Math.log2(Math.hypot(rough.re, rough.im)) + rough.exponent + SLACK;
    const largest = this.lengths.reduce((most, length, k) => Math.max(most, length + k * logModulus), -Infinity);
    const last = Math.floor(largest) - precision;

    let re = 0n;
    let im = 0n;
    let unit = Math.floor(last - p.length * logModulus);
    for (let k = degree(p); k >= 0; k--) {
      const nextUnit = Math.floor(last - k * logModulus);
      const dropped = BigInt(nextUnit - unit - z.exponent);
      const nextRe = ((re * z.re - im * z.im) >> dropped) + (p[k] >> BigInt(nextUnit));
      im = (re * z.im + im * z.re) >> dropped;
      re = nextRe;
      unit = nextUnit;
    }
    return { centre: { re, im, exponent: unit }, radius: last + 2 + bitLength(BigInt(p.length)) };
  }
}
