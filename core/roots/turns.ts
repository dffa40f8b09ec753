// No estimate can tell which way to an answer is the quick one: contents collapse or explode, and clusters hide. So
// the ways take turns on a budget that doubles, and the first to finish wins. If the best way costs c and has the
// share s, no budget passes 2c/s, so all of them together cost a bounded multiple of c.
import { InputError, isTooLong } from '../errors';
import type { Work } from './work';

export interface Entrant<T> {
  /** It gives up by returning null, or by meeting a limit of the memory or of the host's integers. */
  readonly work: Work<T | null>;
  /** How much of each budget it may spend, from 0 to 1. */
  readonly share: number;
}

interface Runner<T> extends Entrant<T> {
  /** What it will have spent after the step that it has announced. */
  committed: number;
}

/** About two milliseconds, within which most input is answered by the first entrant alone. */
const FIRST_BUDGET = 2e6;

export class Turns<T> {
  private runners: Runner<T>[];
  private budget = FIRST_BUDGET;
  private result: T | null = null;

  constructor(entrants: readonly Entrant<T>[]) {
    this.runners = entrants.map((entrant) => ({ ...entrant, committed: 0 }));
  }

  /**
   * Gives the result of the first entrant to finish. It gives null if all have given up, or as soon as `isEnough`
   * holds; a later call goes on from there.
   */
  run(isEnough: () => boolean = () => false): T | null {
    while (this.runners.length > 0 && !isEnough()) {
      const runner = this.runners.find(({ committed, share }) => committed <= share * this.budget);
      if (runner) this.advance(runner);
      else this.budget *= 2;
    }
    return this.result;
  }

  /** A limit that one entrant meets is an error only if no other is left. */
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
