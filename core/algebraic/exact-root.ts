// A real root by name: its minimal polynomial, and its closed form where it has one.
import * as Q from '../number/rational';
import { exactQuotient } from '../polynomial/division';
import { degree, type Polynomial } from '../polynomial/polynomial';
import { Evaluator } from '../roots/evaluator';
import type { RealRoot } from '../roots/real-root';
import { factor, type FactorOptions, type Factorization } from './factor/factor';
import { sideOf } from './form/enclosure';
import { fraction, type Form } from './form/form';
import { rootsInRadicals } from './form/formulas';
import { toForm, type RadicalSum } from './form/radical-sum';

export interface ExactRoot {
  /** Over ℤ, primitive, with a positive leading coefficient. Null where factoring ran out of effort. */
  readonly minimal: Polynomial | null;
  readonly form: Form | null;
}

/** A root for which nothing was found. */
export const UNNAMED: ExactRoot = { minimal: null, form: null };

/** Names a rational root. */
export const nameFraction = (x: Q.Rational): ExactRoot => ({ minimal: [-x.num, x.den], form: fraction(x) });

/** An irreducible polynomial, with what all its roots share. */
class Conjugates {
  private readonly evaluator: Evaluator;
  private readonly divides = new Map<Polynomial, boolean>();
  private radicals?: RadicalSum[];

  constructor(readonly minimal: Polynomial) {
    this.evaluator = new Evaluator(minimal);
  }

  /** The root is the only one of its own polynomial in its interval, so a divisor has it if it changes sign there. */
  has(root: RealRoot): boolean {
    if (this.evaluator.signAt(root.lower) === this.evaluator.signAt(root.upper)) return false;
    const { polynomial } = root.evaluator;
    const divides = this.divides.get(polynomial) ?? exactQuotient(polynomial, this.minimal) !== null;
    this.divides.set(polynomial, divides);
    return divides;
  }

  /** Each closed form is a root of the minimal polynomial, so the one inside the root's interval is that root. */
  formOf({ lower, upper }: RealRoot): Form | null {
    this.radicals ??= rootsInRadicals(this.minimal);
    const found = this.radicals.find((x) => sideOf(x, lower) > 0 && sideOf(x, upper) < 0);
    return found ? toForm(found) : null;
  }
}

/** Returns a function that names any real root of the factored polynomial. Its work on a factor is done once. */
export function rootNamer({ factors }: Factorization): (root: RealRoot) => ExactRoot {
  const irreducible = factors.filter(({ isIrreducible }) => isIrreducible).map((piece) => piece.factor);
  const rational = irreducible.filter((f) => degree(f) === 1).map((f) => Q.rational(-f[0], f[1]));
  const others = irreducible.filter((f) => degree(f) > 1).map((f) => new Conjugates(f));
  return (root) => {
    const value = root.exact ?? rational.find((x) => root.compare(x) === 0);
    if (value) return nameFraction(value);
    const own = others.find((conjugates) => conjugates.has(root));
    return own ? { minimal: own.minimal, form: own.formOf(root) } : UNNAMED;
  };
}

/** Returns a function that names a root of any polynomial. It factors each polynomial once. */
export function factoringNamer(options?: FactorOptions): (p: Polynomial, root: RealRoot) => ExactRoot {
  const namers = new Map<Polynomial, (root: RealRoot) => ExactRoot>();
  return (p, root) => {
    const namer = namers.get(p) ?? rootNamer(factor(p, options));
    namers.set(p, namer);
    return namer(root);
  };
}

/** Names roots of any polynomials, in the order given. */
export function exactRoots(roots: readonly RealRoot[], options?: FactorOptions): ExactRoot[] {
  const nameAsRootOf = factoringNamer(options);
  return roots.map((root) => (root.exact ? nameFraction(root.exact) : nameAsRootOf(root.evaluator.polynomial, root)));
}
