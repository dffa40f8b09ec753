// Products of polynomials with exponents of either sign. Keeping the factors apart gives sums their least common
// denominator without a gcd, and lets each size be checked before it is multiplied out.
import { writtenBits } from '../../algebraic/field/arithmetic';
import { isWrittenZero, type Element } from '../../algebraic/field/element';
import type { RealField } from '../../algebraic/field/field';
import * as P from '../../algebraic/field/polynomials';
import { power as powerOfNumber } from '../../algebraic/field/radicals';
import type { Fraction } from '../../algebraic/relation/fraction';
import { InputError } from '../../errors';
import * as Q from '../../number/rational';
import { degree } from '../../polynomial/polynomial';
import { grouped, LIMITS } from '../limits';
import { digitBudget, tooLarge } from '../unfold/budget';

/** A polynomial that is no constant. */
export interface Factor {
  readonly p: P.RealPolynomial;
  /** What counts against the limit: the degree, or with two letters a bound on the degree in both together. */
  readonly degree: number;
}

/** scalar · ∏ factor^exponent. */
export interface Quotient {
  readonly scalar: Element;
  readonly powers: ReadonlyMap<Factor, number>;
}

/** With irrational coefficients, the whole Sturm sequence is computed on bounds, which takes seconds at this degree. */
const MOST_IRRATIONAL_DEGREE = 500;

const DIGITS_PER_BIT = Math.log10(2);

/** A number as a quotient. */
export const constant = (scalar: Element): Quotient => ({ scalar, powers: new Map() });

const digitsOf = (x: Element): number => Math.max(writtenBits(x) - 1, 0) * DIGITS_PER_BIT;

function checkDigits(digits: number): void {
  if (digits > LIMITS.digits) throw tooLarge();
}

/** The arithmetic of one statement. Its methods throw an `InputError`, without a place, at a limit or a division by 0. */
export class Quotients {
  /** Every factor that has stood below a line, each once. Their zeros are excluded, even where they cancel. */
  readonly denominators: Factor[] = [];
  private readonly digits = digitBudget();

  /** `mostDegree` limits the degree of a factor, and `degreeName` says in a message what that degree is. */
  constructor(
    private readonly field: RealField,
    private readonly mostDegree: number = LIMITS.degree,
    private readonly degreeName = 'The degree',
  ) {}

  /** A polynomial as a quotient. */
  of(p: P.RealPolynomial, bound = degree(p)): Quotient {
    if (degree(p) < 1) return constant(p[0] ?? Q.ZERO);
    return { scalar: Q.ONE, powers: new Map([[{ p, degree: bound }, 1]]) };
  }

  negative({ scalar, powers }: Quotient): Quotient {
    return { scalar: this.field.negate(scalar), powers };
  }

  product(parts: readonly Quotient[]): Quotient {
    let scalar: Element = Q.ONE;
    const powers = new Map<Factor, number>();
    for (const part of parts) {
      checkDigits(digitsOf(scalar) + digitsOf(part.scalar));
      scalar = this.field.multiply(scalar, part.scalar);
      for (const [factor, exponent] of part.powers) powers.set(factor, (powers.get(factor) ?? 0) + exponent);
    }
    return { scalar, powers };
  }

  /** The exponent is whole unless the base is a number. */
  power(base: Quotient, exponent: Q.Rational): Quotient {
    const k = Q.toNumber(exponent);
    if (Math.abs(k) > 1) checkDigits(Math.abs(k) * digitsOf(base.scalar));
    if (Math.abs(k) > Number.MAX_SAFE_INTEGER) throw tooLarge();
    const scalar = powerOfNumber(this.field, base.scalar, exponent);
    const powers = new Map<Factor, number>();
    for (const [factor, own] of base.powers) {
      const known = k < 0 ? this.asDenominator(factor) : factor;
      powers.set(known, (powers.get(known) ?? 0) + own * k);
    }
    return { scalar, powers };
  }

  sum(parts: readonly Quotient[]): Quotient {
    const terms = parts.filter(({ scalar }) => !isWrittenZero(scalar));
    if (terms.length === 1) return terms[0];
    const common = new Map<Factor, number>();
    for (const [factor, exponent] of terms.flatMap(({ powers }) => [...powers])) {
      if (exponent < 0) common.set(factor, Math.max(common.get(factor) ?? 0, -exponent));
    }
    const denominator = { scalar: Q.ONE, powers: common };
    const cleared = terms.map((part) => this.product([part, denominator]));
    const bound = cleared.reduce((most, part) => Math.max(most, this.checkedDegree(part)), 0);
    const total = cleared.reduce((all: P.RealPolynomial, part) => P.add(this.field, all, this.expand(part)), []);
    const below = new Map(Array.from(common, ([factor, exponent]) => [factor, -exponent]));
    return this.product([this.of(total, bound), { scalar: Q.ONE, powers: below }]);
  }

  /** Multiplies both lines out. */
  fractionOf({ scalar, powers }: Quotient): Fraction {
    const above = [...powers].filter(([, exponent]) => exponent > 0);
    const below = [...powers].filter(([, exponent]) => exponent < 0);
    return {
      over: this.expand({ scalar, powers: new Map(above) }),
      under: this.expand({ scalar: Q.ONE, powers: new Map(below.map(([factor, exponent]) => [factor, -exponent])) }),
    };
  }

  private asDenominator(factor: Factor): Factor {
    const isSame = ({ p }: Factor) =>
      p.length === factor.p.length && p.every((c, k) => isWrittenZero(this.field.subtract(c, factor.p[k])));
    const known = this.denominators.find(isSame);
    if (!known) this.denominators.push(factor);
    return known ?? factor;
  }

  private checkedDegree({ powers }: Quotient): number {
    const total = [...powers].reduce((all, [factor, exponent]) => all + factor.degree * exponent, 0);
    if (total <= this.mostDegree) return total;
    throw new InputError(`${this.degreeName} is above the limit of ${grouped(this.mostDegree)}.`);
  }

  private checkSize(quotient: Quotient): void {
    const total = this.checkedDegree(quotient);
    const lines = [[quotient.scalar], ...Array.from(quotient.powers.keys(), ({ p }) => p)];
    if (total > MOST_IRRATIONAL_DEGREE && !lines.every(P.isOverRationals)) throw tooHighForIrrational();
    let digits = digitsOf(quotient.scalar);
    for (const [{ p }, exponent] of quotient.powers) {
      const terms = p.filter((c) => !isWrittenZero(c));
      digits += exponent * (Math.max(...terms.map(digitsOf)) + Math.log10(terms.length));
    }
    checkDigits(digits - Math.log10(LIMITS.degree + 1));
    this.digits.spend((total + 1) * Math.max(1, digits));
  }

  /** For a quotient with no negative exponent. Neighbours are multiplied first, which keeps the operands alike in size. */
  private expand(quotient: Quotient): P.RealPolynomial {
    if (this.field.isZero(quotient.scalar)) return [];
    this.checkSize(quotient);
    const queue = Array.from(quotient.powers, ([{ p }, exponent]) => P.power(this.field, p, exponent));
    queue.push([quotient.scalar]);
    for (let i = 0; i + 1 < queue.length; i += 2) queue.push(P.multiply(this.field, queue[i], queue[i + 1]));
    return queue[queue.length - 1];
  }
}

function tooHighForIrrational(): InputError {
  return new InputError(
    `With irrational coefficients, the degree is limited to ${MOST_IRRATIONAL_DEGREE}. Type decimals in their place.`,
  );
}

/** Throws an `InputError` for a polynomial with irrational coefficients whose degree is above the limit. */
export function checkIrrationalDegree(p: P.RealPolynomial): void {
  if (degree(p) > MOST_IRRATIONAL_DEGREE && !P.isOverRationals(p)) throw tooHighForIrrational();
}
