import fc from 'fast-check';
import { expect, test } from 'vitest';
import { nextPrime } from '../../../core/number/primes';
import * as Q from '../../../core/number/rational';
import { multiply, multiplyAll } from '../../../core/polynomial/multiply';
import { leading } from '../../../core/polynomial/polynomial';
import { rootsModulo } from '../../../core/polynomial/roots-modulo';
import { liftedCandidates } from '../../../core/roots/lifted-candidates';
import { REAL_LINE } from '../../../core/roots/range';
import { findRoots } from '../../../core/roots/solve';
import { check, fraction, poly, polynomial } from '../helpers';

function candidates(p, after, reach) {
  for (let prime = nextPrime(after), tries = 0; tries < 30; prime = nextPrime(prime), tries++) {
    const roots = rootsModulo(p, prime);
    if (leading(p) % BigInt(prime) !== 0n && roots.every(({ isSimple }) => isSimple))
      return liftedCandidates(p, { prime, residues: roots.map(({ root }) => root) }, reach);
  }
  return fc.pre(false);
}

test('a rational root is among the lifted candidates', () =>
  check(fraction(200), polynomial(5, 100), fc.integer({ min: 2, max: 99 }), (x, rest, after) => {
    const reach = x.num === 0n ? 0 : Math.ceil(Q.log2(x) + 1e-9);
    expect(candidates(multiply([-x.num, x.den], rest), after, reach)).toContainEqual(x);
  }));

test('so is one at the very end of the reach, under the largest leading coefficient of its length', () => {
  for (let reach = 0; reach < 60; reach++)
    for (const root of [1n << BigInt(reach), -1n << BigInt(reach)])
      for (const after of [1, 2, 10])
        expect(candidates(multiply([-root, 1n], [1n, 1n, 255n]), after, reach)).toContainEqual(Q.from(root));
});

test('long fractions are exact among roots that no prime can show to be irrational', () => {
  // One of 2, 3 and 6 is a square modulo every prime.
  const irrational = poly('(x^2 - 2)(x^2 - 3)(x^2 - 6)(10^60 x^2 - 7)');
  check(fc.uniqueArray(fraction(150), { selector: Q.toText, maxLength: 6 }), (fractions) => {
    const { roots } = findRoots(multiplyAll([irrational, ...fractions.map((x) => [-x.num, x.den])]), REAL_LINE, 'auto');
    expect(roots.length).toBe(8 + fractions.length);
    expect(roots.flatMap(({ value }) => value.exact ?? [])).toEqual(fractions.toSorted(Q.compare));
  });
});
