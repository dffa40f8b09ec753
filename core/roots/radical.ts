// The k-th root of a real root: if y is a root of q, then ±|y|^(1/k) may be roots of q(xᵏ).
import * as D from '../number/dyadic';
import { abs, bitLength } from '../number/integer';
import * as Q from '../number/rational';
import type { Evaluator } from './evaluator';
import { RealRoot, type IsolatingInterval } from './real-root';
import { truncatedPower } from './values/truncated-horner';

/** As many bits as Newton's guess at y allows, so that the usual decimals need no second enclosure. */
const FIRST_BITS = 78;
const GUARD_BITS = 8;

/** Guesses y^(1/k) to `bits` bits, for y > 0, by Newton's method from a double. */
function guessRadical(y: D.Dyadic, k: number, bits: number): D.Dyadic {
  const log = D.log2(y) / k;
  let x = D.shift(D.fromNumber(2 ** (log - Math.floor(log))), Math.floor(log));
  let good = 48 - Math.log2(2 + Math.abs(log));
  while (good < bits) {
    good = Math.min(bits, Math.max(good + 4, 2 * good - Math.log2(k)));
    const precision = Math.ceil(good) + GUARD_BITS;
    const power = truncatedPower(x, k, precision);
    const shortfall = D.multiply(x, D.subtract(y, power));
    x = D.add(x, D.divide(shortfall, D.multiply(power, D.dyadic(BigInt(k))), precision));
    x = D.truncate(x, precision);
  }
  return x;
}

/** The whole number whose k-th power is n > 0, or null. */
function exactRadical(n: bigint, k: number): bigint | null {
  const guess = D.round(guessRadical(D.dyadic(n), k, Math.ceil(bitLength(n) / k) + GUARD_BITS), 0).mantissa;
  return guess ** BigInt(k) === n ? guess : null;
}

/** The number |y|^(1/k), for a real root y ≠ 0 that is marked as exact if it is rational. */
export class Radical {
  /** Its ends are strictly on either side of the number. */
  enclosure: IsolatingInterval;
  private bits = FIRST_BITS;

  constructor(
    readonly y: RealRoot,
    private readonly k: number,
  ) {
    this.enclosure = this.enclose();
  }

  /** Gives the number itself if it is rational, and otherwise null. */
  exactValue(): Q.Rational | null {
    const { exact } = this.y;
    const num = exact && exactRadical(abs(exact.num), this.k);
    const den = exact && num && exactRadical(exact.den, this.k);
    return num && den ? { num, den } : null;
  }

  /** Narrows the enclosure by about `gain` bits or more. */
  sharpen(gain = this.bits): void {
    this.bits += Math.max(gain, GUARD_BITS);
    const { lower, upper } = this.enclose();
    const old = this.enclosure;
    this.enclosure = {
      lower: D.compare(lower, old.lower) > 0 ? lower : old.lower,
      upper: D.compare(upper, old.upper) < 0 ? upper : old.upper,
    };
  }

  /** Bounds on |y| that share `bits` + 2 bits. */
  private boundsOfY(): [low: D.Dyadic, high: D.Dyadic] {
    const { y, bits } = this;
    y.refineRelative(bits + 2);
    if (!y.exact) return y.lower.mantissa > 0n ? [y.lower, y.upper] : [D.negate(y.upper), D.negate(y.lower)];
    // The quotient is rounded down, by less than its last unit.
    const low = D.approximate(Q.abs(y.exact), bits + GUARD_BITS);
    return [low, D.dyadic(low.mantissa + 1n, low.exponent)];
  }

  /** Guesses the number, and proves a bound on either side of it by raising that to the power k. */
  private enclose(): IsolatingInterval {
    for (; ; this.bits += GUARD_BITS) {
      const { k, bits } = this;
      const [low, high] = this.boundsOfY();
      const guess = guessRadical(low, k, bits + 4);
      const { mantissa, exponent } = D.round(guess, D.magnitude(guess) - bits);
      const lower = D.dyadic(mantissa - 1n, exponent);
      const upper = D.dyadic(mantissa + 1n, exponent);
      const precision = bits + GUARD_BITS;
      const lowerPower = truncatedPower(lower, k, precision);
      const mostCut = D.shift(D.multiply(lowerPower, D.dyadic(BigInt(k))), 3 - precision);
      const isBelow = D.compare(D.add(lowerPower, mostCut), low) < 0;
      if (isBelow && D.compare(truncatedPower(upper, k, precision), high) > 0) return { lower, upper };
    }
  }
}

function withSign({ lower, upper }: IsolatingInterval, side: -1 | 1): IsolatingInterval {
  return side > 0 ? { lower, upper } : { lower: D.negate(upper), upper: D.negate(lower) };
}

/** The root side·|y|^(1/k) of q(xᵏ). It is refined by way of y, whose polynomial has a k-th of the degree. */
export class RadicalRoot extends RealRoot {
  /** `evaluator` is for q(xᵏ), and the radical's enclosure holds no other root of that. */
  constructor(
    evaluator: Evaluator,
    private readonly radical: Radical,
    private readonly side: -1 | 1,
  ) {
    super(evaluator, withSign(radical.enclosure, side));
  }

  protected override narrow(wanted: number): void {
    const { radical, side } = this;
    // The root on the other side of 0 may have sharpened the enclosure already.
    if (D.compare(withSign(radical.enclosure, side).lower, this.lower) === 0) radical.sharpen(wanted);
    const { lower, upper } = withSign(radical.enclosure, side);
    this.moveEnds(lower, upper);
  }
}
