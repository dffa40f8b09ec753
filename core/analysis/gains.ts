// The values of a parameter for which a system is stable.
import { exactRoots } from '../algebraic/exact-root';
import { EFFORTS } from '../algebraic/factor/effort';
import { exactText } from '../algebraic/form/write';
import { REGIONS, type Region } from '../complex/stability/regions';
import { endsOf, findStableValues, type StableValues } from '../family/stability/stable-values';
import { stretch, unwatched, type Progress } from '../progress';
import { withDecimal, type Root } from '../roots/solve';
import { REGION_WORDS } from '../write/stability-words';
import { intervalText, labelEnds, stableLatex, stableStatement, type LabelOf } from '../write/stable-values';
import type { Cell, FormulaCell, Table } from '../write/table';
import { refuseBareFraction } from './complex';
import type { Family } from './family';
import { FamilyAnalysis } from './family-analysis';

/** The stable values for one region, with how their ends are written. */
export interface Gains extends StableValues {
  readonly labelOf: LabelOf;
  /** Such as `stable for -6 < K < 60`. */
  readonly statement: string;
}

/**
 * The stable values of a family for one region. For an equation with denominators they are those of the polynomial
 * that it is cleared to, with nothing cancelled. Throws an `InputError` for a fraction that is no equation.
 */
export function gainsOf(family: Family, region: Region, progress: Progress): Gains {
  const { p, parameter, statement, denominators } = family;
  const dividesByVariable = denominators.some((denominator) => denominator.length > 1);
  refuseBareFraction(statement, dividesByVariable);
  const found = findStableValues(p, region, progress);
  const labelOf = labelEnds(found.intervals, parameter);
  return { ...found, labelOf, statement: stableStatement(found.intervals, labelOf, parameter) };
}

/** The stable values of a family in continuous and in discrete time. */
export class GainAnalysis {
  readonly halfPlane: Gains;
  readonly unitCircle: Gains;

  constructor(
    readonly family: Family,
    progress: Progress = unwatched,
  ) {
    this.halfPlane = gainsOf(family, 'halfPlane', stretch(progress, 0, 0.3));
    this.unitCircle = gainsOf(family, 'unitCircle', stretch(progress, 0.3, 1));
  }

  /** `p = …`, as it was read. */
  get formula(): FormulaCell {
    return new FamilyAnalysis(this.family).formula;
  }

  /** Both sets as plain data. */
  data(digits: number) {
    return { halfPlane: this.setData('halfPlane', digits), unitCircle: this.setData('unitCircle', digits) };
  }

  /** A row for each stable interval, or one that says there is none. */
  table(digits: number): Table {
    return {
      title: `Stable values of ${this.family.parameter}`,
      captions: [this.formula],
      isAscii: false,
      columns: [
        { heading: 'system', share: 0.2 },
        { heading: 'stable', share: 0.28 },
        { heading: 'lower', share: 0.26 },
        { heading: 'upper', share: 0.26 },
      ],
      rows: REGIONS.flatMap((region) => this.rows(region, digits)),
    };
  }

  /** The statements for continuous and for discrete time, as a list's table has them. */
  listCells(): Cell[] {
    return REGIONS.map((region) => {
      const { intervals, labelOf, statement } = this[region];
      return { text: statement, latex: () => stableLatex(intervals, labelOf, this.family.parameter) };
    });
  }

  private setData(region: Region, digits: number) {
    const { intervals } = this[region];
    const ends = endsOf(intervals);
    const values = ends.map(({ value }) => value);
    const named = exactRoots(values, { effort: EFFORTS.quick });
    const endData = (end: Root) => {
      const { form } = named[ends.indexOf(end)];
      return { decimal: withDecimal(end, digits).decimal, exact: form && exactText(form) };
    };
    return intervals.map(({ lower, upper, lowerOpen, upperOpen }) => ({
      lower: lower && endData(lower),
      upper: upper && endData(upper),
      lowerOpen,
      upperOpen,
    }));
  }

  private rows(region: Region, digits: number): Cell[][] {
    const { intervals, labelOf } = this[region];
    const { parameter } = this.family;
    const { time } = REGION_WORDS[region];
    if (intervals.length === 0) return [[time, `for no ${parameter}`, null, null]];
    const endCell = (end: Root | null) => end && { number: withDecimal(end, digits).decimal };
    return intervals.map((interval) => {
      const text = `for ${intervalText(interval, labelOf, parameter, 'text')}`;
      const latex = () => intervalText(interval, labelOf, parameter, 'latex');
      return [time, { text, latex }, endCell(interval.lower), endCell(interval.upper)];
    });
  }
}
