// Long computations that can be put aside and resumed, so that several can take turns.

/**
 * A computation that yields the cost of each step before it takes it. A step too small to be worth estimating, such as
 * one value of the polynomial, may be charged just after it.
 *
 * Costs are counts of operations, scaled so that one is about a nanosecond on a desktop. They are never measured, so
 * one input takes the same route on every machine.
 */
export type Work<T> = Generator<number, T, void>;

/** Runs work to its end, whatever it costs, and gives its result. */
export function complete<T>(work: Work<T>): T {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}

/** What any operation on long integers costs, however short they are. */
const ALLOCATION = 60;

/** Estimates the cost of multiplying two integers with these lengths in bits. */
export function productCost(a: number, b: number): number {
  const shorter = Math.min(a, b);
  // Word by word while one factor is short, and by faster methods from about 10,000 bits.
  const perBit = Math.min((shorter + 64) / 4096, Math.sqrt(shorter) / 40);
  return ALLOCATION + Math.max(a, b) * perBit;
}
