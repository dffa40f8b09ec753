import { inverseModulo } from './primes';

/** Integers that are known modulo one number. */
export interface Residues {
  readonly values: readonly bigint[];
  readonly modulus: bigint;
}

/** The same integers modulo the product of the moduli, which are coprime. It merges in a balanced tree. */
export function chineseRemainder(parts: readonly Residues[]): Residues {
  if (parts.length === 1) return parts[0];
  const half = parts.length >> 1;
  const [a, b] = [chineseRemainder(parts.slice(0, half)), chineseRemainder(parts.slice(half))];
  const inverse = inverseModulo(a.modulus, b.modulus);
  return {
    values: a.values.map((x, i) => x + a.modulus * (((b.values[i] - x) * inverse) % b.modulus)),
    modulus: a.modulus * b.modulus,
  };
}

/** The integers themselves, if each is below half of the modulus in size. */
export const leastResidues = ({ values, modulus }: Residues): bigint[] =>
  values.map((value) => {
    const x = ((value % modulus) + modulus) % modulus;
    return 2n * x > modulus ? x - modulus : x;
  });
