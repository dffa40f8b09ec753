// Values of a polynomial with certain signs. Doubles are tried first, and then more and more bits.
import * as D from '../number/dyadic';
import { bitLength, sign, trailingZeros, type Sign } from '../number/integer';
import type { Rational } from '../number/rational';
import { degree, derivative, type Polynomial } from '../polynomial/polynomial';
import { DoubleHorner } from './values/double-horner';
import { KernelHorner, type Estimate } from './values/kernel-horner';
import { Magnitudes } from './values/magnitudes';
import { remainderAt } from './values/remainder';
import { TruncatedHorner } from './values/truncated-horner';
import { productCost } from './work';

export type Point = D.Dyadic | Rational;

/** Gives a point as a fraction. */
export const toRational = (x: Point): Rational => ('num' in x ? x : D.toRational(x));

/** Gives x itself if it is dyadic, and otherwise its leading bits. */
const near = (x: Point, bits: number): D.Dyadic => ('num' in x ? D.approximate(x, bits) : x);

/** The bits of a result in doubles that can be relied on. */
const DOUBLE_BITS = 44;
/** With fewer than one coefficient in this many not zero, stepping over the zeros is faster than the kernel. */
const SPARSE = 48;
/** Bits beyond those that are expected to be needed, since a second try costs more than they do. */
const RESERVE_BITS = 20;
/** Up to this precision, an estimate shows a zero sooner than a division in long integers. */
const MOST_BITS_FOR_ZERO = 1000;
/** The cost of handling one point, whatever the polynomial. */
const CALL_COST = 1500;

/** p(x), x·p′(x) and x²·p″(x), each over 2^exponent. They are guesses, for Newton's and Laguerre's methods. */
export interface Shape {
  readonly value: number;
  readonly slope: number;
  readonly bend: number;
  readonly exponent: number;
}

/** The error is below 2^logError. That is below 2^−goodBits of the centre, as far as the wanted accuracy goes. */
interface Enclosure {
  readonly centre: D.Dyadic;
  readonly logError: number;
  readonly goodBits: number;
}

const logOf = ({ mantissa, exponent }: Estimate): number => Math.log2(Math.abs(mantissa)) + exponent;

/** The values of one non-zero polynomial, whatever its coefficients are. Every sign is certain. */
export interface Values {
  /** Gives p(x) to `accuracy` bits. A guess at log₂|p(x)| may save work. */
  valueAt(x: Point, accuracy: number, expectedLog?: number): D.Dyadic;
  signAt(x: Point): Sign;
  /** Gives the sign just to the right of x (side 1) or just to its left (side −1). */
  signBeside(x: Point, side: -1 | 1): Sign;
  /**
   * Guesses the shape of p at x ≠ 0; only a degree of 2 or more has a bend. The errors are about 2^−accuracy of the
   * larger of the value and the slope. Gives null where both seem to vanish. Roots are refined faster with it.
   */
  shapeAt?(x: number, accuracy: number, withBend: boolean): Shape | null;
}

/** The values of a polynomial over ℤ. A bound or exact arithmetic proves each sign. */
export class Evaluator implements Values {
  private sizes?: Magnitudes;
  private inDoubles?: DoubleHorner;
  private inKernel?: KernelHorner;
  private inIntegers?: TruncatedHorner;
  private slope?: Evaluator;
  /** The bits that cancellation took from the last value and from the last shape, as guesses for the next. */
  private lostInValue = 0;
  private lostInShape = 0;
  private unpaid = 0;

  constructor(readonly polynomial: Polynomial) {}

  get magnitudes(): Magnitudes {
    this.sizes ??= new Magnitudes(this.polynomial);
    return this.sizes;
  }

  get derivative(): Evaluator {
    this.slope ??= new Evaluator(derivative(this.polynomial));
    return this.slope;
  }

  /** Gives the cost of the values of p and its derivatives since the last call. */
  takeCost(): number {
    const cost = this.unpaid + (this.slope?.takeCost() ?? 0);
    this.unpaid = 0;
    return cost;
  }

  valueAt(x: Point, accuracy: number, expectedLog?: number): D.Dyadic {
    const rough = near(x, 64);
    if (rough.mantissa === 0n) return D.dyadic(this.polynomial[0]);
    const isExpected = expectedLog !== undefined;
    const lost = isExpected ? this.magnitudes.top(D.log2(rough)) - expectedLog : this.lostInValue;
    const quick = lost + accuracy < DOUBLE_BITS ? this.valueInDoubles(rough, accuracy) : null;
    if (quick) return quick;

    let precision = Math.ceil(Math.max(lost, 0)) + accuracy + RESERVE_BITS + 16;
    let mayBeRoot = true;
    for (;;) {
      const { centre, goodBits, logError } = this.enclose(x, precision, accuracy);
      if (goodBits > accuracy) {
        if (!isExpected) this.lostInValue = precision - goodBits - 16;
        return centre;
      }
      if (goodBits >= 1) {
        precision += accuracy + 8;
        continue;
      }
      // Here |p(x)| < 2^(logError + 3), and the only multiple of a larger unit that is so small is 0.
      const missingBits = logError + 3 - this.unitExponentAt(x);
      if (missingBits <= 0) {
        this.lostInValue = precision + missingBits - RESERVE_BITS;
        return D.ZERO;
      }
      if (precision + missingBits < MOST_BITS_FOR_ZERO) {
        precision += Math.ceil(missingBits) + 1;
        continue;
      }
      // While the precision is low for the degree, more of it costs less than finding out whether x is a root.
      const isLow = precision < 2 * this.polynomial.length && !isExpected && !('num' in x);
      if (mayBeRoot && !isLow) {
        const exact = this.valueByDivision(x, accuracy);
        if (exact) return exact;
        mayBeRoot = false;
      }
      precision *= isLow ? 3 : 2;
    }
  }

  signAt(x: Point): Sign {
    return D.sign(this.valueAt(x, 0));
  }

  signBeside(x: Point, side: -1 | 1): Sign {
    return this.signAt(x) || sign(side * this.derivative.signBeside(x, side));
  }

  shapeAt(x: number, accuracy: number, withBend: boolean): Shape | null {
    const point = D.fromNumber(x);
    const logX = Math.log2(Math.abs(x));
    const mostPrecision = 2 * this.magnitudes.bits + 64 * this.polynomial.length + 1024;
    let precision = Math.ceil(this.lostInShape) + accuracy + RESERVE_BITS;
    while (precision < mostPrecision) {
      const value = this.estimate(point, precision);
      const slope = this.derivative.estimate(point, precision);
      const log = Math.max(logOf(value), logOf(slope) + logX);
      const goodBits = log - Math.max(value.logError, slope.logError + logX);
      if (!(goodBits >= accuracy)) {
        precision = goodBits > 0 ? precision + accuracy + 8 : 2 * precision;
        continue;
      }
      this.lostInShape = Math.max(0, precision - goodBits);
      const bend = withBend ? this.derivative.derivative.estimate(point, precision) : null;
      const exponent = Math.round(log);
      const scale = Math.round(logX);
      const base = x * 2 ** -scale;
      return {
        value: value.mantissa * 2 ** (value.exponent - exponent),
        slope: slope.mantissa * base * 2 ** (slope.exponent + scale - exponent),
        bend: bend ? bend.mantissa * base * base * 2 ** (bend.exponent + 2 * scale - exponent) : 0,
        exponent,
      };
    }
    return null;
  }

  /** Gives a k for which p(x) is a multiple of 2^k, or −∞ for a fraction. x is not 0. */
  private unitExponentAt(x: Point): number {
    if ('num' in x) return -Infinity;
    const lowestBit = x.exponent + trailingZeros(x.mantissa);
    return degree(this.polynomial) * Math.min(0, lowestBit);
  }

  private valueInDoubles(x: D.Dyadic, accuracy: number): D.Dyadic | null {
    this.inDoubles ??= new DoubleHorner(this.magnitudes);
    this.unpaid += CALL_COST + 3 * this.polynomial.length;
    return this.inDoubles.valueAt(x, accuracy);
  }

  /** Gives p(x) if exact division proves it zero, or leaves a simpler polynomial to evaluate. Otherwise null. */
  private valueByDivision(x: Point, accuracy: number): D.Dyadic | null {
    const p = this.polynomial;
    const rest = remainderAt(p, toRational(x), this.magnitudes.bits);
    if (rest === p) return null;
    this.unpaid += 3 * p.length * productCost(this.magnitudes.bits, 64);
    if (rest.length <= 1) return D.dyadic(rest[0] ?? 0n);
    const simpler = new Evaluator(rest);
    const value = simpler.valueAt(x, accuracy);
    this.unpaid += simpler.takeCost();
    return value;
  }

  /** Gives null where the kernel cannot take the point, or is the slower way. */
  private estimateInKernel(x: D.Dyadic, precision: number): Estimate | null {
    const { length } = this.polynomial;
    if (SPARSE * this.magnitudes.terms < length) return null;
    this.inKernel ??= new KernelHorner(this.polynomial, this.magnitudes);
    if (!this.inKernel.accepts(x)) return null;
    this.unpaid += CALL_COST + length * (10 + precision / 20);
    return this.inKernel.estimate(x, precision);
  }

  private encloseInIntegers(x: Point, precision: number): { centre: D.Dyadic; logError: number } {
    this.inIntegers ??= new TruncatedHorner(this.polynomial, this.magnitudes);
    const point = near(x, precision + this.inIntegers.guardBits);
    this.unpaid += CALL_COST + this.inIntegers.cost(bitLength(point.mantissa), precision);
    const { centre, radius } = this.inIntegers.enclose(point, precision);
    return { centre, logError: Math.log2(radius) + centre.exponent };
  }

  private estimate(x: D.Dyadic, precision: number): Estimate {
    const quick = this.estimateInKernel(x, precision);
    if (quick) return quick;
    const { centre, logError } = this.encloseInIntegers(x, precision);
    const { mantissa, exponent } = D.truncate(centre, 64);
    return { mantissa: Number(mantissa), exponent, logError };
  }

  private enclose(x: Point, precision: number, accuracy: number): Enclosure {
    const quick = accuracy <= DOUBLE_BITS && !('num' in x) ? this.estimateInKernel(x, precision) : null;
    if (quick) {
      const centre = D.dyadic(BigInt(Math.round(quick.mantissa * 2 ** 56)), quick.exponent - 56);
      return { centre, logError: quick.logError, goodBits: logOf(quick) - quick.logError - 1 };
    }
    const { centre, logError } = this.encloseInIntegers(x, precision);
    return { centre, logError, goodBits: D.magnitude(centre) - 1 - logError };
  }
}
