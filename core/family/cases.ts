// The number of distinct real roots for every value of a parameter. While the leading coefficient and the last
// principal minor do not vanish, the number of distinct complex roots is constant, so no real one can come or go.
// Under restrictions a root may also pass an end of the range, or meet a zero of a denominator. Each of these events
// needs a certain polynomial in the parameter to vanish, and the real roots of those are the critical values.
import * as D from '../number/dyadic';
import type * as Q from '../number/rational';
import { commonFactor } from '../polynomial/gcd';
import { multiplyAll } from '../polynomial/multiply';
import { degree, leading, type Polynomial } from '../polynomial/polynomial';
import * as R from '../polynomial/ring';
import { POLYNOMIALS, type Bivariate } from '../polynomial/ring';
import { squareFreeFactors } from '../polynomial/square-free';
import { stretch, unwatched, type Progress } from '../progress';
import { Evaluator } from '../roots/evaluator';
import { REAL_LINE } from '../roots/range';
import { RealRoot } from '../roots/real-root';
import { findRoots, type Root } from '../roots/solve';
import { equationOf, type Equation, type Restrictions } from './equation';
import { lastMinor, withMinors, type Subresultants } from './minors';
import { RootCounter, subresultantsModulo } from './root-counter';
import { sampleBetween } from './sample';
import { subresultantsOf } from './sequence';
import { atPoint } from './specialize';

/** A value of the parameter at which the count may change. */
export interface Critical extends Root {
  /** How many distinct roots count here. Null where p vanishes for every x. */
  readonly distinct: number | null;
  /** Whether a denominator vanishes for every x here. Then there is no root. */
  readonly isUndefined: boolean;
}

export interface Cases {
  readonly equation: Equation;
  readonly counter: RootCounter;
  /** p, ∂p/∂x and their subresultants. */
  readonly subresultants: readonly Bivariate[];
  /** Square-free. Its real roots are the critical values. */
  readonly boundary: Polynomial;
  /** In ascending order. */
  readonly critical: readonly Critical[];
  /** For each open stretch, from the one below all critical values: a value in it, and the count there. */
  readonly samples: readonly Q.Rational[];
  readonly counts: readonly number[];
}

/** The polynomials in the parameter, none of them zero, of which one vanishes wherever the count changes. */
function eventsOf({ p, range, denominator }: Equation, whole: Subresultants): Polynomial[] {
  const events = [leading(p), lastMinor(whole), R.content(POLYNOMIALS, denominator)];
  if (degree(denominator) > 0) events.push(lastMinor(subresultantsModulo(p, denominator)));
  for (const end of [range.lower, range.upper]) {
    if (end) events.push(atPoint(p, end));
  }
  // If an end is a root for every value, then another root can pass it only by meeting that one.
  return events.filter((event) => event.length > 0);
}

/** Square-free, coprime polynomials that have the roots of the events between them. Short events stay whole. */
function coprimeParts(events: readonly Polynomial[]): Polynomial[] {
  const parts: Polynomial[] = [];
  for (const event of events.toSorted((a, b) => a.length - b.length)) {
    for (const { factor } of squareFreeFactors(event)) {
      const rest = parts.reduce((left, part) => commonFactor(left, part).cofactors[0], factor);
      if (degree(rest) > 0) parts.push(rest);
    }
  }
  return parts;
}

/** The same root, as one of the part that has it. All later work on it is then as short as that part. */
function asRootOfPart(root: Root, parts: readonly Evaluator[]): Root {
  const { value } = root;
  if (value.exact) return root;
  // Only the readable interval is sure to hold no root of any other part.
  const isInside = () => D.compareWith(value.lower, root.lower) >= 0 && D.compareWith(value.upper, root.upper) <= 0;
  for (let bits = 16; !isInside(); bits *= 2) value.refineRelative(bits);
  const part = parts.find((own) => own.signAt(root.lower) !== own.signAt(root.upper));
  return part ? { ...root, value: new RealRoot(part, { lower: value.lower, upper: value.upper }) } : root;
}

/**
 * Counts the distinct real roots of p ≠ 0 that the restrictions allow, for every real value of the parameter. It throws
 * an `InputError` where a sequence would take over 200 MB.
 */
export function findCases(p: Bivariate, progress: Progress = unwatched, restrictions: Restrictions = {}): Cases {
  const equation = equationOf(p, restrictions);
  const whole = withMinors(subresultantsOf(p, stretch(progress, 0, 0.4)));
  const parts = coprimeParts(eventsOf(equation, whole));
  const boundary = multiplyAll(parts);
  const evaluators = parts.map((part) => new Evaluator(part));
  const found = findRoots(boundary, REAL_LINE, 'auto', stretch(progress, 0.4, 0.6)).roots;
  const roots = found.map((root) => asRootOfPart(root, evaluators));

  const counter = new RootCounter(equation, whole);
  const critical = roots.map((root, i) => {
    progress(0.6 + (0.4 * i) / roots.length);
    return { ...root, distinct: counter.countAt(root.value), isUndefined: counter.isUndefinedAt(root.value) };
  });
  const samples = [...roots, undefined].map((after, i) => sampleBetween(roots[i - 1], after));
  // The leading coefficient does not vanish in a stretch, so each has a count.
  const counts = samples.map((a) => counter.countAtFraction(a) ?? 0);
  return { equation, counter, subresultants: whole.members, boundary, critical, samples, counts };
}
