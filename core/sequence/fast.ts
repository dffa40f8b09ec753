// Chooses the fastest way to the members that `vvpg.ts` defines. `npm run bench -- thresholds` measures each limit.
import { InputError } from '../errors';
import { paritySign } from '../number/integer';
import { degree, derivative, negate, primitivePart, type Polynomial } from '../polynomial/polynomial';
import { PellGordonSigns } from './pell-gordon';
import { isCheap, primitiveStep } from './primitive-step';
import { bytesOf, hadamardBits, likelySizes } from './shape';
import { subresultantsByContents } from './subresultants-by-contents';
import { modularSubresultants, primesNeeded } from './subresultants-modular';
import { roundedSubresultants } from './subresultants-rounded';

/** Primes pay from this many coefficients in all the members, as long as their tables stay small. */
const MODULAR_TERMS = 1500;
const MOST_PRIMES = 3600;
const MOST_PRIMES_PER_DEGREE = 30;

/** Three members and their text have to fit in a process. */
const MOST_MEMBER_BYTES = 60e6;

function checkMemory(f: Polynomial, g: Polynomial): void {
  if ((g.length * hadamardBits(f, g)(1)) / 8 < MOST_MEMBER_BYTES) return;
  const largest = Math.max(0, ...likelySizes(f, g).map((size) => bytesOf([size])));
  if (largest > MOST_MEMBER_BYTES)
    throw new InputError(
      `One member of this sequence may take ${Math.round(largest / 1e6)} MB, and the limit in memory is 60 MB. ` +
        'The roots can still be counted and isolated.',
    );
}

function generalSubresultants(f: Polynomial, g: Polynomial): Iterable<Polynomial> {
  const primes = g.length ** 2 / 2 < MODULAR_TERMS ? Infinity : primesNeeded(f, g);
  const isModular =
    primes <= Math.min(MOST_PRIMES, MOST_PRIMES_PER_DEGREE * degree(g)) &&
    likelySizes(f, g).reduce((sum, { terms }) => sum + terms, 0) >= Math.max(MODULAR_TERMS, g.length ** 2 / 8);
  return (isModular ? modularSubresultants : roundedSubresultants)(f, g);
}

/** Goes on with `rest`, past the members already given, if `first` returns false. */
function* orElse(first: Generator<Polynomial, boolean>, rest: () => Iterable<Polynomial>): Generator<Polynomial, void> {
  let [given, step] = [0, first.next()];
  for (; !step.done; step = first.next(), given++) yield step.value;
  if (!step.value) for (const member of rest()) if (given-- <= 0) yield member;
}

/** The subresultants S(dᵢ − 1) that follow f and g, for deg f ≥ deg g. */
export function subresultants(f: Polynomial, g: Polynomial): Iterable<Polynomial> {
  if (degree(g) < 1) return [];
  checkMemory(f, g);
  return orElse(subresultantsByContents(f, g), () => generalSubresultants(f, g));
}

/** The Van Vleck–Pell–Gordon sequence: each subresultant with the sign that sylvester2 and Pell and Gordon give it. */
export function* sturmSequence(p: Polynomial, q = derivative(p), method = subresultants): Generator<Polynomial, void> {
  let [f, g] = [p, q];
  const rest = method(f, g);
  yield f;
  if (g.length > 0) yield g;
  const signs = new PellGordonSigns();
  for (const subresultant of rest) {
    const j = degree(p) - degree(g) + 1;
    const sign = paritySign((j * (j - 1)) / 2) * signs.next(f, g).sign;
    [f, g] = [g, sign > 0 ? subresultant : negate(subresultant)];
    yield g;
  }
}

/** The same members over their contents. */
export function primitiveSequence(p: Polynomial, q = derivative(p)): Generator<Polynomial, void> {
  function* whileCheap(): Generator<Polynomial, boolean> {
    let [f, g] = [primitivePart(p), primitivePart(q)];
    yield f;
    while (g.length > 0) {
      yield g;
      if (degree(g) === 0) break;
      const step = primitiveStep(f, g);
      if (!isCheap(step)) return false;
      [f, g] = [g, step.member];
    }
    return true;
  }
  return orElse(whileCheap(), function* () {
    for (const member of sturmSequence(p, q)) yield primitivePart(member);
  });
}
