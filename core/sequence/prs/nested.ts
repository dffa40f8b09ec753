// Collins's gcd and resultant in any number of letters (1967, §3). The polynomials over a domain with gcds are such a
// domain again, so the methods for one letter serve at every depth: a gcd in r letters takes gcds in r − 1.
import { InputError } from '../../errors';
import { finish } from '../../matrix/step';
import type { GcdDomain } from '../../number/domain';
import { degree, leading, trim, type Polynomial } from '../../polynomial/polynomial';
import * as R from '../../polynomial/ring';
import { POLYNOMIALS, type Over } from '../../polynomial/ring';
import { unwatched } from '../../progress';
import { gcdFromLastMember, subresultant } from './collins';
import { OVER_INTEGERS, OVER_POLYNOMIALS, type Coefficients } from './methods';
import { bySubstitution, minorWidth, modularInTwoVariables, type Substitution } from './modular';
import { nestedOf, termsOf, type Nested } from './terms';

/**
 * From three letters on, the work is limited to this many operations on terms. No estimate would do: the number of terms
 * in a resultant is anything from one to the product of its degrees. A count is the same on every machine.
 */
const MOST_OPERATIONS = 200e6;
/** A product of two numbers counts as one operation, and as one more for each square of this many bits. */
const BITS_PER_OPERATION = 200;
/** What a call costs beside its terms. */
const OPERATIONS_PER_CALL = 10;
/** The modular method packs each coefficient into one integer, and needs a prime for every 25 bits of it. */
const MOST_PACKED_BITS = 400_000;

/** Is told of work before it is done, and throws once there has been too much. */
type Charge = (operations: number) => void;

function budgetOf(most: number): Charge {
  let spent = 0;
  return (operations) => {
    spent += OPERATIONS_PER_CALL + operations;
    if (spent <= most) return;
    throw new InputError(
      `From three letters on, the limit is ${most / 1e6} million operations on terms, and this needs more. ` +
        'Put a number in place of a letter. The method “subresultant” usually needs the fewest.',
    );
  };
}

/** ℤ[z] for the last letter, where all the arithmetic ends up. */
function innermost(charge: Charge): GcdDomain<Polynomial> {
  const termsIn = (a: Polynomial) => a.reduce((count, c) => count + Number(c !== 0n), 0);
  const lengthOf = (a: Polynomial) => POLYNOMIALS.bits(a) / BITS_PER_OPERATION;
  const sumCost = (a: Polynomial, b: Polynomial) => a.length + b.length;
  const productCost = (a: Polynomial, b: Polynomial) =>
    sumCost(a, b) + termsIn(a) * termsIn(b) * (1 + lengthOf(a) * lengthOf(b));
  type Operation<Result> = (a: Polynomial, b: Polynomial) => Result;
  const charged =
    (operation: Operation<Polynomial>, cost: Operation<number>): Operation<Polynomial> =>
    (a, b) => {
      charge(cost(a, b));
      return operation(a, b);
    };
  return {
    ...POLYNOMIALS,
    add: charged(POLYNOMIALS.add, sumCost),
    subtract: charged(POLYNOMIALS.subtract, sumCost),
    multiply: charged(POLYNOMIALS.multiply, productCost),
    divide: charged(POLYNOMIALS.divide, productCost),
    gcd: charged(POLYNOMIALS.gcd, productCost),
  };
}

/** The polynomials in one more letter, over `inner`. The sign of one is that of its leading coefficient. */
function polynomialsOver<T>(inner: GcdDomain<T>, charge: Charge): GcdDomain<Over<T>> {
  const powersIn = (p: Over<T>) => p.flatMap((c, power) => (inner.isZero(c) ? [] : [power]));

  function termwise(p: Over<T>, q: Over<T>, operation: (a: T, b: T) => T): Over<T> {
    const length = Math.max(p.length, q.length);
    charge(length);
    const result = Array.from({ length }, (_, power) => p[power] ?? inner.zero);
    for (const power of powersIn(q)) result[power] = operation(result[power], q[power]);
    return R.trim(inner, result);
  }

  function multiply(p: Over<T>, q: Over<T>): Over<T> {
    if (p.length === 0 || q.length === 0) return [];
    charge(p.length + q.length);
    const product = new Array<T>(p.length + q.length - 1).fill(inner.zero);
    const powersInQ = powersIn(q);
    for (const i of powersIn(p)) {
      for (const j of powersInQ) product[i + j] = inner.add(product[i + j], inner.multiply(p[i], q[j]));
    }
    return product;
  }

  /** Long division. Since q divides p, each of its divisions of coefficients is exact too. */
  function divide(p: Over<T>, q: Over<T>): Over<T> {
    if (p.length === 0) return p;
    charge(p.length);
    const rest = [...p];
    const quotient = new Array<T>(p.length - degree(q)).fill(inner.zero);
    const lowerPowers = powersIn(q).slice(0, -1);
    for (let k = degree(quotient); k >= 0; k--) {
      const top = rest[k + degree(q)];
      if (inner.isZero(top)) continue;
      quotient[k] = inner.divide(top, leading(q));
      for (const j of lowerPowers) rest[k + j] = inner.subtract(rest[k + j], inner.multiply(quotient[k], q[j]));
    }
    return quotient;
  }

  const sign = (p: Over<T>) => (p.length === 0 ? 0 : inner.sign(leading(p)));

  function gcd(p: Over<T>, q: Over<T>): Over<T> {
    if (p.length < q.length) return gcd(q, p);
    if (q.length === 0) return sign(p) < 0 ? R.negate(inner, p) : p;
    let last = q;
    if (degree(q) > 0) {
      finish(subresultant(inner, p, q, unwatched), (member) => {
        last = member;
      });
    }
    return gcdFromLastMember(inner, p, q, last);
  }

  return {
    zero: [],
    one: [inner.one],
    isZero: (p) => p.length === 0,
    add: (p, q) => termwise(p, q, inner.add),
    subtract: (p, q) => termwise(p, q, inner.subtract),
    multiply,
    divide,
    gcd,
    sign,
    bits: (p) => R.longestBits(inner, p),
  };
}

/**
 * Kronecker's substitution, which writes all the letters of a coefficient as powers of one. A minor has deg g rows of f
 * and deg f rows of g at most, which bounds its degree in each letter. The exponents are the digits of one exponent.
 */
function inOneLetter(f: Over<Nested>, g: Over<Nested>, letters: number): Substitution<Nested, Polynomial> {
  const degreeIn = (p: Over<Nested>, letter: number) =>
    p.flatMap(termsOf).reduce((most, { exponents }) => Math.max(most, exponents[letter]), 0);
  const radices = Array.from(
    { length: letters },
    (_, i) => degree(g) * degreeIn(f, i) + degree(f) * degreeIn(g, i) + 1,
  );
  const productOf = (factors: readonly number[]) => factors.reduce((all, factor) => all * factor, 1);
  const places = radices.map((_, i) => productOf(radices.slice(i + 1)));

  const integersOf = (p: Over<Nested>) => p.map((c) => termsOf(c).map(({ coefficient }) => coefficient));
  if (productOf(radices) * minorWidth(integersOf(f), integersOf(g)) > MOST_PACKED_BITS)
    throw new InputError(
      'The modular method writes each coefficient as one integer. From three letters on, its limit is ' +
        `${MOST_PACKED_BITS.toLocaleString('en')} bits, and this needs more. The method “subresultant” keeps the letters apart.`,
    );

  function apply(c: Nested): Polynomial {
    const image = new Array<bigint>(productOf(radices)).fill(0n);
    for (const { exponents, coefficient } of termsOf(c)) {
      const power = exponents.reduce((sum, exponent, i) => sum + exponent * places[i], 0);
      image[power] = coefficient;
    }
    return trim(image);
  }

  function undo(image: Polynomial): Nested {
    const digitsOf = (power: number) => places.map((place, i) => Math.floor(power / place) % radices[i]);
    const terms = termsOf(image).map(({ exponents, coefficient }) => ({
      exponents: digitsOf(exponents[0]),
      coefficient,
    }));
    return nestedOf(terms, letters);
  }

  return { apply, undo };
}

/**
 * Gives the polynomials over ℤ in this many letters, as coefficients for `remainderSequence`. From two letters on, which
 * is three with the main one, they serve for one computation: they throw an `InputError` after `mostOperations`.
 */
export function coefficientsIn(letters: number, mostOperations = MOST_OPERATIONS): Coefficients<Nested> {
  // A type cannot say how deep an element is nested, so each of these domains is used with its own depth alone.
  if (letters === 0) return OVER_INTEGERS as Coefficients<Nested>;
  if (letters === 1) return OVER_POLYNOMIALS as Coefficients<Nested>;
  const charge = budgetOf(mostOperations);
  let domain: GcdDomain<Nested> = innermost(charge);
  for (let depth = 2; depth <= letters; depth++) domain = polynomialsOver(domain, charge);
  const modular = bySubstitution<Nested, Polynomial>(modularInTwoVariables, (f, g) => inOneLetter(f, g, letters));
  return { domain, modular };
}
