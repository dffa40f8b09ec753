// The Chinese-remainder method of Akritas and Malaschonok (2000): the elimination runs modulo many primes, and each
// member is put together from as many of them as Hadamard's bound asks for.
import { Kernel } from '../number/kernel/kernel';
import { primesCoprimeTo } from '../number/primes';
import { Reconstruction } from '../number/reconstruction';
import { leading, type Polynomial } from '../polynomial/polynomial';
import { ResidueRows } from '../polynomial/residue-rows';
import { withFallback, type Attempt } from './fallback';
import { hadamardBits } from './shape';

/** Each of the kernel's first 20,000 primes has more bits than this. */
const PRIME_BITS = 24.98;
/** A prime is unlucky at about one step in 2^25. */
const SPARE_PRIMES = 4;

/** Counts the primes that are enough to reconstruct every subresultant of f and g, sign included. */
export const primesNeeded = (f: Polynomial, g: Polynomial): number =>
  Math.ceil((hadamardBits(f, g)(1) + 3) / PRIME_BITS);

/** Yields subresultants from these primes. It returns true at the end, or false once too few lucky primes are left. */
function* fromPrimes(f: Polynomial, g: Polynomial, primes: readonly number[]): Attempt {
  const bitsAfter = hadamardBits(f, g);
  const kernel = new Kernel();
  const rows = new ResidueRows(kernel, f, g, primes);
  const reconstruction = new Reconstruction(kernel, primes.length);
  let sourcesInUse: ResidueRows['sources'] | undefined;
  while (rows.degree > 0) {
    rows.advance();
    if (sourcesInUse !== rows.sources) {
      sourcesInUse = rows.sources;
      reconstruction.use(sourcesInUse);
    }
    const member = reconstruction.integers(rows.offset, rows.degree + 1, bitsAfter(rows.previousDegree));
    if (!member) return false;
    if (member.length > 0) yield member;
  }
  return true;
}

/**
 * Yields the subresultants after f and g, for deg f ≥ deg g. A coefficient that vanishes modulo enough primes to
 * reconstruct it is zero, so each member's degree is proved along with it. Where too many primes turn out unlucky, it
 * starts over with more.
 */
export function* modularSubresultants(f: Polynomial, g: Polynomial): Generator<Polynomial, void> {
  const supply = primesCoprimeTo(leading(f) * leading(g));
  function* withSpares(spares: number): Generator<Polynomial, void> {
    // The kernel takes primes in pairs.
    const count = 2 * Math.ceil((primesNeeded(f, g) + spares) / 2);
    const primes = Array.from({ length: count }, () => supply.next().value);
    yield* withFallback(fromPrimes(f, g, primes), () => withSpares(4 * spares));
  }
  yield* withSpares(SPARE_PRIMES);
}
