// Exact division modulo many primes. If f ≡ q·g modulo their product M, and neither f nor q·g can have a coefficient as
// large as M/2, then f = q·g. A remainder modulo any prime shows that g does not divide f.
import { Kernel } from '../number/kernel/kernel';
import { primesCoprimeTo, takePairs } from '../number/primes';
import { Reconstruction } from '../number/reconstruction';
import { offsetOf, PRIME_BITS, residueBlocks } from '../number/residue-blocks';
import { coefficientBits, degree, leading, type Polynomial } from './polynomial';

/** These keep the tables of the reconstruction, and the residues, below about 100 MB each. */
const MOST_PRIMES = 2800;
const MOST_RESIDUES = 12e6;

/** Enough primes for the proof where little cancels in q·g, which is usual. */
const primesFor = (bits: number, g: Polynomial): number => Math.ceil((bits + 2 * Math.log2(g.length) + 8) / PRIME_BITS);

/** About how many nanoseconds `modularQuotient` takes, where f has coefficients of so many bits; ∞ if it may not run. */
export function modularQuotientCost(f: Polynomial, g: Polynomial, bits: number): number {
  const primes = primesFor(bits, g);
  const inputs = f.length + g.length;
  const outputs = f.length - degree(g);
  if (primes > MOST_PRIMES || primes * inputs > MOST_RESIDUES) return Infinity;
  const crossing = (inputs + outputs) * (200 + 30 * primes + 0.5 * primes ** 2);
  const tables = 10_000 + 10 * primes ** 2;
  return crossing + tables + 0.7 * primes * outputs * g.length;
}

/**
 * f / g in ℤ[x] for deg f ≥ deg g ≥ 0, or null where g does not divide f. It is undefined where the primes cannot tell,
 * because the quotient's coefficients are unusually long or are fractions.
 */
export function modularQuotient(f: Polynomial, g: Polynomial): Polynomial | null | undefined {
  const kernel = Kernel.scratch();
  const primes = takePairs(primesCoprimeTo(leading(g)), primesFor(coefficientBits(f), g));
  const { address, stride, count, sources } = residueBlocks(kernel, f.concat(g), primes);
  if (!kernel.run.divideExactly(address, stride, count, offsetOf(0), offsetOf(f.length), degree(f), degree(g))) {
    return null;
  }
  const reconstruction = new Reconstruction(kernel, primes.length);
  reconstruction.use(sources);
  const quotient = reconstruction.combine(offsetOf(degree(g)), f.length - degree(g));
  const productBits = coefficientBits(quotient) + coefficientBits(g) + Math.log2(g.length);
  return productBits + 1 < PRIME_BITS * primes.length ? quotient : undefined;
}
