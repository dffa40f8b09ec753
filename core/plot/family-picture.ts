// The stretch of a parameter that the slider and the chart cover, and where the slider stops.
import { exactText } from '../number/decimal';
import * as Q from '../number/rational';
import { withShortDecimals, type Root } from '../roots/solve';
import { placer, pointAt, roundStep, viewOf, type View } from './view';

export interface Stop {
  readonly text: string;
  /** In the view's coordinate. */
  readonly at: number;
  readonly isCritical: boolean;
}

/** The values of a parameter at which something changes, and a value in each stretch between and beyond them. */
interface Marks {
  readonly critical: readonly Root[];
  readonly samples: readonly Q.Rational[];
}

const STOPS = 120;

/** Takes in every critical value, with room on both sides. */
export function frameCases({ critical, samples }: Marks): View {
  const marks = withShortDecimals(critical).map(({ value }) => value.estimate);
  const low = marks[0] ?? Q.ZERO;
  const high = marks.at(-1) ?? Q.ZERO;
  const margin = marks.length > 1 ? Q.divide(Q.subtract(high, low), Q.from(2n)) : Q.max(Q.from(3n), Q.abs(low));
  // The next whole numbers are taken in if they are near.
  const reach = Q.max(Q.subtract(low, samples[0]), Q.subtract(samples[samples.length - 1], high));
  const room = Q.log2(reach) - Q.log2(margin) < 3.5 ? Q.max(margin, reach) : margin;
  return viewOf(Q.subtract(low, room), Q.add(high, room));
}

/** The multiples of a round step that lie in the view. */
function roundValues(view: View): Q.Rational[] {
  const step = roundStep(view, 2 * STOPS);
  const first = -Q.floor(Q.negate(Q.divide(pointAt(view, view.min), step)));
  const last = Q.floor(Q.divide(pointAt(view, view.max), step));
  return Array.from({ length: Number(last - first) + 1 }, (_, i) => Q.multiply(Q.from(first + BigInt(i)), step));
}

/** Round numbers, the rational critical values, and a value in each stretch, however narrow. */
export function stopsOf({ critical, samples }: Marks, view: View): Stop[] {
  const place = placer(view);
  const exact = critical.flatMap(({ value }) => value.exact ?? []);
  return [...roundValues(view), ...exact, ...samples.slice(1, -1)]
    .sort(Q.compare)
    .filter((a, i, all) => i === 0 || !Q.equal(a, all[i - 1]))
    .map((a) => ({ text: exactText(a), at: place(a), isCritical: exact.some((other) => Q.equal(a, other)) }));
}
