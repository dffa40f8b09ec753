import type * as D from '../number/dyadic';
import type { Sign } from '../number/integer';
import type * as Q from '../number/rational';
import type { Point, Values } from '../roots/evaluator';
import type { Range } from '../roots/range';
import type { RealRoot } from '../roots/real-root';
import type { Root } from '../roots/solve';

export type Stretch = readonly [lower: Q.Rational, upper: Q.Rational];

/** A point off the axis where the curve is level. At a `terrace` it goes on the way it came, as x³ + 1 does at 0. */
export interface LevelPoint {
  readonly kind: 'maximum' | 'minimum' | 'terrace';
  readonly value: RealRoot<Values>;
  /** The curve's height there, exact or correctly rounded. */
  ordinate(): string;
}

/** Tells the kind of each real root of a curve's slope, from all those roots in ascending order and its sign at +∞. */
export function levelKinds(roots: readonly { multiplicity: number }[], signAtEnd: Sign): LevelPoint['kind'][] {
  const kinds: LevelPoint['kind'][] = [];
  let risesAfter = signAtEnd > 0;
  // Coming down from +∞, the slope changes sign at each of its roots of odd multiplicity.
  for (const { multiplicity } of roots.toReversed()) {
    if (multiplicity % 2 === 0) {
      kinds.push('terrace');
    } else {
      kinds.push(risesAfter ? 'minimum' : 'maximum');
      risesAfter = !risesAfter;
    }
  }
  return kinds.reverse();
}

/** A number that a denominator excludes. The curve runs off at a `pole`, and lacks just one point at a `hole`. */
export interface Gap {
  readonly kind: 'pole' | 'hole';
  readonly value: RealRoot<Values>;
  /** The height of the point that a hole lacks. */
  ordinate(): string;
}

/** An interval of a solution set. A null end is infinite. */
export interface SolvedInterval {
  readonly lower: RealRoot<Values> | null;
  readonly upper: RealRoot<Values> | null;
  readonly lowerOpen: boolean;
  readonly upperOpen: boolean;
}

/** All that the graph needs to know of a function. */
export interface Curve {
  readonly range: Range;
  /** The answer: the roots in the range. */
  readonly roots: readonly Root<Values>[];
  /** The roots on the whole line where they are quick to find, and otherwise `roots`. */
  readonly zeros: readonly Root<Values>[];
  /** Ascending. It is empty where they are not quick to find. */
  readonly levelPoints: readonly LevelPoint[];
  /** The height at x, to `accuracy` bits and with a certain sign. */
  valueAt(x: Point, accuracy: number): D.Dyadic;
  /** The height at x, exact or correctly rounded. */
  ordinateAt(x: Q.Rational): string;
  /** A stretch in which the curve bends visibly. It frames a curve that has few roots and turns. */
  body(): Stretch;
  /** In ascending order. A polynomial has none. */
  readonly gaps?: readonly Gap[];
  /** Set where the curve levels off far out, so that no wider frame shows it rising. */
  readonly isBounded?: boolean;
  /** The other curves of a chain of comparisons. */
  readonly companions?: readonly Curve[];
  /** Where the answer is a set, its intervals. */
  readonly solution?: readonly SolvedInterval[];
}
