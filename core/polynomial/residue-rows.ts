import type { Kernel } from '../number/kernel/kernel';
import type { Source } from '../number/reconstruction';
import { offsetOf, residueBlocks, VECTOR_BYTES, type ResidueBlocks } from '../number/residue-blocks';
import { degree, type Polynomial } from './polynomial';

/** Where the last principal minor lies in a block; `assembly/blocks.ts` has the layout. */
const MINOR_OFFSET = 2 * VECTOR_BYTES;

/**
 * The last two members of the subresultant sequence of f and g, modulo many primes at once.
 *
 * Reduction commutes with each step while the prime divides no leading coefficient. A prime that divides one is
 * unlucky: it shows a lower degree than the others, and is dropped from `sources`.
 */
export class ResidueRows {
  /** The primes that are still lucky. The list is replaced when one is dropped. */
  sources: readonly Source[];
  /** Of the newest member; −1 once it is zero modulo every prime. */
  degree: number;
  previousDegree: number;
  /** Where the newest member starts, counted from a source's address. */
  offset: number;
  previousOffset = offsetOf(0);
  private readonly blocks: ResidueBlocks;

  /** The primes are an even number, and divide neither leading coefficient; deg f ≥ deg g ≥ 0. */
  constructor(
    private readonly kernel: Kernel,
    f: Polynomial,
    g: Polynomial,
    primes: readonly number[],
  ) {
    this.blocks = residueBlocks(kernel, f.concat(g), primes);
    this.sources = this.blocks.sources;
    this.previousDegree = degree(f);
    this.degree = degree(g);
    this.offset = offsetOf(f.length);
  }

  /** Computes the next member. The newest one must not be zero. */
  advance(): void {
    const { kernel, previousOffset, offset, previousDegree, degree } = this;
    const { address, stride, count } = this.blocks;
    this.degree = kernel.run.nextSubresultant(address, stride, count, previousOffset, offset, previousDegree, degree);
    this.previousDegree = degree;
    // The new member has taken the place of the older one.
    this.offset = previousOffset;
    this.previousOffset = offset;
    if (this.degree < 0) return;

    const memory = new Float64Array(kernel.buffer);
    const leadOffset = this.offset + VECTOR_BYTES * this.degree;
    const isLucky = (source: Source) => memory[(source.address + leadOffset) / 8] !== 0;
    if (!this.sources.every(isLucky)) this.sources = this.sources.filter(isLucky);
  }

  /** The principal subresultant at the degree of the member before the newest, modulo one of the primes. */
  principalMinor({ address }: Source): number {
    return new Float64Array(this.kernel.buffer, address + MINOR_OFFSET)[0];
  }

  /** The last member that is not zero, modulo one of the primes. */
  residues({ address }: Source): number[] {
    const hasEnded = this.degree < 0;
    const row = new Float64Array(this.kernel.buffer, address + (hasEnded ? this.previousOffset : this.offset));
    const residues = new Array<number>((hasEnded ? this.previousDegree : this.degree) + 1);
    for (let i = 0; i < residues.length; i++) residues[i] = row[2 * i];
    return residues;
  }
}
