// How many roots lie on each side of the unit circle. The map x = (1 + w)/(1 − w) carries the left half-plane to the
// inside of the circle and the imaginary axis to the circle, except that x = −1 comes from no finite w.
import { degree, primitivePart, reflect, trim, type Polynomial } from '../../polynomial/polynomial';
import { taylorShift } from '../../polynomial/taylor-shift';
import type { Progress } from '../../progress';
import { countHalfPlane, type HalfPlaneCount, type Sides } from './half-plane';

export interface UnitCircleCount extends Sides {
  /** The count for the mapped polynomial, over its content. */
  readonly mapped: HalfPlaneCount;
  /** How often −1 is a root. The mapped polynomial has lost that many degrees. */
  readonly atMinusOne: number;
}

/** The n + 1 coefficients of (1 − w)ⁿ · p((1 + w)/(1 − w)), from n + 1 of p. Either may have leading zeros. */
export function mapCircleToAxis(coefficients: readonly bigint[]): readonly bigint[] {
  // x = −1 + 2/u for u = 1 − w: shift by −1, take the scaled reciprocal, and shift again.
  const aboutMinusOne = reflect(taylorShift(reflect(coefficients)));
  const inU = aboutMinusOne.map((c, k) => c << BigInt(k)).reverse();
  return reflect(taylorShift(inU));
}

/** Counts the roots of p ≠ 0 inside, on and outside the unit circle. */
export function countUnitCircle(p: Polynomial, progress?: Progress): UnitCircleCount {
  const image = primitivePart(trim([...mapCircleToAxis(p)]));
  const mapped = countHalfPlane(image, progress);
  const atMinusOne = degree(p) - degree(image);
  return {
    stable: mapped.stable,
    on: mapped.on + atMinusOne,
    unstable: mapped.unstable,
    isRepeatedOn: mapped.isRepeatedOn || atMinusOne > 1,
    mapped,
    atMinusOne,
  };
}
