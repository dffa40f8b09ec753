// The roots that are not real, and the stability that all roots decide. A question's range has no say in either.
import type { EffortName } from '../algebraic/factor/effort';
import { isOverRationals } from '../algebraic/field/polynomials';
import { zerosOf } from '../algebraic/field/zeros';
import { exactText } from '../algebraic/form/write';
import { findNonrealRoots, type NonrealPair } from '../complex/roots/nonreal-roots';
import { quadraticForms } from '../complex/roots/quadratic-pairs';
import { countSides, verdictOf, type Stability } from '../complex/stability/stability';
import { degree } from '../polynomial/polynomial';
import type { Progress } from '../progress';
import { REAL_LINE } from '../roots/range';
import { Solution, type Root } from '../roots/solve';
import { InputError } from '../errors';
import type { Statement } from '../read/reading';
import { nonrealTable, pairsCell, type NamedPair } from '../write/nonreal';
import { definitionCell } from '../write/answer-list';
import { stabilityTable } from '../write/stability-tables';
import type { Table } from '../write/table';
import type { Analysis } from './analysis';
import { factoringOf } from './exact';
import type { ListColumns } from './list-table';

/** The non-real roots to this many digits. With an effort for factoring, quadratic factors give closed forms. */
export interface PairOptions {
  readonly digits: number;
  readonly effort?: EffortName;
}

function onWholeLine(analysis: Analysis): Solution {
  const { lower, upper } = analysis.posed.range;
  return lower || upper ? new Solution(analysis.polynomial.p, REAL_LINE) : analysis.solution;
}

/** All real roots, inside the question's range or not. */
export const realRootsOf = (analysis: Analysis): readonly Root[] => analysis.part(onWholeLine).roots().roots;

/** How many roots are not real, with multiplicity. The coefficients may be irrational. */
export function nonrealCount(analysis: Analysis): number {
  const { field, reading } = analysis.posed;
  const { coefficients } = reading;
  if (isOverRationals(coefficients)) return degree(coefficients) - analysis.part(onWholeLine).count().withMultiplicity;
  const { zeros } = zerosOf(field, coefficients);
  const real = zeros.reduce((sum, { multiplicity }) => sum + multiplicity, 0);
  return degree(coefficients) - real;
}

function findPairs(analysis: Analysis, digits: number, progress: Progress): readonly NonrealPair[] {
  return findNonrealRoots(analysis.polynomial.p, digits, progress);
}

/** One entry for each conjugate pair. Throws an `InputError` past the limit of degree. */
export function pairsOf(analysis: Analysis, { digits, effort }: PairOptions, progress?: Progress): NamedPair[] {
  const pairs = analysis.partFor(findPairs, digits, progress);
  const factors = effort && pairs.length > 0 ? factoringOf(analysis, effort).factored.factors : [];
  const polynomials = factors.map(({ factor }) => factor);
  const forms = quadraticForms(polynomials, pairs);
  return pairs.map((pair) => ({ ...pair, form: forms.get(pair) ?? null }));
}

/** The pairs as plain data. With an effort, each has `exact` too. */
export function pairsData(analysis: Analysis, options: PairOptions) {
  return pairsOf(analysis, options).map(({ re, im, multiplicity, form }) => {
    const exact = form && { re: exactText(form.re), im: exactText(form.im) };
    return options.effort ? { re, im, multiplicity, exact } : { re, im, multiplicity };
  });
}

/** A row for each pair. */
export function tableOfPairs(analysis: Analysis, options: PairOptions, progress?: Progress): Table {
  const { reading, at } = analysis.polynomial;
  const table = nonrealTable(pairsOf(analysis, options, progress), reading.variable);
  return { ...table, title: at ? `${table.title}, for ${at}` : table.title, captions: [definitionCell(reading)] };
}

/** A list's column for the non-real roots. */
export const pairColumns = (digits: number): ListColumns => ({
  columns: [{ heading: 'non-real roots', share: 0.3 }],
  cellsOf: (analysis) => [pairsCell(pairsOf(analysis, { digits }), analysis.polynomial.reading.variable)],
});

/** The stability of a transfer function rests on its denominator, while its roots are those of its numerator. */
export function refuseBareFraction({ relations }: Statement, hasDenominator: boolean): void {
  if (!hasDenominator || relations.length > 0) return;
  throw new InputError(
    'This is a fraction. If it is a transfer function, type its denominator alone. If its own zeros are meant, as ' +
      'in 1 - 0.5z^-1 or 1 + 2/(s(s + 1)), add = 0.',
  );
}

/** A pole that a zero cancels is no root of the equation, but it can still make a system unstable. */
function refuseHiddenPole({ posed, polynomial }: Analysis): void {
  if (posed.system.clearedDegree === degree(polynomial.p)) return;
  throw new InputError(
    'A factor cancels against a denominator here, and a pole that is hidden so may be unstable. Multiply the ' +
      'equation through to count that pole, or cancel the factor yourself to leave it out.',
  );
}

const countBothSides = (analysis: Analysis, progress: Progress) => countSides(analysis.polynomial.p, progress);

/** The counts on each side of both boundaries. Throws an `InputError` past the limit of degree. */
export function stabilityOf(analysis: Analysis, progress?: Progress): Stability {
  refuseBareFraction(analysis.posed.reading.statement, analysis.posed.system.denominators.length > 0);
  refuseHiddenPole(analysis);
  return analysis.part(countBothSides, progress);
}

/** The counts and the verdicts as plain data. */
export function stabilityData(analysis: Analysis) {
  const { halfPlane, unitCircle } = stabilityOf(analysis);
  return {
    halfPlane: { left: halfPlane.stable, on: halfPlane.on, right: halfPlane.unstable },
    unitCircle: { inside: unitCircle.stable, on: unitCircle.on, outside: unitCircle.unstable },
    verdict: { continuous: verdictOf(halfPlane), discrete: verdictOf(unitCircle) },
  };
}

/** A row for each boundary. */
export function tableOfStability(analysis: Analysis, progress?: Progress): Table {
  const { reading, at } = analysis.polynomial;
  return stabilityTable(stabilityOf(analysis, progress), reading, at);
}
