// Sums and products of exact numbers as they are written. Nothing here asks whether a number is zero.
import { InputError } from '../../errors';
import { bitLength } from '../../number/integer';
import * as Q from '../../number/rational';
import { divide } from '../../polynomial/division';
import { gcd } from '../../polynomial/gcd';
import { multiply } from '../../polynomial/multiply';
import { add, coefficientBits, leading, negate, type Polynomial } from '../../polynomial/polynomial';
import {
  fromTerms,
  isExtended,
  isRational,
  isWrittenZero,
  levelOf,
  termsIn,
  type Element,
  type Generator,
  type PiFraction,
  type Terms,
} from './element';

/** One part of an answer may take this many steps on short integers, which is several seconds. */
const MOST_STEPS = 5_000_000;
/** An operation on integers of this length together counts as one step more. Longer ones count by the square. */
const STEP_BITS = 2000;
/** Fractions need gcds, which cost this many times more, and grow sooner. */
const FRACTION_COST = 6;

/** Exact arithmetic has reached its limit. */
export class EffortError extends InputError {
  constructor() {
    super(
      'The irrational numbers here take more than the limit of exact arithmetic, so a zero can be neither proved nor ' +
        'excluded. Use fewer or simpler roots, or type decimals in their place.',
    );
  }
}

/** Gives what `compute` gives, or null if exact arithmetic reaches its limit on the way. */
export function withinEffort<T>(compute: () => T): T | null {
  try {
    return compute();
  } catch (error) {
    if (error instanceof EffortError) return null;
    throw error;
  }
}

type Base = Q.Rational | PiFraction;

function asPiFraction(x: Base): PiFraction {
  return isRational(x) ? { over: x.num === 0n ? [] : [x.num], under: [x.den] } : x;
}

function cancelled(over: Polynomial, under: Polynomial): PiFraction {
  const common = gcd(over, under);
  const divisor = leading(under) < 0n ? negate(common) : common;
  return { over: divide(over, divisor), under: divide(under, divisor) };
}

/** over(π) / under(π) in lowest terms. */
export function piFraction(over: Polynomial, under: Polynomial): Base {
  if (over.length === 0) return Q.ZERO;
  const isPolynomial = under.length === 1 && under[0] === 1n;
  const reduced = isPolynomial ? { over, under } : cancelled(over, under);
  const isConstant = reduced.over.length === 1 && reduced.under.length === 1;
  return isConstant ? { num: reduced.over[0], den: reduced.under[0] } : reduced;
}

/** The length of the longest integer in a number as it is written. */
export function writtenBits(x: Element): number {
  if (isRational(x)) return Math.max(bitLength(x.num), bitLength(x.den));
  if (isExtended(x)) return Math.max(...Array.from(x.terms.values(), writtenBits));
  return Math.max(coefficientBits(x.over), coefficientBits(x.under));
}

const isWhole = (x: Base): boolean => (isRational(x) ? x.den === 1n : x.under.length === 1 && x.under[0] === 1n);

const lengthOf = (x: Base): number => (isRational(x) ? 1 : x.over.length + x.under.length);

/** The ring operations, with a count of their work. */
export class Arithmetic {
  readonly zero: Element = Q.ZERO;
  readonly one: Element = Q.ONE;
  private stepsLeft = MOST_STEPS;

  /** Starts the count of work anew, for the next part of an answer. A part that only illustrates gets less. */
  renew(isIllustration = false): void {
    this.stepsLeft = isIllustration ? MOST_STEPS / 8 : MOST_STEPS;
  }

  add(a: Element, b: Element): Element {
    if (isWrittenZero(a)) return b;
    if (isWrittenZero(b)) return a;
    if (levelOf(a) < levelOf(b)) return this.add(b, a);
    if (!isExtended(a)) return this.addBase(a, b as Base);
    const terms = new Map(a.terms);
    for (const [exponent, c] of termsIn(a.generator, b)) this.addTerm(terms, exponent, c);
    return fromTerms(a.generator, terms);
  }

  negate(a: Element): Element {
    if (isRational(a)) return Q.negate(a);
    if (!isExtended(a)) return { over: negate(a.over), under: a.under };
    const terms = new Map(Array.from(a.terms, ([exponent, c]) => [exponent, this.negate(c)]));
    return { generator: a.generator, terms };
  }

  subtract(a: Element, b: Element): Element {
    return this.add(a, this.negate(b));
  }

  multiply(a: Element, b: Element): Element {
    if (isWrittenZero(a) || isWrittenZero(b)) return Q.ZERO;
    if (levelOf(a) < levelOf(b)) return this.multiply(b, a);
    if (!isExtended(a)) return this.multiplyBase(a, b as Base);
    const terms = new Map<number, Element>();
    for (const [j, d] of termsIn(a.generator, b)) {
      for (const [i, c] of a.terms) this.addTerm(terms, i + j, this.multiply(c, d));
    }
    return this.reduced(a.generator, terms);
  }

  /** The same number, reduced by the moduli as they are now. */
  simplify(a: Element): Element {
    if (!isExtended(a)) return a;
    const terms = new Map<number, Element>();
    for (const [exponent, c] of a.terms) this.addTerm(terms, exponent, this.simplify(c));
    return this.reduced(a.generator, terms);
  }

  bits(a: Element): number {
    return writtenBits(a);
  }

  /** Counts work, and throws an `EffortError` past the limit. */
  spend(steps: number): void {
    this.stepsLeft -= steps;
    if (this.stepsLeft < 0) throw new EffortError();
  }

  private spendOn(a: Base, b: Base): void {
    const cost = isWhole(a) && isWhole(b) ? 1 : FRACTION_COST;
    const size = (cost * (writtenBits(a) + writtenBits(b))) / STEP_BITS;
    this.spend(Math.max(lengthOf(a), lengthOf(b)) * (cost + size * size));
  }

  private addBase(a: Base, b: Base): Base {
    this.spendOn(a, b);
    if (isRational(a) && isRational(b)) return isWhole(a) && isWhole(b) ? Q.from(a.num + b.num) : Q.add(a, b);
    const x = asPiFraction(a);
    const y = asPiFraction(b);
    return piFraction(add(multiply(x.over, y.under), multiply(y.over, x.under)), multiply(x.under, y.under));
  }

  private multiplyBase(a: Base, b: Base): Base {
    this.spendOn(a, b);
    if (isRational(a) && isRational(b)) return isWhole(a) && isWhole(b) ? Q.from(a.num * b.num) : Q.multiply(a, b);
    const x = asPiFraction(a);
    const y = asPiFraction(b);
    return piFraction(multiply(x.over, y.over), multiply(x.under, y.under));
  }

  private addTerm(terms: Map<number, Element>, exponent: number, c: Element): void {
    const sum = this.add(terms.get(exponent) ?? Q.ZERO, c);
    if (isWrittenZero(sum)) terms.delete(exponent);
    else terms.set(exponent, sum);
  }

  /** Replaces each power that the modulus reaches by lower ones. It changes `terms`. */
  private reduced(generator: Generator, terms: Map<number, Element>): Element {
    const { degree, rest } = generator.modulus;
    for (let high = highTerms(terms, degree); high.length > 0; high = highTerms(terms, degree)) {
      for (const exponent of high) {
        const c = terms.get(exponent) ?? Q.ZERO;
        terms.delete(exponent);
        for (const [k, d] of rest) this.addTerm(terms, exponent - degree + k, this.multiply(c, d));
      }
    }
    return fromTerms(generator, terms);
  }
}

/** The exponents from `least` on, highest first. */
function highTerms(terms: Terms, least: number): number[] {
  return [...terms.keys()].filter((exponent) => exponent >= least).sort((a, b) => b - a);
}
