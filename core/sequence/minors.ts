// Theorem 1 of Akritas, Malaschonok and Vigklas (2014), due to Sylvester and Van Vleck: the members as determinants.
import { borderedMinor } from '../matrix/minors';
import { sylvester2 } from '../matrix/sylvester';
import { INTEGERS } from '../number/domain';
import { degree, leading, negate, trim, type Polynomial } from '../polynomial/polynomial';
import { PellGordonSigns } from './pell-gordon';

/** Where the minor for xᵏ takes its last column, among the first 2j rows of sylvester2. */
export const columnOf = (n: number, j: number, k: number): number => n + j - 1 - k;

/** What every such minor is divided by. */
export const commonFactorOfMinors = (p: Polynomial, q: Polynomial): bigint =>
  leading(p) ** BigInt(degree(p) - degree(q));

/** The modified subresultant from the first 2j rows of sylvester2(p, q), with one determinant for each coefficient. */
export function modifiedSubresultant(p: Polynomial, q: Polynomial, j: number, onMinor?: () => void): Polynomial {
  const [n, rows, divisor] = [degree(p), sylvester2(INTEGERS, p, q), commonFactorOfMinors(p, q)];
  const minor = (k: number) => (onMinor?.(), borderedMinor(INTEGERS, rows, 2 * j, columnOf(n, j, k)));
  return trim(Array.from({ length: n - j + 1 }, (_, k) => minor(k) / divisor));
}

/** The members that `vvpg.ts` gives. Without a gap, Pell and Gordon's sign is always 1, which is Theorem 1. */
export function* minorsSequence(p: Polynomial, q: Polynomial, onMinor?: () => void): Generator<Polynomial, void> {
  const signs = new PellGordonSigns();
  yield p;
  for (let [f, g] = [p, q]; g.length > 0;) {
    yield g;
    if (degree(g) === 0) return;
    const minors = modifiedSubresultant(p, q, degree(p) - degree(g) + 1, onMinor);
    [f, g] = [g, signs.next(f, g).sign > 0 ? minors : negate(minors)];
  }
}
