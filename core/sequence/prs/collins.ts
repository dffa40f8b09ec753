// The remainder sequences of Collins (1967). They differ only in what is divided out of each remainder.
import { InputError } from '../../errors';
import { raised, type GcdDomain } from '../../number/domain';
import { degree, leading } from '../../polynomial/polynomial';
import * as R from '../../polynomial/ring';
import type { Over } from '../../polynomial/ring';
import type { Progress } from '../../progress';
import { SubresultantRecurrence, type Remainder } from '../subresultant-recurrence';

/** Yields the members after p and q, for deg p ≥ deg q ≥ 1, and returns the resultant. */
export type Method = <T>(domain: GcdDomain<T>, p: Over<T>, q: Over<T>, progress: Progress) => Generator<Over<T>, T>;

const MOST_EUCLIDEAN_DIGITS = 100_000;

/** A sequence from its rule for one remainder. The subresultants' leading coefficients run along, for the resultant. */
function* sequence<T>(
  domain: GcdDomain<T>,
  p: Over<T>,
  q: Over<T>,
  progress: Progress,
  remainderOf: (f: Over<T>, g: Over<T>) => Remainder<T>,
): Generator<Over<T>, T> {
  const recurrence = new SubresultantRecurrence(domain, p, q);
  let f = p;
  let g = q;
  while (degree(g) > 0) {
    const remainder = remainderOf(f, g);
    if (remainder.member.length === 0) return domain.zero;
    yield remainder.member;
    recurrence.follow(f, remainder);
    f = g;
    g = remainder.member;
    progress(1 - degree(g) / degree(q));
  }
  return recurrence.principalMinor();
}

/** The size of the longest coefficient. One that is a polynomial itself counts with all its terms. */
function coefficientSize<T>(domain: GcdDomain<T>, f: Over<T>): number {
  const terms = Math.max(...f.map((c) => (Array.isArray(c) ? c.length : 1)));
  return terms * R.longestBits(domain, f);
}

function checkEuclideanGrowth<T>(domain: GcdDomain<T>, f: Over<T>, g: Over<T>): void {
  const bits = coefficientSize(domain, f) + (degree(f) - degree(g) + 1) * coefficientSize(domain, g);
  if (bits * Math.log10(2) <= MOST_EUCLIDEAN_DIGITS) return;
  throw new InputError(
    `The Euclidean sequence stops after degree ${degree(g)}: its next coefficients would pass the limit of ` +
      '100,000 digits. It divides nothing out, so they grow about 2.4 times longer at each step. ' +
      'The method “subresultant” keeps them short.',
  );
}

/** Divides nothing out. After the first remainder, it throws an `InputError` before one passes 100,000 digits. */
export const euclidean: Method = (domain, p, q, progress) =>
  sequence(domain, p, q, progress, (f, g) => {
    if (f !== p) checkEuclideanGrowth(domain, f, g);
    const { rest, rank } = R.euclideanRemainder(domain, f, g);
    return { member: rest, alpha: raised(domain, leading(g), rank), beta: domain.one };
  });

/** Divides each remainder by its content. */
export const primitive: Method = (domain, p, q, progress) =>
  sequence(domain, p, q, progress, (f, g) => {
    const { rest, rank } = R.euclideanRemainder(domain, f, g);
    const content = R.content(domain, rest);
    return { member: R.scaleDown(domain, rest, content), alpha: raised(domain, leading(g), rank), beta: content };
  });

/** Takes the common factors out around every single cancellation, as the ALPAK system did. */
export const alpak: Method = (domain, p, q, progress) =>
  sequence(domain, p, q, progress, (f, g) => {
    let member = f;
    let alpha = domain.one;
    let beta = domain.one;
    while (member.length >= g.length) {
      const common = domain.gcd(leading(member), leading(g));
      const a = domain.divide(leading(member), common);
      const b = domain.divide(leading(g), common);
      const rest = R.combine(domain, b, member, a, g, degree(member) - degree(g));
      const content = R.content(domain, rest);
      member = R.scaleDown(domain, rest, content);
      alpha = domain.multiply(alpha, b);
      beta = domain.multiply(beta, content);
    }
    return { member, alpha, beta };
  });

/** Divides each pseudo-remainder by the factor that the one before was multiplied by (Theorem 1). */
export const reduced: Method = (domain, p, q, progress) => {
  let alpha = domain.one;
  return sequence(domain, p, q, progress, (f, g) => {
    const beta = alpha;
    alpha = raised(domain, leading(g), degree(f) - degree(g) + 1);
    const member = R.scaleDown(domain, R.pseudoRemainder(domain, f, g), beta);
    return { member, alpha, beta };
  });
};

/**
 * Yields the subresultants themselves (Theorem 2). The theorem's divisor is a product of powers of all earlier leading
 * coefficients, with exponents that can double at every gap. The recurrence keeps that product from step to step.
 */
export const subresultant: Method = function* (domain, p, q, progress) {
  const recurrence = new SubresultantRecurrence(domain, p, q);
  let f = p;
  let g = q;
  while (degree(g) > 0) {
    const member = R.scaleDown(domain, R.pseudoRemainder(domain, f, g), recurrence.divisor());
    if (member.length === 0) return domain.zero;
    yield member;
    recurrence.advance(degree(member), leading(member));
    f = g;
    g = member;
    progress(1 - degree(g) / degree(q));
  }
  return recurrence.principalMinor();
};

/**
 * Gives the gcd of p and q, contents included and of sign 1, from the `last` member that is not zero of any of their
 * remainder sequences (§3).
 */
export function gcdFromLastMember<T>(domain: GcdDomain<T>, p: Over<T>, q: Over<T>, last: Over<T>): Over<T> {
  const commonContent = R.content(domain, [...p, ...q]);
  const commonPart = degree(last) === 0 ? [domain.one] : R.primitivePart(domain, last);
  const gcd = R.scale(domain, commonPart, commonContent);
  return domain.sign(leading(gcd)) < 0 ? R.negate(domain, gcd) : gcd;
}
