// The Sturm sequence of a polynomial whose coefficients may be irrational, and its signs at any real number.
import { isExtended, isRational, type Element } from '../algebraic/field/element';
import { longDivision } from '../algebraic/field/euclid';
import type { RealField } from '../algebraic/field/field';
import * as P from '../algebraic/field/polynomials';
import { InputError } from '../errors';
import { gcd, lcm } from '../number/gcd';
import type { Sign } from '../number/integer';
import * as Q from '../number/rational';
import { clearDenominators, content, degree, leading } from '../polynomial/polynomial';
import { signAtInfinity, signChanges, type Infinite } from '../roots/sign-changes';
import { signColumn } from '../roots/sign-table';
import type { Form } from '../sequence/forms';
import { vvpgSequenceOver } from '../sequence/vvpg';
import type { Analysis } from './analysis';
import { checkNotZero } from './problem';

export type RealPlace = Element | Infinite;

export interface RealColumn {
  readonly signs: readonly Sign[];
  readonly changes: number;
  /** How often the place is a root. */
  readonly multiplicity: number;
}

/** Beyond this, exact members with irrational coefficients are too long to read. */
const MOST_DEGREE = 40;

function exactMembers({ posed }: Analysis): P.RealPolynomial[] {
  const { field, reading } = posed;
  const p = reading.coefficients;
  if (degree(p) > MOST_DEGREE)
    throw new InputError(`With irrational coefficients, the exact sequence is built up to degree ${MOST_DEGREE}.`);
  field.renew(true);
  return Array.from(vvpgSequenceOver(field, p, P.derivative(field, p)), (member) => P.tidy(field, member));
}

/** The fractions that a number is written with. */
function fractionsIn(x: Element): Q.Rational[] {
  if (isRational(x)) return [x];
  if (isExtended(x)) return [...x.terms.values()].flatMap(fractionsIn);
  return [Q.rational(content(x.over), content(x.under))];
}

function withoutRationalFactor(field: RealField, p: P.RealPolynomial): P.RealPolynomial {
  const fractions = p.flatMap(fractionsIn);
  const over = fractions.reduce((all, { num }) => gcd(all, num), 0n);
  const under = fractions.reduce((all, { den }) => lcm(all, den), 1n);
  return P.multiply(field, p, [Q.rational(under, over)]);
}

/** The negated remainders themselves, as long division gives them. */
function unscaled(field: RealField, members: readonly P.RealPolynomial[]): P.RealPolynomial[] {
  const plain = members.slice(0, 2);
  while (plain.length < members.length) {
    const { rest } = longDivision(field, plain[plain.length - 2], leading(plain));
    plain.push(P.tidy(field, P.negate(field, rest)));
  }
  return plain;
}

/** The members in one form. Throws an `InputError` for the zero polynomial, or at a limit. */
export function realMembers(analysis: Analysis, form: Form): readonly P.RealPolynomial[] {
  const { field, reading } = analysis.posed;
  checkNotZero(analysis.posed);
  if (P.isOverRationals(reading.coefficients))
    return Array.from(analysis.members(form), (member) => member.map(Q.from));
  const members = analysis.part(exactMembers);
  field.renew(true);
  if (form === 'primitive') return members.map((member) => withoutRationalFactor(field, member));
  return form === 'vvpg' ? members : unscaled(field, members);
}

/** How often x is a root of p. */
function multiplicityAt(field: RealField, p: P.RealPolynomial, x: Element): number {
  let count = 0;
  for (let rest = p; P.vanishesAtNumber(field, rest, x); rest = P.derivative(field, rest)) count++;
  return count;
}

/** At a root of multiplicity m, every member has the factor (x − root)^(m−1). What is left has the sign of this. */
function derivativeOf(field: RealField, p: P.RealPolynomial, times: number): P.RealPolynomial {
  return times <= 0 ? p : derivativeOf(field, P.derivative(field, p), times - 1);
}

/** The signs of a whole sequence, whose first member is p, at one place. */
export function realColumn(field: RealField, members: readonly P.RealPolynomial[], place: RealPlace): RealColumn {
  field.renew();
  if (typeof place === 'string') {
    const signs = members.map((member) => signAtInfinity(field.sign(leading(member)), degree(member), place));
    return { signs, changes: signChanges(signs), multiplicity: 0 };
  }
  if (isRational(place) && members.every(P.isOverRationals)) {
    const overIntegers = members.map((member) => clearDenominators(member));
    return signColumn(overIntegers, place);
  }
  const multiplicity = multiplicityAt(field, members[0], place);
  const reduced = members.map((member) => derivativeOf(field, member, multiplicity - 1));
  const signs = reduced.map((member) => field.sign(P.valueAt(field, member, place)));
  return { signs, changes: signChanges(signs), multiplicity };
}

/** The sign of a − b. */
export function compareRealPlaces(field: RealField, a: RealPlace, b: RealPlace): number {
  if (typeof a !== 'string' && typeof b !== 'string') return field.sign(field.subtract(a, b));
  const rank = (place: RealPlace) => Number(place === 'inf') - Number(place === '-inf');
  return rank(a) - rank(b);
}

/** In ascending order, each once. */
export function sortRealPlaces(field: RealField, places: readonly RealPlace[]): RealPlace[] {
  const compare = (a: RealPlace, b: RealPlace) => compareRealPlaces(field, a, b);
  return places.toSorted(compare).filter((place, i, all) => i === 0 || compare(all[i - 1], place) !== 0);
}
