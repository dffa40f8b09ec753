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
import type { Bivariate, Over } from '../../polynomial/ring';
import type { Progress } from '../../progress';
import { hadamardBits } from '../shape';
import { subresultantAt } from './sorted';

/** Yields the subresultants after f and g, for deg f ≥ deg g ≥ 1, and returns the resultant. */
export type Modular<T> = (f: Over<T>, g: Over<T>, progress: Progress) => Generator<Over<T>, T>;

/** A ring homomorphism that loses nothing of any minor of one pair of polynomials, with the way back. */
export interface Substitution<T, Image> {
  apply(coefficient: T): Image;
  undo(image: Image): T;
}

/** Where Sₖ starts in the list of all coefficients of S₀, S₁, … */
const startOf = (k: number): number => (k * (k + 1)) / 2;

/** That list, modulo a prime that divides neither leading coefficient. */
function subresultantsModulo(prime: number, f: Polynomial, g: Polynomial): Residues {
  const domain = modulo(prime);
  const modulus = BigInt(prime);
  const reduce = (p: Polynomial) => p.map((c) => (Number(c % modulus) + prime) % prime);
  const matrix = sortedSylvester(domain, reduce(f), reduce(g));
  const values = new Array<bigint>(startOf(degree(g))).fill(0n);
  const elimination = recursive(domain, matrix, (reached) => {
    const found = subresultantAt(domain, degree(f), degree(g), reached);
    if (found) values.splice(startOf(found.k), found.subresultant.length, ...found.subresultant.map(BigInt));
    return [];
  });
  finish(elimination);
  return { values, modulus };
}

/** Runs the method over ℤ, with as many primes as Hadamard's bound asks for. */
export const modular: Modular<bigint> = function* (f, g, progress) {
  const supply = primesCoprimeTo(leading(f) * leading(g));
  const bitsNeeded = hadamardBits(f, g)(1) + 2;
  const parts: Residues[] = [];
  let bits = 0;
  while (bits < bitsNeeded) {
    const prime = supply.next().value;
    parts.push(subresultantsModulo(prime, f, g));
    bits += Math.log2(prime);
    progress(bits / bitsNeeded);
  }

  // The member after one of degree d is S(d − 1).
  const coefficients = leastResidues(chineseRemainder(parts));
  let lastDegree = degree(g);
  while (lastDegree > 0) {
    const member = trim(coefficients.slice(startOf(lastDegree - 1), startOf(lastDegree)));
    if (member.length > 0) yield member;
    lastDegree = degree(member);
  }
  return coefficients[0];
};

/** Carries the method to another domain: it runs on the images of f and g, and its results are read back. */
export const bySubstitution = <T, Image>(
  inner: Modular<Image>,
  substitutionFor: (f: Over<T>, g: Over<T>) => Substitution<T, Image>,
): Modular<T> =>
  function* (f, g, progress) {
    const { apply, undo } = substitutionFor(f, g);
    const members: Over<T>[] = [];
    const run = inner(f.map(apply), g.map(apply), progress);
    const resultant = finish(run, (member) => members.push(member.map(undo)));
    yield* members;
    return undo(resultant);
  };

/**
 * Gives a number of bits that holds any integer in any minor of f and g over ℤ[y], sign included. The absolute values of
 * all terms of a determinant sum to at most the product of those sums for its rows.
 */
export function minorWidth(f: Bivariate, g: Bivariate): number {
  const logOfSum = (p: Bivariate) => log2(p.flat().reduce((sum, c) => sum + abs(c), 0n));
  return Math.ceil(degree(g) * logOfSum(f) + degree(f) * logOfSum(g)) + 3;
}

/** Runs the method over ℤ[y], by putting y = 2^width. */
export const modularInTwoVariables = bySubstitution<Polynomial, bigint>(modular, (f, g) => {
  const width = minorWidth(f, g);
  const mostTerms = (n: bigint) => Math.ceil(log2(n) / width) + 2;
  return {
    apply: (c) => (c.length === 0 ? 0n : pack(c, width)),
    undo: (n) => (n === 0n ? [] : trim(unpack(n, width, mostTerms(n)))),
  };
});
