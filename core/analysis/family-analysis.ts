// The answer for every value of a parameter at once.
import { InputError } from '../errors';
import { findCases, type Cases } from '../family/cases';
import { subresultantsOf, withSturmSigns } from '../family/sequence';
import { exactText } from '../number/decimal';
import type { Bivariate } from '../polynomial/ring';
import { unwatched, type Progress } from '../progress';
import { readSharedRange } from '../read/real/constants';
import type { RangeText, ReadOptions } from '../read/reading';
import { REAL_LINE, type Range } from '../roots/range';
import { withDecimal } from '../roots/solve';
import { conditionOf, piecesOf, pointOf, statementOf, type Label } from '../write/case-runs';
import { casesTable, labelsOf } from '../write/cases';
import { writeFamily } from '../write/reading';
import type { FormulaCell, Table } from '../write/table';
import { typedLatex, typedText } from '../write/typed';
import { parseFamily, type Family } from './family';

/** A stretch of the parameter, or one critical value. */
export interface CaseRow {
  /** Such as `-2 < a < 2`, or `a = 2√3 ≈ 3.4641`. */
  readonly condition: string;
  /** The number of distinct real roots in the range; null where every number is one. */
  readonly count: number | null;
  /** Whether a denominator is zero here for every x. */
  readonly isUndefined: boolean;
  /** A value of the parameter in this row, as one would type it. Null for a critical value that is too long for that. */
  readonly value: string | null;
}

/** Each part is computed when it is first wanted, and once. */
export class FamilyAnalysis {
  private found?: Cases;
  private labelled?: Label[];

  /** Only the roots in the range count. */
  constructor(
    readonly family: Family,
    readonly range: Range = REAL_LINE,
  ) {}

  /** `p = …`, as it was read. An equation with denominators stands before the polynomial that it is cleared to. */
  get formula(): FormulaCell {
    const { family } = this;
    const text = `p = ${writeFamily(family)}`;
    const latex = () => `p = ${writeFamily(family, 'latex')}`;
    if (family.denominators.length === 0) return { text, latex };
    return {
      text: `${typedText(family.statement)}, cleared of denominators: ${text}`,
      latex: () => `${typedLatex(family.statement)}\\mbox{, cleared of denominators: } ${latex()}`,
    };
  }

  /** The critical values, and the count at and between them. */
  cases(progress: Progress = unwatched): Cases {
    const { p, denominators } = this.family;
    this.found ??= findCases(p, progress, { range: this.range, denominators });
    return this.found;
  }

  /** How each critical value is written. */
  labels(): Label[] {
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
    return piecesOf(cases).map((piece) => {
      const condition = conditionOf(piece, labels, this.family.parameter);
      const { count, isUndefined } = piece;
      const index = pointOf(piece);
      if (index === null) {
        const criticalBelow = piece.lower ? piece.lower.index + 1 : 0;
        return { condition, count, isUndefined, value: exactText(cases.samples[criticalBelow]) };
      }
      const critical = cases.critical[index];
      const short = labels[index].decimal;
      const decimal = short && digits ? withDecimal(critical, digits).decimal : short;
      const about = decimal ? ` ≈ ${decimal}` : '';
      return { condition: condition + about, count, isUndefined, value: labels[index].typed };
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

/** A family as the window asks about it. */
export interface FamilyQuestion {
  readonly text: string;
  readonly options: ReadOptions;
  readonly parameter: string;
  readonly range?: RangeText;
}

/**
 * Reads a family and its range. While the range is half typed, or has an end that is no fraction, the cases are those of
 * the whole line; the analysis says which range it took. Throws an `InputError` for a text that is no family.
 */
export function analyseFamily({ text, options, parameter, range }: FamilyQuestion): FamilyAnalysis {
  const family = parseFamily(text, options, parameter);
  try {
    return new FamilyAnalysis(family, readSharedRange(range, family.statement.range));
  } catch (error) {
    if (error instanceof InputError) return new FamilyAnalysis(family);
    throw error;
  }
}
