// What can be known of a remainder sequence before it is computed.
import { log2 } from '../number/integer';
import { Kernel } from '../number/kernel/kernel';
import { primesCoprimeTo } from '../number/primes';
import { degree, leading, type Polynomial } from '../polynomial/polynomial';
import { ResidueRows } from '../polynomial/residue-rows';

/** More than the rounding errors in a logarithm of a norm. */
const ROUNDING_MARGIN = 2 ** -20;

/** An upper bound on log₂ of the Euclidean norm. */
function logNorm(p: Polynomial): number {
  const logs = p.map(log2);
  const largest = logs.reduce((a, b) => Math.max(a, b));
  const scaledSquares = logs.reduce((sum, log) => sum + 4 ** (log - largest), 0);
  return largest + Math.log2(scaledSquares) / 2 + ROUNDING_MARGIN;
}

/**
 * Gives Hadamard's bound, in bits, on the subresultant that follows a member of degree d. Its coefficients are determinants
 * with deg g − d + 1 rows of f and deg f − d + 1 rows of g, and none exceeds the product of its rows' norms.
 */
export function hadamardBits(f: Polynomial, g: Polynomial): (d: number) => number {
  const normF = logNorm(f);
  const normG = logNorm(g);
  return (d) => (degree(g) - d + 1) * normF + (degree(f) - d + 1) * normG;
}

/**
 * Gives the degrees of the members after f and g ≠ 0, as two primes show them. A coefficient that is not zero modulo a prime is
 * not zero; so where these descend one by one to 0, the true sequence has no gap either.
 */
export function likelyDegrees(f: Polynomial, g: Polynomial, visit?: (rows: ResidueRows) => void): number[] {
  const primes = primesCoprimeTo(leading(f) * leading(g));
  const rows = new ResidueRows(Kernel.scratch(), f, g, [primes.next().value, primes.next().value]);
  const degrees: number[] = [];
  while (rows.degree > 0) {
    rows.advance();
    if (rows.degree < 0) break;
    degrees.push(rows.degree);
    visit?.(rows);
  }
  return degrees;
}

export interface MemberSize {
  readonly degree: number;
  /** How many coefficients are not zero. */
  readonly terms: number;
  /** Hadamard's bound on each, which is close for random coefficients and too high for structured ones. */
  readonly bits: number;
}

/** Gives the likely size of each subresultant after f and g, for deg f ≥ deg g ≥ 0. */
export function likelySizes(f: Polynomial, g: Polynomial): MemberSize[] {
  const bitsAfter = hadamardBits(f, g);
  const sizes: MemberSize[] = [];
  likelyDegrees(f, g, (rows) => {
    const terms = rows.residues(rows.sources[0]).reduce((count, c) => count + Number(c !== 0), 0);
    sizes.push({ degree: rows.degree, terms, bits: bitsAfter(rows.previousDegree) });
  });
  return sizes;
}

/** Adds up the memory that members of these sizes take. */
export const bytesOf = (sizes: readonly MemberSize[]): number =>
  sizes.reduce((sum, { terms, bits }) => sum + (terms * bits) / 8, 0);
