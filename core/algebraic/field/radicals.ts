// Rational powers of exact numbers. They are taken apart first, so that √12 is 2√3 and √2·√3 is √6 as it is written.
import { InputError } from '../../errors';
import { raised } from '../../number/domain';
import * as D from '../../number/dyadic';
import { bitLength } from '../../number/integer';
import * as Q from '../../number/rational';
import { degree, leading, type Polynomial } from '../../polynomial/polynomial';
import type { RealRoot } from '../../roots/real-root';
import { exactRoot, primeDivisors, splitPower } from '../powers';
import * as B from './bounds';
import { isExtended, isRational, monomial, narrowBounds, PI, type Element, type Generator } from './element';
import { LARGE_DEGREE, type RealField } from './field';
import { heightOfRoot, heightOfZero } from './height';

/** The limits that docs/equations.md states. */
const MOST_INDEX = 1e9;
const MOST_GENERATORS = 100;
/** Below this, trial division splits a number under a square root into its primes. */
const SMALL_RADICAND = 2n ** 32n;
/** Powers are looked for under a root up to this length. */
const MOST_SPLIT_BITS = 2000;
/** A generator may be the root of a number of up to this length. */
const MOST_RADICAND_BITS = 50_000;

const generatorElement = (field: RealField, generator: Generator, exponent = 1): Element =>
  field.simplify(monomial(generator, exponent, field.one));

/** a^k for a whole k of either sign. */
function wholePower(field: RealField, a: Element, k: bigint): Element {
  return k < 0n ? raised(field, field.invert(a), Number(-k)) : raised(field, a, Number(k));
}

/** The generator for a positive number to a power between 0 and 1. A power that has one already keeps it. */
function radicalOf(field: RealField, radicand: Element, exponent: Q.Rational): Generator {
  const known = field.generators.find(
    ({ radical }) =>
      radical && Q.equal(radical.exponent, exponent) && field.isZero(field.subtract(radical.radicand, radicand)),
  );
  if (known) return known;
  if (field.generators.length >= MOST_GENERATORS)
    throw new InputError(`There are more than the limit of ${MOST_GENERATORS} different roots. Type some as decimals.`);
  const index = Number(exponent.den);
  const inside = wholePower(field, radicand, exponent.num);
  return field.adjoin({
    modulus: { degree: index, rest: new Map([[0, inside]]) },
    radical: { radicand, exponent },
    height: heightOfRoot(inside, index),
    bounds: B.remembered((bits) => B.root(narrowBounds(inside, bits), index, bits)),
  });
}

/** A power of a positive number that is not taken apart any further. */
function plainPower(field: RealField, base: Element, exponent: Q.Rational): Element {
  const whole = Q.floor(exponent);
  const outside = wholePower(field, base, whole);
  if (exponent.den === 1n) return outside;
  if (exponent.den > MOST_INDEX)
    throw new InputError('An exponent’s denominator is above the limit of 1,000,000,000. Give it fewer decimals.');
  const rest = Q.subtract(exponent, Q.from(whole));
  // A power such as 10^0.255 is a generator itself. Its own powers then seldom reach the modulus, and divide as written.
  const isOwn = rest.den > LARGE_DEGREE && Number(rest.num) * field.bits(base) <= MOST_RADICAND_BITS;
  if (isOwn) return field.multiply(outside, generatorElement(field, radicalOf(field, base, rest)));
  const root = radicalOf(field, base, Q.rational(1n, rest.den));
  return field.multiply(outside, generatorElement(field, root, Number(rest.num)));
}

const productOf = (field: RealField, factors: readonly Element[]): Element =>
  factors.reduce((all, factor) => field.multiply(all, factor), field.one);

/** n as base^count with the least base, for 1 < n. */
function asPower(n: bigint): { base: bigint; count: bigint } {
  for (let k = 2; k < bitLength(n); k++) {
    const isPrime = primeDivisors(k)[0] === k;
    const root = isPrime ? exactRoot(n, k) : null;
    if (!root) continue;
    const { base, count } = asPower(root);
    return { base, count: count * BigInt(k) };
  }
  return { base: n, count: 1n };
}

function integerPower(field: RealField, n: bigint, exponent: Q.Rational): Element {
  if (n === 1n) return field.one;
  if (exponent.den === 1n || bitLength(n) > MOST_SPLIT_BITS) return plainPower(field, Q.from(n), exponent);
  const { base, count } = asPower(n);
  if (count > 1n) return integerPower(field, base, Q.multiply(exponent, Q.from(count)));
  const index = Number(exponent.den);
  const { outside, inside } = index < bitLength(n) ? splitPower(n, index) : { outside: 1n, inside: n };
  if (outside > 1n)
    return field.multiply(wholePower(field, Q.from(outside), exponent.num), integerPower(field, inside, exponent));
  const bases = index === 2 && n < SMALL_RADICAND ? primeDivisors(Number(n)).map(BigInt) : [n];
  const powers = bases.map((prime) => plainPower(field, Q.from(prime), exponent));
  return productOf(field, powers);
}

const isMonomial = (p: Polynomial): boolean => p.slice(0, -1).every((c) => c === 0n);

/** A product of positive numbers is raised factor by factor. */
function positivePower(field: RealField, a: Element, exponent: Q.Rational): Element {
  if (isRational(a)) {
    return field.multiply(integerPower(field, a.num, exponent), integerPower(field, a.den, Q.negate(exponent)));
  }
  if (isExtended(a)) {
    const { radical } = a.generator;
    if (!radical || a.terms.size > 1) return plainPower(field, a, exponent);
    const [[k, c]] = a.terms;
    const ofRadicand = Q.multiply(exponent, Q.multiply(Q.from(BigInt(k)), radical.exponent));
    return field.multiply(positivePower(field, c, exponent), positivePower(field, radical.radicand, ofRadicand));
  }
  if (!isMonomial(a.over) || !isMonomial(a.under)) return plainPower(field, a, exponent);
  const ofPi = Q.multiply(exponent, Q.from(BigInt(degree(a.over) - degree(a.under))));
  const coefficient = Q.rational(leading(a.over), leading(a.under));
  return field.multiply(positivePower(field, coefficient, exponent), plainPower(field, PI, ofPi));
}

/** The real power of a number. Throws an `InputError` where there is none: 0⁻¹, or an even root of a negative number. */
export function power(field: RealField, a: Element, exponent: Q.Rational): Element {
  const sign = field.sign(a);
  if (sign === 0 && exponent.num < 0n) throw new InputError('This divides by zero.');
  if (exponent.den === 1n) return wholePower(field, a, exponent.num);
  if (sign === 0) return field.zero;
  if (sign > 0) return positivePower(field, field.simplify(a), exponent);
  if (exponent.den % 2n === 0n)
    throw new InputError('This is an even root of a negative number, which is not real. Coefficients must be real.');
  const size = power(field, field.negate(a), exponent);
  return exponent.num % 2n === 0n ? size : field.negate(size);
}

/** A real root of a polynomial over ℤ, as a number to compute with. */
export function elementOfRoot(field: RealField, root: RealRoot): Element {
  if (root.exact) return root.exact;
  const p = root.evaluator.polynomial;
  const lower = p.slice(0, -1).map((c, k) => [k, Q.rational(-c, leading(p))] as const);
  const bounds = (bits: number): B.Bounds => {
    root.refineRelative(bits);
    return root.exact ? B.ofFraction(root.exact, bits) : { lower: root.lower, upper: root.upper };
  };
  const modulus = { degree: degree(p), rest: new Map(lower.filter(([, c]) => c.num !== 0n)) };
  return generatorElement(field, field.adjoin({ modulus, height: heightOfZero(p), bounds: B.remembered(bounds) }));
}

/** A fraction with about this many of the leading bits of a number. */
export function approximate(field: RealField, a: Element, bits: number): Q.Rational {
  if (isRational(a)) return a;
  return field.isZero(a) ? Q.ZERO : D.toRational(narrowBounds(a, bits).lower);
}
