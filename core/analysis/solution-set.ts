// The numbers that satisfy a question, as a set with exact ends, and the values that its denominators exclude.
import { EFFORTS } from '../algebraic/factor/effort';
import { zeroNamer } from '../algebraic/field/exact-zero';
import type { Zero } from '../algebraic/field/zeros';
import { exactText } from '../algebraic/form/write';
import { cellsOf, cutsOf, piecesOf, type Cells } from '../algebraic/relation/cells';
import { Ends } from '../algebraic/relation/real-range';
import { decimalText } from '../number/decimal';
import type { Progress } from '../progress';
import { labelPoints, type NamedPoint, type PointLabel } from '../write/points';
import type { LabelledInterval } from '../write/sets';
import type { Analysis } from './analysis';

export type SolutionSet = readonly LabelledInterval<PointLabel>[];

function namerOf({ posed }: Analysis) {
  return zeroNamer(posed.field, posed.system.typedRoots, { effort: EFFORTS.quick });
}

/** A zero with its closed form, where it has one. */
function named(analysis: Analysis, zero: Zero): NamedPoint {
  return { value: zero.value, form: analysis.part(namerOf)(zero).form };
}

/** The range, cut into points and stretches that are each decided. */
export function decidedCells({ posed }: Analysis, progress: Progress): Cells {
  posed.field.renew();
  return cellsOf(posed.field, posed.system, posed.range, { progress });
}

/** How each point between the cells is written. A root that has no closed form is numbered as in the list of roots. */
export function pointLabels(analysis: Analysis): ReadonlyMap<Zero, PointLabel> {
  const { posed } = analysis;
  const points = analysis.part(decidedCells).cells.filter((cell) => cell.kind === 'point');
  const ends = new Ends(posed.field, posed.range);
  const isRoot = ({ zero, signs }: (typeof points)[number]) =>
    posed.system.comparisons.some(({ over }, i) => over.length > 0 && signs?.[i] === 0) && ends.holds(zero);
  const toLabel = points.map((point) => ({ ...named(analysis, point.zero), isRoot: isRoot(point) }));
  const labels = labelPoints(toLabel, posed.reading.variable);
  return new Map(points.map(({ zero }, i) => [zero, labels[i]]));
}

/** The solution as maximal intervals, in ascending order. */
export function solutionSet(analysis: Analysis, progress: Progress): SolutionSet {
  const { cells } = analysis.part(decidedCells, progress);
  const labels = analysis.part(pointLabels);
  const labelOf = (zero: Zero | null) => (zero && labels.get(zero)) ?? null;
  return piecesOf(cells).map((piece) => ({ ...piece, lower: labelOf(piece.lower), upper: labelOf(piece.upper) }));
}

/** The real numbers in the range at which a denominator is zero, in ascending order. */
export function excludedValues(analysis: Analysis): readonly PointLabel[] {
  const { field, system, range, reading } = analysis.posed;
  if (system.denominators.length === 0) return [];
  field.renew();
  const ends = new Ends(field, range);
  const zeros = cutsOf(field, system.denominators, ends).cuts.map(({ zero }) => zero);
  const points = zeros.filter((zero) => ends.holds(zero)).map((zero) => ({ ...named(analysis, zero), isRoot: false }));
  return labelPoints(points, reading.variable);
}

/** A point as plain data. */
export function pointData({ value, form }: NamedPoint, digits: number) {
  return { decimal: decimalText(value.decimal(digits)), exact: form && exactText(form) };
}

/** The solution as plain data. */
export function solutionData(analysis: Analysis, digits: number, progress?: Progress) {
  return analysis.part(solutionSet, progress).map(({ lower, upper, lowerOpen, upperOpen }) => ({
    lower: lower && pointData(lower, digits),
    upper: upper && pointData(upper, digits),
    lowerOpen,
    upperOpen,
  }));
}

/** The field `excluded`, for a question with the variable in a denominator. */
export function excludedData(analysis: Analysis, digits: number) {
  if (analysis.posed.system.denominators.length === 0) return {};
  return { excluded: analysis.part(excludedValues).map((point) => pointData(point, digits)) };
}
