// No estimate can tell which way to an answer is the quick one: contents collapse or explode, and clusters hide. So
// the ways take turns on a budget that doubles, and the first to finish wins. If the best way costs c and has the
// share s of each budget, no later budget than the first passes 2c/s. So all the ways together cost a bounded multiple
// of c, whatever the input.
import { InputError, isTooLong } from '../errors';
import type { Work } from './work';

/** One way to an answer. It gives up by returning null, or by meeting a limit of the memory or of the host's integers. */
export type Way<T> = Work<T | null>;

interface Runner<T> {
  readonly work: Way<T>;
  /** What it will have spent after the step that it has announced. */
  committed: number;
}

/** Some milliseconds, within which most input is answered by the first way alone. */
const FIRST_BUDGET = 8e6;
/** Each way has this share of what the one before it has. So the others slow the first by a seventh at most. */
const NEXT_SHARE = 1 / 8;

export class Turns<T> {
  private runners: Runner<T>[];
  private budget = FIRST_BUDGET;
  private result: T | null = null;

  /** The way that is likeliest to be quick comes first. */
  constructor(ways: readonly Way<T>[]) {
    this.runners = ways.map((work) => ({ work, committed: 0 }));
  }

  /**
   * Gives the result of the first way to finish. It gives null if all have given up, or as soon as `isEnough`
   * holds; a later call goes on from there.
   */
  run(isEnough: () => boolean = () => false): T | null {
    while (this.runners.length > 0 && !isEnough()) {
      const runner = this.runners.find(({ committed }, i) => committed <= this.budget * NEXT_SHARE ** i);
      if (runner) this.advance(runner);
      else this.budget *= 2;
    }
    return this.result;
  }

  /** Moves a way to the front, once it has become the likeliest. */
  promote(work: Way<T>): void {
    this.runners.sort((a, b) => Number(b.work === work) - Number(a.work === work));
  }

  /** A limit that one way meets is an error only if no other is left. */
  private nextStep({ work }: Runner<T>): IteratorResult<number, T | null> {
    try {
      return work.next();
    } catch (error) {
      const isLimit = error instanceof InputError || isTooLong(error);
      if (isLimit && this.runners.length > 1) return { done: true, value: null };
      throw error;
    }
  }

  private advance(runner: Runner<T>): void {
    const step = this.nextStep(runner);
    if (!step.done) {
      runner.committed += step.value;
      return;
    }
    this.result = step.value;
    this.runners = step.value === null ? this.runners.filter((other) => other !== runner) : [];
  }
}
