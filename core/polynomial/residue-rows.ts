import type { Kernel } from '../number/kernel/kernel';
import type { Source } from '../number/reconstruction';
import { degree, type Polynomial } from './polynomial';

/** Vectors before the rows in a block; `assembly/remainders.ts` has the layout. */
const HEADER = 5;

/**
 * The last two members of the subresultant sequence of f and g, modulo many primes at once.
 *
 * Reduction commutes with each step while the prime divides no leading coefficient. A prime that divides one is
 * unlucky: it shows a lower degree than the others, and is dropped from `sources`.
 */
export class ResidueRows {
  sources: Source[];
  /** Of the newest member; −1 once it is zero modulo every prime. */
  degree: number;
  previousDegree: number;
  /** Where the newest member starts, counted from a source's address. */
  offset: number;
  private previousOffset = 16 * HEADER;
  private readonly blocks: number;
  private readonly stride: number;

  /** The primes are an even number, and divide neither leading coefficient; deg f ≥ deg g ≥ 0. */
  constructor(
    private readonly kernel: Kernel,
    f: Polynomial,
    g: Polynomial,
    private readonly primes: readonly number[],
  ) {
    [this.previousDegree, this.degree, this.offset] = [degree(f), degree(g), 16 * (HEADER + f.length)];
    this.stride = this.offset + 16 * g.length;
    this.blocks = kernel.allocate((this.stride * primes.length) / 2);
    this.sources = primes.map((prime, k) => ({ prime, address: this.blocks + this.stride * (k >> 1) + 8 * (k & 1) }));

    const memory = new Float64Array(kernel.buffer);
    const coefficients = [...f, ...g];
    const short = coefficients.map(Number);
    for (let k = 0; k < primes.length; k += 2) {
      const [p, q, at] = [primes[k], primes[k + 1], this.sources[k].address / 8];
      const both = BigInt(p * q);
      memory.set([p, q, 1 / p, 1 / q, 1, 1, 1, 1, 1, 1], at);
      for (let i = 0, to = at + 2 * HEADER; i < short.length; i++, to += 2) {
        const c = Math.abs(short[i]) < 2 ** 51 ? short[i] : Number(coefficients[i] % both);
        memory[to] = c - p * Math.round(c / p);
        memory[to + 1] = c - q * Math.round(c / q);
      }
    }
  }

  /** Computes the next member. The newest one must have a positive degree. */
  advance(): void {
    const { blocks, stride, previousOffset, offset, previousDegree, degree } = this;
    this.degree = this.kernel.run.nextSubresultant(
      blocks,
      stride,
      this.primes.length / 2,
      previousOffset,
      offset,
      previousDegree,
      degree,
    );
    [this.previousDegree, this.previousOffset, this.offset] = [degree, offset, previousOffset];
    if (this.degree < 0) return;
    const memory = new Float64Array(this.kernel.buffer);
    const isLucky = ({ address }: Source) => memory[(address + this.offset) / 8 + 2 * this.degree] !== 0;
    if (!this.sources.every(isLucky)) this.sources = this.sources.filter(isLucky);
  }

  /** The principal subresultant at the degree of the member before the newest, modulo one of the primes. */
  principalMinor({ address }: Source): number {
    return new Float64Array(this.kernel.buffer, address)[4];
  }

  /** The last member that is not zero, modulo one of the primes. */
  residues({ address }: Source): number[] {
    const [offset, last] = this.degree < 0 ? [this.previousOffset, this.previousDegree] : [this.offset, this.degree];
    const row = new Float64Array(this.kernel.buffer, address + offset);
    const residues = new Array<number>(last + 1);
    for (let i = 0; i <= last; i++) residues[i] = row[2 * i];
    return residues;
  }
}
