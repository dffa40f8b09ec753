// Brown's modular gcd. Modulo a prime that divides neither leading coefficient, the gcd has at least the true degree.
// So degree 0 proves the two coprime, and a common divisor of the lowest degree seen is the gcd.
import { gcd as integerGcd } from '../number/gcd';
import { Kernel } from '../number/kernel/kernel';
import { inverseModulo, primesCoprimeTo } from '../number/primes';
import { exactQuotient } from './division';
import { leading, primitivePart, withPositiveLead, type Polynomial } from './polynomial';
import { ResidueRows } from './residue-rows';

/** A gcd, with what is left of each polynomial after dividing by it. */
export interface CommonFactor {
  readonly gcd: Polynomial;
  readonly cofactors: readonly [Polynomial, Polynomial];
}

/** Moves each coefficient to the number nearest 0 that also has the new residue. Says whether none had to move. */
function include(known: bigint[], modulus: bigint, image: readonly number[], prime: number): boolean {
  const big = BigInt(prime);
  const inverse = Number(inverseModulo(modulus, big));
  let isStable = true;
  image.forEach((residue, i) => {
    const product = (residue - Number(known[i] % big)) * inverse;
    const digit = product - prime * Math.round(product / prime);
    if (digit !== 0) [known[i], isStable] = [known[i] + BigInt(digit) * modulus, false];
  });
  return isStable;
}

/** For deg f ≥ deg g ≥ 0. It gives up, with null, where Euclid's algorithm needs fewer than `fewSteps` divisions. */
export function modularGcd(f: Polynomial, g: Polynomial, fewSteps: number): CommonFactor | null {
  const primes = primesCoprimeTo(leading(f) * leading(g));
  let [known, modulus, lead]: [bigint[] | null, bigint, bigint?] = [null, 1n];
  for (;;) {
    const rows = new ResidueRows(Kernel.scratch(), f, g, [primes.next().value, primes.next().value]);
    let steps = 0;
    for (; rows.degree > 0; steps++) rows.advance();
    if (rows.degree === 0) return { gcd: [1n], cofactors: [f, g] };
    if (steps < fewSteps) return null;
    // The gcd's leading coefficient divides this one, so each image is scaled to it.
    lead ??= integerGcd(leading(f), leading(g));
    for (const source of rows.sources) {
      const [residues, big] = [rows.residues(source), BigInt(source.prime)];
      if (known && residues.length > known.length) continue;
      if (!known || residues.length < known.length) [known, modulus] = [residues.map(() => 0n), 1n];
      const factor = Number((lead * inverseModulo(BigInt(leading(residues)), big)) % big);
      const isStable = include(
        known,
        modulus,
        residues.map((c) => (c * factor) % source.prime),
        source.prime,
      );
      modulus *= big;
      if (!isStable) continue;
      const gcd = withPositiveLead(primitivePart([...known]));
      const first = exactQuotient(f, gcd);
      const second = first && exactQuotient(g, gcd);
      if (first && second) return { gcd, cofactors: [first, second] };
    }
  }
}
