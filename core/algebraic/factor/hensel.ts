// Hensel lifting: factors modulo a prime become factors modulo a high power of it. Each step doubles the exponent
// (von zur Gathen and Gerhard, Modern Computer Algebra, chapter 15).
import { bitLength } from '../../number/integer';
import { inverseModulo } from '../../number/primes';
import { multiply } from '../../polynomial/multiply';
import { add, degree, leading, scale, subtract, trim, type Polynomial } from '../../polynomial/polynomial';
import { productCost, type Effort } from './effort';
import { ONE, type ResidueRing, type Residues } from './residues';

/** f = lc(f) · ∏ factors, modulo the modulus. The factors are monic. */
export interface Lifted {
  readonly factors: readonly Polynomial[];
  readonly modulus: bigint;
}

/** f = g·h and s·g + t·h = 1, modulo some power of the prime. */
interface Split {
  readonly g: Polynomial;
  readonly h: Polynomial;
  readonly s: Polynomial;
  readonly t: Polynomial;
}

/** p with each coefficient replaced by a residue between −modulus and modulus. */
export const reduced = (p: Polynomial, modulus: bigint): Polynomial => trim(p.map((c) => c % modulus));

/** Divides f by the monic g, modulo the modulus. */
export function divideModulo(
  f: Polynomial,
  g: Polynomial,
  modulus: bigint,
): { quotient: Polynomial; remainder: Polynomial } {
  const n = degree(g);
  const work = [...f];
  for (let top = degree(f); top >= n; top--) {
    const term = work[top] % modulus;
    work[top] = term;
    for (let i = 0; i < n; i++) work[top - n + i] -= term * g[i];
  }
  return { quotient: trim(work.slice(n)), remainder: reduced(work.slice(0, n), modulus) };
}

/**
 * The a and b with a·h + b·g = error and deg b < deg h, modulo known · gain. The error is a multiple of `known`, the
 * modulus of the split, so the work is done on the short quotient.
 */
function corrections({ g, h, s, t }: Split, error: Polynomial, known: bigint, gain: bigint): [Polynomial, Polynomial] {
  const short = trim(error.map((c) => (c / known) % gain));
  const { quotient, remainder } = divideModulo(multiply(s, short), h, gain);
  const other = reduced(add(multiply(t, short), multiply(quotient, g)), gain);
  return [scale(other, known), scale(remainder, known)];
}

/** Lifts the monic f = g·h through the moduli, of which the first is the prime and each divides the square of the last. */
function liftPair(f: Polynomial, start: Split, moduli: readonly bigint[]): Split {
  let split = start;
  for (let step = 1; step < moduli.length; step++) {
    const known = moduli[step - 1];
    const gain = moduli[step] / known;
    const error = subtract(reduced(f, moduli[step]), multiply(split.g, split.h));
    const [forG, forH] = corrections(split, error, known, gain);
    const g = add(split.g, forG);
    const h = add(split.h, forH);
    if (step === moduli.length - 1) return { ...split, g, h };
    const shortfall = subtract([1n], add(multiply(split.s, g), multiply(split.t, h)));
    const [forT, forS] = corrections(split, shortfall, known, gain);
    split = { g, h, s: add(split.s, forS), t: add(split.t, forT) };
  }
  return split;
}

const toIntegers = (f: Residues): Polynomial => Array.from(f, BigInt);

function splitModuloPrime(ring: ResidueRing, left: readonly Residues[], right: readonly Residues[]): Split {
  const productOf = (factors: readonly Residues[]) => factors.reduce((all, next) => ring.multiply(next, all), ONE);
  const g = productOf(left);
  const h = productOf(right);
  const s = ring.invertModulo(g, h);
  const t = ring.invertModulo(h, g);
  return { g: toIntegers(g), h: toIntegers(h), s: toIntegers(s), t: toIntegers(t) };
}

/** Lifts the coprime monic factors of f modulo the ring's prime, to a modulus above 2^bits. */
export function lift(
  f: Polynomial,
  ring: ResidueRing,
  factors: readonly Residues[],
  bits: number,
  effort: Effort,
): Lifted {
  const exponents = [Math.ceil(bits / Math.log2(ring.prime)) + 1];
  while (exponents[0] > 1) exponents.unshift(Math.ceil(exponents[0] / 2));
  const moduli = exponents.map((exponent) => BigInt(ring.prime) ** BigInt(exponent));
  const modulus = leading(moduli);
  const costOfPair = moduli.reduce((sum, step) => sum + productCost(bitLength(step) / 2), 0);

  function liftAll(product: Polynomial, own: readonly Residues[]): Polynomial[] {
    if (own.length === 1) return [product];
    effort.spend(2 * product.length ** 2 * costOfPair);
    const left = own.slice(0, own.length >> 1);
    const right = own.slice(left.length);
    const { g, h } = liftPair(product, splitModuloPrime(ring, left, right), moduli);
    return [...liftAll(g, left), ...liftAll(h, right)];
  }

  effort.require(2 * f.length ** 2 * costOfPair);
  const monic = reduced(scale(f, inverseModulo(leading(f), modulus)), modulus);
  return { factors: liftAll(monic, factors), modulus };
}
