import { reduce } from './modular';

/**
 * Evaluates a polynomial modulo a prime below 2^25 at 2·`pairs` points, by Horner's rule. Its `count` coefficients,
 * lowest power first, and the points are doubles below the prime in size. A value is 0 just where it is a multiple of
 * the prime.
 */
export function valuesModulo(residues: usize, count: i32, prime: f64, points: usize, pairs: i32, values: usize): void {
  const p = f64x2.splat(prime);
  const reciprocal = f64x2.splat(1 / prime);
  const bytes = usize(pairs) << 4;
  memory.fill(values, 0, bytes);
  for (let i = count - 1; i >= 0; i--) {
    const c = v128.load64_splat(residues + usize(i << 3));
    for (let at: usize = 0; at < bytes; at += 16) {
      const sum = f64x2.add(f64x2.mul(v128.load(values + at), v128.load(points + at)), c);
      v128.store(values + at, reduce(sum, p, reciprocal));
    }
  }
}
