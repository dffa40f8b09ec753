// The method that defines the product: the Van Vleck–Pell–Gordon members of p, then bisection by their sign changes.
import * as D from '../../number/dyadic';
import {
  coefficientBits,
  degree,
  leading,
  primitivePart,
  withPositiveLead,
  type Polynomial,
} from '../../polynomial/polynomial';
import { squareFreeFactors, type SquareFreeFactor } from '../../polynomial/square-free';
import type { Progress } from '../../progress';
import { vvpgSequence } from '../../sequence/vvpg';
import { Evaluator } from '../evaluator';
import { contains, type Range } from '../range';
import { markRationalRoots } from '../rational-roots';
import { RealRoot, type IsolatingInterval } from '../real-root';
import type { IsolatedRoot, RootCounts, Route } from '../route';
import { bisect, type Bisection } from '../sturm/bisection';
import { MemberChain } from '../sturm/members';
import { countByVariations } from '../sturm/variations';
import { complete } from '../work';

const CLASSROOM_DEGREE = 20;
/** Degree 20 with 40 digits. With degree² × bits at this limit, the members take a few milliseconds. */
const CLASSROOM_SIZE = 20 ** 2 * 133;

/** Tells whether p is small enough for this route. A lower degree may have longer coefficients. */
export const isClassroomSized = (p: Polynomial): boolean =>
  degree(p) <= CLASSROOM_DEGREE && degree(p) ** 2 * coefficientBits(p) <= CLASSROOM_SIZE;

const chainOf = (p: Polynomial): MemberChain => new MemberChain([...vvpgSequence(p)]);

/** For an interval with one root of p, tells whether that is a root of this square-free factor of p. */
function hasRootIn(factor: Evaluator, { lower, upper }: IsolatingInterval): boolean {
  if (D.compare(lower, upper) === 0) return factor.signAt(lower) === 0;
  return factor.signBeside(lower, 1) !== factor.signBeside(upper, -1);
}

export class VvpgRoute implements Route {
  readonly proof = ['vvpg'] as const;
  private readonly chain: MemberChain;
  private readonly factors: readonly SquareFreeFactor[];
  private record?: Bisection | null;

  /** p ≠ 0 may have repeated roots. */
  constructor(
    p: Polynomial,
    private readonly range: Range,
  ) {
    this.chain = chainOf(p);
    // The last member is gcd(p, p′).
    const isSquareFree = degree(leading(this.members)) === 0;
    this.factors = isSquareFree
      ? [{ factor: withPositiveLead(primitivePart(p)), multiplicity: 1 }]
      : squareFreeFactors(p);
  }

  get members(): readonly Polynomial[] {
    return this.chain.members;
  }

  count(): RootCounts {
    const distinct = this.countBy(this.chain);
    let withMultiplicity = distinct;
    for (const { factor, multiplicity } of this.factors) {
      if (multiplicity > 1) withMultiplicity += (multiplicity - 1) * this.countBy(chainOf(factor));
    }
    return { distinct, withMultiplicity };
  }

  private countBy(chain: MemberChain): number {
    return complete(countByVariations(chain, this.range));
  }

  /** The bisection that `isolate` rests on. It runs once. */
  bisection(progress: Progress): Bisection | null {
    if (this.record === undefined) this.record = complete(bisect(this.chain, this.range, progress));
    return this.record;
  }

  isolate(progress: Progress): IsolatedRoot[] {
    const intervals = this.bisection(progress)?.found ?? [];
    const roots = new Map<IsolatingInterval, IsolatedRoot>();
    for (const { factor, multiplicity } of this.factors) {
      const evaluator = new Evaluator(factor);
      const values: RealRoot[] = [];
      for (const interval of intervals) {
        if (this.factors.length > 1 && !hasRootIn(evaluator, interval)) continue;
        const value = new RealRoot(evaluator, { lower: interval.lower, upper: interval.upper });
        if (!contains(this.range, (end) => value.compare(end))) continue;
        values.push(value);
        roots.set(interval, { value, multiplicity });
      }
      markRationalRoots(factor, values);
    }
    return intervals.flatMap((interval) => roots.get(interval) ?? []);
  }
}
