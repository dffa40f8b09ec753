// Closed forms of critical values. Their polynomial often has a degree in the hundreds and is then nearly always
// irreducible. Factoring it would take longer than finding the cases, so a cheap test goes first.
import { exactRoots, UNNAMED, type ExactRoot } from '../algebraic/exact-root';
import { EFFORTS } from '../algebraic/factor/effort';
import { powerStep } from '../algebraic/factor/in-powers';
import { ONE, ResidueRing, X, type Residues } from '../algebraic/factor/residues';
import { rootsInRadicals } from '../algebraic/form/formulas';
import { nextPrime } from '../number/primes';
import { degree, type Polynomial } from '../polynomial/polynomial';
import type { RealRoot } from '../roots/real-root';

/** Up to this degree, factoring takes a few hundredths of a second. */
const ALWAYS_FACTORED = 60;
/** Beyond it, only factors up to this degree are looked for. */
const SMALL_DEGREE = 8;
/** About half of all primes rule out a given degree, where no factor has it. */
const LARGEST_TRIED_PRIME = 130;

/** Bit d is set, for d ≤ `SMALL_DEGREE`, if the square-free f has a divisor of degree d modulo the ring's prime. */
function divisorDegrees(ring: ResidueRing, f: Residues): number {
  // x^(q^d) − x is the product of all monic irreducible polynomials whose degree divides d.
  const differences: Residues[] = [];
  let power = X;
  let all = ONE;
  for (let d = 1; d <= SMALL_DEGREE; d++) {
    power = ring.powerModulo(power, ring.prime, f);
    const difference = ring.subtract(power, X);
    differences.push(difference);
    // Every small degree has a multiple in the upper half.
    if (2 * d > SMALL_DEGREE) all = ring.multiplyModulo(all, difference, f);
  }

  let small = ring.gcd(f, all);
  let degrees = 1;
  for (let d = 1; d <= SMALL_DEGREE; d++) {
    const product = ring.gcd(small, differences[d - 1]);
    for (let taken = 0; taken < product.length - 1; taken += d) degrees |= degrees << d;
    small = ring.divide(small, product).quotient;
  }
  return degrees;
}

/** True only if the square-free f is proved to have no factor over ℚ with a degree from 2 to `SMALL_DEGREE`. */
export function lacksSmallFactors(f: Polynomial): boolean {
  // The bits from 2 to `SMALL_DEGREE`.
  let possible = (1 << (SMALL_DEGREE + 1)) - (1 << 2);
  for (let prime = 3; prime <= LARGEST_TRIED_PRIME && possible !== 0; prime = nextPrime(prime)) {
    const ring = new ResidueRing(prime);
    const image = ring.faithfulImageOf(f);
    if (image) possible &= divisorDegrees(ring, image);
  }
  return possible === 0;
}

function isWorthFactoring(f: Polynomial): boolean {
  if (degree(f) <= ALWAYS_FACTORED || powerStep(f) > 1) return true;
  return rootsInRadicals(f).length > 0 || !lacksSmallFactors(f);
}

/** Names the roots as `exactRoots` does. Those of a long polynomial with no small factor are left without a name. */
export function shortForms(roots: readonly RealRoot[]): ExactRoot[] {
  const polynomials = new Set(roots.filter(({ exact }) => !exact).map(({ evaluator }) => evaluator.polynomial));
  const promising = new Set([...polynomials].filter(isWorthFactoring));
  const chosen = roots.filter(({ exact, evaluator }) => exact || promising.has(evaluator.polynomial));
  const names = exactRoots(chosen, { effort: EFFORTS.quick });
  return roots.map((root) => names[chosen.indexOf(root)] ?? UNNAMED);
}
