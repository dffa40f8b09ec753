// Halving an interval down to roots 2^−2000 apart takes 2,000 steps. As in ANewDsc (Kobel, Rouillier and Sagraloff,
// 2016), Newton's step for a root of multiplicity k guesses where k close roots lie. The caller tests each guess.
import * as D from '../number/dyadic';
import type { Evaluator } from './evaluator';
import type { IsolatingInterval } from './real-root';
import { isWide } from './split-point';

/** Splits in a row that must fail to part the roots before the first jump. */
const PATIENCE = 5;
/** The bits that the first jump tries to gain. */
const FIRST_BITS = 4;

const isWithin = (inner: IsolatingInterval, outer: IsolatingInterval): boolean =>
  D.compare(outer.lower, inner.lower) <= 0 && D.compare(inner.upper, outer.upper) <= 0;

export class ClusterFinder {
  private last?: { readonly interval: IsolatingInterval; readonly count: number };
  private lastJump?: IsolatingInterval;
  private failedSplits = 0;
  private bits = FIRST_BITS;

  constructor(private readonly evaluator: Evaluator) {}

  /** Call it for each interval that is about to be split. It may answer with a far smaller one to try instead. */
  guess(lower: D.Dyadic, upper: D.Dyadic, count: number): IsolatingInterval | undefined {
    const interval = { lower, upper };
    this.learnFrom(interval, count);
    const isDue = this.failedSplits >= PATIENCE && !isWide(lower, upper);
    this.last = { interval, count };
    this.lastJump = isDue ? this.newtonStep(interval, count) : undefined;
    return this.lastJump;
  }

  /** The interval that comes next shows how the last split or jump went. */
  private learnFrom(interval: IsolatingInterval, count: number): void {
    const isSameCluster = this.last?.count === count && isWithin(interval, this.last.interval);
    if (!isSameCluster) {
      this.failedSplits = 0;
      this.bits = FIRST_BITS;
    } else if (!this.lastJump) {
      this.failedSplits++;
    } else if (isWithin(interval, this.lastJump)) {
      this.bits *= 2;
    } else {
      // A long jump that missed is tried again, shorter, after one split. After the shortest, patience starts anew.
      this.failedSplits = this.bits > FIRST_BITS ? PATIENCE - 1 : 0;
      this.bits = Math.max(FIRST_BITS, this.bits / 2);
    }
  }

  private newtonStep({ lower, upper }: IsolatingInterval, count: number): IsolatingInterval | undefined {
    const { evaluator } = this;
    const accuracy = this.bits + 8;
    const atLower = evaluator.valueAt(lower, accuracy);
    const atUpper = evaluator.valueAt(upper, accuracy);
    // The step is better from the end that is further from the roots.
    const isFromLower = D.log2(atLower) > D.log2(atUpper);
    const x = isFromLower ? lower : upper;
    const value = isFromLower ? atLower : atUpper;
    const slope = evaluator.derivative.valueAt(x, accuracy);
    if (slope.mantissa === 0n) return undefined;

    const step = D.divide(D.multiply(D.dyadic(BigInt(count)), value), slope, accuracy);
    const cell = D.powerOfTwo(D.magnitude(D.subtract(upper, lower)) - 1 - this.bits);
    const centre = D.round(D.subtract(x, step), cell.exponent);
    const from = D.subtract(centre, cell);
    const to = D.add(centre, cell);
    if (D.compare(to, lower) <= 0 || D.compare(from, upper) >= 0) return undefined;
    return { lower: D.compare(from, lower) > 0 ? from : lower, upper: D.compare(to, upper) < 0 ? to : upper };
  }
}
