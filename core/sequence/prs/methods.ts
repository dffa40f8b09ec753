// Every remainder sequence of two polynomials, by name.
import { InputError } from '../../errors';
import { finish } from '../../matrix/step';
import { INTEGERS, raised, withParity, type GcdDomain } from '../../number/domain';
import { degree, leading, type Polynomial } from '../../polynomial/polynomial';
import * as R from '../../polynomial/ring';
import { POLYNOMIALS, type Over } from '../../polynomial/ring';
import { unwatched, type Progress } from '../../progress';
import { bubbleSteps, type Stepped } from './bubble';
import { alpak, euclidean, primitive, reduced, subresultant, type Method } from './collins';
import { modular, modularInTwoVariables } from './modular';
import type { PrsMethod } from './names';
import { dodgsonSteps, recursiveSteps } from './sorted';

/** Where the coefficients come from: their domain, and the one method that has to know what they are. */
export interface Coefficients<T> {
  readonly domain: GcdDomain<T>;
  readonly modular: (f: Over<T>, g: Over<T>, progress: Progress) => Generator<Over<T>, T>;
}
export const OVER_INTEGERS: Coefficients<bigint> = { domain: INTEGERS, modular };
export const OVER_POLYNOMIALS: Coefficients<Polynomial> = { domain: POLYNOMIALS, modular: modularInTwoVariables };

const byMatrix = (steps: Stepped): Method =>
  function* (domain, f, g, progress) {
    const run = steps(domain, f, g);
    for (let next = run.next(); ; next = run.next()) {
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
const WHOLE_MATRIX: readonly PrsMethod[] = ['bubble', 'dodgson', 'recursive', 'modular'];
const MOST_BYTES = 200e6;
const MOST_ORDER = 600;

export interface Prs<T> {
  /** From p and q to the last remainder that is not zero. */
  readonly members: readonly Over<T>[];
  /** Contents included, and of sign 1. */
  readonly gcd: Over<T>;
  /** The determinant of sylvester1(p, q). */
  readonly resultant: T;
}

const termsOf = (p: readonly unknown[]): number => p.flat().length;

function checkSize<T>(domain: GcdDomain<T>, p: Over<T>, q: Over<T>): void {
  const order = degree(p) + degree(q);
  const entryBits = order * Math.max(R.longestBits(domain, p), R.longestBits(domain, q));
  if (order > MOST_ORDER || (order * order * entryBits) / 16 > MOST_BYTES)
    throw new InputError(
      `This method holds the whole matrix, of order ${order}, and its limits are order ${MOST_ORDER} and 200 MB. ` +
        'The method “subresultant” holds two rows.',
    );
}

/** The sequence of two polynomials that are not zero. If p has the lower degree, it is also the first remainder. */
export function remainderSequence<T>(
  coefficients: Coefficients<T>,
  method: PrsMethod,
  p: Over<T>,
  q: Over<T>,
  progress: Progress = unwatched,
  onRemainder?: (member: Over<T>) => void,
): Prs<T> {
  const { domain } = coefficients;
  const [n, m] = [degree(p), degree(q)];
  if (n < m) {
    // Exchanging the two groups of rows of Sₖ takes (n − k)(m − k) swaps.
    const { members, gcd, resultant } = remainderSequence(coefficients, method, q, p, progress, onRemainder);
    const swaps = (i: number) => (n - degree(members[i - 1]) + 1) * (m - degree(members[i - 1]) + 1);
    const turned = members.map((f, i) => (i > 1 && SIGN_EXACT.includes(method) ? R.signed(domain, swaps(i), f) : f));
    return { members: [p, ...turned], gcd, resultant: withParity(domain, n * m, resultant) };
  }
  if (m > 0 && WHOLE_MATRIX.includes(method)) checkSize(domain, p, q);
  const members = [p, q];
  let bytes = 0;
  const keep = (member: Over<T>) => {
    if ((bytes += (termsOf(member) * R.longestBits(domain, member)) / 8) > MOST_BYTES)
      throw new InputError('This sequence is larger than the limit of 200 MB in memory.');
    members.push(member);
    onRemainder?.(member);
  };
  const run = () =>
    method === 'modular' ? coefficients.modular(p, q, progress) : METHODS[method](domain, p, q, progress);
  const resultant = m === 0 ? raised(domain, q[0], n) : finish(run(), keep);
  const last = degree(leading(members)) === 0 ? [domain.one] : R.primitivePart(domain, leading(members));
  const gcd = R.scale(domain, last, domain.gcd(R.content(domain, p), R.content(domain, q)));
  return { members, gcd: domain.sign(leading(gcd)) < 0 ? R.negate(domain, gcd) : gcd, resultant };
}
