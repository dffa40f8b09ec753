import * as D from '../number/dyadic';
import { bitLength } from '../number/integer';
import { pseudoRemainder } from '../polynomial/division';
import { coefficientBits, degree, leading, scaleDown, trim, type Polynomial } from '../polynomial/polynomial';

/** Each factor · 2^places / divisor, off by less than 2, from one reciprocal. */
function fixedPoint(factors: readonly bigint[], divisor: bigint, places: number): bigint[] {
  const bits = Math.max(0, coefficientBits(factors) + places - bitLength(divisor)) + 8;
  const reciprocal = D.divide(D.powerOfTwo(0), D.truncate(D.dyadic(divisor), bits), bits);
  return factors.map((factor) => D.unitsOf(D.multiply(D.truncate(D.dyadic(factor), bits), reciprocal), -places));
}

/**
 * prem(f, g) / divisor, which is known to be integral, where the degrees differ by one. The three rows' factors are
 * divided once, to s bits after the point. With every coefficient below 2^(s−4), a sum is then off by less than 3/8,
 * and so rounds to the exact result.
 */
function roundedRow(f: Polynomial, g: Polynomial, divisor: bigint): Polynomial {
  const m = degree(g);
  const places = Math.max(coefficientBits(f), coefficientBits(g)) + 4;
  const [own, high, low] = fixedPoint(
    [g[m] * g[m], f[m + 1] * g[m], f[m] * g[m] - f[m + 1] * g[m - 1]],
    divisor,
    places,
  );
  const [shift, half, both] = [BigInt(places), 1n << BigInt(places - 1), high + low];
  const row = new Array<bigint>(m);
  // Karatsuba's three products give (high·x + low)(g[j + 1]·x + g[j]).
  for (let j = 0, carried = 0n; j < m; j += 2) {
    const first = low * g[j];
    row[j] = (own * f[j] - carried - first + half) >> shift;
    if (j + 1 === m) break;
    carried = high * g[j + 1];
    row[j + 1] = (own * f[j + 1] - (both * (g[j] + g[j + 1]) - first - carried) + half) >> shift;
  }
  return trim(row);
}

/** The subresultants after f and g, by Collins's recurrence with no division of a single coefficient. */
export function* roundedSubresultants(f: Polynomial, g: Polynomial): Generator<Polynomial, void> {
  for (let [leadF, h] = [1n, 1n]; degree(g) > 0;) {
    const [drop, leadG] = [BigInt(degree(f) - degree(g)), leading(g)];
    const divisor = -leadF * (-h) ** drop;
    const next = drop === 1n ? roundedRow(f, g, divisor) : scaleDown(pseudoRemainder(f, g), divisor);
    if (next.length === 0) return;
    yield next;
    [f, g, leadF, h] = [g, next, leadG, drop === 0n ? h : drop === 1n ? leadG : leadG ** drop / h ** (drop - 1n)];
  }
}
