// The sign changes of a sequence with no gap at a point, in O(n) from its quotients. Going up from the last member,
// the ratio rᵢ = mᵢ₋₁/mᵢ of the monic members is x − aᵢ − bᵢ/rᵢ₊₁.
//
// Where rᵢ is too near 0 to have a sign, mᵢ₋₂/mᵢ = (x − aᵢ₋₁)·rᵢ − bᵢ₋₁ has the sign of −bᵢ₋₁ as soon as the first
// term is at most half of the second. Then the members on either side have opposite signs, and there is one change
// whatever the sign between them. So a member that vanishes needs no exact arithmetic.
import * as B from '../../number/ball';
import * as D from '../../number/dyadic';
import { sign, type Sign } from '../../number/integer';
import type { Quotient } from './quotients';

export interface Changes {
  readonly changes: number;
  /** Whether the first member was left out, because it is too near 0. */
  readonly isFirstOpen: boolean;
}

/** Four times a double's unit roundoff: enough for an operation, and for the rounding of its own error bound. */
const EPSILON = 2 ** -51;
const GROWTH = 1 + 16 * EPSILON;
/** More than all that underflow can lose in a step. */
const TINY = 2 ** -1000;

export class Recurrence {
  /** The sign of each member's leading coefficient. */
  readonly leadingSigns: Sign[];
  /** For each quotient: a, its error, b, its error. */
  private readonly doubles: Float64Array;

  constructor(
    private readonly quotients: readonly Quotient[],
    firstSigns: readonly Sign[],
  ) {
    const signs = (this.leadingSigns = [...firstSigns]);
    this.doubles = new Float64Array(4 * quotients.length);
    quotients.forEach(({ a, b }, i) => {
      if (i < quotients.length - 1) signs.push(sign(signs[i] * D.sign(b)));
      [a, b].forEach((ball, k) => {
        const value = (this.doubles[4 * i + 2 * k] = D.toNumber(ball));
        this.doubles[4 * i + 2 * k + 1] = 2 ** ball.radius * GROWTH + EPSILON * Math.abs(value) + TINY;
      });
    });
  }

  /** At every point within a relative 2^−51 of x. Null where doubles cannot decide; an overflow ends that way too. */
  inDoubles(x: number): Changes | null {
    const { doubles, leadingSigns } = this;
    const errorX = EPSILON * Math.abs(x) + TINY;
    let changes = 0;
    let inverse = 0;
    let inverseError = 0;
    for (let i = this.quotients.length - 1; i >= 0; i--) {
      const line = x - doubles[4 * i];
      const b = doubles[4 * i + 2];
      const term = b * inverse;
      const ratio = line - term;
      const carried = Math.abs(b) * inverseError + doubles[4 * i + 3] * (Math.abs(inverse) + inverseError);
      const error = (errorX + doubles[4 * i + 1] + carried + EPSILON * (Math.abs(line) + Math.abs(term))) * GROWTH;
      const size = Math.abs(ratio);
      if (size > 16 * error) {
        if (ratio * leadingSigns[i] * leadingSigns[i + 1] < 0) changes++;
        inverse = 1 / ratio;
        inverseError = Math.abs(inverse) * (error / (size - error) + EPSILON) * GROWTH + TINY;
        continue;
      }
      if (i-- === 0) return { changes, isFirstOpen: true };
      const least = Math.abs(doubles[4 * i + 2]) - doubles[4 * i + 3];
      const most = Math.abs(x - doubles[4 * i]) + errorX + doubles[4 * i + 1];
      if (!(4 * most * (size + error) + TINY < least)) return null;
      changes++;
      inverse = 0;
      inverseError = (2 * (size + error)) / least + TINY;
    }
    return { changes, isFirstOpen: false };
  }

  /** The same steps with all the accuracy that the quotients have. */
  inBalls(x: B.Ball): Changes | null {
    const { quotients, leadingSigns } = this;
    let [changes, inverse] = [0, B.ZERO];
    for (let i = quotients.length - 1; i >= 0; i--) {
      const ratio = B.subtract(x, quotients[i].a, B.multiply(quotients[i].b, inverse));
      const side = B.sign(ratio);
      if (side !== 0) {
        if (side * leadingSigns[i] * leadingSigns[i + 1] < 0) changes++;
        inverse = B.invert(ratio);
        continue;
      }
      if (i-- === 0) return { changes, isFirstOpen: true };
      const least = D.log2(quotients[i].b) - 0.1;
      if (!(B.logBound(B.subtract(x, quotients[i].a)) + B.logBound(ratio) + 2 < least)) return null;
      [changes, inverse] = [changes + 1, B.around(B.logBound(ratio) + 1 - least)];
    }
    return { changes, isFirstOpen: false };
  }

  /** A guess at the one root between two doubles, where the first two members are p and p′: Newton's method, kept inside. */
  guessRoot(lower: number, upper: number, signBelow: Sign): number {
    const { doubles, leadingSigns } = this;
    const n = this.quotients.length;
    let x = (lower + upper) / 2;
    for (let round = 0; round < 60; round++) {
      let ratio = Infinity;
      let side: number = leadingSigns[0];
      for (let i = n - 1; i >= 0; i--) {
        ratio = x - doubles[4 * i] - doubles[4 * i + 2] / ratio;
        if (ratio < 0) side = -side;
      }
      const next = x - ratio / n;
      if (Math.abs(next - x) <= 2 ** -48 * Math.abs(x) && next >= lower && next <= upper) return next;
      if (side === signBelow) lower = x;
      else upper = x;
      x = next > lower && next < upper ? next : (lower + upper) / 2;
    }
    return x;
  }
}
