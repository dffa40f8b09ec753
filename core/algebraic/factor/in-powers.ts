// Polynomials in a power of x. Capelli's lemma: for an irreducible h with a root α and a prime q, h(x^q) is irreducible
// unless α is a q-th power in ℚ(α).
import { abs } from '../../number/integer';
import { nextPrime } from '../../number/primes';
import { rational } from '../../number/rational';
import { degree, leading, type Polynomial } from '../../polynomial/polynomial';
import { rootsModulo } from '../../polynomial/roots-modulo';
import { exactRoot } from '../powers';

/** h has one root for each prime on average, and at least half of those are witnesses where there are any. */
const WITNESS_PRIMES = 24;

/** The largest k for which p is a polynomial in x^k. It needs a degree of at least 1. */
export function powerStep(p: Polynomial): number {
  const divides = (step: number) => degree(p) % step === 0 && p.every((c, i) => c === 0n || i % step === 0);
  let step = p.findIndex((c, i) => i > 0 && c !== 0n);
  while (!divides(step)) step--;
  return step;
}

/** The g with g(x^step) = p. */
export const contract = (p: Polynomial, step: number): Polynomial => p.filter((_, i) => i % step === 0);

/** p(x^step). */
export const expand = (p: Polynomial, step: number): Polynomial =>
  Array.from({ length: degree(p) * step + 1 }, (_, i) => (i % step === 0 ? p[i / step] : 0n));

/** The product of the roots of h is a q-th power if each is. */
function hasPowerNorm(h: Polynomial, q: number): boolean {
  const signedConstant = degree(h) % 2 === 0 ? h[0] : -h[0];
  if (signedConstant < 0n && q === 2) return false;
  const { num, den } = rational(abs(h[0]), leading(h));
  return exactRoot(num, q) !== null && exactRoot(den, q) !== null;
}

/** Euler's criterion, for a prime that is 1 modulo q and a residue that is not 0. */
function isPowerModulo(residue: number, q: number, prime: number): boolean {
  let power = 1;
  for (let i = 0; i < (prime - 1) / q; i++) power = (power * residue) % prime;
  return power === 1;
}

/** A simple root modulo a prime lifts to α among the p-adic numbers, so it is a q-th power if α is. */
function hasWitness(h: Polynomial, q: number): boolean {
  let prime = 2;
  for (let tried = 0; tried < WITNESS_PRIMES; tried++) {
    do prime = nextPrime(prime);
    while (prime % q !== 1 || leading(h) % BigInt(prime) === 0n);
    const roots = rootsModulo(h, prime).filter(({ root, isSimple }) => isSimple && root !== 0);
    if (roots.some(({ root }) => !isPowerModulo(root, q, prime))) return true;
  }
  return false;
}

/** True is a proof that h(x^q) is irreducible, for an irreducible h with h(0) ≠ 0 and a prime q. False says nothing. */
export const staysIrreducible = (h: Polynomial, q: number): boolean => !hasPowerNorm(h, q) || hasWitness(h, q);
