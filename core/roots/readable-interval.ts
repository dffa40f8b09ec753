// Subdivision leaves ends such as 1441/1024, which depend on the route taken. What is shown is the widest cell of a
// decimal grid that holds the root and no other. The steps …, 10, 5, 1, 0.5, 0.1, … each divide the one before, so
// two cells are nested or apart, and the cells of two roots cannot overlap.
import * as Q from '../number/rational';
import type { Values } from './evaluator';
import type { Range } from './range';
import type { RealRoot } from './real-root';

/** Equal ends are a rational root. Otherwise the root is the only one between them, and neither end is a root. */
export interface Interval {
  readonly lower: Q.Rational;
  readonly upper: Q.Rational;
}

/** A root next to the one in hand, or an end of the range that is a root. */
export type Neighbour = Pick<RealRoot, 'compare'>;

/** Level 0 is 1, level −1 is 0.5, level −2 is 0.1, and so on both ways. */
const stepAt = (level: number): Q.Rational => Q.multiply(Q.powerOfTen(level >> 1), Q.from(level % 2 === 0 ? 1n : 5n));

export function readableInterval(
  root: RealRoot<Values>,
  before: Neighbour | undefined,
  after: Neighbour | undefined,
  range: Range,
): Interval {
  if (root.exact) return { lower: root.exact, upper: root.exact };
  const isolatingCell = (level: number): Interval | null => {
    const step = stepAt(level);
    const k = root.floor(step);
    const [lower, upper] = [k, k + 1n].map((multiple) => Q.multiply(Q.from(multiple), step));
    return (before && before.compare(lower) >= 0) || (after && after.compare(upper) <= 0) ? null : { lower, upper };
  };

  // Cells are at most 1 wide, or three significant digits for a large root. Gallop down, then bisect on the level.
  let level = 2 * Math.max(0, root.decimal(3).exponent - 2);
  let tooWide = level + 1;
  let cell = isolatingCell(level);
  for (let stride = 1; !cell; stride *= 2) {
    [tooWide, level] = [level, level - stride];
    cell = isolatingCell(level);
  }
  while (tooWide - level > 1) {
    const middle = (tooWide + level) >> 1;
    const wider = isolatingCell(middle);
    if (wider) [cell, level] = [wider, middle];
    else tooWide = middle;
  }
  return { lower: Q.max(cell.lower, range.lower ?? cell.lower), upper: Q.min(cell.upper, range.upper ?? cell.upper) };
}
