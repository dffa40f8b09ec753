// From a polynomial with algebraic coefficients to one over ℤ that has its roots too: the product of its conjugates.
// The sums of the powers of that product's roots are the traces of those of p, and Newton's identities do the rest.
import * as Q from '../../number/rational';
import { clearDenominators, degree, type Polynomial } from '../../polynomial/polynomial';
import { isExtended, isRational, termsIn, type Element, type Generator } from './element';
import type { RealField } from './field';
import { isOverRationals, type RealPolynomial } from './polynomials';

const whole = (n: number): Q.Rational => Q.from(BigInt(n));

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

/** For k from 0 to `highest`, the sum of the k-th powers of all roots of a monic polynomial. */
function powerSums(field: RealField, monic: RealPolynomial, highest: number): Element[] {
  const n = degree(monic);
  const sums: Element[] = [whole(n)];
  for (let k = 1; k <= highest; k++) {
    let sum = k <= n ? field.multiply(whole(k), monic[n - k]) : field.zero;
    for (let i = 1; i < k && i <= n; i++) sum = field.add(sum, field.multiply(monic[n - i], sums[k - i]));
    sums.push(field.negate(sum));
  }
  return sums;
}

/** The sum of a number's conjugates under one generator. `sums` are the power sums of that generator's modulus. */
function trace(field: RealField, x: Element, generator: Generator, sums: readonly Element[]): Element {
  let total = field.zero;
  for (const [k, c] of termsIn(generator, field.simplify(x))) total = field.add(total, field.multiply(c, sums[k]));
  return total;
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
