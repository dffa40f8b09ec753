// The tables that are exported. Each value that a spreadsheet could change is also in a cell of text.
import type { RealRange } from '../algebraic/relation/real-range';
import type { Sign } from '../number/integer';
import * as Q from '../number/rational';
import { degree } from '../polynomial/polynomial';
import type { RangeText } from '../read/reading';
import type { Count, DecimalRoot } from '../roots/solve';
import type { Member } from '../sequence/methods';
import type { Named } from './answer-list';
import { endTexts, intervalEnds, latexEnd, latexEnds, rangeText } from './intervals';
import { latexVariable } from './latex-text';
import { joinTerms, writeBivariate } from './polynomial';
import { forValue, rangeCell, rangeFormula, typedRangeCell } from './range-cells';
import { isAscii, type Cell, type Column, type FormulaCell, type Table } from './table';

/** What was asked. */
export interface Asked {
  readonly reading: Named;
  readonly range: RealRange;
  /** The value that was put in for a parameter. */
  readonly at?: string;
}

interface Answered extends Asked {
  readonly question: FormulaCell;
}

/** One question of a list with its roots, with its solution set, or with the reason that it has no answer. */
export type ListResult = { readonly name: string } & (
  | (Answered & { readonly count: Count; readonly roots?: readonly DecimalRoot[] })
  | (Answered & { readonly solution: FormulaCell })
  | { readonly text: string; readonly typedRange?: RangeText; readonly error: string }
);

const titleWith = (title: string, range: RealRange): string =>
  range.lower || range.upper ? `${title} in ${rangeText(range)}` : title;

/** A member of a sequence, written out, with its signs at the range's two ends. */
export interface WrittenMember {
  /** One cell for each power, constant term first. */
  readonly coefficients: readonly Cell[];
  readonly text: string;
  readonly latex: () => string;
  readonly signs: readonly Sign[];
}

/** A member over ℤ or ℚ. Each number is turned into digits once. */
export function writtenMember(member: Member, variable: string, signs: readonly Sign[]): WrittenMember {
  const texts = member.map(Q.toText);
  return {
    coefficients: texts.map((number) => ({ number })),
    text: joinTerms(texts, variable, 'text'),
    latex: () => joinTerms(texts, variable, 'latex'),
    signs,
  };
}

function powerHeading(variable: string, power: number): string {
  if (power === 0) return '1';
  return power === 1 && variable.length === 1 ? variable : `${variable}^${power}`;
}

/** A row for each member. The members are read as the rows are. */
export function sequenceTable(
  variable: string,
  highestPower: number,
  members: Iterable<WrittenMember>,
  range: RealRange,
): Table {
  const powers = Array.from({ length: highestPower + 1 }, (_, i) => highestPower - i);
  function* rows() {
    let count = 0;
    for (const member of members) {
      const index = count;
      const formula = { text: `f${index} = ${member.text}`, latex: () => `f_{${index}} = ${member.latex()}` };
      const signs = member.signs.map((sign) => ({ text: String(sign), latex: () => '-0+'[sign + 1] }));
      const coefficients = powers.map((k) => member.coefficients[k] ?? { number: '0' });
      yield [`f${index}`, degree(member.coefficients), formula, ...signs, ...coefficients];
      count++;
    }
  }
  const columns: Column[] = [
    { heading: 'member' },
    { heading: 'degree', share: 0.1 },
    { heading: 'polynomial', share: 0.6 },
    ...endTexts(range).map((end, i) => ({
      heading: { text: `sign at ${end}`, latex: () => `\\mbox{sign at }${latexEnds(range)[i]}` },
      share: 0.15,
    })),
    ...powers.map((k) => ({ heading: powerHeading(variable, k) })),
  ];
  return { title: 'Sturm sequence', isAscii: isAscii(variable), columns, rows: rows() };
}

const ROOT_COLUMNS: readonly Column[] = [
  { heading: 'root', share: 0.08 },
  { heading: 'lower', share: 0.2 },
  { heading: 'upper', share: 0.2 },
  { heading: 'multiplicity', share: 0.15 },
  { heading: 'decimal', share: 0.37 },
  { heading: 'as text' },
];

function rootCells(root: DecimalRoot, index: number, { reading: { variable }, at }: Asked): Cell[] {
  const [lower, upper] = intervalEnds(root);
  const text =
    lower === upper ? `${variable} = ${lower}` : `${variable} is about ${root.decimal}, between ${lower} and ${upper}`;
  return [
    index + 1,
    { number: lower },
    { number: upper },
    root.multiplicity,
    { number: root.decimal },
    { text: text + forValue(at) },
  ];
}

/** One row a root, under a title that names the range and the parameter's value. */
export const rootsTable = (posed: Asked, roots: readonly DecimalRoot[], captions: readonly FormulaCell[]): Table => ({
  title: titleWith('Real roots', posed.range) + forValue(posed.at),
  titleFormula: rangeFormula(posed.range),
  captions,
  isAscii: isAscii(posed.reading.variable + forValue(posed.at)),
  columns: ROOT_COLUMNS,
  rows: roots.map((root, i) => rootCells(root, i, posed)),
});

function rootInProse(root: DecimalRoot, variable: string): string {
  const [lower, upper] = intervalEnds(root);
  const value = lower === upper ? `= ${lower}` : `in (${lower}, ${upper}), about ${root.decimal}`;
  const times = root.multiplicity > 1 ? ` (multiplicity ${root.multiplicity})` : '';
  return `${variable} ${value}${times}`;
}

function rootInLatex(root: DecimalRoot, variable: string): string {
  const [lower, upper] = intervalEnds(root).map(latexEnd);
  const approximate = `\\approx ${latexEnd(root.decimal)}\\allowbreak\\mbox{ in }(${lower}, ${upper})`;
  const times = root.multiplicity > 1 ? `\\allowbreak\\mbox{ (multiplicity ${root.multiplicity})}` : '';
  return `${latexVariable(variable)} ${lower === upper ? `= ${lower}` : approximate}${times}`;
}

function rootsCell(roots: readonly DecimalRoot[], variable: string): Cell {
  if (roots.length === 0) return '';
  return {
    text: roots.map((root) => rootInProse(root, variable)).join('; '),
    latex: () => roots.map((root) => rootInLatex(root, variable)).join(';\\ '),
  };
}

/** The cells of a list's row under `degree`, `distinct`, `with multiplicity` and `roots`. */
function answerCells(result: Exclude<ListResult, { error: string }>): Cell[] {
  if ('solution' in result)
    return [null, null, null, { ...result.solution, text: `solution: ${result.solution.text}` }];
  const { reading, count, roots = [] } = result;
  return [degree(reading.coefficients), count.distinct, count.withMultiplicity, rootsCell(roots, reading.variable)];
}

/** A row of a list's table, with `answerWidth` cells between its range and its error. */
function listRow(result: ListResult, answerWidth: number): Cell[] {
  if ('error' in result) {
    const blanks = Array<Cell>(answerWidth).fill(null);
    return [result.name, result.text, typedRangeCell(result.typedRange), ...blanks, result.error];
  }
  const answer = answerCells(result).slice(0, answerWidth);
  return [result.name, result.question, rangeCell(result.range, result.at), ...answer, null];
}

/** One row a polynomial, so that the table opens again as a list. */
export function listTable(results: Iterable<ListResult>, withRoots: boolean): Table {
  function* rows(): Generator<Cell[], void> {
    for (const result of results) yield listRow(result, withRoots ? 4 : 3);
  }
  const columns: Column[] = [
    { heading: 'name', share: 0.14 },
    { heading: 'polynomial', share: withRoots ? 0.22 : 0.31 },
    { heading: 'range', share: 0.13 },
    { heading: 'degree' },
    { heading: 'distinct', share: 0.09 },
    { heading: 'with multiplicity', share: withRoots ? undefined : 0.15 },
    ...(withRoots ? [{ heading: 'roots', share: 0.26 }] : []),
    { heading: 'error', share: 0.16 },
  ];
  return { title: 'Real roots', isAscii: false, columns, rows: rows() };
}

interface MethodRun {
  readonly label: string;
  readonly year: number;
  readonly digits: readonly number[];
  readonly ms?: number;
  readonly agrees?: boolean;
  readonly stop?: string;
}

/** One row a method: its time, whether it agrees, and the digits of each of its members. */
export function methodsTable(runs: readonly MethodRun[]): Table {
  const members = Array.from({ length: Math.max(0, ...runs.map(({ digits }) => digits.length)) }, (_, i) => i);
  return {
    title: 'Methods',
    isAscii: false,
    columns: [
      { heading: 'method', share: 0.3 },
      { heading: 'paper', share: 0.1 },
      { heading: 'milliseconds', share: 0.15 },
      { heading: 'result', share: 0.45 },
      ...members.map((i) => ({ heading: `digits of f${i}` })),
    ],
    rows: runs.map(({ label, year, digits, ms, agrees, stop }) => [
      label,
      year,
      ms === undefined ? null : { number: ms.toFixed(4) },
      stop ?? (agrees ? 'agrees' : 'disagrees'),
      ...members.map((i) => digits[i] ?? null),
    ]),
  };
}

/** The cell `name = f`, as text and as LaTeX, for a polynomial in two variables. */
export const formulaOf = (name: string, f: readonly Member[], variable: string, second: string): FormulaCell => ({
  text: `${name} = ${writeBivariate(f, variable, second)}`,
  latex: () => `${latexVariable(name)} = ${writeBivariate(f, variable, second, 'latex')}`,
});

/** A table whose rows each have a name, a degree and a polynomial. */
export const polynomialsTable = (title: string, rows: Table['rows']): Table => ({
  title,
  isAscii: false,
  columns: [{ heading: 'name' }, { heading: 'degree', share: 0.1 }, { heading: 'polynomial', share: 0.9 }],
  rows,
});

/** Named polynomials in two letters, one a row. */
export function bivariateTable(
  title: string,
  named: readonly (readonly [string, readonly Member[]])[],
  variable: string,
  second: string,
): Table {
  const rows = named.map(([name, f]) => [name, degree(f), formulaOf(name, f, variable, second)]);
  return polynomialsTable(title, rows);
}
