// Van Hoeij's recombination, in polynomial time. A factor g of f is a choice of lifted factors: a vector of zeros and
// ones. The polynomial f·g′/g is the sum of f·gᵢ′/gᵢ over that choice, and it has short coefficients, while a wrong
// choice leaves residues as long as the modulus. So the right choices are short vectors of a lattice.
import { bitLength } from '../../number/integer';
import { multiply } from '../../polynomial/multiply';
import { degree, derivative, type Polynomial } from '../../polynomial/polynomial';
import { trueFactor } from './candidate';
import { productCost, type Effort } from './effort';
import { divideModulo, reduced, type Lifted } from './hensel';
import { keepShortVectors, type Row } from './lattice';

/** The residues enter the lattice this many bits at a time, which leaves its entries exact in doubles. */
const SLICE_BITS = 30;
const SLICE = 2 ** SLICE_BITS;

/**
 * Bits that are enough for coefficient j of f·g′/g, for every factor g. That polynomial is the sum of f/(x − α) over
 * the roots α of g. Coefficient j of f/(x − α) is Σ aᵢ α^(i−j−1) over i > j, and also minus that sum over i ≤ j. The
 * first grows with |α| and the second falls, so at any radius the largest term of either bounds one of them.
 */
function coefficientBound(lengths: readonly number[], j: number): number {
  const largestTerm = (logRadius: number) =>
    lengths.reduce((most, length, i) => Math.max(most, length + logRadius * (i - j - 1)), -Infinity);
  // The function is convex, so halving steps downhill find a good radius. They are powers of two, and so exact.
  let logRadius = 0;
  for (let step = 2 ** 19; step >= 2 ** -6; step /= 2) {
    if (largestTerm(logRadius + step) < largestTerm(logRadius)) logRadius += step;
    else if (largestTerm(logRadius - step) < largestTerm(logRadius)) logRadius -= step;
  }
  return Math.ceil(largestTerm(logRadius)) + 2 * bitLength(BigInt(lengths.length));
}

/** f·g′/g for each lifted factor g. */
function logarithmicDerivatives(f: Polynomial, { factors, modulus }: Lifted, effort: Effort): Polynomial[] {
  effort.spend((2 * f.length + 6 * factors.length) * f.length * productCost(bitLength(modulus)));
  return factors.map((g) => reduced(multiply(divideModulo(f, g, modulus).quotient, derivative(g)), modulus));
}

/** A lattice that holds the choice of every irreducible factor, times a weight, followed by its rounding errors. */
class Choices {
  private rows: Row[];
  private readonly weight: number;
  private squaredBound: number;

  constructor(
    private readonly count: number,
    private readonly effort: Effort,
  ) {
    this.weight = count;
    this.squaredBound = count * this.weight ** 2;
    this.rows = Array.from({ length: count }, (_, i) => {
      const row = new Float64Array(count);
      row[i] = this.weight;
      return row;
    });
  }

  get dimension(): number {
    return this.rows.length;
  }

  /**
   * Adds a column of numbers whose sum over every right choice is within 1 + count/2 of a multiple of `SLICE`. It
   * returns false, and adds nothing, if all rows nearly meet that condition already.
   */
  constrain(column: readonly bigint[]): boolean {
    const { count, weight } = this;
    this.effort.spend(100 * count * this.dimension);
    const entries = this.rows.map((row) => {
      const sum = column.reduce((all, c, i) => all + c * BigInt(row[i] / weight), 0n);
      return Number(BigInt.asIntN(SLICE_BITS, sum));
    });
    if (entries.every((entry) => entry ** 2 < 256 * this.squaredBound)) return false;

    const multiples = new Float64Array(this.rows[0].length + 1);
    multiples[multiples.length - 1] = SLICE;
    const longer = this.rows.map((row, i) => Float64Array.of(...row, entries[i]));
    this.squaredBound += (1 + count / 2) ** 2;
    this.rows = keepShortVectors([multiples, ...longer], this.squaredBound, this.effort);
    return true;
  }

  /** The lifted factors that no row tells apart. Those of one group belong to the same irreducible factor. */
  groups(): number[][] {
    const byColumn = new Map<string, number[]>();
    for (let i = 0; i < this.count; i++) {
      const column = this.rows.map((row) => row[i]).join();
      byColumn.set(column, [...(byColumn.get(column) ?? []), i]);
    }
    return [...byColumn.values()];
  }
}

/** The factors of f if every group is one. Each lies within an irreducible factor, so it is then that factor. */
function factorsOfGroups(f: Polynomial, lifted: Lifted, groups: number[][], effort: Effort): Polynomial[] | null {
  const factors: Polynomial[] = [];
  let rest = f;
  for (const group of groups.slice(1)) {
    const chosen = group.map((i) => lifted.factors[i]);
    const found = trueFactor(rest, chosen, lifted.modulus, effort);
    if (!found) return null;
    factors.push(found.factor);
    rest = found.cofactor;
  }
  return [...factors, rest];
}

/** The integer nearest to residue · 2^shift / modulus, modulo `SLICE`. */
function slice(residue: bigint, shift: number, modulus: bigint): bigint {
  const positive = residue < 0n ? residue + modulus : residue;
  return BigInt.asUintN(SLICE_BITS, ((positive << BigInt(shift)) + modulus / 2n) / modulus);
}

/** The irreducible factors of the primitive f with f(0) ≠ 0, or null if the modulus is too short to tell them. */
export function recombineByLattice(f: Polynomial, lifted: Lifted, effort: Effort): Polynomial[] | null {
  const derivatives = logarithmicDerivatives(f, lifted, effort);
  const lengths = f.map((c) => (c === 0n ? -Infinity : bitLength(c)));
  effort.spend(1000 * f.length ** 2);
  const coefficients = Array.from({ length: degree(f) - 1 }, (_, j) => {
    const spareBits = bitLength(lifted.modulus) - 1 - coefficientBound(lengths, j);
    return { j, spareBits };
  });
  coefficients.sort((a, b) => b.spareBits - a.spareBits);

  const choices = new Choices(lifted.factors.length, effort);
  for (const { j, spareBits } of coefficients) {
    // The coefficient times 2^shift is still below the modulus, so the true sum moves a slice by less than 1.
    for (let shift = SLICE_BITS; shift <= spareBits; shift += SLICE_BITS) {
      const column = derivatives.map((h) => slice(h[j] ?? 0n, shift, lifted.modulus));
      const isNew = choices.constrain(column);
      const groups = choices.groups();
      const factors = groups.length <= choices.dimension ? factorsOfGroups(f, lifted, groups, effort) : null;
      if (factors) return factors;
      if (!isNew) break;
    }
  }
  return null;
}
