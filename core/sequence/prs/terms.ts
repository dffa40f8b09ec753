// Polynomials in any number of letters, in two shapes: nested, to compute with, and as a list of terms, to read and write.

/**
 * A number at depth 0. At any greater depth, the coefficients of a polynomial in the first letter, constant term first
 * and with no leading zero. Each of them has one letter less.
 */
export type Nested = bigint | readonly Nested[];

/** A coefficient that is not zero, times each letter to its exponent. */
export interface Term<C = bigint> {
  readonly exponents: readonly number[];
  readonly coefficient: C;
}

/** Lists the terms of a nested polynomial, by falling powers of the first letter, then of the second, and so on. */
export function termsOf(p: Nested): Term[] {
  if (typeof p === 'bigint') return p === 0n ? [] : [{ exponents: [], coefficient: p }];
  const byPower = p.map((c, power) =>
    termsOf(c).map(({ exponents, coefficient }) => ({ exponents: [power, ...exponents], coefficient })),
  );
  return byPower.reverse().flat();
}

/** Sorts terms by their first letter's exponent, and takes that letter out. The last group is not empty. */
export function byFirstLetter<C>(terms: readonly Term<C>[]): Term<C>[][] {
  const groups: Term<C>[][] = [];
  for (const { exponents, coefficient } of terms) {
    const [power, ...others] = exponents;
    while (groups.length <= power) groups.push([]);
    groups[power].push({ exponents: others, coefficient });
  }
  return groups;
}

/** Nests terms in `depth` letters. No two of them may have the same exponents. */
export function nestedOf(terms: readonly Term[], depth: number): Nested {
  if (depth === 0) return terms[0]?.coefficient ?? 0n;
  return byFirstLetter(terms).map((group) => nestedOf(group, depth - 1));
}
