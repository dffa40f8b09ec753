// The subresultant recurrence without a division of any single coefficient. The result is known to be integral, so it
// is enough to get each coefficient to within less than a half, and to round.
import { INTEGERS } from '../number/domain';
import * as D from '../number/dyadic';
import { bitLength } from '../number/integer';
import { pseudoRemainder } from '../polynomial/division';
import { coefficientBits, degree, leading, scaleDown, trim, type Polynomial } from '../polynomial/polynomial';
import { SubresultantRecurrence } from './subresultant-recurrence';

/** Bits beyond those of a quotient, which keep the truncations on the way to it below one unit together. */
const GUARD_BITS = 8;

/**
 * Where the degrees differ by one, prem(f, g) / divisor is own·f − (high·x + low)·g. These are the three factors, each
 * times 2^places and off by less than 2.
 */
interface Factors {
  readonly own: bigint;
  readonly high: bigint;
  readonly low: bigint;
  readonly places: number;
}

/** With every coefficient below 2^(places − 4), a sum of three products is off by less than 3/8. */
const placesFor = (f: Polynomial, g: Polynomial): number => Math.max(coefficientBits(f), coefficientBits(g)) + 4;

/** For any divisor, from one reciprocal. */
function factorsOver(f: Polynomial, g: Polynomial, divisor: bigint): Factors {
  const m = degree(g);
  const places = placesFor(f, g);
  const exact = [g[m] * g[m], f[m + 1] * g[m], f[m] * g[m] - f[m + 1] * g[m - 1]];
  const bits = Math.max(0, coefficientBits(exact) + places - bitLength(divisor)) + GUARD_BITS;
  const shortened = (n: bigint) => D.truncate(D.dyadic(n), bits);
  const reciprocal = D.divide(D.powerOfTwo(0), shortened(divisor), bits);
  const [own, high, low] = exact.map((factor) => D.unitsOf(D.multiply(shortened(factor), reciprocal), -places));
  return { own, high, low, places };
}

/**
 * For the usual divisor (lc f)², with half the products. The factors are then r², r and (r·fₘ − gₘ₋₁) / lc f, for
 * r = lc g / lc f. An error of one unit in r grows by at most 2|r| + 1 in the first, and by |fₘ / lc f| + 1 in the last.
 * The extra bits bring both below one unit again, and dropping those bits costs less than another.
 */
function factorsOverSquare(f: Polynomial, g: Polynomial): Factors {
  const m = degree(g);
  const leadF = f[m + 1];
  const places = placesFor(f, g);
  const growthBits = coefficientBits([g[m], f[m]]) - bitLength(leadF);
  const extra = BigInt(Math.max(0, growthBits) + GUARD_BITS);
  const point = BigInt(places) + extra;
  const ratio = (g[m] << point) / leadF;
  const low = (ratio * f[m] - (g[m - 1] << point)) / leadF;
  return { own: (ratio * ratio) >> (point + extra), high: ratio >> extra, low: low >> extra, places };
}

/** own·f − (high·x + low)·g, rounded to whole coefficients. */
function roundedRow(f: Polynomial, g: Polynomial, { own, high, low, places }: Factors): Polynomial {
  const m = degree(g);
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

function nextSubresultant(f: Polynomial, g: Polynomial, recurrence: SubresultantRecurrence<bigint>): Polynomial {
  if (recurrence.dividesBySquareOf(leading(f))) return roundedRow(f, g, factorsOverSquare(f, g));
  const divisor = recurrence.divisor();
  if (degree(f) === degree(g) + 1) return roundedRow(f, g, factorsOver(f, g, divisor));
  return scaleDown(pseudoRemainder(f, g), divisor);
}

/** Yields the subresultants after p and q, one for each remainder, for deg p ≥ deg q. */
export function* roundedSubresultants(p: Polynomial, q: Polynomial): Generator<Polynomial, void> {
  const recurrence = new SubresultantRecurrence(INTEGERS, p, q);
  let f = p;
  let g = q;
  while (degree(g) > 0) {
    const next = nextSubresultant(f, g, recurrence);
    if (next.length === 0) return;
    yield next;
    recurrence.advance(degree(next), leading(next));
    f = g;
    g = next;
  }
}
