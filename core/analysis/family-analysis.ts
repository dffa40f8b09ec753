// The answer for every value of a parameter at once.
import { findCases, type Cases } from '../family/cases';
import { subresultantsOf, withSturmSigns } from '../family/sequence';
import type * as Q from '../number/rational';
import type { Bivariate } from '../polynomial/ring';
import { unwatched, type Progress } from '../progress';
import { withDecimal } from '../roots/solve';
import { casesTable, conditionOf, labelsOf, piecesOf, statementOf } from '../write/cases';
import { formulaOf } from '../write/result-tables';
import type { FormulaCell, Table } from '../write/table';
import type { Family } from './family';

/** A stretch of the parameter, or one critical value. */
export interface CaseRow {
  /** Such as `-2 < a < 2`, or `a = 2√3 ≈ 3.4641`. */
  readonly condition: string;
  /** The number of distinct real roots; null where every number is one. */
  readonly count: number | null;
  /** A value of the parameter in this row; null for an irrational critical value. */
  readonly value: Q.Rational | null;
}

/** Each part is computed when it is first wanted, and once. */
export class FamilyAnalysis {
  private found?: Cases;
  private labelled?: ReturnType<typeof labelsOf>;

  constructor(readonly family: Family) {}

  /** `p = …`, as it was read. */
  get formula(): FormulaCell {
    const { typed, variable, parameter } = this.family;
    return formulaOf('p', typed, variable, parameter);
  }

  /** The critical values, and the count at and between them. */
  cases(progress: Progress = unwatched): Cases {
    this.found ??= findCases(this.family.p, progress);
    return this.found;
  }

  /** How each critical value is written. */
  labels(): ReturnType<typeof labelsOf> {
    this.labelled ??= labelsOf(this.cases(), this.family.parameter);
    return this.labelled;
  }

  /** The whole answer in a sentence or two. */
  statement(): string {
    return statementOf(this.cases(), this.labels(), this.family.parameter);
  }

  /** The cases in ascending order. Without `digits`, a decimal is just long enough to tell it from its neighbours. */
  rows(digits?: number): CaseRow[] {
    const cases = this.cases();
    const labels = this.labels();
    const texts = labels.map((label) => label.text);
    return piecesOf(cases).map((piece) => {
      const condition = conditionOf(piece, texts, this.family.parameter);
      const index = Math.floor(piece.from / 2);
      const isStretch = piece.from % 2 === 0;
      if (isStretch) return { condition, count: piece.count, value: cases.samples[index] };
      const critical = cases.critical[index];
      const short = labels[index].decimal;
      const decimal = short && digits ? withDecimal(critical, digits).decimal : short;
      const about = decimal ? ` ≈ ${decimal}` : '';
      return { condition: condition + about, count: piece.count, value: critical.value.exact };
    });
  }

  /** The cases as a table to export. */
  table(digits: number, progress: Progress = unwatched): Table {
    return casesTable(this.cases(progress), this.family.parameter, digits, this.formula);
  }

  /** The Sturm sequence, with the parameter in its coefficients. */
  members(progress: Progress = unwatched): readonly Bivariate[] {
    return withSturmSigns(this.found?.subresultants ?? subresultantsOf(this.family.p, progress));
  }
}
