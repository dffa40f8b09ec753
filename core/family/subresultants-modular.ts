// Subresultants over ℤ[a] by Collins's evaluation and interpolation. The sequence runs in the kernel at many values of a
// and modulo many primes. Each coefficient is then interpolated through as many values as its degree may need, and put
// together from as many primes as its length may need. Both bounds are proved, and so a zero is proved too.
import { abs } from '../number/integer';
import { Kernel } from '../number/kernel/kernel';
import { primesCoprimeTo, takePairs } from '../number/primes';
import * as Q from '../number/rational';
import { Reconstruction } from '../number/reconstruction';
import { allocateBlocks, offsetOf, PRIME_BITS, residueBlocks, VECTOR_BYTES } from '../number/residue-blocks';
import { content, degree, leading, trim, type Polynomial } from '../polynomial/polynomial';
import type { Bivariate } from '../polynomial/ring';
import { hadamardBits, likelySizes } from '../sequence/shape';
import { subresultantDegrees } from './degree-bounds';
import { parameterDegree, specialize } from './specialize';

/** Leading coefficients often vanish at small numbers, and seldom near this one. */
const FIRST_POINT = 5_432_101;
/** How far the points move after a failure. */
const POINT_STEP = 100_003;
const SPARE_PRIMES = 2;
const MOST_BLOCK_BYTES = 300e6;
const MOST_PRIMES = 2800;

/** How many points and primes prove a member. */
interface Needs {
  readonly points: number;
  readonly primes: number;
}

/**
 * At each index k < deg g, the needs of the subresultant Sₖ, which follows a member of degree k + 1. Its coefficients are
 * determinants, and Hadamard's bound holds with each entry replaced by the sum of its coefficients' sizes (Goldstein
 * and Graham).
 */
function needsOf(f: Bivariate, g: Bivariate): Needs[] {
  const norms = (h: Bivariate) => h.map((c) => c.reduce((sum, term) => sum + abs(term), 0n));
  const bitsAfter = hadamardBits(norms(f), norms(g));
  return subresultantDegrees(f, g).map((mostDegree, k) => ({
    points: mostDegree + 1,
    primes: Math.ceil((bitsAfter(k + 1) + 3) / PRIME_BITS),
  }));
}

const largest = (needs: readonly Needs[]): Needs => ({
  points: Math.max(...needs.map(({ points }) => points)),
  primes: Math.max(...needs.map(({ primes }) => primes)),
});

/** About how many nanoseconds `modularSubresultants` takes; ∞ where it would need too much memory. */
export function modularCost(f: Bivariate, g: Bivariate): number {
  const needs = needsOf(f, g);
  const most = largest(needs);
  const blocks = (most.points * (most.primes + SPARE_PRIMES)) / 2;
  if (most.primes > MOST_PRIMES || blocks * offsetOf(f.length + g.length) > MOST_BLOCK_BYTES) return Infinity;

  let cost = blocks * 2 * (f.length + g.length) * (parameterDegree(f) + 1);
  let before = degree(g);
  const typical = Q.from(BigInt(FIRST_POINT));
  const typicalF = specialize(f, typical);
  const typicalG = specialize(g, typical);
  if (typicalF.length < f.length || typicalG.length < g.length) return Infinity;
  for (const member of likelySizes(typicalF, typicalG)) {
    const { points, primes } = needs[before - 1];
    cost += blocks * (500 + 2 * before * (before - member.degree));
    cost += member.terms * points * (200 + 0.5 * primes * (points + primes));
    before = member.degree;
  }
  return cost;
}

/** The last two members of a sequence, at many points and modulo many primes. */
class Evaluations {
  /** Of the newest member; −1 once it is zero everywhere. */
  degree: number;
  private previousDegree: number;
  private offset: number;
  private previousOffset = offsetOf(0);
  private readonly kernel = new Kernel();
  /** For each pair of primes in turn, a block for each point. */
  private readonly blocks: number;
  private readonly stride: number;
  /** For each pair of primes, the room for one interpolated coefficient. */
  private readonly results;
  private readonly reconstruction: Reconstruction;
  /** The places of the primes that have divided no leading coefficient at any point. */
  private lucky: number[];
  private prepared = -1;

  constructor(
    f: Bivariate,
    g: Bivariate,
    private readonly primes: readonly number[],
    private readonly points: number,
    private readonly firstPoint: number,
  ) {
    const { kernel } = this;
    const coefficients = f.concat(g);
    const length = parameterDegree(coefficients) + 1;
    const byPower = Array.from({ length }, (_, power) => coefficients.map((c) => c[power] ?? 0n));
    const input = residueBlocks(kernel, byPower.flat(), primes);
    this.stride = offsetOf(coefficients.length);
    this.blocks = kernel.allocate(input.count * points * this.stride);
    for (let pair = 0; pair < input.count; pair++) {
      const source = input.address + pair * input.stride;
      for (let i = 0; i < points; i++) {
        kernel.run.evaluateBlock(this.blockOf(pair, i), source, coefficients.length, length, firstPoint + i);
      }
    }
    this.results = allocateBlocks(kernel, points, primes);
    this.reconstruction = new Reconstruction(kernel, primes.length);
    this.previousDegree = degree(f);
    this.degree = degree(g);
    this.offset = offsetOf(f.length);
    this.lucky = primes.map((_, place) => place);
  }

  private blockOf(pair: number, point: number): number {
    return this.blocks + (pair * this.points + point) * this.stride;
  }

  /** Drops each prime modulo which the newest member's leading coefficient vanishes at some point. */
  private dropUnlucky(): void {
    const memory = new Float64Array(this.kernel.buffer);
    const leadOffset = this.offset + VECTOR_BYTES * this.degree;
    this.lucky = this.lucky.filter((place) => {
      for (let i = 0; i < this.points; i++) {
        if (memory[(this.blockOf(place >> 1, i) + leadOffset) / 8 + (place & 1)] === 0) return false;
      }
      return true;
    });
  }

  /** Computes the next member, where the newest has a positive degree. Null if too few primes are left to prove it. */
  advance(needs: Needs): Bivariate | null {
    this.dropUnlucky();
    if (this.lucky.length < needs.primes) return null;
    const { kernel, blocks, stride, previousOffset, offset, previousDegree, degree } = this;
    const count = (this.primes.length / 2) * this.points;
    this.degree = kernel.run.nextSubresultant(blocks, stride, count, previousOffset, offset, previousDegree, degree);
    this.previousDegree = degree;
    // The new member has taken the place of the older one.
    this.offset = previousOffset;
    this.previousOffset = offset;

    if (this.prepared !== this.lucky.length) {
      this.reconstruction.use(this.lucky.map((place) => this.results.sources[place]));
      this.prepared = this.lucky.length;
    }
    return Array.from({ length: this.degree + 1 }, (_, power) => this.coefficient(power, needs));
  }

  private coefficient(power: number, { points, primes }: Needs): Polynomial {
    const { kernel, results, stride, firstPoint } = this;
    const offset = this.offset + VECTOR_BYTES * power;
    const lastPair = this.lucky[primes - 1] >> 1;
    let isZero = true;
    for (let pair = 0; pair <= lastPair; pair++) {
      const row = results.address + pair * results.stride + offsetOf(0);
      if (kernel.run.interpolate(row, this.blockOf(pair, 0), stride, offset, points, firstPoint)) isZero = false;
    }
    return isZero ? [] : trim(this.reconstruction.combine(offsetOf(0), points, primes));
  }
}

/**
 * The subresultants after f and g, for deg f ≥ deg g ≥ 1. Where a point or too many primes turn out unlucky, it starts
 * over with others, and gives no member twice.
 */
export function* modularSubresultants(f: Bivariate, g: Bivariate): Generator<Bivariate, void> {
  const needs = needsOf(f, g);
  const most = largest(needs);
  const supply = primesCoprimeTo(content(leading(g)));
  let given = 0;
  for (let attempt = 0; ; attempt++) {
    const primes = takePairs(supply, most.primes + SPARE_PRIMES * (attempt + 1));
    const firstPoint = FIRST_POINT + (attempt % 100) * POINT_STEP;
    const evaluations = new Evaluations(f, g, primes, most.points, firstPoint);
    for (let index = 0; ; index++) {
      if (evaluations.degree === 0) return;
      const member = evaluations.advance(needs[evaluations.degree - 1]);
      if (!member) break;
      if (member.length === 0) return;
      if (index < given) continue;
      given++;
      yield member;
    }
  }
}
