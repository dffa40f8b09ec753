// Factoring stops at a counted effort, so that it ends at the same point on every machine.
import { unwatched, type Progress } from '../../progress';

/** In multiplications of machine numbers, of which a desktop does about 10⁹ a second. */
export const EFFORTS = { quick: 1e9, full: 6e10 } as const;

export type EffortName = keyof typeof EFFORTS;

/** Thrown where a step would pass the limit. `factor` catches it, and marks the factor as not proved irreducible. */
export class OutOfEffort extends Error {
  override readonly name = 'OutOfEffort';
}

/** The work that is still allowed. */
export class Effort {
  private spent = 0;

  constructor(
    private readonly limit: number,
    private readonly progress: Progress = unwatched,
  ) {}

  /** Throws `OutOfEffort` unless this many operations are left. */
  require(operations: number): void {
    if (this.spent + operations > this.limit) throw new OutOfEffort();
  }

  /** Counts operations that are about to be done, and throws `OutOfEffort` if they pass the limit. */
  spend(operations: number): void {
    this.require(operations);
    this.spent += operations;
    this.progress(this.spent / this.limit);
  }
}

/** The cost of one product of integers of this length: the call itself, then Karatsuba's method on 64-bit words. */
export const productCost = (bits: number): number => 60 + 4 * (bits / 64) ** 1.6;
