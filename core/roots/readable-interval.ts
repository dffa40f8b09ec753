// Subdivision leaves ends such as 1441/1024, which depend on the route taken. What is shown is the widest cell of a
// decimal grid that holds the root and no other. The steps …, 10, 5, 1, 0.5, 0.1, … each divide the one before, so
// two cells are nested or apart, and the cells of two roots cannot overlap.
import * as D from '../number/dyadic';
import { powerOfTen } from '../number/integer';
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

/** From this size on, a root's cells start wider than 1. It is a little below 999.5, which rounds to four digits. */
const LARGE = Q.from(999n);
const MINUS_LARGE = Q.negate(LARGE);

/** Level 0 is 1, level −1 is 0.5, level −2 is 0.1, and so on both ways. */
function stepAt(level: number): Q.Rational {
  const power = powerOfTen(Math.abs(level >> 1));
  if (level >= 0) return { num: level % 2 === 0 ? power : 5n * power, den: 1n };
  return { num: 1n, den: level % 2 === 0 ? power : power / 5n };
}

/** Cells are at most 1 wide, or three significant digits for a large root. */
function widestLevel(root: RealRoot<Values>): number {
  const isSmall = D.compareWith(root.lower, MINUS_LARGE) > 0 && D.compareWith(root.upper, LARGE) < 0;
  return isSmall ? 0 : 2 * Math.max(0, root.decimal(3).exponent - 2);
}

/** Gives the widest cell of the grid that holds the root and reaches neither neighbour, cut back to the range. */
export function readableInterval(
  root: RealRoot<Values>,
  before: Neighbour | undefined,
  after: Neighbour | undefined,
  range: Range,
): Interval {
  if (root.exact) return { lower: root.exact, upper: root.exact };
  const isolatingCell = (level: number): Interval | null => {
    const step = stepAt(level);
    const start = root.floor(step) * step.num;
    const lower = Q.rational(start, step.den);
    if (before && before.compare(lower) >= 0) return null;
    const upper = Q.rational(start + step.num, step.den);
    return after && after.compare(upper) <= 0 ? null : { lower, upper };
  };

  // Gallop down, then bisect on the level.
  let level = widestLevel(root);
  let tooWide = level + 1;
  let cell = isolatingCell(level);
  for (let stride = 1; !cell; stride *= 2) {
    tooWide = level;
    level -= stride;
    cell = isolatingCell(level);
  }
  while (tooWide - level > 1) {
    const middle = (tooWide + level) >> 1;
    const wider = isolatingCell(middle);
    if (wider) {
      cell = wider;
      level = middle;
    } else {
      tooWide = middle;
    }
  }
  return {
    lower: range.lower ? Q.max(cell.lower, range.lower) : cell.lower,
    upper: range.upper ? Q.min(cell.upper, range.upper) : cell.upper,
  };
}
