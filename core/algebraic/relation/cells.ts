// Solves comparisons of fractions. The zeros of the numerators and of the denominators cut the range into points and
// open stretches. No fraction changes its sign within a stretch, so one test point decides it.
import { sign as signOfNumber, type Sign } from '../../number/integer';
import type * as Q from '../../number/rational';
import { degree } from '../../polynomial/polynomial';
import type { Proof } from '../../roots/route';
import type { RealField } from '../field/field';
import type { RealPolynomial } from '../field/polynomials';
import { compareZeros, curveOf, pointBetween, signAt, zerosOf, type Search, type Zero } from '../field/zeros';
import type { Fraction } from './fraction';
import { Ends, inOrder, outerRange, type RealRange } from './real-range';

/** A fraction in lowest terms, and the signs of it that make the comparison true. */
export interface Comparison extends Fraction {
  readonly wanted: readonly Sign[];
}

/** Comparisons that must all hold, and every denominator that was typed in them, cancelled or not. */
export interface System {
  readonly comparisons: readonly Comparison[];
  readonly denominators: readonly RealPolynomial[];
}

export type Place =
  { readonly kind: 'point'; readonly zero: Zero } | { readonly kind: 'stretch'; readonly sample: Q.Rational };

export type Cell = Place & {
  /** Of each comparison's fraction. Null at an excluded value, where a denominator is zero. */
  readonly signs: readonly Sign[] | null;
  /** Whether it belongs to the solution. */
  readonly holds: boolean;
};

/** A maximal interval of the solution. A null end is infinite, and a lone point has the same zero at both ends. */
export interface Piece {
  readonly lower: Zero | null;
  readonly upper: Zero | null;
  readonly lowerOpen: boolean;
  readonly upperOpen: boolean;
}

export interface Cells {
  /** Points and stretches in turn, in ascending order. */
  readonly cells: readonly Cell[];
  readonly proof: readonly Proof[];
}

/** A point with the polynomials that vanish there. */
interface Cut {
  readonly zero: Zero;
  readonly vanishing: readonly RealPolynomial[];
}

/** Merges two ascending lists. A point that both have is kept once. */
function merged(field: RealField, first: readonly Cut[], second: readonly Cut[]): Cut[] {
  const all: Cut[] = [];
  let i = 0;
  let j = 0;
  while (i < first.length && j < second.length) {
    const order = compareZeros(field, first[i].zero, second[j].zero);
    if (order === 0) all.push({ zero: first[i].zero, vanishing: [...first[i].vanishing, ...second[j].vanishing] });
    else all.push(order < 0 ? first[i] : second[j]);
    if (order <= 0) i++;
    if (order >= 0) j++;
  }
  return [...all, ...first.slice(i), ...second.slice(j)];
}

/** The distinct zeros of several polynomials in the closed range, in ascending order. */
export function cutsOf(field: RealField, polynomials: readonly RealPolynomial[], ends: Ends, search: Search = {}) {
  const proof: Proof[] = [];
  let cuts: Cut[] = [];
  for (const p of polynomials.filter((candidate) => degree(candidate) > 0)) {
    const found = zerosOf(field, p, { ...search, range: outerRange(ends.range) });
    const own = found.zeros.filter((zero) => ends.closureHolds(zero)).map((zero) => ({ zero, vanishing: [p] }));
    cuts = merged(field, cuts, own);
    proof.push(...found.proof);
  }
  return { cuts, proof: inOrder(proof) };
}

/** Returns the function that gives a fraction's sign at a rational point that is not excluded. */
function signFunction(field: RealField, { over, under }: Fraction): (x: Q.Rational) => Sign {
  if (over.length === 0) return () => 0;
  const top = curveOf(field, over);
  const bottom = curveOf(field, under);
  return (x) => signOfNumber(top.signAt(x) * bottom.signAt(x));
}

/** At a point, a fraction is zero or else has the sign that it has beside the point. */
function signsAtCut(field: RealField, system: System, cut: Cut, beside: readonly Sign[] | undefined): Sign[] | null {
  if (system.denominators.some((p) => cut.vanishing.includes(p))) return null;
  return system.comparisons.map(({ over, under }, i) => {
    if (over.length === 0 || cut.vanishing.includes(over)) return 0;
    return beside?.[i] ?? signOfNumber(signAt(field, over, cut.zero) * signAt(field, under, cut.zero));
  });
}

/** Cuts the range into cells, and decides each. */
export function cellsOf(field: RealField, system: System, range: RealRange, search: Search = {}): Cells {
  const ends = new Ends(field, range);
  const numerators = system.comparisons.map(({ over }) => over);
  const found = cutsOf(field, [...system.denominators, ...numerators], ends, search);
  let { cuts } = found;
  for (const zero of [ends.lower, ends.upper]) {
    // An end comes first, so that it is the zero that is kept, and is named as it was typed.
    if (zero) cuts = merged(field, [{ zero, vanishing: [] }], cuts);
  }

  const signFunctions = system.comparisons.map((comparison) => signFunction(field, comparison));
  const isMet = (signs: readonly Sign[]) => system.comparisons.every(({ wanted }, i) => wanted.includes(signs[i]));
  function stretchBefore(index: number): (Cell & { signs: readonly Sign[] }) | null {
    const isOutside = (index === 0 && ends.lower) || (index === cuts.length && ends.upper);
    if (isOutside) return null;
    const sample = pointBetween(cuts[index - 1]?.zero, cuts[index]?.zero);
    const signs = signFunctions.map((signAtPoint) => signAtPoint(sample));
    return { kind: 'stretch', sample, signs, holds: isMet(signs) };
  }
  const stretches = Array.from({ length: cuts.length + 1 }, (_, index) => stretchBefore(index));
  const points = cuts.map((cut, i): Cell => {
    const signs = signsAtCut(field, system, cut, (stretches[i] ?? stretches[i + 1])?.signs);
    return { kind: 'point', zero: cut.zero, signs, holds: signs !== null && isMet(signs) && ends.holds(cut.zero) };
  });
  const inTurn = stretches.flatMap((stretch, i) => [stretch, points.at(i) ?? null]);
  return { cells: inTurn.filter((cell) => cell !== null), proof: found.proof };
}

/** Joins the neighbouring cells that hold into maximal intervals. */
export function piecesOf(cells: readonly Cell[]): Piece[] {
  const zeroOf = (cell: Cell | undefined) => (cell?.kind === 'point' ? cell.zero : null);
  const pieces: Piece[] = [];
  let start = 0;
  for (const [i, cell] of cells.entries()) {
    if (!cell.holds) start = i + 1;
    if (!cell.holds || cells[i + 1]?.holds) continue;
    const lowerOpen = cells[start].kind === 'stretch';
    const upperOpen = cell.kind === 'stretch';
    const lower = zeroOf(cells[lowerOpen ? start - 1 : start]);
    const upper = zeroOf(cells[upperOpen ? i + 1 : i]);
    pieces.push({ lower, upper, lowerOpen, upperOpen });
  }
  return pieces;
}
