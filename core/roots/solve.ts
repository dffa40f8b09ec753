import { decimalText } from '../number/decimal';
import * as D from '../number/dyadic';
import * as Q from '../number/rational';
import { deflate } from '../polynomial/division';
import { multiplyAll } from '../polynomial/multiply';
import type { Polynomial } from '../polynomial/polynomial';
import { squareFreeFactors } from '../polynomial/square-free';
import { stretch, unwatched, type Progress } from '../progress';
import { bisect } from './bisection';
import { searchInterval } from './bounds';
import { Evaluator } from './evaluator';
import { contains, countWithEnds, type Range } from './range';
import { markRationalRoots } from './rational-roots';
import { readableInterval, type Interval, type Neighbour } from './readable-interval';
import { RealRoot, type IsolatingInterval } from './real-root';
import { plainChain, signChanges } from './sturm-chain';

export const ROOT_METHODS = ['auto', 'sturm'] as const;
export type RootMethod = (typeof ROOT_METHODS)[number];
/** The route that gave an answer. */
export type Route = Exclude<RootMethod, 'auto'>;

export interface Count {
  readonly distinct: number;
  readonly withMultiplicity: number;
  readonly method: Route;
}

export interface Root extends Interval {
  readonly multiplicity: number;
  readonly value: RealRoot;
}

export interface Roots extends Count {
  /** In ascending order. */
  readonly roots: readonly Root[];
}

/** Counts the real roots of p ≠ 0 in a range. */
export function countRoots(p: Polynomial, range: Range, _method: RootMethod, progress: Progress = unwatched): Count {
  let [distinct, withMultiplicity] = [0, 0];
  for (const { factor, multiplicity } of squareFreeFactors(p)) {
    const chain = plainChain(factor, progress);
    const [atLower, atUpper] = [chain.signsAt(range.lower ?? '-inf'), chain.signsAt(range.upper ?? 'inf')];
    const count = countWithEnds(signChanges(atLower) - signChanges(atUpper), range, !atLower[0], !atUpper[0]);
    distinct += count;
    withMultiplicity += count * multiplicity;
  }
  return { distinct, withMultiplicity, method: 'sturm' };
}

const holdsRoot = (factor: Evaluator, { lower, upper }: IsolatingInterval): boolean =>
  D.compare(lower, upper) === 0
    ? factor.signAt(lower) === 0
    : factor.signBeside(lower, 1) !== factor.signBeside(upper, -1);

/** Isolates the real roots of p ≠ 0 in a range. */
export function findRoots(p: Polynomial, range: Range, _method: RootMethod, progress: Progress = unwatched): Roots {
  const factors = squareFreeFactors(p).map((part) => ({ ...part, evaluator: new Evaluator(part.factor) }));
  const radical = multiplyAll(factors.map(({ factor }) => factor));
  const search = searchInterval(radical, range);
  const intervals = search
    ? bisect(plainChain(radical, stretch(progress, 0, 0.7)), search.lower, search.upper, stretch(progress, 0.7, 0.9))
    : [];

  const found = intervals
    .map((interval) => {
      const owner = factors.find(({ evaluator }, i) => i === factors.length - 1 || holdsRoot(evaluator, interval));
      const { evaluator, multiplicity } = owner ?? factors[0];
      return { value: new RealRoot(evaluator, interval), multiplicity };
    })
    .filter(({ value }) => contains(range, (end) => value.compare(end)));
  const values = found.map(({ value }) => value);
  for (const { factor, evaluator } of factors) {
    markRationalRoots(
      factor,
      values.filter((value) => value.evaluator === evaluator),
    );
  }

  const rootOnEnd = (end: Q.Rational | null): Neighbour | undefined =>
    end && deflate(radical, end) ? { compare: (x) => Q.compare(end, x) } : undefined;
  const roots = found.map(({ value, multiplicity }, i) => {
    progress(0.9 + (0.1 * i) / found.length);
    const [before, after] = [values[i - 1] ?? rootOnEnd(range.lower), values[i + 1] ?? rootOnEnd(range.upper)];
    return { ...readableInterval(value, before, after, range), multiplicity, value };
  });
  const withMultiplicity = roots.reduce((sum, root) => sum + root.multiplicity, 0);
  return { distinct: roots.length, withMultiplicity, method: 'sturm', roots };
}

export interface DecimalRoot extends Root {
  /** Correctly rounded. */
  readonly decimal: string;
}

export const withDecimal = (root: Root, digits: number): DecimalRoot => ({
  ...root,
  decimal: decimalText(root.value.decimal(digits)),
});
