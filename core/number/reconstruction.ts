import type { Kernel } from './kernel/kernel';

/** A prime, and the address in the kernel's memory from which its residues are found. */
export interface Source {
  readonly prime: number;
  readonly address: number;
}

const BATCH = 12;

/**
 * Integers from their residues. A digit is at most (p + 15)/2 in size, so the sum that the kernel forms is below 0.51·P
 * for the product P of the primes used. It is congruent to x, and hence equal to it whenever |x| ≤ P/4.
 */
export class Reconstruction {
  private readonly areas;
  /** log₂ of the product of the first k + 1 primes. */
  private logs: number[] = [];

  constructor(
    private readonly kernel: Kernel,
    most: number,
  ) {
    const limbs = Math.floor((25 * most) / 24) + 2;
    this.areas = {
      primes: kernel.allocate(8 * most),
      sources: kernel.allocate(4 * most),
      digitTable: kernel.allocate(4 * most * (most + 1)),
      limbTable: kernel.allocate(8 * most * limbs),
      work: kernel.allocate(8 * BATCH * (most + 2 * limbs + 1)),
      text: kernel.allocate(BATCH * (6 * limbs + 4) + 8),
    };
  }

  /** Builds the tables. The primes may be fewer than last time. */
  use(sources: readonly Source[]): void {
    const { kernel, areas } = this;
    // With fewer primes the rows are shorter, and old entries would stand where zeros are expected.
    if (this.logs.length > 0) new Uint8Array(kernel.buffer).fill(0, areas.limbTable, areas.work);
    new Float64Array(kernel.buffer, areas.primes).set(sources.map(({ prime }) => prime));
    new Uint32Array(kernel.buffer, areas.sources).set(sources.map(({ address }) => address));
    kernel.run.prepareReconstruction(areas.primes, sources.length, areas.digitTable, areas.limbTable, areas.work);
    let sum = 0;
    this.logs = sources.map(({ prime }) => (sum += Math.log2(prime)));
  }

  /** The `count` integers below 2^bits whose residues start at `offset`; null if the primes are too few for that. */
  integers(offset: number, count: number, bits: number): bigint[] | null {
    const { kernel, areas } = this;
    const used = this.logs.findIndex((log) => log > bits + 2.01) + 1;
    if (used === 0) return null;
    const integers: bigint[] = [];
    for (let from = 0; from < count; from += BATCH) {
      const end = kernel.run.reconstruct(
        areas.sources,
        offset + 16 * from,
        Math.min(BATCH, count - from),
        used,
        areas.text,
      );
      integers.push(...kernel.readIntegers(areas.text, end));
    }
    return integers;
  }
}
