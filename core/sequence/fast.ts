// Chooses the fastest way to the members that `vvpg.ts` defines. Up to sign they are the subresultants, which come
//
// - as short primitive members times a long factor, while the members stay short (orthogonal polynomials and the like);
// - otherwise modulo many primes at once, where the sequence has enough coefficients to pay for the primes' tables;
// - otherwise from the recurrence, with rounding in place of division.
//
// `npm run bench -- thresholds` measures each limit.
import { InputError } from '../errors';
import { sortingSwaps } from '../matrix/sylvester';
import { paritySign } from '../number/integer';
import { degree, derivative, negate, primitivePart, type Polynomial } from '../polynomial/polynomial';
import { withFallback, type Attempt } from './fallback';
import { pairsOfRows } from './minors';
import { PellGordonSigns } from './pell-gordon';
import { isCheap, primitiveStep } from './primitive-step';
import { bytesOf, hadamardBits, likelySizes } from './shape';
import { subresultantsByContents } from './subresultants-by-contents';
import { modularSubresultants, primesNeeded } from './subresultants-modular';
import { roundedSubresultants } from './subresultants-rounded';

/** Primes pay from this many coefficients in all the members… */
const MODULAR_TERMS = 1500;
/** …if at least this share of a dense sequence's coefficients are not zero… */
const MODULAR_DENSITY = 1 / 4;
/** …and as long as their tables stay small. */
const MOST_PRIMES = 3600;
const MOST_PRIMES_PER_DEGREE = 30;

/** Three members and their text have to fit in a process. */
const MOST_MEMBER_MEGABYTES = 60;

function checkMemory(f: Polynomial, g: Polynomial): void {
  // No member has more terms than g, or longer ones than the resultant. That settles all but huge input at no cost.
  const boundInBytes = (g.length * hadamardBits(f, g)(1)) / 8;
  if (boundInBytes / 1e6 < MOST_MEMBER_MEGABYTES) return;
  const megabytes = Math.max(0, ...likelySizes(f, g).map((size) => bytesOf([size]) / 1e6));
  if (megabytes <= MOST_MEMBER_MEGABYTES) return;
  throw new InputError(
    `One member of this sequence may take ${Math.round(megabytes)} MB, and the limit in memory is ` +
      `${MOST_MEMBER_MEGABYTES} MB. The roots can still be counted and isolated.`,
  );
}

/** The tests stand in the order of their cost. */
function primesPay(f: Polynomial, g: Polynomial): boolean {
  const denseTerms = g.length ** 2 / 2;
  if (denseTerms < MODULAR_TERMS) return false;
  if (primesNeeded(f, g) > Math.min(MOST_PRIMES, MOST_PRIMES_PER_DEGREE * degree(g))) return false;
  const terms = likelySizes(f, g).reduce((sum, size) => sum + size.terms, 0);
  return terms >= Math.max(MODULAR_TERMS, MODULAR_DENSITY * denseTerms);
}

/**
 * Gives the subresultants that follow f and g, one for each remainder, for deg f ≥ deg g. It throws an `InputError` at
 * once if one of them would not fit in memory.
 */
export function subresultants(f: Polynomial, g: Polynomial): Iterable<Polynomial> {
  if (degree(g) < 1) return [];
  checkMemory(f, g);
  const general = () => (primesPay(f, g) ? modularSubresultants(f, g) : roundedSubresultants(f, g));
  return withFallback(subresultantsByContents(f, g), general);
}

/**
 * Yields the same members as `vvpgSequence`, for p ≠ 0 and a q of no higher degree: each subresultant that `method`
 * finds, with the sign that sylvester2 and Pell and Gordon give it. It throws as `method` does, before the first member.
 */
export function* sturmSequence(p: Polynomial, q = derivative(p), method = subresultants): Generator<Polynomial, void> {
  const remainders = method(p, q);
  yield p;
  if (q.length === 0) return;
  yield q;

  const signs = new PellGordonSigns();
  let f = p;
  let g = q;
  for (const subresultant of remainders) {
    const signOfMinors = paritySign(sortingSwaps(pairsOfRows(p, g)));
    const sign = signOfMinors * signs.next(f, g).sign;
    const member = sign > 0 ? subresultant : negate(subresultant);
    yield member;
    f = g;
    g = member;
  }
}

function* primitiveWhileCheap(p: Polynomial, q: Polynomial): Attempt {
  let f = primitivePart(p);
  let g = primitivePart(q);
  yield f;
  while (g.length > 0) {
    yield g;
    if (degree(g) === 0) break;
    const step = primitiveStep(f, g);
    if (!isCheap(step)) return false;
    f = g;
    g = step.member;
  }
  return true;
}

function* primitiveParts(members: Iterable<Polynomial>): Generator<Polynomial, void> {
  for (const member of members) yield primitivePart(member);
}

/** Yields the members of `sturmSequence`, each divided by its content. */
export const primitiveSequence = (p: Polynomial, q = derivative(p)): Generator<Polynomial, void> =>
  withFallback(primitiveWhileCheap(p, q), () => primitiveParts(sturmSequence(p, q)));
