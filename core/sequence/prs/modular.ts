// The Chinese-remainder variant of the 2000 paper: the recursive method modulo one prime after another. A minor modulo
// a prime is the minor of the reduced matrix, and all subresultants are kept, so no prime is unlucky for showing a gap.
import { recursive } from '../../matrix/recursive';
import { finish } from '../../matrix/step';
import { sortedSylvester } from '../../matrix/sylvester';
import { chineseRemainder, leastResidues, type Residues } from '../../number/chinese-remainder';
import { modulo } from '../../number/domain';
import { abs, log2 } from '../../number/integer';
import { primesCoprimeTo } from '../../number/primes';
import { pack, unpack } from '../../polynomial/kronecker';
import { degree, leading, trim, type Polynomial } from '../../polynomial/polynomial';
import type { Bivariate } from '../../polynomial/ring';
import type { Progress } from '../../progress';
import { hadamardBits } from '../shape';
import { subresultantAt } from './sorted';

/** Where Sₖ starts in the list of all coefficients of S₀, S₁, … */
const startOf = (k: number): number => (k * (k + 1)) / 2;

function subresultantsModulo(prime: number, f: Polynomial, g: Polynomial): Residues {
  const [domain, modulus] = [modulo(prime), BigInt(prime)];
  const reduce = (p: Polynomial) => p.map((c) => (Number(c % modulus) + prime) % prime);
  const values = new Array<bigint>(startOf(degree(g))).fill(0n);
  finish(
    recursive(domain, sortedSylvester(domain, reduce(f), reduce(g)), (reached) => {
      const found = subresultantAt(domain, [degree(f), degree(g)], reached);
      found?.subresultant.forEach((c, i) => (values[startOf(found.k) + i] = BigInt(c)));
      return [];
    }),
  );
  return { values, modulus };
}

export function* modular(f: Polynomial, g: Polynomial, progress: Progress): Generator<Polynomial, bigint> {
  const [supply, needed] = [primesCoprimeTo(leading(f) * leading(g)), hadamardBits(f, g)(1) + 2];
  const parts: Residues[] = [];
  for (let bits = 0; bits < needed; progress(bits / needed)) {
    const prime = supply.next().value;
    parts.push(subresultantsModulo(prime, f, g));
    bits += Math.log2(prime);
  }
  const all = leastResidues(chineseRemainder(parts));
  for (let k = degree(g) - 1; k >= 0;) {
    const member = trim(all.slice(startOf(k), startOf(k + 1)));
    if (member.length > 0) yield member;
    k = degree(member) - 1;
  }
  return all[0];
}

/**
 * Over ℤ[y], by putting y = 2^width. The absolute values of all terms of a determinant sum to at most the product of
 * those sums for its rows, so at this width each minor can be read back from its value.
 */
export function* modularInTwoVariables(
  f: Bivariate,
  g: Bivariate,
  progress: Progress,
): Generator<Bivariate, Polynomial> {
  const size = (p: Bivariate) => log2(p.flat().reduce((sum, c) => sum + abs(c), 0n));
  const width = Math.ceil(degree(g) * size(f) + degree(f) * size(g)) + 3;
  const packed = (p: Bivariate) => p.map((c) => (c.length === 0 ? 0n : pack(c, width)));
  const unpacked = (n: bigint) => (n === 0n ? [] : trim(unpack(n, width, Math.ceil(log2(n) / width) + 2)));
  const members: Bivariate[] = [];
  const resultant = finish(modular(packed(f), packed(g), progress), (member) => members.push(member.map(unpacked)));
  yield* members;
  return unpacked(resultant);
}
