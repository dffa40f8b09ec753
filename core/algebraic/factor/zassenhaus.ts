// The general method: factor modulo a prime, lift the factors, and find which of them belong together.
import type { Polynomial } from '../../polynomial/polynomial';
import { factorBits } from './candidate';
import { degreePatterns } from './degree-patterns';
import type { Effort } from './effort';
import { lift } from './hensel';
import { recombineSubsets } from './subsets';
import { recombineByLattice } from './van-hoeij';

/**
 * Yields the irreducible factors of f as they are proved, and throws `OutOfEffort` at the limit. The polynomial is
 * primitive and square-free, with a degree of at least 2, a positive leading coefficient and f(0) ≠ 0.
 */
export function* factorsByLifting(f: Polynomial, effort: Effort): Generator<Polynomial> {
  const patterns = degreePatterns(f, effort);
  if (!patterns) {
    yield f;
    return;
  }
  const { ring } = patterns.best;
  let bits = factorBits(f);
  const lifted = lift(f, ring, patterns.best.factors(), bits, effort);
  const { irreducible, open } = recombineSubsets(f, lifted, patterns.possible, effort);
  yield* irreducible;
  if (!open) return;

  const images = open.lifted.factors.map((g) => ring.imageOf(g));
  let factors = recombineByLattice(open.f, open.lifted, effort);
  while (!factors) {
    bits *= 2;
    factors = recombineByLattice(open.f, lift(open.f, ring, images, bits, effort), effort);
  }
  yield* factors;
}
