// Decides which of a polynomial's isolated roots are rational. The denominator of one divides the leading coefficient,
// so an interval narrower than 1/lc holds at most one candidate. The rest of this file avoids refining that far.
import * as D from '../number/dyadic';
import { abs, bitLength } from '../number/integer';
import { nextPrime } from '../number/primes';
import * as Q from '../number/rational';
import { deflate } from '../polynomial/division';
import { degree, leading, type Polynomial } from '../polynomial/polynomial';
import { rootsModulo } from '../polynomial/roots-modulo';
import { liftedCandidates, type SimpleRoots } from './lifted-candidates';
import type { RealRoot } from './real-root';

/** Roots are refined this far at once, since their decimals will need it. */
const FIRST_BITS = 74;
/** Doubles can recognise a fraction whose terms multiply to less than this. */
const MOST_SHORT_PRODUCT = 2 ** 40;
/** Small primes are the cheapest to try, but a structured polynomial often has roots modulo all of them. */
const SMALL_PRIMES = 4;
const ALL_PRIMES = 16;

/** Of some primes, the one modulo which p has the fewest roots and no repeated one. p(0) ≠ 0. */
function fewestRootsModulo(p: Polynomial): SimpleRoots | undefined {
  let best: SimpleRoots | undefined;
  let prime = 2;
  for (let tried = 0; tried < ALL_PRIMES && best?.residues.length !== 0; tried++) {
    if (tried === SMALL_PRIMES) prime = Math.max(prime, 2 * degree(p));
    prime = nextPrime(prime);
    while (leading(p) % BigInt(prime) === 0n || p[0] % BigInt(prime) === 0n) prime = nextPrime(prime);
    const roots = rootsModulo(p, prime);
    if (roots.length < (best?.residues.length ?? Infinity) && roots.every(({ isSimple }) => isSimple))
      best = { prime, residues: roots.map(({ root }) => root) };
  }
  return best;
}

/** Guesses a short fraction that x may be, from its continued fraction in doubles. */
function shortFractionNear(x: number): Q.Rational | null {
  let previous = { num: 0, den: 1 };
  let current = { num: 1, den: 0 };
  let rest = x;
  for (;;) {
    const whole = Math.floor(rest);
    const next = { num: whole * current.num + previous.num, den: whole * current.den + previous.den };
    if (!((1 + Math.abs(next.num)) * next.den < MOST_SHORT_PRODUCT)) return null;
    if (Math.abs(next.num / next.den - x) <= 2 ** -50 * Math.abs(x))
      return Q.rational(BigInt(next.num), BigInt(next.den));
    previous = current;
    current = next;
    rest = 1 / (rest - whole);
  }
}

const simplestInside = ({ lower, upper }: RealRoot): Q.Rational =>
  Q.simplestBetween(D.toRational(lower), D.toRational(upper));

const isInside = (root: RealRoot, x: Q.Rational): boolean =>
  D.compareWith(root.lower, x) < 0 && D.compareWith(root.upper, x) > 0;

/** Each root that is found is divided out, which shortens lc and lets a prime rule out the others. */
class Search {
  constructor(
    public rest: Polynomial,
    public open: readonly RealRoot[],
  ) {}

  /** An interval narrower than 2^this holds at most one candidate. */
  get decisiveWidth(): number {
    return -bitLength(leading(this.rest));
  }

  /** Tests one fraction for each open root: its only candidate if there is just one, and otherwise a guess. */
  test(guessFor: (root: RealRoot) => Q.Rational | null): void {
    const stillOpen: RealRoot[] = [];
    for (const root of this.open) {
      const sure = root.exact ?? this.onlyCandidate(root);
      const value = sure ?? guessFor(root);
      const isFound = value !== null && this.divideOut(root, value);
      if (!isFound && !sure) stillOpen.push(root);
    }
    this.open = stillOpen;
  }

  /** Decides all the open roots from their residues. */
  settleByLifting(simple: SimpleRoots): void {
    const reach = Math.max(...this.open.flatMap(({ lower, upper }) => [lower, upper].map(D.magnitude)));
    for (const value of liftedCandidates(this.rest, simple, reach)) {
      const root = this.open.find((other) => isInside(other, value));
      if (root) this.divideOut(root, value);
    }
    this.open = [];
  }

  private onlyCandidate(root: RealRoot): Q.Rational | null {
    const { rest } = this;
    if (degree(rest) === 1) return Q.rational(-rest[0], rest[1]);
    if (root.widthExponent > this.decisiveWidth) return null;
    const lead = abs(leading(rest));
    const next = { num: D.unitsOf(D.multiply(root.lower, D.dyadic(lead)), 0) + 1n, den: lead };
    // Lowest terms take a gcd, so a candidate outside the interval gives way to an end, which is outside too.
    return isInside(root, next) ? Q.rational(next.num, next.den) : D.toRational(root.upper);
  }

  private divideOut(root: RealRoot, value: Q.Rational): boolean {
    const quotient = root.exact || isInside(root, value) ? deflate(this.rest, value) : null;
    if (!quotient) return false;
    root.exact = value;
    this.rest = quotient;
    return true;
  }
}

/** Marks as exact every rational one among these roots of the square-free p. */
export function markRationalRoots(p: Polynomial, roots: readonly RealRoot[]): void {
  if (p[0] === 0n) for (const root of roots) root.compare(Q.ZERO);
  for (const root of roots) root.refineRelative(FIRST_BITS);
  if (roots.every((root) => root.exact)) return;

  const search = new Search(
    p[0] === 0n ? p.slice(1) : p,
    roots.filter((root) => root.exact?.num !== 0n),
  );
  search.test((root) => shortFractionNear(D.toNumber(root.lower)));
  let simple: SimpleRoots | undefined;
  let reduced: Polynomial | undefined;
  for (let bits = FIRST_BITS; search.open.length > 0; bits *= 2) {
    // A rational root is a root modulo every prime that does not divide lc(p).
    if (reduced !== search.rest) simple = fewestRootsModulo(search.rest);
    reduced = search.rest;
    if (simple?.residues.length === 0) return;
    // Lifting one residue costs about as much as refining two roots all the way.
    if (simple && bits > FIRST_BITS && 2 * simple.residues.length <= search.open.length)
      return search.settleByLifting(simple);
    for (const root of search.open)
      root.refine(Math.max(search.decisiveWidth, Math.min(D.magnitude(root.lower), 0) - bits));
    search.test(simplestInside);
  }
}
