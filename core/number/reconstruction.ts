import { outOfMemory, type Kernel } from './kernel/kernel';

/** A prime, and the address in the kernel's memory from which its residues are found. */
export interface Source {
  readonly prime: number;
  readonly address: number;
}

/** How many integers the kernel puts together at once. */
const BATCH = 12;
/** The tables for this many primes take 1.8 GB. */
const MOST_PRIMES = 12_000;

/**
 * Integers from their residues. A digit is at most (p + 15)/2 in size, so the sum that the kernel forms is below 0.51·P
 * for the product P of the primes used. It is congruent to x, and hence equal to it whenever |x| ≤ P/4.
 */
export class Reconstruction {
  private readonly primesAt: number;
  private readonly sourcesAt: number;
  private readonly textAt: number;
  /** Entry k is log₂ of the product of the first k + 1 primes. */
  private logs: number[] = [];

  /** Makes room for up to `most` primes. A kernel serves one reconstruction at a time. */
  constructor(
    private readonly kernel: Kernel,
    most: number,
  ) {
    if (most > MOST_PRIMES) outOfMemory();
    // A number's text has a sign, `0x`, six digits for each limb of 24 bits, and a comma.
    const limbs = Math.floor((25 * most) / 24) + 2;
    this.primesAt = kernel.allocate(8 * most);
    this.sourcesAt = kernel.allocate(4 * most);
    this.textAt = kernel.allocate(BATCH * (6 * limbs + 4) + 8);
  }

  /** Builds the tables for these primes. It may be called again once some have been dropped. */
  use(sources: readonly Source[]): void {
    const { kernel } = this;
    new Float64Array(kernel.buffer, this.primesAt).set(sources.map(({ prime }) => prime));
    new Uint32Array(kernel.buffer, this.sourcesAt).set(sources.map(({ address }) => address));
    kernel.run.prepareReconstruction(this.primesAt, sources.length, this.logs.length === 0);
    this.logs = [];
    let sum = 0;
    for (const { prime } of sources) {
      sum += Math.log2(prime);
      this.logs.push(sum);
    }
  }

  /** The `count` integers below 2^bits whose residues start at `offset`; null if the primes are too few for that. */
  integers(offset: number, count: number, bits: number): bigint[] | null {
    const used = this.logs.findIndex((log) => log > bits + 2.01) + 1;
    return used === 0 ? null : this.combine(offset, count, used);
  }

  /** Integers below 0.51·P that have the `count` residues from `offset` on, modulo the first `used` primes. */
  combine(offset: number, count: number, used = this.logs.length): bigint[] {
    const { kernel, sourcesAt, textAt } = this;
    const integers: bigint[] = [];
    for (let from = 0; from < count; from += BATCH) {
      const width = Math.min(BATCH, count - from);
      const end = kernel.run.reconstruct(sourcesAt, offset + 16 * from, width, used, textAt);
      integers.push(...kernel.readIntegers(textAt, end));
    }
    return integers;
  }
}
