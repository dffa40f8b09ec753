// An exact real number, in a tower of fields. At the bottom are the fractions of polynomials in π, which behaves as a
// letter because it is transcendental. Each storey above adds one generator, a real root of a polynomial over those below.
import type { Rational } from '../../number/rational';
import type { Polynomial } from '../../polynomial/polynomial';
import * as B from './bounds';

export type Element = Rational | PiFraction | Extended;

/** over(π) / under(π) in lowest terms, with a positive leading coefficient below. It is no constant. */
export interface PiFraction {
  readonly over: Polynomial;
  readonly under: Polynomial;
}

/** For each exponent, a coefficient that is not written as 0. */
export type Terms = ReadonlyMap<number, Element>;

/** A polynomial in a generator, of degree 1 at least, whose coefficients hold only earlier generators. */
export interface Extended {
  readonly generator: Generator;
  readonly terms: Terms;
}

/** t^degree = the sum of `rest`. The polynomial t^degree − rest has no repeated factor. */
export interface Modulus {
  readonly degree: number;
  readonly rest: Terms;
}

/** A number is U/L, where U and L are integral over ℤ[π]. These are upper bounds on log₂ of all their conjugates. */
export interface Height {
  readonly over: number;
  readonly under: number;
}

export interface Generator {
  /** Its place in the tower, from 0. */
  readonly level: number;
  /** It need not be irreducible. It is replaced by a factor as soon as one shows. */
  modulus: Modulus;
  /** Set where the generator is a positive number to a power between 0 and 1. */
  readonly radical?: { readonly radicand: Element; readonly exponent: Rational };
  readonly height: Height;
  readonly bounds: (bits: number) => B.Bounds;
}

export const PI: PiFraction = { over: [0n, 1n], under: [1n] };

/** Whether the number is written as a fraction. One that is written with roots may still be rational. */
export const isRational = (x: Element): x is Rational => 'num' in x;

/** Whether the number is written with a generator. */
export const isExtended = (x: Element): x is Extended => 'generator' in x;

/** Whether the number is written as 0. `RealField.isZero` also finds a zero that is written otherwise. */
export const isWrittenZero = (x: Element): boolean => isRational(x) && x.num === 0n;

/** The level of the number's last generator, or −1 if it has none. */
export const levelOf = (x: Element): number => (isExtended(x) ? x.generator.level : -1);

/** The number as a polynomial in a generator that is its last one, or a later one. */
export function termsIn(generator: Generator, x: Element): Terms {
  if (isExtended(x) && x.generator === generator) return x.terms;
  return new Map(isWrittenZero(x) ? [] : [[0, x]]);
}

/** The number that a polynomial in a generator stands for. */
export function fromTerms(generator: Generator, terms: Terms): Element {
  const isConstant = terms.size === Number(terms.has(0));
  if (!isConstant) return { generator, terms };
  return terms.get(0) ?? { num: 0n, den: 1n };
}

/** The number coefficient · generator^exponent, for a coefficient that is not written as 0. It is not reduced. */
export const monomial = (generator: Generator, exponent: number, coefficient: Element): Element =>
  fromTerms(generator, new Map([[exponent, coefficient]]));

/** The degree of a polynomial in a generator. */
export const highestExponent = (terms: Terms): number => Math.max(...terms.keys());

const piBounds = B.remembered(B.pi);

function boundsAtPi(p: Polynomial, bits: number): B.Bounds {
  const coefficients = p.map((num) => B.ofFraction({ num, den: 1n }, bits));
  return B.valueAt(coefficients, piBounds(bits), bits);
}

/** An interval that holds the number. It shrinks to the number as `bits` grows. */
export function boundsOf(x: Element, bits: number): B.Bounds {
  if (isRational(x)) return B.ofFraction(x, bits);
  if (isExtended(x)) {
    const generator = x.generator.bounds(bits);
    let sum = B.ZERO;
    for (const [exponent, c] of x.terms) {
      const term = B.multiply(boundsOf(c, bits), B.power(generator, exponent, bits), bits);
      sum = B.add(sum, term, bits);
    }
    return sum;
  }
  const under = boundsAtPi(x.under, bits);
  if (!B.signOf(under)) return boundsOf(x, 2 * bits);
  return B.multiply(boundsAtPi(x.over, bits), B.invert(under, bits), bits);
}

/** Holds p(a) for every a in x. The coefficients of p are listed from the constant term on. */
export function boundsOver(p: readonly Element[], x: B.Bounds, bits: number): B.Bounds {
  const coefficients = p.map((c) => boundsOf(c, bits));
  return B.valueAt(coefficients, x, bits);
}

/** Bounds on a number that is known not to be 0, whose ends share about this many leading bits. */
export function narrowBounds(x: Element, accuracy: number): B.Bounds {
  for (let bits = accuracy + 32; ; bits *= 2) {
    const bounds = boundsOf(x, bits);
    if (B.isNarrow(bounds, accuracy)) return bounds;
  }
}
