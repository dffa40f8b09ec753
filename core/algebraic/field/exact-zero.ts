// Names a zero of a polynomial with exact real coefficients: its minimal polynomial over ℤ, and its closed form.
import * as D from '../../number/dyadic';
import * as Q from '../../number/rational';
import { degree, leading, type Polynomial } from '../../polynomial/polynomial';
import type { RealRoot } from '../../roots/real-root';
import { findRoots } from '../../roots/solve';
import { factoringNamer, nameFraction, UNNAMED, type ExactRoot } from '../exact-root';
import type { FactorOptions } from '../factor/factor';
import type { Form } from '../form/form';
import { exactText } from '../form/write';
import { withinEffort } from './arithmetic';
import { isWrittenZero, type Element } from './element';
import { formOf } from './element-form';
import type { RealField } from './field';
import { normOf } from './norm';
import { divide, tidy, vanishesAtNumber, type RealPolynomial } from './polynomials';
import { power } from './radicals';
import { compareZeros, zeroAt, type Zero } from './zeros';

/** A norm of a higher degree is not looked for, so such a zero has no minimal polynomial here. */
const MOST_NORM_DEGREE = 96;
/** A closed form longer than this says less than the decimal does. */
const LONGEST_FORM = 100;

/** The zero as a root of a polynomial over ℤ that is known to vanish at it. */
function asRootOf(p: Polynomial, { value }: Zero): RealRoot {
  for (let bits = 32; ; bits *= 2) {
    value.refineRelative(bits);
    const lower = D.toRational(value.lower);
    const upper = D.toRational(value.upper);
    const { roots } = findRoots(p, { lower, upper, lowerOpen: false, upperOpen: false }, 'auto');
    if (roots.length === 1) return roots[0].value;
  }
}

/** The real roots of a polynomial of degree 1 or 2, or of a binomial. */
function rootsByFormula(field: RealField, p: RealPolynomial): Element[] {
  const n = degree(p);
  const isBinomial = p.slice(1, -1).every(isWrittenZero);
  if (!isBinomial && n !== 2) return [];
  const centre = isBinomial ? field.zero : field.divide(p[1], field.multiply(Q.from(-2n), leading(p)));
  const radicand = field.subtract(field.multiply(centre, centre), field.divide(p[0], leading(p)));
  if (n % 2 === 0 && field.sign(radicand) < 0) return [];
  const root = power(field, radicand, Q.rational(1n, BigInt(n)));
  return n % 2 === 1 ? [root] : [field.subtract(centre, root), field.add(centre, root)];
}

/** Known roots are divided out, and a formula may give those that are left. */
function formInField(field: RealField, zero: Zero, known: readonly Element[]): Form | null {
  const candidates: Element[] = [];
  let rest = zero.simple;
  for (const root of known) {
    if (!vanishesAtNumber(field, rest, root)) continue;
    candidates.push(root);
    rest = divide(field, rest, [field.negate(root), field.one]);
  }
  if (degree(rest) > 0) candidates.push(...rootsByFormula(field, tidy(field, rest)));
  const found = candidates.find((candidate) => compareZeros(field, zeroAt(field, candidate), zero) === 0);
  const form = found ? formOf(field.simplify(found)) : null;
  return form && exactText(form).length <= LONGEST_FORM ? form : null;
}

/**
 * Returns a function that names zeros. `known` are numbers that may be roots, such as those of the factors that were
 * typed. What cannot be found within the limit of exact arithmetic is null.
 */
export function zeroNamer(field: RealField, known: readonly Element[], options?: FactorOptions) {
  const norms = new Map<RealPolynomial, Polynomial | null>();
  const nameAsRootOf = factoringNamer(options);

  function nameOverIntegers(zero: Zero): ExactRoot | null {
    const { value, simple, overIntegers } = zero;
    if (value.exact) return nameFraction(value.exact);
    if (overIntegers) return nameAsRootOf(overIntegers.evaluator.polynomial, overIntegers);
    if (!norms.has(simple)) norms.set(simple, normOf(field, simple, MOST_NORM_DEGREE));
    const norm = norms.get(simple);
    return norm ? nameAsRootOf(norm, asRootOf(norm, zero)) : null;
  }

  return (zero: Zero): ExactRoot => {
    field.renew();
    const { minimal, form } = withinEffort(() => nameOverIntegers(zero)) ?? UNNAMED;
    if (form || zero.overIntegers) return { minimal, form };
    field.renew();
    return { minimal, form: withinEffort(() => formInField(field, zero, known)) };
  };
}
