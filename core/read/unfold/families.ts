// The coefficients of the classical orthogonal polynomials. Each family solves a differential equation of the second
// order, and comparing powers in it gives each coefficient from the next higher one.
import * as Q from '../../number/rational';
import type { FamilyName } from '../syntax/syntax';
import type { Terms } from '../terms';
import { binomial } from './numbers';

/** A family with only even or only odd powers, where c(k − 2) = −c(k) · k(k − 1) / divisor. */
interface Symmetric {
  leading(n: bigint): Q.Rational;
  divisor(n: bigint, k: bigint): bigint;
}

const SYMMETRIC: Readonly<Record<Exclude<FamilyName, 'laguerre'>, Symmetric>> = {
  chebyshevT: {
    leading: (n) => Q.from(n === 0n ? 1n : 2n ** (n - 1n)),
    divisor: (n, k) => (n - k + 2n) * (n + k - 2n),
  },
  chebyshevU: { leading: (n) => Q.from(2n ** n), divisor: (n, k) => (n - k + 2n) * (n + k) },
  legendre: {
    leading: (n) => Q.rational(binomial(2n * n, n), 2n ** n),
    divisor: (n, k) => (n - k + 2n) * (n + k - 1n),
  },
  hermite: { leading: (n) => Q.from(2n ** n), divisor: (n, k) => 2n * (n - k + 2n) },
  hermiteHe: { leading: () => Q.ONE, divisor: (n, k) => n - k + 2n },
};

function symmetricTerms({ leading, divisor }: Symmetric, n: bigint): Terms {
  let coefficient = leading(n);
  const terms = new Map([[Number(n), coefficient]]);
  for (let k = n; k >= 2n; k -= 2n) {
    coefficient = Q.multiply(coefficient, Q.rational(-k * (k - 1n), divisor(n, k)));
    terms.set(Number(k) - 2, coefficient);
  }
  return terms;
}

/** c(n) = (−1)ⁿ / n!, and c(k − 1) = −c(k) · k(k + α) / (n − k + 1). */
function laguerreTerms(n: bigint, alpha: Q.Rational): Terms {
  let coefficient = Q.ONE;
  for (let k = 1n; k <= n; k++) coefficient = Q.divide(coefficient, Q.from(-k));
  const terms = new Map([[Number(n), coefficient]]);
  for (let k = n; k >= 1n; k--) {
    const ratio = Q.multiply(Q.rational(-k, n - k + 1n), Q.add(Q.from(k), alpha));
    coefficient = Q.multiply(coefficient, ratio);
    if (coefficient.num === 0n) break;
    terms.set(Number(k) - 1, coefficient);
  }
  return terms;
}

/** The member of degree n, in the usual normalization. Only Laguerre's family uses `alpha`. */
export const familyTerms = (family: FamilyName, n: bigint, alpha: Q.Rational): Terms =>
  family === 'laguerre' ? laguerreTerms(n, alpha) : symmetricTerms(SYMMETRIC[family], n);

/** Roughly how many digits `familyTerms` gives in all, where α has `alphaDigits`. */
export function familyDigits(family: FamilyName, n: number, alphaDigits: number): number {
  if (family === 'laguerre') return n * n * (Math.log10(n + 2) + alphaDigits);
  return family.startsWith('hermite') ? (n * n * Math.log10(n + 2)) / 4 : (n * n) / 2;
}
