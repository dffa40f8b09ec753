// Brown's modular gcd. Modulo a prime that divides neither leading coefficient, the gcd has at least the true degree.
// So degree 0 proves the two coprime, and a common divisor of the lowest degree seen is the gcd.
import { leastResidues, mergeResidues, type Residues } from '../number/chinese-remainder';
import { gcd as integerGcd } from '../number/gcd';
import { abs, bitLength } from '../number/integer';
import { Kernel } from '../number/kernel/kernel';
import { inverseModuloPrime, primesCoprimeTo, takePairs } from '../number/primes';
import { Reconstruction } from '../number/reconstruction';
import { productOf } from '../number/residue-blocks';
import { exactQuotient } from './division';
import { coefficientBits, leading, primitivePart, withPositiveLead, type Polynomial } from './polynomial';
import { ResidueRows } from './residue-rows';

/** A gcd, with what is left of each polynomial after dividing by it. */
export interface CommonFactor {
  readonly gcd: Polynomial;
  readonly cofactors: readonly [Polynomial, Polynomial];
}

/** A round takes more primes than the one before, up to this many. */
const MOST_PRIMES_IN_ROUND = 64;
/** Coefficients that are all so many bits shorter than the modulus are seldom so by chance. */
const CONVINCING_BITS = 6;

/** Primes give the gcd only up to a factor each. All are scaled so that the coefficient of one power has one value. */
interface Anchor {
  readonly power: number | 'leading';
  /** A multiple of that coefficient of the gcd. */
  readonly value: bigint;
}

const lowestPower = (p: Polynomial): number => p.findIndex((c) => c !== 0n);

/**
 * The gcd's leading coefficient divides those of f and g, and so does its lowest one. The shorter multiple needs fewer
 * primes. For p and p′ that is mostly the lowest, since all of lc(p) divides lc(p′).
 */
function anchorOf(f: Polynomial, g: Polynomial): Anchor {
  const lead = integerGcd(leading(f), leading(g));
  if (lead === 1n) return { power: 'leading', value: lead };
  const lowest = integerGcd(f[lowestPower(f)], g[lowestPower(g)]);
  if (abs(lowest) >= lead) return { power: 'leading', value: lead };
  return { power: Math.min(lowestPower(f), lowestPower(g)), value: lowest };
}

/** The last member of an ended sequence, scaled to the anchor, modulo the product of the primes that can be scaled. */
function anchoredImage(kernel: Kernel, rows: ResidueRows, anchor: Anchor): Residues | null {
  const length = rows.previousDegree + 1;
  const power = anchor.power === 'leading' ? length - 1 : anchor.power;
  const memory = new Float64Array(kernel.buffer);
  const startOf = (address: number) => (address + rows.previousOffset) / 8;
  const sources = rows.sources.filter(({ address }) => memory[startOf(address) + 2 * power] !== 0);
  if (sources.length === 0) return null;

  for (const { prime, address } of sources) {
    const start = startOf(address);
    const wanted = Number(anchor.value % BigInt(prime));
    const factor = (wanted * inverseModuloPrime(memory[start + 2 * power], prime)) % prime;
    for (let at = start; at < start + 2 * length; at += 2) {
      const product = memory[at] * factor;
      memory[at] = product - prime * Math.round(product / prime);
    }
  }
  const reconstruction = new Reconstruction(kernel, sources.length);
  reconstruction.use(sources);
  const modulus = productOf(sources.map(({ prime }) => prime));
  return { values: reconstruction.combine(rows.previousOffset, length), modulus };
}

/** What is known after one more image. Of two degrees, the higher comes from unlucky primes. */
function including(known: Residues | null, image: Residues): Residues {
  if (!known || image.values.length < known.values.length) return image;
  if (image.values.length > known.values.length) return known;
  const merged = mergeResidues(known, image);
  return { values: leastResidues(merged), modulus: merged.modulus };
}

/** The common factor, if the residues look complete and what they give does divide both. */
function proved(f: Polynomial, g: Polynomial, { values, modulus }: Residues): CommonFactor | null {
  if (coefficientBits(values) + CONVINCING_BITS > bitLength(modulus) || leading(values) === 0n) return null;
  const gcd = withPositiveLead(primitivePart(values));
  const second = exactQuotient(g, gcd);
  const first = second && exactQuotient(f, gcd);
  return first && second && { gcd, cofactors: [first, second] };
}

/**
 * The primitive gcd with a positive leading coefficient, and the cofactors, for deg f ≥ deg g ≥ 0. It gives up, with
 * null, where the gcd is not 1 and Euclid's algorithm needs fewer than `fewSteps` divisions.
 */
export function modularGcd(f: Polynomial, g: Polynomial, fewSteps: number): CommonFactor | null {
  const supply = primesCoprimeTo(leading(f) * leading(g));
  let anchor: Anchor | undefined;
  let known: Residues | null = null;
  for (let used = 0; ;) {
    const primes = takePairs(supply, Math.min(1 + used / 2, MOST_PRIMES_IN_ROUND));
    used += primes.length;
    const kernel = Kernel.scratch();
    const rows = new ResidueRows(kernel, f, g, primes);
    let steps = 0;
    for (; rows.degree > 0; steps++) rows.advance();
    if (rows.degree === 0) return { gcd: [1n], cofactors: [f, g] };
    if (steps < fewSteps) return null;

    anchor ??= anchorOf(f, g);
    const image = anchoredImage(kernel, rows, anchor);
    if (!image) continue;
    known = including(known, image);
    const common = proved(f, g, known);
    if (common) return common;
  }
}
