import * as D from '../number/dyadic';
import { bitLength, sign, type Sign } from '../number/integer';
import type { Rational } from '../number/rational';
import { deflate } from '../polynomial/division';
import { derivative, type Polynomial } from '../polynomial/polynomial';
import { DoubleHorner } from './double-horner';
import { TruncatedHorner } from './truncated-horner';

export type Point = D.Dyadic | Rational;

export const toRational = (x: Point): Rational => ('num' in x ? x : D.toRational(x));

/** With a degree and an integer point below this, the exact value costs less than an enclosure. */
const SHORT = 512;

/** The values of one non-zero polynomial, whatever its coefficients are. Every sign is certain. */
export interface Values {
  /** p(x) to `accuracy` bits. A guess at log₂|p(x)| may save work. */
  valueAt(x: Point, accuracy: number, expectedLog?: number): D.Dyadic;
  signAt(x: Point): Sign;
  /** The sign just to the right of x (side 1) or just to its left (side −1). */
  signBeside(x: Point, side: -1 | 1): Sign;
}

/** Values of one non-zero polynomial over ℤ. Their signs are certain: a bound proves each, or exact division proves a zero. */
export class Evaluator implements Values {
  private doubles?: DoubleHorner;
  private horner?: TruncatedHorner;
  private slope?: Evaluator;
  /** The bits that cancellation took at the last point, as a guess for the next. */
  private lost = 0;

  constructor(readonly polynomial: Polynomial) {}

  get derivative(): Evaluator {
    return (this.slope ??= new Evaluator(derivative(this.polynomial)));
  }

  /** p(x) to `accuracy` bits. A guess at log₂|p(x)| saves trying precisions that are too low. */
  valueAt(x: Point, accuracy: number, expectedLog?: number): D.Dyadic {
    const near = (bits: number) => ('num' in x ? D.approximate(x, bits) : x);
    const rough = near(64);
    if (rough.mantissa === 0n) return D.dyadic(this.polynomial[0]);
    const quick = (this.doubles ??= new DoubleHorner(this.polynomial)).valueAt(rough, accuracy);
    if (quick) return quick;

    const whole = D.toNumber(rough);
    if (
      Number.isInteger(whole) &&
      Math.abs(whole) < SHORT &&
      this.polynomial.length < SHORT &&
      toRational(x).den === 1n
    )
      return D.dyadic(this.polynomial.reduceRight((sum, c) => sum * BigInt(whole) + c));

    const horner = (this.horner ??= new TruncatedHorner(this.polynomial));
    const lost = expectedLog === undefined ? this.lost : horner.top(D.log2(rough)) - expectedLog;
    let precision = Math.ceil(Math.max(lost, 0)) + accuracy + 48;
    for (let mayBeRoot = true; ;) {
      const { centre, radius } = horner.enclose(near(precision + horner.guardBits), precision);
      const length = bitLength(centre.mantissa);
      const good = length - 1 - Math.log2(radius);
      if (good > accuracy) {
        if (expectedLog === undefined) this.lost = precision - length;
        return centre;
      }
      if (good < 1 && mayBeRoot) {
        if (deflate(this.polynomial, toRational(x))) return D.ZERO;
        mayBeRoot = false;
      }
      precision = good < 1 ? 2 * precision : precision + accuracy + 8;
    }
  }

  signAt(x: Point): Sign {
    return D.sign(this.valueAt(x, 0));
  }

  /** The sign just to the right of x (side 1) or just to its left (side −1). */
  signBeside(x: Point, side: -1 | 1): Sign {
    return this.signAt(x) || sign(side * this.derivative.signBeside(x, side));
  }
}
