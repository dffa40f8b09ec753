// A shortcut for polynomials with many rational roots: find roots modulo a small prime, lift them by Newton's method,
// and guess a fraction for each. Exact division decides, and a root that is missed here is found by subdivision.
import { abs, bitLength } from '../number/integer';
import { nextPrime } from '../number/primes';
import * as Q from '../number/rational';
import { deflate } from '../polynomial/division';
import { degree, leading, type Polynomial } from '../polynomial/polynomial';
import { newtonStep, rootsModulo } from '../polynomial/roots-modulo';

/** Lifting stops at the prime to the power 2^LIFTS, and the search after this many roots in a row are no fractions. */
const LIFTS = 4;
const MOST_MISSES = 6;

/** Of the fractions that Euclid's algorithm finds congruent to x, the one with the least |num·den|. */
function shortestFraction(x: bigint, modulus: bigint): Q.Rational {
  let [r, num, s, den] = [modulus, ((x % modulus) + modulus) % modulus, 0n, 1n];
  let best = { num, den };
  while (num !== 0n) {
    if (abs(num * den) < abs(best.num * best.den)) best = { num, den };
    const quotient = r / num;
    [r, num, s, den] = [num, r - quotient * num, den, s - quotient * den];
  }
  return Q.rational(best.num, best.den);
}

/** Some rational roots of the square-free p, and p with them divided out. */
export function shortRationalRoots(p: Polynomial): { roots: Q.Rational[]; rest: Polynomial } {
  const roots: Q.Rational[] = [];
  let rest = p;
  // Many different fractions make the first or the last coefficient long.
  if (4 * (bitLength(leading(p)) + bitLength(p[0] || p[1])) < degree(p)) return { roots, rest };
  for (let prime = 0, before = -Infinity; roots.length - before > MOST_MISSES && degree(rest) > 0;) {
    before = roots.length;
    do prime = nextPrime(Math.max(prime, 3 * degree(rest) + 100));
    while (leading(rest) % BigInt(prime) === 0n);
    const [start, reduced]: [Polynomial, Polynomial[]] = [rest, []];
    const residues = rootsModulo(start, prime).flatMap(({ root, isSimple }) => (isSimple ? root : []));
    let misses = residues.length > MOST_MISSES ? 0 : MOST_MISSES;
    for (const residue of residues) {
      if (misses++ === MOST_MISSES) break;
      let [x, modulus] = [BigInt(residue), BigInt(prime)];
      for (let lift = 0; lift <= LIFTS; lift++) {
        if (lift > 0) {
          const square = (modulus *= modulus);
          x = newtonStep((reduced[lift] ??= start.map((c) => c % square)), x, square);
        }
        const guess = lift === 0 ? Q.from(2n * x > modulus ? x - modulus : x) : shortestFraction(x, modulus);
        const quotient = deflate(rest, guess);
        if (!quotient) continue;
        roots.push(guess);
        [rest, misses] = [quotient, 0];
        break;
      }
    }
  }
  return { roots, rest };
}
