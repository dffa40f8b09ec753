// Decides signs and zeros of exact numbers, and divides them.
//
// A modulus is never factored beforehand. Where √(5 + 2√6) is a generator t beside √2 and √3, the number t − √2 − √3
// is zero although it is not written so. Its gcd with the modulus then shows a factor, and the factor that vanishes
// at t becomes the modulus. This is the dynamic evaluation of Della Dora, Dicrescenzo and Duval.
import type { Sign } from '../../number/integer';
import * as Q from '../../number/rational';
import { degree, leading } from '../../polynomial/polynomial';
import { scaleDown, trim, type Over } from '../../polynomial/ring';
import type { OrderedDomain } from '../../sequence/vvpg';
import { Arithmetic, EffortError, piFraction, writtenBits } from './arithmetic';
import * as B from './bounds';
import {
  boundsOf,
  fromTerms,
  highestExponent,
  isExtended,
  isRational,
  isWrittenZero,
  levelOf,
  monomial,
  termsIn,
  type Element,
  type Extended,
  type Generator,
  type Terms,
} from './element';
import { euclid, longDivision } from './euclid';
import { adjugate } from './traces';

/** Where the modulus has a higher degree than this, an inverse is far longer than the number itself. */
export const LARGE_DEGREE = 8;
/** A gcd with a modulus of a higher degree than this is not tried. */
const MOST_DEGREE = 2000;
/** Bounds are narrowed this far beyond a number's own length before it is suspected of being zero. */
const SUSPICIOUS_BITS = 256;

function dense(terms: Terms, length: number): Element[] {
  if (length > MOST_DEGREE + 1) throw new EffortError();
  return Array.from({ length }, (_, exponent) => terms.get(exponent) ?? Q.ZERO);
}

const sparse = (p: Over<Element>): Terms => new Map([...p.entries()].filter(([, c]) => !isWrittenZero(c)));

/** A number times `others` is `norm`, which holds only earlier generators. */
interface Widening {
  readonly others: Element;
  readonly norm: Element;
}

/** The numbers of one question. Its methods throw an `EffortError` past the limit of work. */
export class RealField extends Arithmetic implements OrderedDomain<Element> {
  readonly generators: Generator[] = [];
  /** An elimination divides many numbers by the same one. */
  private readonly widenings = new WeakMap<Element, Widening>();

  /** Adds a storey to the tower. */
  adjoin(generator: Omit<Generator, 'level'>): Generator {
    const added = { ...generator, level: this.generators.length };
    this.generators.push(added);
    return added;
  }

  sign(a: Element): Sign {
    if (isRational(a)) return Q.compare(a, Q.ZERO);
    let isKnownNonzero = false;
    for (let bits = 64; ; bits *= 2) {
      const sign = B.signOf(boundsOf(a, bits));
      if (sign) return sign;
      if (isKnownNonzero || bits < SUSPICIOUS_BITS + 2 * writtenBits(a)) continue;
      if (isExtended(a) && this.vanishes(a)) return 0;
      isKnownNonzero = true;
    }
  }

  isZero(a: Element): boolean {
    return isExtended(a) ? this.sign(a) === 0 : isWrittenZero(a);
  }

  /** 1/a, for a that is not zero. */
  invert(a: Element): Element {
    return this.divide(this.one, a);
  }

  divide(a: Element, b: Element): Element {
    if (isRational(b)) return this.multiply(a, Q.invert(b));
    if (!isExtended(b)) return this.multiply(a, piFraction(b.under, b.over));
    const asWritten = b.generator.modulus.degree > LARGE_DEGREE ? this.quotientAsWritten(a, b) : null;
    if (asWritten) return asWritten;
    const widening = this.widenings.get(b) ?? this.widen(b);
    this.widenings.set(b, widening);
    // Fractions appear only in the last of these steps, which spares most gcds.
    return this.divide(this.multiply(a, widening.others), widening.norm);
  }

  /** p over its leading coefficient. */
  monic(p: Over<Element>): Over<Element> {
    return [...scaleDown(this, p.slice(0, -1), leading(p)), this.one];
  }

  /** A generator's modulus as a monic polynomial. */
  modulusOf({ modulus }: Generator): Over<Element> {
    const rest = dense(modulus.rest, modulus.degree);
    return [...rest.map((c) => this.negate(c)), this.one];
  }

  /** a/b by long division in b's generator, if that leaves nothing. An elimination's divisions mostly do. */
  private quotientAsWritten(a: Element, b: Extended): Element | null {
    const { generator } = b;
    if (levelOf(a) > generator.level) return null;
    const top = highestExponent(b.terms);
    const lead = b.terms.get(top) ?? this.one;
    let quotient = this.zero;
    let rest = a;
    while (!isWrittenZero(rest)) {
      const terms = termsIn(generator, rest);
      const exponent = highestExponent(terms);
      if (exponent < top || exponent > MOST_DEGREE) return null;
      const coefficient = this.divide(terms.get(exponent) ?? this.zero, lead);
      const term = monomial(generator, exponent - top, coefficient);
      quotient = this.add(quotient, term);
      rest = this.subtract(rest, this.multiply(term, b));
      // A leading term that is zero without being written so would stay for ever.
      if (termsIn(generator, rest).has(exponent)) return null;
    }
    return quotient;
  }

  private polynomialOf({ terms }: Extended): Over<Element> {
    return trim(this, dense(terms, highestExponent(terms) + 1));
  }

  /** Of a factor of the modulus and its cofactor, just one vanishes at the generator. That one is kept and returned. */
  private split(generator: Generator, factor: Over<Element>): Over<Element> {
    const cofactor = longDivision(this, this.modulusOf(generator), factor).quotient;
    const isNonzero = (p: Over<Element>, bits: number) => B.signOf(boundsOf(fromTerms(generator, sparse(p)), bits));
    let bits = 64;
    while (!isNonzero(factor, bits) && !isNonzero(cofactor, bits)) bits *= 2;
    const kept = isNonzero(cofactor, bits) ? factor : cofactor;
    const rest = this.monic(kept).slice(0, -1);
    generator.modulus = { degree: degree(kept), rest: sparse(rest.map((c) => this.negate(c))) };
    return kept;
  }

  private vanishes(a: Extended): boolean {
    const p = this.polynomialOf(a);
    if (p.length === 0) return true;
    const common = euclid(this, this.modulusOf(a.generator), p);
    if (degree(common) === 0) return false;
    const kept = this.split(a.generator, common);
    return kept === common;
  }

  /** What clears the last generator of b ≠ 0 from below the line. */
  private widen(b: Extended): Widening {
    const { generator, terms } = b;
    const { modulus } = generator;
    const exponent = highestExponent(terms);
    const isBinomial = modulus.rest.size === 1 && modulus.rest.has(0);
    if (isBinomial && terms.size === 1 && exponent < modulus.degree) {
      // For tⁿ = c, the rest of the way to tⁿ does it, however large n is.
      const others = monomial(generator, modulus.degree - exponent, this.one);
      return { others, norm: this.multiply(b, others) };
    }
    for (;;) {
      const widening = adjugate(this, b, this.modulusOf(generator));
      if (!this.isZero(widening.norm)) return widening;
      // One of the conjugates is zero, so b shares a factor with the modulus. The test splits that factor off.
      if (this.vanishes(b)) throw new RangeError('expected a non-zero divisor');
    }
  }
}
