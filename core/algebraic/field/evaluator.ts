import * as D from '../../number/dyadic';
import { bitLength, sign, type Sign } from '../../number/integer';
import { toRational, type Values, type Point } from '../../roots/evaluator';
import * as B from './bounds';
import { boundsOf } from './element';
import type { RealField } from './field';
import { derivative, valueAt, type RealPolynomial } from './polynomials';

/** Values of a non-zero polynomial with irrational coefficients. Bounds prove each sign, and the field each zero. */
export class RealEvaluator implements Values {
  private readonly coefficientBounds = new Map<number, readonly B.Bounds[]>();
  private slope?: RealEvaluator;

  constructor(
    private readonly field: RealField,
    readonly coefficients: RealPolynomial,
  ) {}

  /** p(x) to `accuracy` bits. */
  valueAt(x: Point, accuracy: number): D.Dyadic {
    const exact = toRational(x);
    const pointBits = Math.max(bitLength(exact.num), bitLength(exact.den));
    let mayBeZero = true;
    for (let bits = 64; ; bits *= 2) {
      if (bits < accuracy) continue;
      const value = B.valueAt(this.boundsAt(bits), B.ofFraction(exact, bits), bits);
      if (B.isNarrow(value, accuracy + 1) || B.isZero(value)) return value.lower;
      // Next to a root, about as many bits cancel as the point has.
      if (!mayBeZero || B.signOf(value) || bits < 2 * pointBits + 256) continue;
      this.field.renew();
      if (this.field.isZero(valueAt(this.field, this.coefficients, exact))) return D.ZERO;
      mayBeZero = false;
    }
  }

  signAt(x: Point): Sign {
    return D.sign(this.valueAt(x, 0));
  }

  signBeside(x: Point, side: -1 | 1): Sign {
    const own = this.signAt(x);
    if (own !== 0) return own;
    this.slope ??= new RealEvaluator(this.field, derivative(this.field, this.coefficients));
    return sign(side * this.slope.signBeside(x, side));
  }

  private boundsAt(bits: number): readonly B.Bounds[] {
    const bounds = this.coefficientBounds.get(bits) ?? this.coefficients.map((c) => boundsOf(c, bits));
    this.coefficientBounds.set(bits, bounds);
    return bounds;
  }
}
