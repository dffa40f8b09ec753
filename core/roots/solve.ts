import { decimalText } from '../number/decimal';
import * as Q from '../number/rational';
import { deflate } from '../polynomial/division';
import type { Polynomial } from '../polynomial/polynomial';
import { squareFreeFactors } from '../polynomial/square-free';
import { stretch, unwatched, type Progress } from '../progress';
import { searchInterval } from './bounds';
import { contains, countWithEnds, type Range } from './range';
import { markRationalRoots } from './rational-roots';
import { readableInterval, type Interval, type Neighbour } from './readable-interval';
import { RealRoot } from './real-root';
import { chooseRoute, type RootMethod, type Route } from './route';
import { bisect } from './sturm/bisection';

export interface Count {
  readonly distinct: number;
  readonly withMultiplicity: number;
  /** `descartes` if any factor went that way. */
  readonly method: Exclude<RootMethod, 'auto'>;
}

export interface Root extends Interval {
  readonly multiplicity: number;
  readonly value: RealRoot;
}

export interface Roots extends Count {
  /** In ascending order. */
  readonly roots: readonly Root[];
}

/** The roots in the range of one square-free factor. */
class FactorRoots {
  private readonly rational: Q.Rational[];
  private isolated?: RealRoot[];

  constructor(
    readonly multiplicity: number,
    readonly route: Route,
    private readonly range: Range,
  ) {
    this.rational = route.rational.filter((x) => contains(range, (end) => Q.compare(x, end)));
  }

  /** Those that were not divided out. */
  private others(progress: Progress): RealRoot[] {
    const {
      route: { by },
      range,
    } = this;
    if (!by || this.isolated) return this.isolated ?? [];
    const { evaluator } = 'chain' in by ? by.chain : by;
    const search = 'chain' in by && searchInterval(evaluator.polynomial, range);
    const intervals = 'chain' in by ? search && bisect(by.chain, search, progress) : by.subdivision?.finish(progress);
    const roots = (intervals || []).map(
      (interval) => new RealRoot(evaluator, interval, 'chain' in by ? by.chain.guess : undefined),
    );
    return (this.isolated = roots.filter((root) => contains(range, (end) => root.compare(end))));
  }

  count(progress: Progress): number {
    const {
      route: { by },
      range,
      rational,
    } = this;
    if (!by || !('chain' in by)) return rational.length + this.others(progress).length;
    const [a, b] = [by.chain.at(range.lower ?? '-inf'), by.chain.at(range.upper ?? 'inf')];
    return rational.length + countWithEnds(a.changes - b.changes, range, a.isRoot, b.isRoot);
  }

  /** With every rational one marked as exact. */
  all(progress: Progress): RealRoot[] {
    const others = this.others(stretch(progress, 0, 0.5));
    if (others.length > 0) markRationalRoots(others[0].evaluator.polynomial, others);
    return [...this.rational.map(RealRoot.exactly), ...others];
  }
}

function analyse(
  p: Polynomial,
  range: Range,
  method: RootMethod,
  progress: Progress,
): { parts: FactorRoots[]; count: Count } {
  const factors = squareFreeFactors(p);
  let [distinct, withMultiplicity] = [0, 0];
  const parts = factors.map(({ factor, multiplicity }, i) => {
    const own = stretch(progress, i / factors.length, (i + 1) / factors.length);
    const part = new FactorRoots(multiplicity, chooseRoute(factor, range, method, own), range);
    const count = part.count(own);
    [distinct, withMultiplicity] = [distinct + count, withMultiplicity + count * multiplicity];
    return part;
  });
  const isSturm = method !== 'descartes' && parts.every(({ route: { by } }) => !by || 'chain' in by);
  return { parts, count: { distinct, withMultiplicity, method: isSturm ? 'sturm' : 'descartes' } };
}

/** Counts the real roots of p ≠ 0 in a range. */
export const countRoots = (p: Polynomial, range: Range, method: RootMethod, progress: Progress = unwatched): Count =>
  analyse(p, range, method, progress).count;

/** Isolates the real roots of p ≠ 0 in a range. `onCount` hears their number as soon as it is known. */
export function findRoots(
  p: Polynomial,
  range: Range,
  method: RootMethod,
  progress: Progress = unwatched,
  onCount?: (count: Count) => void,
): Roots {
  const { parts, count } = analyse(p, range, method, stretch(progress, 0, 0.5));
  onCount?.(count);
  const found = parts
    .flatMap((part, i) => {
      const values = part.all(stretch(progress, 0.5 + (0.2 * i) / parts.length, 0.5 + (0.2 * (i + 1)) / parts.length));
      return values.map((value) => ({ value, multiplicity: part.multiplicity }));
    })
    .sort((a, b) => RealRoot.order(a.value, b.value));

  const rootOnEnd = (end: Q.Rational | null): Neighbour | undefined =>
    end && deflate(p, end) ? { compare: (x) => Q.compare(end, x) } : undefined;
  const roots = found.map(({ value, multiplicity }, i) => {
    progress(0.7 + (0.3 * i) / found.length);
    const [before, after] = [
      found[i - 1]?.value ?? rootOnEnd(range.lower),
      found[i + 1]?.value ?? rootOnEnd(range.upper),
    ];
    return { ...readableInterval(value, before, after, range), multiplicity, value };
  });
  return { ...count, roots };
}

export interface DecimalRoot extends Root {
  /** Correctly rounded. */
  readonly decimal: string;
}

export const withDecimal = (root: Root, digits: number): DecimalRoot => ({
  ...root,
  decimal: decimalText(root.value.decimal(digits)),
});

/** With as few digits from `least` on as tell each root from its neighbours. */
export function withShortDecimals<R extends Root>(roots: readonly R[], least = 5): (R & DecimalRoot)[] {
  const rounded = (root: Root | undefined, count: number) => {
    const { negative, digits = '', exponent } = root?.value.decimal(count) ?? {};
    return [negative, digits.padEnd(count, '0'), exponent].join();
  };
  return roots.map((root, i) => {
    let digits = least;
    while ([roots[i - 1], roots[i + 1]].some((other) => rounded(other, digits) === rounded(root, digits)))
      digits += 1 + (digits >> 3);
    return { ...root, ...withDecimal(root, digits) };
  });
}
