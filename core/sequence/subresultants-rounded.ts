// The subresultant recurrence without a division of any single coefficient. The result is known to be integral, so it
// is enough to get each coefficient to within less than a half, and to round.
import { INTEGERS } from '../number/domain';
import * as D from '../number/dyadic';
import { bitLength } from '../number/integer';
import { pseudoRemainder } from '../polynomial/division';
import { coefficientBits, degree, leading, scaleDown, trim, type Polynomial } from '../polynomial/polynomial';
import { SubresultantRecurrence } from './subresultant-recurrence';

/** Bits beyond those of a quotient, which keep the truncations in `fixedPoint` below one unit together. */
const GUARD_BITS = 8;

/** Each factor · 2^places / divisor, off by less than 2, from one reciprocal. */
function fixedPoint(factors: readonly bigint[], divisor: bigint, places: number): bigint[] {
  const bits = Math.max(0, coefficientBits(factors) + places - bitLength(divisor)) + GUARD_BITS;
  const shortened = (n: bigint) => D.truncate(D.dyadic(n), bits);
  const reciprocal = D.divide(D.powerOfTwo(0), shortened(divisor), bits);
  return factors.map((factor) => D.unitsOf(D.multiply(shortened(factor), reciprocal), -places));
}

/**
 * prem(f, g) / divisor, where the degrees differ by one. That is own·f − (high·x + low)·g, and the three factors are
 * divided once, to s bits after the point. With every coefficient below 2^(s−4), a sum is then off by less than 3/8.
 */
function roundedRow(f: Polynomial, g: Polynomial, divisor: bigint): Polynomial {
  const m = degree(g);
  const places = Math.max(coefficientBits(f), coefficientBits(g)) + 4;
  const factors = [g[m] * g[m], f[m + 1] * g[m], f[m] * g[m] - f[m + 1] * g[m - 1]];
  const [own, high, low] = fixedPoint(factors, divisor, places);

  const point = BigInt(places);
  const half = 1n << (point - 1n);
  const rounded = (n: bigint) => (n + half) >> point;

  // Karatsuba's three products give (high·x + low)(g[j + 1]·x + g[j]), whose highest term goes to the next pair.
  const highPlusLow = high + low;
  const row = new Array<bigint>(m);
  let highTerm = 0n;
  for (let j = 0; j < m; j += 2) {
    const lowTerm = low * g[j];
    row[j] = rounded(own * f[j] - highTerm - lowTerm);
    if (j + 1 === m) break;
    highTerm = high * g[j + 1];
    const middleTerm = highPlusLow * (g[j] + g[j + 1]) - lowTerm - highTerm;
    row[j + 1] = rounded(own * f[j + 1] - middleTerm);
  }
  return trim(row);
}

/** Yields the subresultants after p and q, one for each remainder, for deg p ≥ deg q. */
export function* roundedSubresultants(p: Polynomial, q: Polynomial): Generator<Polynomial, void> {
  const recurrence = new SubresultantRecurrence(INTEGERS, p, q);
  let f = p;
  let g = q;
  while (degree(g) > 0) {
    const divisor = recurrence.divisor();
    const hasNoGap = degree(f) === degree(g) + 1;
    const next = hasNoGap ? roundedRow(f, g, divisor) : scaleDown(pseudoRemainder(f, g), divisor);
    if (next.length === 0) return;
    yield next;
    recurrence.advance(degree(next), leading(next));
    f = g;
    g = next;
  }
}
