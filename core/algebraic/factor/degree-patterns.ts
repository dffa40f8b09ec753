// A factor over ℚ is a product of factors modulo every prime, so its degree is a sum of their degrees for each prime.
// A few primes often leave no degree but 0 and the whole, which proves the polynomial irreducible.
import { nextPrime } from '../../number/primes';
import { degree, type Polynomial } from '../../polynomial/polynomial';
import { OutOfEffort, type Effort } from './effort';
import { ModularImage } from './modular';
import { LARGEST_PRIME, ResidueRing } from './residues';

export interface DegreePatterns {
  /** The image with the fewest factors. */
  readonly best: ModularImage;
  /** Bit d is set where a factor of degree d has not been ruled out. */
  readonly possible: bigint;
}

/** Another prime costs about as much as lifting does, and after this many it seldom rules out more. */
const PRIMES_TRIED = 4;

/** The images of the square-free f that keep its degree and stay square-free. */
function* goodImages(f: Polynomial, effort: Effort): Generator<ModularImage, never> {
  for (let prime = 3; prime < LARGEST_PRIME; prime = nextPrime(prime)) {
    effort.spend(3 * f.length ** 2);
    const ring = new ResidueRing(prime);
    const image = ring.faithfulImageOf(f);
    if (image) yield new ModularImage(ring, ring.monic(image), effort);
  }
  throw new OutOfEffort();
}

const subsetSums = (degrees: readonly number[]): bigint =>
  degrees.reduce((sums, next) => sums | (sums << BigInt(next)), 1n);

/** Compares the square-free f, of degree at least 2, modulo a few primes. Null means that f is proved irreducible. */
export function degreePatterns(f: Polynomial, effort: Effort): DegreePatterns | null {
  // One image takes about n³ operations, so there is no use in starting with fewer.
  effort.require(degree(f) ** 3);
  const trivial = subsetSums([degree(f)]);
  const images = goodImages(f, effort);
  let best = images.next().value;
  let possible = subsetSums(best.degrees);
  for (let tried = 1; tried < PRIMES_TRIED && possible !== trivial; tried++) {
    const image = images.next().value;
    possible &= subsetSums(image.degrees);
    if (image.degrees.length < best.degrees.length) best = image;
  }
  return possible === trivial ? null : { best, possible };
}
