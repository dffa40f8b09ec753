import { roundToDigits, type Decimal } from '../number/decimal';
import * as D from '../number/dyadic';
import { floorDivide, sign, type Sign } from '../number/integer';
import * as Q from '../number/rational';
import { Evaluator, type Values } from './evaluator';
import { GUESSED_BITS, guessRoot, shortNumberAt } from './newton';
import { roundBetween } from './rounding';
import { isWide, splitPoint } from './split-point';

/** What isolation finds: the one root strictly between the ends, or the point itself where the ends are equal. */
export interface IsolatingInterval {
  readonly lower: D.Dyadic;
  readonly upper: D.Dyadic;
  /** The polynomial's sign between the lower end and the root, where that is known. */
  readonly signBelow?: Sign;
  /** Where the root probably is. Nothing rests on it. */
  readonly near?: number;
}

/** A guess that ends in this many zeros may well be the root itself. */
const SHORT_MASK = (1n << 40n) - 1n;
/** Doubles stand in for numbers within this factor of 1, and tell apart two that differ by this share. */
const MOST_DOUBLE = 2 ** 900;
const LEAST_SPREAD = 2 ** -48;
/** A fraction with terms below this can divide such a double without an overflow or an underflow. */
const MOST_TERM = 2 ** 100;

/** x within a relative 2^−51, or not a number if its terms are long. */
function roughly({ num, den }: Q.Rational): number {
  const over = Number(num);
  const under = Number(den);
  return Math.abs(over) < MOST_TERM && under < MOST_TERM ? over / under : NaN;
}

/** A double that is more than a relative 2^−49 to one side of x, or not a number if x is too large or too small. */
function beyond(x: D.Dyadic, side: -1 | 1): number {
  const near = D.toNumber(x);
  const isInRange = Math.abs(near) < MOST_DOUBLE && Math.abs(near) > 1 / MOST_DOUBLE;
  return isInRange ? near + side * LEAST_SPREAD * Math.abs(near) : NaN;
}

const IDENTITY = new Evaluator([0n, 1n]);

/** A simple real root of a polynomial. It narrows its own interval whenever a question needs that. */
export class RealRoot<V extends Values = Evaluator> {
  /** The root itself, once it is known to be rational. The interval is then no longer kept up. */
  exact: Q.Rational | null;
  lower: D.Dyadic;
  upper: D.Dyadic;
  private lowerValue?: D.Dyadic;
  private upperValue?: D.Dyadic;
  private signBelow: Sign;
  private readonly near?: number;
  private hasGuessed = false;
  /** How many bits the next secant step tries to gain. */
  private stride = 2;
  /** `widthExponent`, and whether the ends are within a few powers of two of each other, once they are known. */
  private knownWidth?: number;
  private isNarrow = false;
  private knownBounds?: readonly [below: number, above: number];

  constructor(
    readonly evaluator: V,
    { lower, upper, signBelow = 0, near }: IsolatingInterval,
  ) {
    this.lower = lower;
    this.upper = upper;
    this.signBelow = signBelow;
    this.near = near;
    this.exact = D.compare(lower, upper) === 0 ? D.toRational(lower) : null;
  }

  static exactly(x: Q.Rational): RealRoot {
    const root = new RealRoot(IDENTITY, { lower: D.ZERO, upper: D.ZERO });
    root.exact = x;
    return root;
  }

  /** Gives the sign of a − b for two different roots, perhaps of different polynomials. */
  static order(a: RealRoot<Values>, b: RealRoot<Values>): Sign {
    for (let bits = 2; ; bits *= 2) {
      if (b.exact) return a.compare(b.exact);
      if (a.exact) return sign(-b.compare(a.exact));
      if (D.compare(a.upper, b.lower) <= 0) return -1;
      if (D.compare(b.upper, a.lower) <= 0) return 1;
      a.refineRelative(bits);
      b.refineRelative(bits);
    }
  }

  /** The least k for which the interval is narrower than 2^k. */
  get widthExponent(): number {
    if (this.exact) return -Infinity;
    this.knownWidth ??= D.magnitude(D.subtract(this.upper, this.lower));
    return this.knownWidth;
  }

  /** The root if it is exact, and otherwise the middle of its interval. */
  get estimate(): Q.Rational {
    return this.exact ?? D.toRational(D.midpoint(this.lower, this.upper));
  }

  /** Narrows the interval below 2^exponent, unless the root turns out to be exact first. */
  refine(exponent: number): void {
    while (this.widthExponent > exponent) this.narrow(this.widthExponent - exponent);
  }

  /** Narrows the interval until its ends share about `bits` leading bits. */
  refineRelative(bits: number): void {
    while (!this.exact && this.isStillWide()) this.narrow(bits);
    if (!this.exact) this.refine(D.magnitude(this.lower.mantissa > 0n ? this.lower : this.upper) - bits);
  }

  /** Gives the sign of root − x. */
  compare(x: Q.Rational): Sign {
    if (this.exact) return Q.compare(this.exact, x);
    const near = roughly(x);
    if (near < this.bounds[0]) return 1;
    if (near > this.bounds[1]) return -1;
    if (D.compareWith(this.lower, x) >= 0) return 1;
    if (D.compareWith(this.upper, x) <= 0) return -1;
    const side = sign(this.evaluator.signAt(x) * this.below);
    if (side === 0) this.exact = x;
    return side;
  }

  /** Gives ⌊root / step⌋ for step > 0. */
  floor(step: Q.Rational): bigint {
    const nearStep = roughly(step);
    const least = Math.floor(this.bounds[0] / nearStep);
    if (!this.exact && Number.isSafeInteger(least) && least === Math.floor(this.bounds[1] / nearStep))
      return BigInt(least);

    this.refine(Math.floor(Q.log2(step)) - 8);
    const { num, den } = this.exact ?? D.toRational(this.lower);
    const k = floorDivide(num * step.den, den * step.num);
    const next = { num: (k + 1n) * step.num, den: step.den };
    if (this.exact || D.compareWith(this.upper, next) <= 0) return k;
    return this.compare(Q.rational(next.num, next.den)) < 0 ? k : k + 1n;
  }

  /**
   * Gives the root correctly rounded to `digits` significant digits. A rational root must have been marked exact; any
   * other is on no tie, so both ends round alike in the end.
   */
  decimal(digits: number): Decimal {
    for (let bits = Math.ceil(digits * Math.log2(10)) + 10; ; bits = Math.ceil(1.5 * bits)) {
      this.refineRelative(bits);
      if (this.exact) return roundToDigits(this.exact, digits);
      const rounded = roundBetween(this.lower, this.upper, digits);
      if (rounded) return rounded;
    }
  }

  /** Takes one step towards an interval that is `wanted` bits narrower. */
  protected narrow(wanted: number): void {
    const isWideOpen = this.near === undefined || D.sign(this.lower) !== D.sign(this.upper);
    if (!this.hasGuessed && !(isWideOpen && this.isStillWide())) this.tryNewton();
    else if (this.isStillWide()) this.cut(splitPoint(this.lower, this.upper), 8);
    else this.secantStep(wanted);
  }

  /** Replaces the interval by one inside it that is known to hold the root. */
  protected moveEnds(lower: D.Dyadic, upper: D.Dyadic): void {
    this.lower = lower;
    this.upper = upper;
    this.knownWidth = undefined;
    this.knownBounds = undefined;
  }

  /** Doubles on either side of the interval, with room for a few more roundings. They answer most comparisons. */
  private get bounds(): readonly [below: number, above: number] {
    this.knownBounds ??= [beyond(this.lower, -1), beyond(this.upper, 1)];
    return this.knownBounds;
  }

  private isStillWide(): boolean {
    this.isNarrow ||= !isWide(this.lower, this.upper);
    return !this.isNarrow;
  }

  private get below(): Sign {
    this.signBelow ||= this.evaluator.signBeside(this.lower, 1);
    return this.signBelow;
  }

  private isInside(x: D.Dyadic): boolean {
    return !this.exact && D.compare(this.lower, x) < 0 && D.compare(x, this.upper) < 0;
  }

  /** Moves one end to x, which lies inside the interval, and returns the sign of root − x. */
  private cut(x: D.Dyadic, accuracy: number, expectedLog?: number): Sign {
    const value = this.evaluator.valueAt(x, accuracy, expectedLog);
    const side = sign(D.sign(value) * this.below);
    if (side === 0) {
      this.exact = D.toRational(x);
    } else if (side > 0) {
      this.moveEnds(x, this.upper);
      this.lowerValue = value;
    } else {
      this.moveEnds(this.lower, x);
      this.upperValue = value;
    }
    return side;
  }

  /** Tests a point on each side of Newton's guess. That mostly gives all the digits that are asked for at once. */
  private tryNewton(): void {
    this.hasGuessed = true;
    const [below, above] = this.bounds;
    if (!(above - below > 4 * LEAST_SPREAD * Math.abs(below))) return;
    const short = this.near === undefined ? null : shortNumberAt(this.near);
    if (short && this.isInside(short) && this.cut(short, 0) === 0) return;
    const guess = guessRoot(this.evaluator, this.bounds, this.below, this.near);
    if (!guess) return;

    const { mantissa, exponent } = guess.x;
    const offsets = (mantissa & SHORT_MASK) === 0n ? [0n, -1n, 1n] : [-1n, 1n];
    for (const offset of offsets) {
      const x = D.dyadic(mantissa + offset, exponent);
      if (this.isInside(x)) this.cut(x, 0, guess.logSlope - GUESSED_BITS);
    }
    this.stride = 32;
  }

  /**
   * One step of Abbott's quadratic interval refinement. The secant guesses a cell of a fine grid and two certain signs
   * test it; a hit squares the number of cells, a miss takes its root. Only signs move the ends.
   */
  private secantStep(wanted: number): void {
    const bits = Math.max(2, Math.min(this.stride, wanted));
    this.lowerValue ??= this.evaluator.valueAt(this.lower, 8);
    this.upperValue ??= this.evaluator.valueAt(this.upper, 8);
    const fall = D.subtract(this.lowerValue, this.upperValue);
    const isFlat = fall.mantissa === 0n;
    const share = isFlat ? D.powerOfTwo(-1) : D.divide(this.lowerValue, fall, bits + 4);
    const width = D.subtract(this.upper, this.lower);
    const cell = D.powerOfTwo(D.magnitude(width) - 1 - bits);
    let guess = D.round(D.add(this.lower, D.multiply(share, width)), cell.exponent);
    if (D.compare(guess, this.lower) <= 0) guess = D.add(guess, cell);
    else if (D.compare(guess, this.upper) >= 0) guess = D.subtract(guess, cell);

    // The values are wanted accurately enough for the next step.
    const accuracy = Math.min(2 * bits, Math.max(wanted - bits, 16)) + 4;
    const expectedLog = isFlat ? undefined : D.magnitude(fall) - bits;
    const side = this.cut(guess, accuracy, expectedLog);
    if (side === 0) return;
    const neighbour = side > 0 ? D.add(guess, cell) : D.subtract(guess, cell);
    const isHit = !this.isInside(neighbour) || this.cut(neighbour, accuracy, expectedLog) !== side;
    if (isHit) this.stride = 2 * bits;
    else if (bits > 2) this.stride = bits >> 1;
    else this.cut(splitPoint(this.lower, this.upper), 8);
  }
}
