import { inverseModulo } from './primes';

/** Integers that are known modulo one number. */
export interface Residues {
  readonly values: readonly bigint[];
  readonly modulus: bigint;
}

/** The same integers modulo the product of the moduli, of which there is at least one and which are coprime. */
export function chineseRemainder(parts: readonly Residues[]): Residues {
  if (parts.length === 1) return parts[0];
  const half = parts.length >> 1;
  return mergeResidues(chineseRemainder(parts.slice(0, half)), chineseRemainder(parts.slice(half)));
}

/** The same integers modulo the product of two coprime moduli. It is quickest with the shorter modulus second. */
export function mergeResidues(a: Residues, b: Residues): Residues {
  const inverse = inverseModulo(a.modulus, b.modulus);
  const values = a.values.map((x, i) => {
    const difference = (b.values[i] - x) % b.modulus;
    return x + a.modulus * ((difference * inverse) % b.modulus);
  });
  return { values, modulus: a.modulus * b.modulus };
}

/** The integers themselves, if each is below half of the modulus in size. */
export const leastResidues = ({ values, modulus }: Residues): bigint[] =>
  values.map((value) => {
    const x = ((value % modulus) + modulus) % modulus;
    return 2n * x > modulus ? x - modulus : x;
  });
