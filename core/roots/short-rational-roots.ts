// A shortcut for polynomials with many rational roots: find roots modulo a small prime, lift them by Newton's method,
// and guess a fraction for each. Exact division decides, and a root that is missed here is found by another route.
import { abs, bitLength } from '../number/integer';
import { nextPrime } from '../number/primes';
import * as Q from '../number/rational';
import { deflate } from '../polynomial/division';
import { degree, leading, type Polynomial } from '../polynomial/polynomial';
import { newtonStep, rootsModulo } from '../polynomial/roots-modulo';

/** Lifting stops at the prime to the power 2^LIFTS. */
const LIFTS = 4;
/** The search stops after this many roots in a row are no fractions, and does not start with so few roots. */
const MOST_MISSES = 6;
/** Modulo a prime above this, a polynomial without rational roots seldom has more than `MOST_MISSES` roots. */
const SCREENING_PRIME = 60;

export interface Division {
  readonly roots: Q.Rational[];
  /** The polynomial with those roots divided out. */
  rest: Polynomial;
}

/** The least prime above `after` that does not divide lc(p). */
export function nextPrimeFor(p: Polynomial, after: number): number {
  let prime = nextPrime(after);
  while (leading(p) % BigInt(prime) === 0n) prime = nextPrime(prime);
  return prime;
}

/** Many different fractions make the first or the last coefficient long. */
const hasLongEnds = (p: Polynomial): boolean => 4 * (bitLength(leading(p)) + bitLength(p[0] || p[1])) >= degree(p);

/** Tells cheaply whether `shortRationalRoots` is worth its cost on p, which is not constant. */
export function mayHaveManyRationalRoots(p: Polynomial): boolean {
  if (degree(p) <= MOST_MISSES || !hasLongEnds(p)) return false;
  return rootsModulo(p, nextPrimeFor(p, SCREENING_PRIME)).length > MOST_MISSES;
}

/** Of the fractions that Euclid's algorithm finds congruent to x, the one with the least |num·den|. */
function shortestFraction(x: bigint, modulus: bigint): Q.Rational {
  let previous = { num: modulus, den: 0n };
  let current = { num: ((x % modulus) + modulus) % modulus, den: 1n };
  let best = current;
  while (current.num !== 0n) {
    if (abs(current.num * current.den) < abs(best.num * best.den)) best = current;
    const quotient = previous.num / current.num;
    const next = { num: previous.num - quotient * current.num, den: previous.den - quotient * current.den };
    previous = current;
    current = next;
  }
  return Q.rational(best.num, best.den);
}

/** Fractions that a simple root of p modulo a prime may stand for, the shortest first. `reduced` keeps p modulo each power. */
function* guessesFor(residue: number, prime: number, p: Polynomial, reduced: Polynomial[]): Generator<Q.Rational> {
  let x = BigInt(residue);
  let modulus = BigInt(prime);
  yield Q.from(2n * x > modulus ? x - modulus : x);
  for (let lift = 0; lift < LIFTS; lift++) {
    const square = modulus * modulus;
    reduced[lift] ??= p.map((c) => c % square);
    x = newtonStep(reduced[lift], x, square);
    modulus = square;
    yield shortestFraction(x, modulus);
  }
}

/** Divides out the first guess that is a root, and tells whether one was. */
function divideOut(guesses: Iterable<Q.Rational>, division: Division): boolean {
  for (const guess of guesses) {
    const quotient = deflate(division.rest, guess);
    if (!quotient) continue;
    division.roots.push(guess);
    division.rest = quotient;
    return true;
  }
  return false;
}

function divideByPrime(prime: number, division: Division): void {
  const p = division.rest;
  const simpleRoots = rootsModulo(p, prime).filter(({ isSimple }) => isSimple);
  if (simpleRoots.length <= MOST_MISSES) return;
  // With the largest integers divided out first, the coefficients shrink soonest.
  const sizeOf = (residue: number) => Math.min(residue, prime - residue);
  simpleRoots.sort((a, b) => sizeOf(b.root) - sizeOf(a.root));
  const reduced: Polynomial[] = [];
  let misses = 0;
  for (const { root } of simpleRoots) {
    misses = divideOut(guessesFor(root, prime, p, reduced), division) ? 0 : misses + 1;
    if (misses === MOST_MISSES) return;
  }
}

/** Finds some rational roots of the square-free p, which is not constant, and divides them out. */
export function shortRationalRoots(p: Polynomial): Division {
  const division: Division = { roots: [], rest: p };
  if (!hasLongEnds(p)) return division;
  // Roots that meet modulo one prime are mostly apart modulo the next.
  let prime = 0;
  let gain = Infinity;
  while (gain > MOST_MISSES && degree(division.rest) > 0) {
    const before = division.roots.length;
    prime = nextPrimeFor(division.rest, Math.max(prime, 3 * degree(division.rest) + 100));
    divideByPrime(prime, division);
    gain = division.roots.length - before;
  }
  return division;
}
