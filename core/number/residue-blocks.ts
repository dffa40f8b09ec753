// Integers modulo many primes, laid out in the kernel's memory as `kernel/assembly/blocks.ts` describes.
import type { Kernel } from './kernel/kernel';
import type { Source } from './reconstruction';

/** The bytes of a vector, which holds one residue for each of two primes. */
export const VECTOR_BYTES = 16;
const HEADER_VECTORS = 5;

/** Each of the kernel's first 20,000 primes has more bits than this. */
export const PRIME_BITS = 24.98;

/** One block for each pair of primes. */
export interface ResidueBlocks {
  readonly address: number;
  /** The bytes from one block to the next. */
  readonly stride: number;
  readonly count: number;
  /** One for each prime, in their order. */
  readonly sources: readonly Source[];
}

/** Where residue `index` lies in a block, and so also from the address of a source. */
export const offsetOf = (index: number): number => VECTOR_BYTES * (HEADER_VECTORS + index);

/** The product of some primes. */
export const productOf = (primes: readonly number[]): bigint =>
  primes.reduce((product, prime) => product * BigInt(prime), 1n);

/** Makes room for `length` residues modulo each of an even number of primes. */
export function allocateBlocks(kernel: Kernel, length: number, primes: readonly number[]): ResidueBlocks {
  const stride = offsetOf(length);
  const count = primes.length / 2;
  const address = kernel.allocate(stride * count);
  const sources = primes.map((prime, k) => ({ prime, address: address + stride * (k >> 1) + 8 * (k & 1) }));
  return { address, stride, count, sources };
}

/** The integers modulo each of an even number of the kernel's primes, in new blocks. */
export function residueBlocks(kernel: Kernel, integers: readonly bigint[], primes: readonly number[]): ResidueBlocks {
  const blocks = allocateBlocks(kernel, integers.length, primes);
  const memory = new Float64Array(kernel.buffer);
  for (const { prime, address } of blocks.sources) memory[address / 8] = prime;
  const modulus = productOf(primes);
  const text = kernel.writeIntegers(integers.map((n) => n % modulus));
  kernel.run.fillBlocks(blocks.address, blocks.stride, blocks.count, text, integers.length);
  return blocks;
}
