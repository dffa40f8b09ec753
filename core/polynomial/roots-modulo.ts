import { Kernel } from '../number/kernel/kernel';
import { inverseModulo } from '../number/primes';
import { degree, type Polynomial } from './polynomial';

/** The values of a polynomial at some points, modulo a prime. All are doubles below the prime in size. */
function valuesAt(residues: readonly number[], points: ArrayLike<number>, prime: number): Float64Array {
  const kernel = Kernel.scratch();
  const pairs = Math.ceil(points.length / 2);
  const residuesAt = kernel.allocate(8 * residues.length);
  const pointsAt = kernel.allocate(16 * pairs);
  const out = kernel.allocate(16 * pairs);
  new Float64Array(kernel.buffer, residuesAt, residues.length).set(residues);
  new Float64Array(kernel.buffer, pointsAt, 2 * pairs).fill(0).set(points);
  kernel.run.valuesModulo(residuesAt, residues.length, prime, pointsAt, pairs, out);
  return new Float64Array(kernel.buffer, out, points.length).slice();
}

/** The roots of p modulo a small prime, by trying every residue. */
export function rootsModulo(p: Polynomial, prime: number): { root: number; isSimple: boolean }[] {
  const modulus = BigInt(prime);
  const residues = p.map((c) => Number(c % modulus));
  const everyResidue = new Float64Array(prime);
  for (let x = 0; x < prime; x++) everyResidue[x] = x;
  const values = valuesAt(residues, everyResidue, prime);
  const roots: number[] = [];
  for (let x = values.indexOf(0); x >= 0; x = values.indexOf(0, x + 1)) roots.push(x);
  if (roots.length === 0) return [];
  const derivative = residues.slice(1).map((c, i) => (c * (i + 1)) % prime);
  const slopes = valuesAt(derivative, roots, prime);
  return roots.map((root, i) => ({ root, isSimple: slopes[i] !== 0 }));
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
