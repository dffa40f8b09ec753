// The sign changes of a sequence with no gap at a point, in O(n) from its quotients. Going up from the last member,
// the ratio rᵢ = mᵢ₋₁/mᵢ of the monic members is x − aᵢ − bᵢ/rᵢ₊₁.
//
// Where rᵢ is too near 0 to have a sign, mᵢ₋₂/mᵢ = (x − aᵢ₋₁)·rᵢ − bᵢ₋₁ has the sign of −bᵢ₋₁ as soon as the first
// term is at most half of the second. Then the members on either side have opposite signs, and there is one change
// whatever the sign between them. So a member that vanishes needs no exact arithmetic.
import { sign, type Sign } from '../../number/integer';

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

/** The quotients as doubles with error bounds. */
export class NearQuotients {
  /** For each quotient: a, its error, b, its error. */
  private readonly doubles: number[] = [];
  /** The sign of each b but the last, which is 0. */
  readonly signs: Sign[] = [];

  get length(): number {
    return this.signs.length;
  }

  /** Appends an a or a b: a number within 2^radius of one that value·2^exponent gives to 50 bits. */
  add(value: number, exponent: number, radius: number): void {
    const half = exponent >> 1;
    const near = value === 0 ? 0 : value * 2 ** half * 2 ** (exponent - half);
    if (this.doubles.push(near, 2 ** radius * GROWTH + 2 * EPSILON * Math.abs(near) + TINY) % 4 === 0)
      this.signs.push(sign(value));
  }

  /** At every point within a relative 2^−51 of x. Null where doubles cannot decide; an overflow ends that way too. */
  changesAt(x: number, leadingSigns: readonly Sign[]): Changes | null {
    const { doubles } = this;
    const errorX = EPSILON * Math.abs(x) + TINY;
    let changes = 0;
    let inverse = 0;
    let inverseError = 0;
    for (let i = this.length - 1; i >= 0; i--) {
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

  /** A guess at the one root between two doubles, where the first two members are p and p′: Newton's method, kept inside.
   * `isNegativeBelow` says whether p/lc(p) is negative below the root. */
  guessRoot(lower: number, upper: number, isNegativeBelow: boolean): number {
    const { doubles } = this;
    const n = this.length;
    let x = (lower + upper) / 2;
    for (let round = 0; round < 60; round++) {
      let ratio = Infinity;
      let isNegative = false;
      for (let i = n - 1; i >= 0; i--) {
        ratio = x - doubles[4 * i] - doubles[4 * i + 2] / ratio;
        if (ratio < 0) isNegative = !isNegative;
      }
      const next = x - ratio / n;
      if (Math.abs(next - x) <= 2 ** -48 * Math.abs(x) && next >= lower && next <= upper) return next;
      if (isNegative === isNegativeBelow) lower = x;
      else upper = x;
      x = next > lower && next < upper ? next : (lower + upper) / 2;
    }
    return x;
  }
}
