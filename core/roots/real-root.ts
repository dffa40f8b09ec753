import { roundToDigits, type Decimal } from '../number/decimal';
import * as D from '../number/dyadic';
import { floorDivide, sign, type Sign } from '../number/integer';
import * as Q from '../number/rational';
import { Evaluator, type Values } from './evaluator';
import { isWide, splitPoint } from './split-point';

/** What subdivision finds: the one root strictly between the ends, or the point itself where the ends are equal. */
export interface IsolatingInterval {
  readonly lower: D.Dyadic;
  readonly upper: D.Dyadic;
  /** The polynomial's sign between the lower end and the root, where that is known. */
  readonly signBelow?: Sign;
  /** Where the root probably is. Nothing rests on it. */
  readonly hint?: IsolatingInterval;
}

/** Estimates in doubles the one root between two ends, given the polynomial's sign below it. Nothing rests on it. */
export type Guess = (lower: number, upper: number, signBelow: Sign) => number;

/** How many leading bits of a guess are taken to be right. */
const GUESSED_BITS = 42;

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
  private hint?: IsolatingInterval;
  /** How many bits the next secant step tries to gain. */
  private stride = 2;

  constructor(
    readonly evaluator: V,
    { lower, upper, signBelow = 0, hint }: IsolatingInterval,
    private guess?: Guess,
  ) {
    [this.lower, this.upper, this.signBelow, this.hint] = [lower, upper, signBelow, hint];
    this.exact = D.compare(lower, upper) === 0 ? D.toRational(lower) : null;
  }

  static exactly(x: Q.Rational): RealRoot {
    return Object.assign(new RealRoot(IDENTITY, { lower: D.ZERO, upper: D.ZERO }), { exact: x });
  }

  /** The sign of a − b for two different roots, perhaps of different polynomials. */
  static order(a: RealRoot<Values>, b: RealRoot<Values>): Sign {
    for (let bits = 2; ; bits *= 2) {
      if (b.exact) return a.compare(b.exact);
      if (a.exact) return sign(-b.compare(a.exact));
      if (D.compare(a.upper, b.lower) <= 0) return -1;
      if (D.compare(b.upper, a.lower) <= 0) return 1;
      for (const root of [a, b]) root.refineRelative(bits);
    }
  }

  /** The least k for which the interval is narrower than 2^k. */
  get widthExponent(): number {
    return this.exact ? -Infinity : D.magnitude(D.subtract(this.upper, this.lower));
  }

  /** The root if it is exact, and otherwise the middle of its interval. */
  get estimate(): Q.Rational {
    return this.exact ?? D.toRational(D.midpoint(this.lower, this.upper));
  }

  private get below(): Sign {
    return (this.signBelow ||=
      (this.lowerValue && D.sign(this.lowerValue)) || this.evaluator.signBeside(this.lower, 1));
  }

  /** Moves one end to x, which lies inside the interval, and returns the sign of root − x. */
  private cut(x: D.Dyadic, accuracy: number, expectedLog?: number): Sign {
    const value = this.evaluator.valueAt(x, accuracy, expectedLog);
    const side = sign(D.sign(value) * this.below);
    if (side === 0) this.exact = D.toRational(x);
    else if (side > 0) [this.lower, this.lowerValue] = [x, value];
    else [this.upper, this.upperValue] = [x, value];
    return side;
  }

  private isInside(x: D.Dyadic): boolean {
    return D.compare(this.lower, x) < 0 && D.compare(x, this.upper) < 0;
  }

  /**
   * One step of Abbott's quadratic interval refinement. The secant guesses a cell of a fine grid and two certain signs
   * test it; a hit squares the number of cells, a miss takes its root. Only signs move the ends.
   */
  private secantStep(wanted: number): void {
    const bits = Math.max(2, Math.min(this.stride, wanted));
    const left = (this.lowerValue ??= this.evaluator.valueAt(this.lower, 8));
    const right = (this.upperValue ??= this.evaluator.valueAt(this.upper, 8));
    const rise = D.subtract(left, right);
    const width = D.subtract(this.upper, this.lower);
    const cell = D.powerOfTwo(D.magnitude(width) - 1 - bits);
    const flat = rise.mantissa === 0n;
    const share = flat ? D.powerOfTwo(-1) : D.divide(left, rise, bits + 4);
    let guess = D.round(D.add(this.lower, D.multiply(share, width)), cell.exponent);
    if (D.compare(guess, this.lower) <= 0) guess = D.add(guess, cell);
    else if (D.compare(guess, this.upper) >= 0) guess = D.subtract(guess, cell);

    const accuracy = Math.min(2 * bits, Math.max(wanted - bits, 16)) + 4;
    const expectedLog = flat ? undefined : D.magnitude(rise) - bits;
    const side = this.cut(guess, accuracy, expectedLog);
    if (side === 0) return;
    const neighbour = side > 0 ? D.add(guess, cell) : D.subtract(guess, cell);
    if (!this.isInside(neighbour) || this.cut(neighbour, accuracy, expectedLog) !== side) this.stride = 2 * bits;
    else if (bits > 2) this.stride = bits >> 1;
    else if (!this.exact) this.cut(splitPoint(this.lower, this.upper), 8);
  }

  /** Tests a short number that the guess is next to, and makes the guess a hint. */
  private followGuess(guess: Guess): void {
    this.guess = undefined;
    const estimate = guess(D.toNumber(this.lower), D.toNumber(this.upper), this.below);
    if (!Number.isFinite(estimate) || estimate === 0) return;
    const exact = D.fromNumber(estimate);
    const cell = D.powerOfTwo(D.magnitude(exact) - GUESSED_BITS);
    const [near, short] = [D.round(exact, cell.exponent), D.round(exact, cell.exponent + 20)];
    if (D.compare(near, short) === 0 && this.isInside(short)) this.cut(short, GUESSED_BITS);
    this.hint = { lower: D.subtract(near, cell), upper: D.add(near, cell) };
  }

  /** Tests both ends of a hint. The more they gain, the more the secant is trusted next. */
  private followHint({ lower, upper }: IsolatingInterval): void {
    const before = this.widthExponent;
    this.hint = undefined;
    for (const x of [lower, upper]) if (!this.exact && this.isInside(x)) this.cut(x, GUESSED_BITS);
    if (!this.exact) this.stride = Math.max(2, before - this.widthExponent);
  }

  /** Narrows the interval below 2^exponent, unless the root turns out to be exact first. */
  refine(exponent: number): void {
    while (this.widthExponent > exponent) {
      if (isWide(this.lower, this.upper)) this.cut(splitPoint(this.lower, this.upper), 8);
      else if (this.guess) this.followGuess(this.guess);
      else if (this.hint) this.followHint(this.hint);
      else this.secantStep(this.widthExponent - exponent);
    }
  }

  /** Narrows the interval until its ends share about `bits` leading bits. */
  refineRelative(bits: number): void {
    while (!this.exact && isWide(this.lower, this.upper)) this.cut(splitPoint(this.lower, this.upper), 8);
    this.refine(Math.min(D.magnitude(this.lower), D.magnitude(this.upper)) - bits);
  }

  /** The sign of root − x. */
  compare(x: Q.Rational): Sign {
    if (this.exact) return Q.compare(this.exact, x);
    if (D.compareWith(this.lower, x) >= 0) return 1;
    if (D.compareWith(this.upper, x) <= 0) return -1;
    const side = sign(this.evaluator.signAt(x) * this.below);
    if (side === 0) this.exact = x;
    return side;
  }

  /** ⌊root / step⌋ for step > 0. */
  floor(step: Q.Rational): bigint {
    this.refine(Math.floor(Q.log2(step)) - 8);
    const { num, den } = this.exact ?? D.toRational(this.lower);
    const k = floorDivide(num * step.den, den * step.num);
    const next = { num: (k + 1n) * step.num, den: step.den };
    if (this.exact || D.compareWith(this.upper, next) <= 0) return k;
    return this.compare(Q.rational(next.num, next.den)) < 0 ? k : k + 1n;
  }

  /**
   * The root correctly rounded to `digits` significant digits. A rational root must have been marked exact; any other
   * is on no tie, so both ends round alike in the end.
   */
  decimal(digits: number): Decimal {
    for (let bits = Math.ceil(digits * Math.log2(10)) + 10; ; bits = Math.ceil(1.5 * bits)) {
      this.refineRelative(bits);
      if (this.exact) return roundToDigits(this.exact, digits);
      const [low, high] = [this.lower, this.upper].map((end) => roundToDigits(D.toRational(end), digits));
      const shown = low.digits.padEnd(digits, '0');
      if (low.exponent === high.exponent && shown === high.digits.padEnd(digits, '0'))
        return { ...low, digits: shown, exact: false };
    }
  }
}
