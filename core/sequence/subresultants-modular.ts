// The Chinese-remainder method of Akritas and Malaschonok (2000): the elimination runs modulo many primes, and each
// member is put together from as many of them as Hadamard's bound asks for.
import { Kernel } from '../number/kernel/kernel';
import { primesCoprimeTo } from '../number/primes';
import { Reconstruction } from '../number/reconstruction';
import { leading, type Polynomial } from '../polynomial/polynomial';
import { ResidueRows } from '../polynomial/residue-rows';
import { hadamardBits } from './shape';

/** Each of the kernel's first 20,000 primes has more bits than this. */
const PRIME_BITS = 24.98;
/** A prime is unlucky at about one step in 2^25. */
const SPARE_PRIMES = 4;

export const primesNeeded = (f: Polynomial, g: Polynomial): number =>
  Math.ceil((hadamardBits(f, g)(1) + 3) / PRIME_BITS);

/**
 * The subresultants after f and g. A coefficient that vanishes modulo enough primes to reconstruct it is zero, so each
 * member's degree is proved along with it. Where too many primes turn out unlucky, it starts over with others.
 */
export function* modularSubresultants(f: Polynomial, g: Polynomial): Generator<Polynomial, void> {
  const bitsAfter = hadamardBits(f, g);
  const supply = primesCoprimeTo(leading(f) * leading(g));
  for (let given = 0, spare = SPARE_PRIMES; ; spare *= 4) {
    const primes = Array.from({ length: 2 * Math.ceil((primesNeeded(f, g) + spare) / 2) }, () => supply.next().value);
    const kernel = new Kernel();
    const rows = new ResidueRows(kernel, f, g, primes);
    const reconstruction = new Reconstruction(kernel, primes.length);
    for (let index = 0, prepared; ; index++) {
      if (rows.degree === 0) return;
      rows.advance();
      if (prepared !== rows.sources) reconstruction.use((prepared = rows.sources));
      const member = reconstruction.integers(rows.offset, rows.degree + 1, bitsAfter(rows.previousDegree));
      if (!member) break;
      if (member.length === 0) return;
      if (index < given) continue;
      given++;
      yield member;
    }
  }
}
