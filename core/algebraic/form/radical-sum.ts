// Real numbers made of fractions and roots, kept in the shape in which school writes them.
import { gcd, lcm } from '../../number/gcd';
import * as Q from '../../number/rational';
import * as F from './form';

/** The positive root of a positive number. */
export interface Radical {
  readonly index: number;
  readonly of: RadicalSum;
}

/** A fraction that is not zero, alone or times a root. */
export interface Term {
  readonly coefficient: Q.Rational;
  readonly radical: Radical | null;
}

/** No two terms have the same radical, and the one without a radical comes first. Zero has no terms. */
export type RadicalSum = readonly Term[];

/** A fraction as a sum. */
export const constant = (x: Q.Rational): RadicalSum => (x.num === 0n ? [] : [{ coefficient: x, radical: null }]);

/** The value of a sum that has no radical; otherwise null. */
export function rationalValue(x: RadicalSum): Q.Rational | null {
  if (x.some(({ radical }) => radical)) return null;
  return x[0]?.coefficient ?? Q.ZERO;
}

/** x times a fraction that is not zero. */
export const scale = (x: RadicalSum, factor: Q.Rational): RadicalSum =>
  x.map(({ coefficient, radical }) => ({ coefficient: Q.multiply(coefficient, factor), radical }));

/** −x. */
export const negate = (x: RadicalSum): RadicalSum => scale(x, Q.from(-1n));

function isSameRadical(a: Radical | null, b: Radical | null): boolean {
  if (!a || !b) return a === b;
  return a.index === b.index && add(a.of, negate(b.of)).length === 0;
}

/** Fractions come first, then roots of fractions by size, and then nested roots as they came. */
function compareTerms({ radical: a }: Term, { radical: b }: Term): number {
  if (!a || !b) return Number(a !== null) - Number(b !== null);
  const underA = rationalValue(a.of);
  const underB = rationalValue(b.of);
  if (underA && underB) return Q.compare(underA, underB);
  return Number(underA === null) - Number(underB === null);
}

/** The sum, with like terms collected. */
export function add(...parts: readonly RadicalSum[]): RadicalSum {
  const terms: Term[] = [];
  for (const term of parts.flat()) {
    const like = terms.findIndex(({ radical }) => isSameRadical(radical, term.radical));
    if (like < 0) terms.push(term);
    else terms[like] = { ...term, coefficient: Q.add(terms[like].coefficient, term.coefficient) };
  }
  return terms.filter(({ coefficient }) => coefficient.num !== 0n).sort(compareTerms);
}

/** The positive fraction that leaves the coefficients of x ≠ 0 whole and coprime. */
export function contentOf(x: RadicalSum): Q.Rational {
  const num = x.reduce((common, { coefficient }) => gcd(common, coefficient.num), 0n);
  const den = x.reduce((common, { coefficient }) => lcm(common, coefficient.den), 1n);
  return { num, den };
}

/** A positive term goes first, as in √3 − √2. A fraction outside all roots stays first, as in −1 + √5. */
function inWrittenOrder(x: RadicalSum, isRadicand: boolean): RadicalSum {
  if (!isRadicand && !x[0]?.radical) return x;
  const positive = x.find(({ coefficient }) => coefficient.num > 0n);
  const isNested = x.some(({ radical }) => radical && !rationalValue(radical.of));
  if (!positive || (isNested && !isRadicand)) return x;
  return [positive, ...x.filter((term) => term !== positive)];
}

function written(x: RadicalSum, isRadicand: boolean): F.Form {
  const { den } = contentOf(x);
  const terms = inWrittenOrder(x, isRadicand).map(({ coefficient, radical }) => {
    const whole = F.integer(coefficient.num * (den / coefficient.den));
    return radical ? F.product([whole, F.root(written(radical.of, true), radical.index)]) : whole;
  });
  return F.quotient(F.sum(terms), F.integer(den));
}

/** x over one denominator, such as (1 + √5)/2. */
export const toForm = (x: RadicalSum): F.Form => written(x, false);
