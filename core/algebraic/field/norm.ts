// From a polynomial with algebraic coefficients to one over ℤ that has its roots too: the product of its conjugates.
// The sums of the powers of that product's roots are the traces of those of p, and Newton's identities do the rest.
import * as Q from '../../number/rational';
import { clearDenominators, degree, type Polynomial } from '../../polynomial/polynomial';
import { isExtended, isRational, type Element, type Generator } from './element';
import type { RealField } from './field';
import { isOverRationals, type RealPolynomial } from './polynomials';
import { powerSums, trace, whole } from './traces';

/** The generators that these numbers rest on, last first. Null if they rest on π. */
function generatorsOf(numbers: readonly Element[]): Generator[] | null {
  const found = new Set<Generator>();
  const waiting = [...numbers];
  for (let x = waiting.pop(); x; x = waiting.pop()) {
    if (isRational(x)) continue;
    if (!isExtended(x)) return null;
    waiting.push(...x.terms.values());
    if (!found.has(x.generator)) waiting.push(...x.generator.modulus.rest.values());
    found.add(x.generator);
  }
  return [...found].sort((a, b) => b.level - a.level);
}

/** The monic polynomial whose roots have these power sums. */
function withPowerSums(sums: readonly Q.Rational[]): Q.Rational[] {
  const descending = [Q.ONE];
  for (let k = 1; k < sums.length; k++) {
    const sum = descending.reduce((total, c, i) => Q.add(total, Q.multiply(c, sums[k - i])), Q.ZERO);
    descending.push(Q.divide(sum, whole(-k)));
  }
  return descending.reverse();
}

/** A multiple of p with integer coefficients. Null where p holds π, or the multiple's degree would pass `mostDegree`. */
export function normOf(field: RealField, p: RealPolynomial, mostDegree: number): Polynomial | null {
  const degreeOver = (generators: readonly Generator[]) =>
    generators.reduce((all, { modulus }) => all * modulus.degree, degree(p));
  // Dividing by the leading coefficient may cancel π, but is slow in a large field.
  const isSmall = degreeOver(generatorsOf(p) ?? []) <= mostDegree;
  const monic = isSmall ? field.monic(p) : p;
  const generators = generatorsOf(monic);
  if (!generators || degreeOver(generators) > mostDegree) return null;
  let sums = powerSums(field, monic, degreeOver(generators));
  for (const generator of generators) {
    const own = powerSums(field, field.modulusOf(generator), generator.modulus.degree - 1);
    sums = sums.map((sum) => trace(field, sum, generator, own));
  }
  return isOverRationals(sums) ? clearDenominators(withPowerSums(sums)) : null;
}
