// Whether a linear system with this characteristic polynomial is stable, in continuous and in discrete time.
import { InputError } from '../../errors';
import { degree, type Polynomial } from '../../polynomial/polynomial';
import { stretch, unwatched, type Progress } from '../../progress';
import { MOST_COMPLEX_DEGREE, pastLimit } from '../limits';
import { countHalfPlane, type HalfPlaneCount, type Sides } from './half-plane';
import { countUnitCircle, type UnitCircleCount } from './unit-circle';

export interface Stability {
  readonly halfPlane: HalfPlaneCount;
  readonly unitCircle: UnitCircleCount;
}

export type Verdict = 'stable' | 'marginal' | 'unstable';

/** Simple roots on the boundary leave a response bounded, while a repeated one lets it grow. */
export function verdictOf({ on, unstable, isRepeatedOn }: Sides): Verdict {
  if (unstable > 0 || isRepeatedOn) return 'unstable';
  return on > 0 ? 'marginal' : 'stable';
}

/** Both counts for p ≠ 0. Throws an `InputError` past the limit of degree. */
export function countSides(p: Polynomial, progress: Progress = unwatched): Stability {
  if (degree(p) > MOST_COMPLEX_DEGREE) throw new InputError(pastLimit('Stability is decided', degree(p)));
  return {
    halfPlane: countHalfPlane(p, stretch(progress, 0, 0.3)),
    unitCircle: countUnitCircle(p, stretch(progress, 0.3, 1)),
  };
}
