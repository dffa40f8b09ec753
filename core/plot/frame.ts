// Chooses what the plot shows. Nothing here decides an answer.
import { log2 } from '../number/integer';
import * as Q from '../number/rational';
import { coefficientBits, degree, derivative, scaledValue, type Polynomial } from '../polynomial/polynomial';
import type { Range } from '../roots/range';
import type { RealRoot } from '../roots/real-root';
import { findRoots, type Root } from '../roots/solve';
import { placer, pointAt, viewOf, type View } from './view';

const times = (x: Q.Rational, num: bigint, den = 1n) => Q.multiply(x, Q.rational(num, den));

/** About how far apart two different roots are. It narrows both until that is known. */
function distance(a: RealRoot, b: RealRoot): Q.Rational {
  for (;;) {
    const gap = Q.abs(Q.subtract(a.estimate, b.estimate));
    const width = Math.max(a.widthExponent, b.widthExponent);
    if (width < Q.log2(gap) - 6) return gap;
    for (const root of [a, b]) root.refine(width - 8);
  }
}

/** Whether a picture can afford to find more roots than were asked for. */
export const isQuickToSolve = (p: Polynomial): boolean => degree(p) <= 40 && coefficientBits(p) < 2000;

const isSmallCurve = (p: Polynomial) => degree(p) > 1 && isQuickToSolve(p);

/** With fewer than two roots, the turns of the curve give the picture its scale. */
function landmarks(p: Polynomial, range: Range, roots: readonly Root[]): Q.Rational[] {
  if (roots.length > 1) {
    const ends = [roots[0].value, roots[roots.length - 1].value];
    distance(ends[0], ends[1]);
    return ends.map((root) => root.estimate);
  }
  const turns = isSmallCurve(p) ? findRoots(derivative(p), range, 'auto').roots : [];
  const marks = [...roots, ...turns].map(({ value }) => (value.refineRelative(16), value.estimate));
  const [lowest, highest] = marks.length > 0 ? [marks.reduce(Q.min), marks.reduce(Q.max)] : [];
  if (lowest && highest && Q.log2(Q.subtract(highest, lowest)) > Q.log2(highest) - 10) return [lowest, highest];
  if (range.lower && range.upper && !Q.equal(range.lower, range.upper)) return [range.lower, range.upper];
  const centre = lowest ?? range.lower ?? range.upper ?? Q.ZERO;
  // A high power leaves the picture at once beyond its last root.
  const reach = centre.num === 0n ? Q.ONE : times(Q.abs(centre), 1n, degree(p) > 8 ? 3n : 1n);
  return [Q.subtract(centre, reach), Q.add(centre, reach)];
}

/** A curve far from the axis looks flat until the frame is wide enough for its height to change visibly. */
function unflattened(p: Polynomial, [low, high]: Q.Rational[]): Q.Rational[] {
  const centre = Q.midpoint(low, high);
  const logAt = (x: Q.Rational) => log2(scaledValue(p, x)) - degree(p) * log2(x.den);
  const middle = logAt(centre);
  for (let reach = Q.subtract(high, centre); ; reach = times(reach, 2n)) {
    const ends = [Q.subtract(centre, reach), Q.add(centre, reach)];
    if (ends.some((end) => Math.abs(logAt(end) - middle) > 0.25)) return ends;
  }
}

/** A view of all roots, with their intervals and the range's ends where those are near. */
export function frameAll(p: Polynomial, range: Range, roots: readonly Root[]): View {
  const mayBeFlat = roots.length === 0 && !range.lower && !range.upper && isSmallCurve(p);
  const marks = mayBeFlat ? unflattened(p, landmarks(p, range, roots)) : landmarks(p, range, roots);
  const span = Q.subtract(marks[1], marks[0]);
  const within = (spans: bigint, ...some: (Q.Rational | null | undefined)[]) =>
    some.filter(
      (x): x is Q.Rational =>
        !!x &&
        Q.compare(x, Q.subtract(marks[0], times(span, spans))) >= 0 &&
        Q.compare(x, Q.add(marks[1], times(span, spans))) <= 0,
    );
  const near = [...within(1n, roots.at(0)?.lower, roots.at(-1)?.upper), ...within(3n, range.lower, range.upper)];
  const margin = times(span, 1n, roots.length > 6 ? 20n : 5n);
  const edge = times(span, 1n, 20n);
  return viewOf(
    near.map((x) => Q.subtract(x, edge)).reduce(Q.min, Q.subtract(marks[0], margin)),
    near.map((x) => Q.add(x, edge)).reduce(Q.max, Q.add(marks[1], margin)),
  );
}

/** A view around one root that just takes in its nearest neighbour or its interval, whichever is nearer. */
export function frameRoot(roots: readonly Root[], index: number): View {
  const { value, lower, upper } = roots[index];
  const gaps = [roots[index - 1], roots[index + 1]].filter(Boolean).map((other) => distance(value, other.value));
  const own = value.exact ? Q.max(Q.ONE, times(Q.abs(value.exact), 1n, 100n)) : Q.subtract(upper, lower);
  const reach = times(gaps.reduce(Q.min, own), 5n, 4n);
  value.refine(Math.floor(Q.log2(reach)) - 8);
  return viewOf(Q.subtract(value.estimate, reach), Q.add(value.estimate, reach));
}

/** A view that spreads out the roots from `first` to `last`. */
export function frameCluster(roots: readonly Root[], first: number, last: number): View {
  const [low, high] = [roots[first].value, roots[last].value];
  const margin = times(distance(low, high), 1n, 2n);
  return viewOf(Q.subtract(low.estimate, margin), Q.add(high.estimate, margin));
}

/** Keeps the view that the user is looking at while it has all roots, and is not far wider than a fresh one. */
export function steadied(held: View, fresh: View, roots: readonly Root[]): View {
  const [place, width] = [placer(held), held.max - held.min];
  const [from, to] = [fresh.min, fresh.max].map((t) => place(pointAt(fresh, t)));
  const hasAll = roots.every(
    ({ value }) => (value.refineRelative(20), Math.abs(place(value.estimate) - held.min - width / 2) < 0.48 * width),
  );
  return hasAll && to - from > width / 4 && from < held.max && to > held.min ? held : fresh;
}
