// The Van Vleck–Pell–Gordon method: §3 of Akritas, Malaschonok and Vigklas (2014), whose equation numbers are used here.
//
// Every pair of rows of sylvester2(p, q) repeats the pair above it. So the matrix is triangularized one small window
// at a time, and each window ends in a multiple of the next remainder. Which multiple is not known in advance, nor is
// its sign. One minor of sylvester2 settles the size, and the theorem of Pell and Gordon settles the sign.
import type { Rows } from '../matrix/matrix';
import type { Step } from '../matrix/step';
import { shifts, sortingSwaps } from '../matrix/sylvester';
import { multipleInLastRow, triangularize } from '../matrix/triangularize';
import { INTEGERS, negated, withParity, type Domain } from '../number/domain';
import type { Sign } from '../number/integer';
import { degree, derivative, leading, type Polynomial } from '../polynomial/polynomial';
import { scale, scaleDown, type Over } from '../polynomial/ring';
import { pairsOfRows } from './minors';
import { PellGordonSigns } from './pell-gordon';
import { SubresultantRecurrence } from './subresultant-recurrence';
import { stepsInWholeMatrix, type Round } from './vvpg-round';

/** An integral domain whose elements have signs, such as ℤ or a real number field. */
export interface OrderedDomain<T> extends Domain<T> {
  sign(a: T): Sign;
}

/** Lays out the paper's matrix M: x^δ·g, …, x·g, f, g for δ = deg f − deg g. A gap makes it longer than three rows. */
export function windowOf<T>(domain: Domain<T>, f: Over<T>, g: Over<T>): Rows<T> {
  const drop = degree(f) - degree(g);
  const raisedRows = shifts(domain, g, drop + 1).slice(0, drop);
  return [...raisedRows, f, g];
}

/** Yields one round for each remainder after p and q, for deg p ≥ deg q ≥ 0, and a last one if a remainder is zero. */
function* rounds<T>(domain: OrderedDomain<T>, p: Over<T>, q: Over<T>): Generator<Round<T>, void> {
  const subresultants = new SubresultantRecurrence(domain, p, q);
  const signs = new PellGordonSigns();
  let f = p;
  let g = q;
  while (degree(g) > 0) {
    // Equation (3): the last row of the triangular window is the candidate s, a multiple of rem(f, g).
    const window = windowOf(domain, f, g);
    const steps = triangularize(domain, window);
    const candidate = leading(leading(steps).rows);
    if (candidate.length === 0) {
      yield { f, g, window, steps, found: null };
      return;
    }

    // Det(i, j) / ρ₋₁, the first minor that is not zero. The paper evaluates this determinant, but the pivots so far
    // give it: it leads the next subresultant, with the rows in pairs where the subresultant has them sorted.
    const alpha = multipleInLastRow(domain, steps, window.length - 2, window.length);
    const subresultantLead = subresultants.follow(f, { member: candidate, alpha, beta: domain.one });
    const minor = withParity(domain, sortingSwaps(pairsOfRows(p, g)), subresultantLead);

    // Expression (5): the minor with the sign of Pell and Gordon is the member's leading coefficient.
    const working = signs.afterDrop(degree(f) - degree(g), domain.sign(leading(g)));
    const lead = working.sign > 0 ? minor : negated(domain, minor);

    // Expression (4): the candidate is scaled to begin with that coefficient. By (6), all the others are minors too.
    const member = scaleDown(domain, scale(domain, candidate, lead), leading(candidate));

    yield { f, g, window, steps, found: { member, working } };
    f = g;
    g = member;
  }
}

/**
 * Yields p ≠ 0, then q unless it is zero, then a positive multiple of each negated remainder, for deg p ≥ deg q. Up to
 * sign, the coefficients are the bordered minors of sylvester2(p, q) over lc(p)^(deg p − deg q). The last member is a gcd.
 */
export function* vvpgSequenceOver<T>(domain: OrderedDomain<T>, p: Over<T>, q: Over<T>): Generator<Over<T>, void> {
  yield p;
  if (q.length === 0) return;
  yield q;
  for (const { found } of rounds(domain, p, q)) {
    if (found) yield found.member;
  }
}

/** Yields the Sturm sequence of p ≠ 0 over ℤ, or the like sequence that starts with another q of no higher degree. */
export const vvpgSequence = (p: Polynomial, q = derivative(p)): Generator<Polynomial, void> =>
  vvpgSequenceOver(INTEGERS, p, q);

/** Yields the same computation as steps in the whole of sylvester2(p, q), the paper's S′, for deg p ≥ deg q ≥ 0. */
export const vvpgSteps = (p: Polynomial, q: Polynomial): Generator<Step<bigint>, void> =>
  stepsInWholeMatrix(INTEGERS, p, q, rounds(INTEGERS, p, q));
