// The limits on size, held against what a text would come to before that is computed.
import { InputError, type Span } from '../../errors';
import { log2 } from '../../number/integer';
import { grouped, LIMITS } from '../limits';

/** log₁₀|n|, however long n is. */
export const log10 = (n: bigint): number => log2(n) * Math.log10(2);

/** The refusal of one number that is too long. */
export const tooLarge = (span?: Span): InputError =>
  new InputError(`This gives a number larger than the limit of ${grouped(LIMITS.digits)} digits.`, span);

/** The refusal of a degree in one variable. */
export const DEGREE_REFUSAL = `The degree is above the limit of ${grouped(LIMITS.degree)}.`;

/** An amount that is used up bit by bit. */
export class Budget {
  private spent = 0;

  constructor(
    private readonly limit: number,
    private readonly refusal: string,
  ) {}

  /** Throws, marking `span`, if the total passes the limit. */
  spend(amount: number, span?: Span): void {
    this.spent += amount;
    if (!(this.spent <= this.limit)) throw new InputError(this.refusal, span);
  }
}

/** A budget for the digits of all the numbers that are made. */
export const digitBudget = (): Budget =>
  new Budget(
    LIMITS.expandedDigits,
    `Multiplied out, this is larger than the limit of ${grouped(LIMITS.expandedDigits)} digits in all.`,
  );
