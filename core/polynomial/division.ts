import { abs } from '../number/integer';
import type { Rational } from '../number/rational';
import { modularQuotient, modularQuotientCost } from './division-modular';
import { powersIn } from './multiply';
import { coefficientBits, degree, leading, trim, type Polynomial } from './polynomial';

/** With fewer terms than this in the divisor or the quotient, primes never pay. */
const MODULAR_TERMS = 12;

/** lc(g)^(deg f − deg g + 1) · rem(f, g), for deg f ≥ deg g ≥ 0. */
export function pseudoRemainder(f: Polynomial, g: Polynomial): Polynomial {
  const m = degree(g);
  const lead = leading(g);
  const rest = [...f];
  // A coefficient of f is scaled only when the divisor first reaches it, so a long gap costs no full passes.
  let owed = 1n;
  for (let k = degree(f) - m; k >= 0; k--) {
    rest[k] *= owed;
    const top = rest.pop() ?? 0n;
    for (let j = 0; j < m; j++) rest[k + j] = top === 0n ? lead * rest[k + j] : lead * rest[k + j] - top * g[j];
    if (k > 0) owed *= lead;
  }
  return trim(rest);
}

/** f / g by long division, or null where that is not exact. `powers` are those of g's terms below the leading one. */
function longQuotient(f: Polynomial, g: Polynomial, powers: readonly number[]): Polynomial | null {
  const m = degree(g);
  const rest = [...f];
  const quotient = new Array<bigint>(f.length - m);
  for (let k = degree(quotient); k >= 0; k--) {
    const top = rest[m + k] / g[m];
    if (top * g[m] !== rest[m + k]) return null;
    quotient[k] = top;
    if (top === 0n) continue;
    for (const j of powers) rest[k + j] -= top * g[j];
  }
  return rest.slice(0, m).every((c) => c === 0n) ? quotient : null;
}

/** Whether primes are likely to be quicker than long division by a g with so many terms. */
function suitsPrimes(f: Polynomial, g: Polynomial, terms: number): boolean {
  const steps = f.length - degree(g);
  if (Math.min(terms, steps) < MODULAR_TERMS) return false;
  const bits = coefficientBits(f);
  const wordsOfF = bits / 64;
  const wordsOfG = coefficientBits(g) / 64;
  const nanosecondsForProduct = 50 + 3 * wordsOfF + 1.5 * wordsOfG * Math.max(0, wordsOfF - wordsOfG);
  return modularQuotientCost(f, g, bits) < steps * terms * nanosecondsForProduct;
}

/** f / g in ℤ[x] for g ≠ 0, or null where g does not divide f there. */
export function exactQuotient(f: Polynomial, g: Polynomial): Polynomial | null {
  if (f.length === 0) return f;
  if (f.length < g.length || leading(f) % leading(g) !== 0n) return null;
  const powers = powersIn(g).slice(0, -1);
  const byPrimes = suitsPrimes(f, g, powers.length) ? modularQuotient(f, g) : undefined;
  return byPrimes === undefined ? longQuotient(f, g, powers) : byPrimes;
}

/** f / g, where g is known to divide f in ℤ[x]. It throws a `RangeError` otherwise. */
export function divide(f: Polynomial, g: Polynomial): Polynomial {
  const quotient = exactQuotient(f, g);
  if (!quotient) throw new RangeError('expected a polynomial division without remainder');
  return quotient;
}

/** p / (x − root) by Horner's rule, or null where that leaves a remainder. */
function deflateInteger(p: Polynomial, root: bigint): Polynomial | null {
  const quotient = new Array<bigint>(degree(p));
  let value = leading(p);
  // A true quotient has no coefficient above ‖p‖₁. That stops the numbers from growing when this is no root.
  const limit = abs(root) >> 16n === 0n ? null : BigInt(p.length) << BigInt(coefficientBits(p));
  const stepsBetweenChecks = abs(root) >> 1024n === 0n ? 8 : 1;
  for (let i = degree(quotient); i >= 0; i--) {
    quotient[i] = value;
    value = value * root + p[i];
    if (limit && i % stepsBetweenChecks === 0 && abs(value) > limit) return null;
  }
  return value === 0n ? quotient : null;
}

const reversed = (p: Polynomial): Polynomial => [...p].reverse();

/** p / (den·x − num) for p ≠ 0, or null where num/den is no root. By Gauss's lemma the quotient is integral. */
export function deflate(p: Polynomial, { num, den }: Rational): Polynomial | null {
  if (num === 0n) return p[0] === 0n ? p.slice(1) : null;
  // The leading coefficient of the quotient and its two lowest must be whole.
  if (p.length < 2 || leading(p) % den !== 0n || p[0] % num !== 0n) return null;
  if (((p[0] / num) * den + p[1]) % num !== 0n) return null;
  if (den === 1n) return deflateInteger(p, num);
  if (abs(num) === 1n) {
    // The reversed polynomial has the whole root ±den.
    const quotient = deflateInteger(reversed(p), num * den);
    return quotient && reversed(quotient).map((c) => -num * c);
  }
  // Dividing by the larger of the two at each step keeps the numbers from growing when x is no root.
  if (den >= abs(num)) return exactQuotient(p, [-num, den]);
  const quotient = exactQuotient(reversed(p), [den, -num]);
  return quotient && reversed(quotient);
}
