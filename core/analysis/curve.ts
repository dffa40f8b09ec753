// The graph of a question: the function as it was typed, with everything on the left.
import { piecesOf } from '../algebraic/relation/cells';
import type { Curve } from '../plot/curve';
import { fractionCurve } from '../plot/fraction-curve';
import { polynomialCurve } from '../plot/polynomial-curve';
import type { Analysis } from './analysis';
import { asksForSet } from './posed';
import { isAllRational } from './problem';
import { decidedCells } from './solution-set';

function functionsOf(analysis: Analysis): Curve[] {
  const { posed } = analysis;
  const { field, system, range, reading } = posed;
  const { comparisons, denominators } = system;
  const isZero = reading.coefficients.length === 0;
  if (comparisons.length === 1 && denominators.length === 0 && !isZero && isAllRational(posed)) {
    const { problem } = analysis;
    return [polynomialCurve(problem.p, problem.denominator, problem.range, analysis.roots().roots)];
  }
  const roots = isZero ? [] : analysis.roots().roots;
  return comparisons.map((comparison) => fractionCurve(field, { ...comparison, denominators }, range, roots));
}

/** The curve, with the solution set where the answer is one. A chain's later comparisons are its companions. */
export function curveOf(analysis: Analysis): Curve {
  const [curve, ...companions] = functionsOf(analysis);
  if (!asksForSet(analysis.posed)) return curve;
  const solution = piecesOf(analysis.part(decidedCells).cells).map((piece) => ({
    ...piece,
    lower: piece.lower?.value ?? null,
    upper: piece.upper?.value ?? null,
  }));
  return { ...curve, companions, solution };
}
