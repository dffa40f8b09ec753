// The sign changes of a sequence with no gap at a point, in O(n) from its quotients. Going up from the last member,
// the ratio rᵢ = mᵢ₋₁/mᵢ of the monic members is x − aᵢ − bᵢ/rᵢ₊₁.
//
// Where rᵢ is too near 0 to have a sign, mᵢ₋₂/mᵢ = (x − aᵢ₋₁)·rᵢ − bᵢ₋₁ has the sign of −bᵢ₋₁ as soon as the first
// term is at most half of the second. Then the members on either side have opposite signs, and there is one change
// whatever the sign between them. So a member that vanishes needs no exact arithmetic.
import { timesPowerOfTwo } from '../../number/doubles';
import { sign, type Sign } from '../../number/integer';

export interface Changes {
  readonly changes: number;
  /** Whether the first member was left out, because it is too near 0. */
  readonly isFirstOpen: boolean;
}

/** A number within 2^radius of one that value·2^exponent gives to 50 bits. */
export interface Rounded {
  readonly value: number;
  readonly exponent: number;
  readonly radius: number;
}

/** One quotient in doubles, with bounds on their errors. */
interface Row {
  readonly a: number;
  readonly errorA: number;
  readonly b: number;
  readonly errorB: number;
}

/** Four times a double's unit roundoff: enough for an operation, and for the rounding of its own error bound. */
const EPSILON = 2 ** -51;
const GROWTH = 1 + 16 * EPSILON;
/** More than all that underflow can lose in a step. */
const TINY = 2 ** -1000;
/** A guess stops at a relative step of this size, or after this many rounds. */
const LAST_STEP = 2 ** -48;
const MOST_ROUNDS = 60;

const errorOf = (near: number, radius: number): number => 2 ** radius * GROWTH + 2 * EPSILON * Math.abs(near) + TINY;

/** The quotients as doubles with error bounds. */
export class NearQuotients {
  readonly rows: Row[] = [];
  /** The sign of each b, which is certain although the double may have underflowed. The last b is 0. */
  readonly signs: Sign[] = [];

  /** Appends the next quotient. */
  add(ofA: Rounded, ofB: Rounded): void {
    const a = timesPowerOfTwo(ofA.value, ofA.exponent);
    const b = timesPowerOfTwo(ofB.value, ofB.exponent);
    this.rows.push({ a, errorA: errorOf(a, ofA.radius), b, errorB: errorOf(b, ofB.radius) });
    this.signs.push(sign(ofB.value));
  }

  /** Holds at every point within a relative 2^−51 of x. Null where doubles cannot decide, as after an overflow. */
  changesAt(x: number, leadingSigns: readonly Sign[]): Changes | null {
    const { rows } = this;
    const errorX = EPSILON * Math.abs(x) + TINY;
    let changes = 0;
    // 1/rᵢ₊₁.
    let inverse = 0;
    let inverseError = 0;
    for (let i = rows.length - 1; i >= 0; i--) {
      const { a, errorA, b, errorB } = rows[i];
      const line = x - a;
      const term = b * inverse;
      const ratio = line - term;
      const termError = Math.abs(b) * inverseError + errorB * (Math.abs(inverse) + inverseError);
      const rounding = EPSILON * (Math.abs(line) + Math.abs(term));
      const error = (errorX + errorA + termError + rounding) * GROWTH;
      const size = Math.abs(ratio);
      if (size > 16 * error) {
        if (ratio * leadingSigns[i] * leadingSigns[i + 1] < 0) changes++;
        inverse = 1 / ratio;
        inverseError = Math.abs(inverse) * (error / (size - error) + EPSILON) * GROWTH + TINY;
        continue;
      }
      if (i === 0) return { changes, isFirstOpen: true };

      // The ratio has no sign, so this step takes the row above as well.
      i--;
      const above = rows[i];
      const leastB = Math.abs(above.b) - above.errorB;
      const mostLine = Math.abs(x - above.a) + errorX + above.errorA;
      const mostRatio = size + error;
      if (!(4 * mostLine * mostRatio + TINY < leastB)) return null;
      changes++;
      inverse = 0;
      inverseError = (2 * mostRatio) / leastB + TINY;
    }
    return { changes, isFirstOpen: false };
  }

  /**
   * Guesses the one root between two doubles by Newton's method, kept inside them. The first two members must be p and
   * p′, so that the first ratio is n·p/p′. `isNegativeBelow` says whether p/lc(p) is negative below the root.
   */
  guessRoot(lower: number, upper: number, isNegativeBelow: boolean): number {
    const { rows } = this;
    let x = (lower + upper) / 2;
    for (let round = 0; round < MOST_ROUNDS; round++) {
      let ratio = Infinity;
      // p/lc(p) is the product of the ratios.
      let isNegative = false;
      for (let i = rows.length - 1; i >= 0; i--) {
        ratio = x - rows[i].a - rows[i].b / ratio;
        if (ratio < 0) isNegative = !isNegative;
      }
      const next = x - ratio / rows.length;
      if (Math.abs(next - x) <= LAST_STEP * Math.abs(x) && next >= lower && next <= upper) return next;
      if (isNegative === isNegativeBelow) lower = x;
      else upper = x;
      x = next > lower && next < upper ? next : (lower + upper) / 2;
    }
    return x;
  }
}
