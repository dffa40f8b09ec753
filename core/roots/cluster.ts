// Halving an interval down to roots 2^−2000 apart takes 2,000 steps. As in ANewDsc (Kobel, Rouillier and Sagraloff,
// 2016), Newton's step for a root of multiplicity k guesses where k close roots lie. The caller tests each guess.
import * as D from '../number/dyadic';
import type { Evaluator } from './evaluator';
import type { IsolatingInterval } from './real-root';
import { isWide } from './split-point';

/** Splits in a row that must fail to part the roots before the first jump, and the bits that this jump tries to gain. */
const PATIENCE = 5;
const FIRST_BITS = 4;

export class ClusterFinder {
  private last?: IsolatingInterval & { count: number };
  private jump?: IsolatingInterval;
  private failedSplits = 0;
  private bits = FIRST_BITS;

  constructor(private readonly evaluator: Evaluator) {}

  /** Call it for each interval that is about to be split. It may answer with a far smaller one to try instead. */
  guess(lower: D.Dyadic, upper: D.Dyadic, count: number): IsolatingInterval | undefined {
    const isWithin = (outer: IsolatingInterval) =>
      D.compare(outer.lower, lower) <= 0 && D.compare(upper, outer.upper) <= 0;
    const { last, jump } = this;
    [this.last, this.jump] = [{ lower, upper, count }, undefined];
    if (last?.count !== count || !isWithin(last)) [this.failedSplits, this.bits] = [0, FIRST_BITS];
    else if (!jump) this.failedSplits++;
    else if (isWithin(jump)) this.bits *= 2;
    else
      [this.failedSplits, this.bits] = [this.bits > FIRST_BITS ? PATIENCE - 1 : 0, Math.max(FIRST_BITS, this.bits / 2)];
    if (this.failedSplits >= PATIENCE && !isWide(lower, upper)) this.jump = this.newtonStep(lower, upper, count);
    return this.jump;
  }

  private newtonStep(lower: D.Dyadic, upper: D.Dyadic, count: number): IsolatingInterval | undefined {
    const { evaluator, bits } = this;
    // The step is better from the end that is further from the roots.
    const [atLower, atUpper] = [lower, upper].map((x) => evaluator.valueAt(x, bits + 8));
    const [x, value] = D.log2(atLower) > D.log2(atUpper) ? [lower, atLower] : [upper, atUpper];
    const slope = evaluator.derivative.valueAt(x, bits + 8);
    if (slope.mantissa === 0n) return undefined;
    const cell = D.magnitude(D.subtract(upper, lower)) - 1 - bits;
    const centre = D.round(D.subtract(x, D.divide(D.multiply(D.dyadic(BigInt(count)), value), slope, bits + 8)), cell);
    const [from, to] = [D.subtract(centre, D.powerOfTwo(cell)), D.add(centre, D.powerOfTwo(cell))];
    if (D.compare(to, lower) <= 0 || D.compare(from, upper) >= 0) return undefined;
    return { lower: D.compare(from, lower) > 0 ? from : lower, upper: D.compare(to, upper) < 0 ? to : upper };
  }
}
