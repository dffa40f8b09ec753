import { inverseModulo } from '../number/primes';
import { degree, type Polynomial } from './polynomial';

/** The roots of p modulo a small prime, by trying every residue. */
export function rootsModulo(p: Polynomial, prime: number): { root: number; isSimple: boolean }[] {
  const residues = p.map((c) => Number(c % BigInt(prime)));
  const values = new Float64Array(prime);
  const reciprocal = 1 / prime;
  for (let i = degree(p); i >= 0; i--) {
    const c = residues[i];
    for (let x = 0; x < prime; x++) {
      const value = values[x] * x + c;
      values[x] = value - prime * Math.floor(value * reciprocal + 0.5);
    }
  }
  const slopeAt = (x: number) => {
    let slope = 0;
    for (let i = degree(p); i > 0; i--) slope = (slope * x + residues[i] * i) % prime;
    return slope;
  };
  const roots = [...values.keys()].filter((x) => values[x] === 0);
  return roots.map((root) => ({ root, isSimple: slopeAt(root) !== 0 }));
}

/** Hensel's lemma: a simple root modulo m becomes the only root above it modulo any divisor of m². */
export function newtonStep(p: Polynomial, x: bigint, modulus: bigint): bigint {
  let value = 0n;
  let slope = 0n;
  for (let i = degree(p); i >= 0; i--) {
    slope = (slope * x + value) % modulus;
    value = (value * x + p[i]) % modulus;
  }
  return (x - value * inverseModulo(slope, modulus)) % modulus;
}
