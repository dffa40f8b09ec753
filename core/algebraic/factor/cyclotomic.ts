// The cyclotomic polynomial Φₘ has the roots of unity of order m. It is irreducible, yet it splits into many factors
// modulo every prime, so it is cheaper to recognise than to recombine.
import { exactQuotient } from '../../polynomial/division';
import { commonFactor } from '../../polynomial/gcd';
import { degree, type Polynomial } from '../../polynomial/polynomial';
import { primeDivisors } from '../powers';

/** m/φ(m) is below this for every m under 2·10⁸. */
const ORDER_PER_DEGREE = 6;

/** Φₘ is the product of xᵈ − 1 for each d in `over`, divided by that for each d in `under` (Möbius inversion). */
interface Binomials {
  readonly over: readonly number[];
  readonly under: readonly number[];
}

function binomialsOf(order: number): Binomials {
  let binomials: Binomials = { over: [order], under: [] };
  for (const prime of primeDivisors(order)) {
    const { over, under } = binomials;
    binomials = { over: [...over, ...under.map((d) => d / prime)], under: [...under, ...over.map((d) => d / prime)] };
  }
  return binomials;
}

const total = (numbers: readonly number[]): number => numbers.reduce((sum, n) => sum + n, 0);

const degreeOf = ({ over, under }: Binomials): number => total(over) - total(under);

/** Φₘ(2^bits). */
function valueOf({ over, under }: Binomials, bits: number): bigint {
  const productOf = (exponents: readonly number[]) =>
    exponents.reduce((product, d) => (product << BigInt(bits * d)) - product, 1n);
  return productOf(over) / productOf(under);
}

/** Φₘ, for m ≥ 1. */
export function cyclotomic(order: number): Polynomial {
  if (order === 1) return [-1n, 1n];
  const binomials = binomialsOf(order);
  // As power series, multiplying or dividing by 1 − xᵈ is one pass.
  const series = new Array<bigint>(degreeOf(binomials) + 1).fill(0n);
  series[0] = 1n;
  for (const d of binomials.over) {
    for (let i = degree(series); i >= d; i--) series[i] -= series[i - d];
  }
  for (const d of binomials.under) {
    for (let i = d; i < series.length; i++) series[i] += series[i - d];
  }
  return series;
}

const valueAt = (p: Polynomial, bits: number): bigint => p.reduceRight((sum, c) => (sum << BigInt(bits)) + c, 0n);

/** All cyclotomic factors of the square-free f with f(0) ≠ 0, and f without them. */
export function splitCyclotomic(f: Polynomial): { factors: Polynomial[]; rest: Polynomial } {
  // A root of unity comes with its reciprocal.
  const reciprocal = commonFactor(f, [...f].reverse()).gcd;
  let bits = 1;
  while (valueAt(reciprocal, bits) === 0n) bits++;
  const value = valueAt(reciprocal, bits);

  const factors: Polynomial[] = [];
  let rest = f;
  let room = degree(reciprocal);
  for (let order = 1; order <= ORDER_PER_DEGREE * room; order++) {
    const binomials = binomialsOf(order);
    if (degreeOf(binomials) > room || value % valueOf(binomials, bits) !== 0n) continue;
    const factor = cyclotomic(order);
    const quotient = exactQuotient(rest, factor);
    if (!quotient) continue;
    factors.push(factor);
    rest = quotient;
    room -= degree(factor);
  }
  return { factors, rest };
}
