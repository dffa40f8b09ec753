import * as D from '../number/dyadic';
import { abs, bitLength } from '../number/integer';
import { nextPrime } from '../number/primes';
import * as Q from '../number/rational';
import { deflate } from '../polynomial/division';
import { degree, leading, type Polynomial } from '../polynomial/polynomial';
import { rootsModulo } from '../polynomial/roots-modulo';
import { liftedCandidates, type SimpleRoots } from './lifted-candidates';
import type { RealRoot } from './real-root';

/** Small primes, in groups whose product a double holds exactly. */
const PRIME_GROUPS = [
  [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41],
  [43, 47, 53, 59, 61, 67, 71, 73],
  [79, 83, 89, 97, 101, 103, 107],
  [109, 113, 127, 131, 137, 139, 149],
];

const LARGER_PRIMES = 16;

function hasRootModulo(coefficients: readonly number[], prime: number): boolean {
  if (coefficients[0] % prime === 0) return true;
  // Away from 0, x^(prime − 1) = 1.
  const folded = new Array<number>(Math.min(prime - 1, coefficients.length)).fill(0);
  coefficients.forEach((c, i) => (folded[i % (prime - 1)] += c % prime));
  for (let x = 1; x < prime; x++) {
    let value = 0;
    for (let i = folded.length - 1; i >= 0; i--) value = (value * x + folded[i]) % prime;
    if (value === 0) return true;
  }
  return false;
}

/** A rational root is a root modulo every prime that does not divide lc(p). So false is a proof that p has none. */
function mayHaveRationalRoot(p: Polynomial): boolean {
  return PRIME_GROUPS.every((primes) => {
    const modulus = BigInt(primes.reduce((product, prime) => product * prime));
    const reduced = p.map((c) => Number(c % modulus));
    return primes.every((prime) => leading(reduced) % prime === 0 || hasRootModulo(reduced, prime));
  });
}

/**
 * Small primes say nothing of coefficients that they all divide, such as factorials. So some larger ones are tried, for
 * the one with the fewest roots and no repeated one.
 */
function fewestRootsModulo(p: Polynomial): SimpleRoots | undefined {
  let best: SimpleRoots | undefined;
  for (let [prime, tried] = [2 * degree(p), 0]; tried < LARGER_PRIMES && best?.residues.length !== 0;) {
    prime = nextPrime(prime);
    if (leading(p) % BigInt(prime) === 0n) continue;
    const roots = rootsModulo(p, prime);
    if (roots.length < (best?.residues.length ?? Infinity) && roots.every(({ isSimple }) => isSimple))
      best = { prime, residues: roots.map(({ root }) => root) };
    tried++;
  }
  return best;
}

const isInside = (root: RealRoot, x: Q.Rational): boolean =>
  D.compareWith(root.lower, x) < 0 && D.compareWith(root.upper, x) > 0;

/** Decides all the roots at once, unless refining each would cost less than lifting. */
function settleByLifting(p: Polynomial, roots: readonly RealRoot[]): boolean {
  const simple = fewestRootsModulo(p);
  if (!simple || 2 * simple.residues.length > roots.length) return false;
  const reach = Math.max(...roots.flatMap(({ lower, upper }) => [lower, upper].map(D.magnitude)));
  for (const value of liftedCandidates(p, simple, reach)) {
    const root = roots.find((root) => isInside(root, value));
    if (root && deflate(p, value)) root.exact = value;
  }
  return true;
}

/**
 * The fraction that the root must be if it is rational. A denominator divides the leading coefficient, so an interval
 * narrower than 1/lc has at most one candidate; until then, the simplest fraction inside is a guess worth testing.
 */
function candidate(root: RealRoot, lead: bigint, bits: number): { value: Q.Rational; onlyOne: boolean } {
  const decisive = -bitLength(lead);
  root.refineRelative(2);
  root.refine(Math.max(decisive, Math.min(D.magnitude(root.lower), 0) - bits));
  if (root.exact) return { value: root.exact, onlyOne: true };
  const [lower, upper] = [D.toRational(root.lower), D.toRational(root.upper)];
  if (root.widthExponent > decisive) return { value: Q.simplestBetween(lower, upper), onlyOne: false };
  return { value: Q.rational(Q.floor({ num: lower.num * lead, den: lower.den }) + 1n, lead), onlyOne: true };
}

/** Marks as exact every rational one among these roots of the square-free p. */
export function markRationalRoots(p: Polynomial, roots: readonly RealRoot[]): void {
  // Each root that is found is divided out, which shortens lc and lets the test modulo primes rule out the rest.
  if (p[0] === 0n) for (const root of roots) root.compare(Q.ZERO);
  let rest = p[0] === 0n ? p.slice(1) : p;
  for (const { exact } of roots) rest = (exact && deflate(rest, exact)) ?? rest;
  let open = roots.filter((root) => !root.exact);
  for (let bits = 32; open.length > 0 && mayHaveRationalRoot(rest); bits *= 2) {
    if (bits === 64 && settleByLifting(rest, open)) return;
    open = open.filter((root) => {
      const { value, onlyOne } =
        degree(rest) === 1
          ? { value: Q.rational(-rest[0], rest[1]), onlyOne: true }
          : candidate(root, abs(leading(rest)), bits);
      const inside = root.exact ?? isInside(root, value);
      const quotient = inside ? deflate(rest, value) : null;
      if (quotient) [root.exact, rest] = [value, quotient];
      return !quotient && !onlyOne;
    });
  }
}
