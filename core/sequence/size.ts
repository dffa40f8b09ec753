import { log2 } from '../number/integer';
import { degree, derivative, type Polynomial } from '../polynomial/polynomial';

const PRIME = 67_108_859;

const logNorm = (p: Polynomial): number => log2(p.reduce((sum, c) => sum + c * c, 0n)) / 2;

/**
 * About how many bits the coefficients of p's Sturm sequence take together. Each minor is put at Hadamard's bound,
 * which is close for random coefficients and too high for structured ones. The degrees and the zeros are those of
 * the sequence modulo a prime.
 */
export function estimatedBits(p: Polynomial): number {
  if (degree(p) < 1) return 0;
  const perDegree = logNorm(p) + logNorm(derivative(p));
  const reduce = (q: Polynomial) => q.map((c) => Number(c % BigInt(PRIME)));
  let [f, g] = [reduce(p), reduce(derivative(p))];
  let bits = (p.length * perDegree) / 2;
  for (let previous = degree(p); ; [previous, f, g] = [degree(g), g, f]) {
    while (g.at(-1) === 0) g.pop();
    if (g.length === 0) return bits;
    bits += g.filter(Boolean).length * (degree(p) - previous + 0.5) * perDegree;
    const lead = g[degree(g)];
    for (let top; f.length >= g.length && (top = f.pop()) !== undefined;) {
      const shift = f.length - degree(g);
      if (top !== 0)
        for (let j = 0; j < f.length; j++) f[j] = (f[j] * lead - (j < shift ? 0 : top * g[j - shift])) % PRIME;
    }
  }
}
