// The resultant alone, modulo primes in the kernel. Nearly all of the work is the elimination and the result is one
// number, so the primes can be dealt out among processes.
import { chineseRemainder, leastResidues, type Residues } from '../number/chinese-remainder';
import { log2, paritySign } from '../number/integer';
import { Kernel } from '../number/kernel/kernel';
import { primesCoprimeTo } from '../number/primes';
import { degree, higherFirst, leading, type Polynomial } from '../polynomial/polynomial';
import { ResidueRows } from '../polynomial/residue-rows';
import { unwatched, type Progress, type Share } from '../progress';
import { hadamardBits } from './shape';

/** Enough primes to fill the SIMD lanes, and few enough for the rows to stay in the cache. */
const BATCH = 8;
const PRIME_BITS = 25;
/** One prime's time for each pair of coefficients and for each bit of the result; see `npm run bench -- papers`. */
const MS_PER_PAIR = 1.4e-6;
const MS_PER_BIT = 4.5e-6;

/** The product of all primes must pass twice Hadamard's bound. */
const bitsNeeded = (f: Polynomial, g: Polynomial): number => hadamardBits(f, g)(1) + 2;

/** Estimates how many milliseconds all shares of the resultant take together, for p and q that are not zero. */
export function resultantMs(p: Polynomial, q: Polynomial): number {
  const [f, g] = higherFirst(p, q);
  const bits = bitsNeeded(f, g);
  const msPerPrime = f.length * g.length * MS_PER_PAIR + bits * MS_PER_BIT;
  return (bits / PRIME_BITS) * msPerPrime;
}

/**
 * The resultant of f and g modulo these primes. A prime that divides a member's leading coefficient falls out of step
 * with its batch and is left out. Each that stays has followed its own true sequence.
 */
function resultantModulo(f: Polynomial, g: Polynomial, primes: readonly number[]): { prime: number; value: number }[] {
  const rows = new ResidueRows(Kernel.scratch(), f, g, primes);
  while (rows.degree > 0) rows.advance();
  if (rows.degree < 0) return rows.sources.map(({ prime }) => ({ prime, value: 0 }));
  // One more step brings the principal minor down to degree 0.
  rows.advance();
  return rows.sources.map((source) => ({ prime: source.prime, value: rows.principalMinor(source) }));
}

/**
 * Gives the resultant modulo the product of this share's primes, for p and q that are not zero. A share takes every
 * prime whose place in the supply is its `index` modulo `count`.
 */
export function resultantShare(p: Polynomial, q: Polynomial, share: Share, progress: Progress = unwatched): Residues {
  const [f, g] = higherFirst(p, q);
  const sign = f === p ? 1 : paritySign(degree(p) * degree(q));
  const supply = primesCoprimeTo(leading(f) * leading(g));
  const nextOwnPrime = () => Array.from({ length: share.count }, () => supply.next().value)[share.index];
  const needed = bitsNeeded(f, g) / share.count;

  const parts: Residues[] = [];
  let bits = 0;
  while (bits < needed) {
    const primes = Array.from({ length: BATCH }, nextOwnPrime);
    for (const { prime, value } of resultantModulo(f, g, primes)) {
      parts.push({ values: [BigInt(sign * value)], modulus: BigInt(prime) });
      bits += Math.log2(prime);
    }
    progress(bits / needed);
  }
  return chineseRemainder(parts);
}

/** Puts the determinant of sylvester1(p, q) together from its shares. It throws a `RangeError` if one is missing. */
export function resultantFrom(p: Polynomial, q: Polynomial, shares: readonly Residues[]): bigint {
  const [f, g] = higherFirst(p, q);
  const all = chineseRemainder(shares);
  if (log2(all.modulus) < bitsNeeded(f, g) - 0.5) throw new RangeError('expected enough primes for Hadamard’s bound');
  return leastResidues(all)[0];
}

/** Gives the determinant of sylvester1(p, q), for p and q that are not zero. */
export function resultant(p: Polynomial, q: Polynomial): bigint {
  const whole = resultantShare(p, q, { index: 0, count: 1 });
  return resultantFrom(p, q, [whole]);
}
