// The stretch of a parameter that the slider and the chart cover, and where the slider stops.
import { exactText } from '../number/decimal';
import * as Q from '../number/rational';
import { RealRoot } from '../roots/real-root';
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
/** About as many as a double shows. */
const PLACED_BITS = 50;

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

/**
 * Round numbers, a value in each stretch however narrow, and the critical values, ascending. `texts` has what to type
 * for each critical value, or null where the slider cannot stop at it.
 */
export function stopsOf({ critical, samples }: Marks, texts: readonly (string | null)[], view: View): Stop[] {
  const isCritical = (a: Q.Rational) => critical.some(({ value }) => value.exact && Q.equal(value.exact, a));
  const fractions = [...roundValues(view), ...samples.slice(1, -1)].filter((a) => !isCritical(a));
  const distinct = new Map(fractions.map((a) => [exactText(a), a]));
  const stops = Array.from(distinct, ([text, a]) => ({ text, value: RealRoot.exactly(a), isCritical: false }));
  critical.forEach(({ value }, i) => {
    const text = texts[i];
    value.refineRelative(PLACED_BITS);
    if (text !== null) stops.push({ text, value, isCritical: true });
  });
  stops.sort((a, b) => RealRoot.order(a.value, b.value));
  const place = placer(view);
  return stops.map(({ value, ...stop }) => ({ ...stop, at: place(value.estimate) }));
}
