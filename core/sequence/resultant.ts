// The resultant alone, modulo primes in the kernel. Nearly all of the work is the elimination and the result is one
// number, so the primes can be dealt out among processes.
import { chineseRemainder, leastResidues, type Residues } from '../number/chinese-remainder';
import { log2 } from '../number/integer';
import { Kernel } from '../number/kernel/kernel';
import { primesCoprimeTo } from '../number/primes';
import { degree, higherFirst, leading, type Polynomial } from '../polynomial/polynomial';
import { ResidueRows } from '../polynomial/residue-rows';
import { unwatched, type Progress } from '../progress';
import { hadamardBits } from './shape';

/** Share `index` of `count` takes every prime whose place in the supply is `index` modulo `count`. */
export interface Share {
  readonly index: number;
  readonly count: number;
}

/** Enough to fill the SIMD lanes, and few enough for the rows to stay in the cache. */
const BATCH = 8;

/** The product of all primes must pass twice Hadamard's bound. */
const bitsNeeded = (f: Polynomial, g: Polynomial): number => hadamardBits(f, g)(1) + 2;

/** About how long all shares together take. */
export function resultantMs(p: Polynomial, q: Polynomial): number {
  const [f, g] = higherFirst(p, q);
  const bits = bitsNeeded(f, g);
  return (bits / 25) * (f.length * g.length * 1.4e-6 + bits * 4.5e-6);
}

/**
 * The resultant modulo this share's primes, for p and q that are not zero. A prime that divides a member's leading
 * coefficient falls out of step with its batch and is dropped. Each that stays has followed its own true sequence.
 */
export function resultantShare(p: Polynomial, q: Polynomial, share: Share, progress: Progress = unwatched): Residues {
  const [f, g] = higherFirst(p, q);
  const sign = f !== p && (degree(p) * degree(q)) % 2 === 1 ? -1 : 1;
  const [supply, needed] = [primesCoprimeTo(leading(f) * leading(g)), bitsNeeded(f, g) / share.count];
  const draw = () => Array.from({ length: share.count }, () => supply.next().value)[share.index];
  const parts: Residues[] = [];
  for (let bits = 0; bits < needed; progress(bits / needed)) {
    const rows = new ResidueRows(Kernel.scratch(), f, g, Array.from({ length: BATCH }, draw));
    while (rows.degree > 0) rows.advance();
    // One more step brings the principal minor down to degree 0.
    const isZero = rows.degree < 0;
    if (!isZero) rows.advance();
    for (const source of rows.sources) {
      parts.push({ values: [BigInt(isZero ? 0 : sign * rows.principalMinor(source))], modulus: BigInt(source.prime) });
      bits += Math.log2(source.prime);
    }
  }
  return chineseRemainder(parts);
}

/** The determinant of sylvester1(p, q), from all of its shares. */
export function resultantFrom(p: Polynomial, q: Polynomial, shares: readonly Residues[]): bigint {
  const [[f, g], all] = [higherFirst(p, q), chineseRemainder(shares)];
  if (log2(all.modulus) < bitsNeeded(f, g) - 0.5) throw new RangeError('expected enough primes for Hadamard’s bound');
  return leastResidues(all)[0];
}

export const resultant = (p: Polynomial, q: Polynomial): bigint =>
  resultantFrom(p, q, [resultantShare(p, q, { index: 0, count: 1 })]);
