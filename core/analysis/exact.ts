// The factors over ℚ, and each root by its minimal polynomial and its closed form.
import { rootNamer, type ExactRoot } from '../algebraic/exact-root';
import { EFFORTS, type EffortName } from '../algebraic/factor/effort';
import { factor } from '../algebraic/factor/factor';
import { zeroNamer } from '../algebraic/field/exact-zero';
import { isOverRationals } from '../algebraic/field/polynomials';
import { exactText } from '../algebraic/form/write';
import * as Q from '../number/rational';
import type { Progress } from '../progress';
import type { Factored } from '../write/factors';
import { exactArray } from '../write/json';
import type { Analysis } from './analysis';
import { isAllRational } from './problem';

/** The factors and the names of the roots, as far as one effort reaches. */
export class Factoring {
  /** Of the polynomial as it was read, with its fractions. */
  readonly factored: Factored;
  private readonly nameOf: ReturnType<typeof rootNamer>;
  private named?: readonly ExactRoot[];

  constructor(
    private readonly analysis: Analysis,
    effort: EffortName,
    progress: Progress,
  ) {
    const { p, denominator } = analysis.polynomial;
    const factorization = factor(p, { effort: EFFORTS[effort], progress });
    this.factored = { content: Q.rational(factorization.content, denominator), factors: factorization.factors };
    this.nameOf = rootNamer(factorization);
  }

  /** One entry for each of the analysis's roots. */
  roots(): readonly ExactRoot[] {
    this.named ??= this.analysis.solution.roots().roots.map(({ value }) => this.nameOf(value));
    return this.named;
  }
}

function newFactoring(analysis: Analysis, effort: EffortName, progress: Progress): Factoring {
  return new Factoring(analysis, effort, progress);
}

/** Factors a question's polynomial. The quick effort is for work that nobody has asked for by name. */
export function factoringOf(analysis: Analysis, effort: EffortName = 'full', progress?: Progress): Factoring {
  return analysis.partFor(newFactoring, effort, progress);
}

function namedInField(analysis: Analysis): readonly ExactRoot[] {
  const { field, system } = analysis.posed;
  return analysis.realRoots().roots.map(zeroNamer(field, system.typedRoots, { effort: EFFORTS.quick }));
}

/** Each root's minimal polynomial and closed form, whatever the coefficients are. */
export function namedRoots(analysis: Analysis, effort: EffortName = 'full', progress?: Progress): readonly ExactRoot[] {
  return isAllRational(analysis.posed) ? factoringOf(analysis, effort, progress).roots() : analysis.part(namedInField);
}

/** The factors over ℚ. Null where a coefficient is irrational, or the polynomial is zero. */
export function factoredOf(analysis: Analysis, effort: EffortName = 'full', progress?: Progress): Factored | null {
  const { coefficients } = analysis.posed.reading;
  const hasFactors = coefficients.length > 0 && isOverRationals(coefficients);
  return hasFactors ? factoringOf(analysis, effort, progress).factored : null;
}

/** The content and the factors as plain data. */
export function factorsData(analysis: Analysis) {
  const { content, factors } = factoringOf(analysis).factored;
  return {
    content: Q.toText(content),
    factors: factors.map(({ factor: f, multiplicity, isIrreducible }) => ({
      coefficients: exactArray(f),
      multiplicity,
      irreducible: isIrreducible || null,
    })),
  };
}

/** Adds `minimal` and `exact` to the plain data of each root. */
export function withExactData<Root>(analysis: Analysis, roots: readonly Root[]) {
  return namedRoots(analysis).map(({ minimal, form }, i) => ({
    ...roots[i],
    minimal: minimal && exactArray(minimal),
    exact: form && exactText(form),
  }));
}
