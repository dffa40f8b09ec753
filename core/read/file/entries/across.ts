// The polynomials of a table that has one in each row.
import { InputError } from '../../../errors';
import { quoted, type ReadOptions } from '../../reading';
import { isGiven, isLabel } from '../cell';
import type { Entry } from '../entry';
import { cellAt, rowWord, type Row } from '../grid';
import { isAmbiguous, numeralsIn } from '../infer/decimal';
import { isCoefficient, type Role } from '../layout';
import { withoutLabel, type Labelling } from './labels';
import { writeTerms } from './terms';
import { listText, numberAt, rangeAt, sumText, unprotected, usedCell, type Table } from './values';

const MORE_CELLS = 'The row has more cells than the header. Put quotation marks around a cell with a separator in it.';

const RELATION = /[=<>≤≥]/;

/** Gives the columns whose role passes the test. */
export const columnsWith = ({ layout }: Table, test: (role: Role) => boolean): number[] =>
  layout.columns.flatMap((role, column) => (test(role) ? [column] : []));

/** Gives the options that the layout settles for a text in a cell. */
export function optionsFor({ layout, isOrderChosen }: Table, text: string): { options?: ReadOptions } {
  const hasDecimalCommas = layout.decimal === 'comma' && text.includes(',') && !text.startsWith('[');
  if (!hasDecimalCommas && !isOrderChosen) return {};
  return { options: { ...(hasDecimalCommas && { comma: 'decimal' }), ...(isOrderChosen && { order: layout.order }) } };
}

class RowReader {
  private readonly names;
  private readonly formulas;
  private readonly coefficients;
  /** The column of right sides, or −1. */
  private readonly rightSides;

  constructor(
    private readonly table: Table,
    private readonly labelling: Labelling,
  ) {
    this.names = columnsWith(table, (role) => role === 'name');
    this.formulas = columnsWith(table, (role) => role === 'polynomial');
    this.coefficients = columnsWith(table, isCoefficient);
    this.rightSides = table.layout.columns.indexOf('rhs');
  }

  private fromCoefficients(row: Row): string {
    const { table } = this;
    const roles = table.layout.columns;
    const filled = this.coefficients.filter((column) => isGiven(cellAt(row, column)));
    if (filled.length === 0) throw new InputError('The row has no polynomial.');
    if (filled.length === 1 && table.headings.length === 0 && cellAt(row, filled[0]).kind === 'formula') {
      return this.fromFormula(row, filled[0]);
    }
    if (roles[filled[0]] !== 'coefficient') {
      const terms = this.coefficients.map((column) => [Number(roles[column]), numberAt(table, row, column)] as const);
      return writeTerms(new Map(terms), table.variable);
    }
    const used = this.coefficients.filter((column) => column <= filled[filled.length - 1]);
    const numbers = used.map((column) => numberAt(table, row, column));
    // A list cannot be one side of an equation.
    const hasRightSide = cellAt(row, this.rightSides).kind !== 'empty';
    return hasRightSide ? sumText(table, numbers) : listText(table, numbers);
  }

  private fromFormula(row: Row, column: number): string {
    const text = unprotected(usedCell(this.table, row, column).text);
    if (this.table.layout.decimal !== 'comma') return text;
    const grouped = numeralsIn(text).find((numeral) => numeral.includes('.') && isAmbiguous(numeral));
    if (grouped)
      throw new InputError(`In ${quoted(grouped)} the dot may mark thousands or decimals. Save it without grouping.`);
    return text;
  }

  private rightSide(row: Row): string {
    const { table, rightSides } = this;
    const cell = usedCell(table, row, rightSides);
    if (cell.kind === 'number' || cell.kind === 'missing') return numberAt(table, row, rightSides);
    const text = this.fromFormula(row, rightSides);
    // Without brackets, the `k` of `x^2 = k` would be taken for the polynomial's name.
    return isLabel(cell) && !RELATION.test(text) ? `(${text})` : text;
  }

  /** The equation of a text and the row's right side, if it has one. */
  private equated(row: Row, text: string): string {
    if (usedCell(this.table, row, this.rightSides).kind === 'empty') return text;
    const side = this.rightSide(row);
    if (/^\[[^\p{L}]*\]$/u.test(text))
      throw new InputError('A list of coefficients takes no right side. Write it as a polynomial.');
    const left = text.replace(/^\p{L}\(\p{L}\) ?= ?/u, '');
    if (RELATION.test(left)) throw new InputError(`${quoted(text)} has a right side already. Leave one of them out.`);
    return RELATION.test(side[0]) ? `${left} ${side}` : `${left} = ${side}`;
  }

  private content(row: Row, formula: number | undefined): string {
    const { headings, grid } = this.table;
    if (row.error) throw new InputError(row.error);
    // A stray separator would have moved the cells after it.
    const isHeaded =
      grid.separator !== undefined && headings.length > 0 && this.table.layout.columns.at(-1) !== 'coefficient';
    if (isHeaded && row.cells.slice(headings.length).some(({ kind }) => kind !== 'empty'))
      throw new InputError(MORE_CELLS);
    return formula === undefined ? this.fromCoefficients(row) : this.fromFormula(row, formula);
  }

  private entry(row: Row, formula: number | undefined): Entry {
    const { table } = this;
    const { line } = row;
    const given = this.names.map((column) => unprotected(cellAt(row, column).text)).filter((name) => name !== '');
    const heading = this.formulas.length > 1 ? table.headings[formula ?? -1] : undefined;
    const named = (label?: string) => {
      const name = given.join(', ') || label || `${rowWord(table.grid)} ${line}`;
      return heading ? `${name}, ${heading}` : name;
    };
    try {
      const { label, text: left } = withoutLabel(this.content(row, formula), this.labelling, given[0]);
      const text = this.equated(row, left);
      const range = rangeAt(table, row, text);
      return { name: named(label), line, text, ...optionsFor(table, text), ...(range && { range }) };
    } catch (fault) {
      if (!(fault instanceof InputError)) throw fault;
      return { name: named(), line, text: '', error: fault.message };
    }
  }

  /** A row's coefficients count only where it has no polynomial written out. */
  entries(row: Row): Entry[] {
    const written = this.formulas.filter((column) => cellAt(row, column).kind !== 'empty');
    if (written.length > 0) return written.map((column) => this.entry(row, column));
    const isAside = this.table.layout.columns.every(
      (role, column) => role === 'ignore' || cellAt(row, column).kind === 'empty',
    );
    return isAside ? [] : [this.entry(row, undefined)];
  }
}

/** Gives an entry for each polynomial. A row that cannot be read gives an entry with its cause. */
export function entriesAcross(table: Table, labelling: Labelling): Entry[] {
  const reader = new RowReader(table, labelling);
  return table.body.flatMap((row) => reader.entries(row));
}
