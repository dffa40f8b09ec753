// Every remainder sequence of two polynomials, by name.
import { InputError } from '../../errors';
import { finish } from '../../matrix/step';
import { INTEGERS, raised, withParity, type GcdDomain } from '../../number/domain';
import { degree, leading, type Polynomial } from '../../polynomial/polynomial';
import * as R from '../../polynomial/ring';
import { POLYNOMIALS, type Over } from '../../polynomial/ring';
import { unwatched, type Progress } from '../../progress';
import { bubbleSteps, type Stepped } from './bubble';
import { alpak, euclidean, gcdFromLastMember, primitive, reduced, subresultant, type Method } from './collins';
import { modular, modularInTwoVariables, type Modular } from './modular';
import type { PrsMethod } from './names';
import { dodgsonSteps, recursiveSteps } from './sorted';

/** Where the coefficients come from: their domain, and the one method that has to know what they are. */
export interface Coefficients<T> {
  readonly domain: GcdDomain<T>;
  readonly modular: Modular<T>;
}

/** ℤ, for polynomials in one letter. */
export const OVER_INTEGERS: Coefficients<bigint> = { domain: INTEGERS, modular };

/** ℤ[y], for polynomials in two letters. `nested.ts` goes on from here to any number. */
export const OVER_POLYNOMIALS: Coefficients<Polynomial> = { domain: POLYNOMIALS, modular: modularInTwoVariables };

/** A remainder sequence of p and q, with what follows from it. */
export interface Prs<T> {
  /** From p and q to the last remainder that is not zero. */
  readonly members: readonly Over<T>[];
  /** Contents included, and of sign 1. */
  readonly gcd: Over<T>;
  /** The determinant of sylvester1(p, q). */
  readonly resultant: T;
}

/** Keeps the members of a method that yields its steps. */
const byMatrix = (stepsOf: Stepped): Method =>
  function* (domain, p, q, progress) {
    const steps = stepsOf(domain, p, q);
    for (;;) {
      const next = steps.next();
      if (next.done) return next.value;
      const { action, active, rows } = next.value;
      if (active) progress(active[0] / rows.length);
      if (action.kind === 'member') yield action.member;
    }
  };

const METHODS: Readonly<Record<Exclude<PrsMethod, 'modular'>, Method>> = {
  euclidean,
  alpak,
  primitive,
  reduced,
  subresultant,
  bubble: byMatrix(bubbleSteps),
  dodgson: byMatrix(dodgsonSteps),
  recursive: byMatrix(recursiveSteps),
};

/** These give the subresultants with their signs. */
const SIGN_EXACT: readonly PrsMethod[] = ['subresultant', 'dodgson', 'recursive', 'modular'];
/** These hold the whole matrix in memory. */
const WHOLE_MATRIX: readonly PrsMethod[] = ['bubble', 'dodgson', 'recursive', 'modular'];
const MOST_BYTES = 200e6;
const MOST_ORDER = 600;

/** How many integers stand in a polynomial, at any depth. */
const integersIn = (p: unknown): number =>
  Array.isArray(p) ? p.reduce((count: number, c) => count + integersIn(c), 0) : 1;

function checkMatrixSize<T>(domain: GcdDomain<T>, p: Over<T>, q: Over<T>): void {
  const order = degree(p) + degree(q);
  const entryBytes = (order * Math.max(R.longestBits(domain, p), R.longestBits(domain, q))) / 8;
  const triangleBytes = (order * order * entryBytes) / 2;
  if (order <= MOST_ORDER && triangleBytes <= MOST_BYTES) return;
  throw new InputError(
    `This method holds the whole matrix, of order ${order}, and its limits are order ${MOST_ORDER} and 200 MB. ` +
      'The method “subresultant” holds two rows.',
  );
}

/** The sequence of p and q from that of q and p, where p has the lower degree. */
function exchanged<T>(domain: GcdDomain<T>, method: PrsMethod, { members, gcd, resultant }: Prs<T>): Prs<T> {
  const [q, p] = members;
  /** Exchanging the two groups of rows of Sₖ takes this many swaps. */
  const swaps = (k: number) => (degree(p) - k) * (degree(q) - k);
  const withSign = (member: Over<T>, i: number) =>
    i > 1 && SIGN_EXACT.includes(method) ? R.signed(domain, swaps(degree(members[i - 1]) - 1), member) : member;
  return { members: [p, ...members.map(withSign)], gcd, resultant: withParity(domain, swaps(0), resultant) };
}

/**
 * Gives a remainder sequence of two polynomials that are not zero. If p has the lower degree, it is also the first
 * remainder. `onRemainder` sees each later one as it is found. It throws an `InputError` at a method's limit of size.
 */
export function remainderSequence<T>(
  coefficients: Coefficients<T>,
  method: PrsMethod,
  p: Over<T>,
  q: Over<T>,
  progress: Progress = unwatched,
  onRemainder?: (member: Over<T>) => void,
): Prs<T> {
  const { domain } = coefficients;
  if (degree(p) < degree(q))
    return exchanged(domain, method, remainderSequence(coefficients, method, q, p, progress, onRemainder));

  const members = [p, q];
  if (degree(q) === 0)
    return { members, gcd: gcdFromLastMember(domain, p, q, q), resultant: raised(domain, q[0], degree(p)) };

  if (WHOLE_MATRIX.includes(method)) checkMatrixSize(domain, p, q);
  const run = method === 'modular' ? coefficients.modular(p, q, progress) : METHODS[method](domain, p, q, progress);
  let bytes = 0;
  const resultant = finish(run, (member) => {
    bytes += (integersIn(member) * R.longestBits(domain, member)) / 8;
    if (bytes > MOST_BYTES) throw new InputError('This sequence is larger than the limit of 200 MB in memory.');
    members.push(member);
    onRemainder?.(member);
  });
  return { members, gcd: gcdFromLastMember(domain, p, q, leading(members)), resultant };
}
