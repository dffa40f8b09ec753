// The chart that proves a solution set: the sign of each factor and of each fraction, in every cell.
import { EFFORTS } from '../algebraic/factor/effort';
import { factor } from '../algebraic/factor/factor';
import type { RealField } from '../algebraic/field/field';
import { isOverRationals, type RealPolynomial } from '../algebraic/field/polynomials';
import { curveOf, signAt } from '../algebraic/field/zeros';
import type { Cell, Comparison } from '../algebraic/relation/cells';
import { InputError } from '../errors';
import { exactText } from '../number/decimal';
import { sign as signOfNumber, type Sign } from '../number/integer';
import * as Q from '../number/rational';
import { clearDenominators, degree, leading } from '../polynomial/polynomial';
import { latexEnd } from '../write/intervals';
import { namesExplained } from '../write/points';
import { fractionLatex, realPolynomialText } from '../write/real-numbers';
import type { Analysis } from './analysis';
import { decidedCells, pointLabels } from './solution-set';

/** Formulas are LaTeX. */
export interface SignChart {
  readonly columns: readonly {
    readonly kind: Cell['kind'];
    /** The point itself, or the stretch's test point. */
    readonly latex: string;
    readonly holds: boolean;
  }[];
  readonly rows: readonly {
    readonly latex: string;
    /** Null where the row's fraction is not defined. */
    readonly signs: readonly (Sign | null)[];
    /** Whether the row is a whole comparison, and not one of its factors. */
    readonly isComparison: boolean;
  }[];
  /** The decimals of the points that have only a name. */
  readonly names: string;
}

const MOST_COLUMNS = 121;
/** With more factors than this, each line of a fraction gets a single row. */
const MOST_FACTORS = 8;
const MOST_FACTORED_DEGREE = 40;

const RELATIONS: Readonly<Record<string, string>> = {
  '0': '=',
  '-1,1': '\\ne',
  '-1': '<',
  '-1,0': '\\le',
  '1': '>',
  '0,1': '\\ge',
};

interface Power {
  readonly base: RealPolynomial;
  readonly exponent: number;
}

/** One line of a fraction as a product of powers. A positive constant changes no sign, and is left out. */
function powersOf(p: RealPolynomial): Power[] {
  if (degree(p) < 1) return [];
  if (!isOverRationals(p) || degree(p) > MOST_FACTORED_DEGREE) return [{ base: p, exponent: 1 }];
  const { factors } = factor(clearDenominators(p), { effort: EFFORTS.quick });
  if (factors.length > MOST_FACTORS || (factors.length === 1 && factors[0].multiplicity === 1))
    return [{ base: p, exponent: 1 }];
  const powers = factors.map(({ factor: f, multiplicity }) => ({ base: f.map(Q.from), exponent: multiplicity }));
  return leading(p).num < 0n ? [{ base: [Q.from(-1n)], exponent: 1 }, ...powers] : powers;
}

function factorRow(field: RealField, { base, exponent }: Power, cells: readonly Cell[], variable: string) {
  const values = curveOf(field, base);
  const signs = cells.map((cell) => {
    const sign = cell.kind === 'point' ? signAt(field, base, cell.zero) : values.signAt(cell.sample);
    return signOfNumber(sign ** exponent);
  });
  const text = realPolynomialText(base, variable, 'screen');
  const raised = /^\w$/.test(text) ? `${text}^{${exponent}}` : `(${text})^{${exponent}}`;
  return { latex: exponent === 1 ? text : raised, signs, isComparison: false };
}

/** Such as `x^3 - x > 0`, with everything on the left. */
function comparisonLatex(comparison: Comparison, variable: string): string {
  return `${fractionLatex(comparison, variable)} ${RELATIONS[comparison.wanted.join()]} 0`;
}

/** Throws an `InputError` where there are too many cells to read. */
export function signChart(analysis: Analysis): SignChart {
  const { field, system, reading } = analysis.posed;
  const { cells } = analysis.part(decidedCells);
  if (cells.length > MOST_COLUMNS)
    throw new InputError(
      `This chart would be too wide to read. It is shown for up to ${(MOST_COLUMNS - 1) / 2} points.`,
    );
  const labels = analysis.part(pointLabels);
  field.renew();

  const columns = cells.map((cell) => {
    const latex = cell.kind === 'point' ? labels.get(cell.zero)?.latex : latexEnd(exactText(cell.sample));
    return { kind: cell.kind, latex: latex ?? '', holds: cell.holds };
  });
  const rows = system.comparisons.flatMap((comparison, i) => {
    const powers = [...powersOf(comparison.over), ...powersOf(comparison.under)];
    const isItself = powers.length === 1 && powers[0].base === comparison.over;
    const factors = isItself ? [] : powers.map((power) => factorRow(field, power, cells, reading.variable));
    const signs = cells.map((cell) => cell.signs?.[i] ?? null);
    return [...factors, { latex: comparisonLatex(comparison, reading.variable), signs, isComparison: true }];
  });
  return { columns, rows, names: namesExplained([...labels.values()]) };
}
