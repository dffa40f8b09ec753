// The tables that are exported. Each value that a spreadsheet could change is also in a cell of text.
import type { Sign } from '../number/integer';
import * as Q from '../number/rational';
import { degree } from '../polynomial/polynomial';
import type { Reading } from '../read/reading';
import type { Range } from '../roots/range';
import type { Count, DecimalRoot } from '../roots/solve';
import type { Member } from '../sequence/methods';
import { latexVariable } from './latex-text';
import { functionName, joinTerms, latexDefinition, writeBivariate, writePolynomial } from './polynomial';
import type { Cell, Column, FormulaCell, Table } from './table';
import { endTexts, intervalEnds, latexEnd, rangeText } from './intervals';

interface Posed {
  readonly reading: Reading;
  readonly range: Range;
  /** The value that was put in for a parameter. */
  readonly at?: string;
}

const forValue = (at?: string): string => (at ? ` for ${at}` : '');

/** One polynomial of a list with its answer, or with the reason that it has none. */
export type ListResult = { readonly name: string } & (
  | (Posed & { readonly count: Count; readonly roots?: readonly DecimalRoot[] })
  | { readonly text: string; readonly error: string }
);

const definition = ({ coefficients, variable }: Reading): FormulaCell => ({
  text: `${functionName(variable)}(${variable}) = ${writePolynomial(coefficients, variable)}`,
  latex: () => latexDefinition(variable, writePolynomial(coefficients, variable, 'latex')),
});

const isAscii = (text: string): boolean => /^[ -~]*$/.test(text);

const titleWith = (title: string, range: Range): string =>
  range.lower || range.upper ? `${title} in ${rangeText(range)}` : title;

export function sequenceTable(
  variable: string,
  highestPower: number,
  members: Iterable<Member>,
  range: Range,
  signsOf: (member: Member) => readonly Sign[],
): Table {
  const powers = Array.from({ length: highestPower + 1 }, (_, i) => highestPower - i);
  function* rows() {
    let i = 0;
    for (const member of members) {
      const [index, texts] = [i++, member.map(Q.toText)];
      const formula = {
        text: `f${index} = ${joinTerms(texts, variable, 'text')}`,
        latex: () => `f_{${index}} = ${joinTerms(texts, variable, 'latex')}`,
      };
      const signs = signsOf(member).map((sign) => ({ text: String(sign), latex: () => '-0+'[sign + 1] }));
      yield [`f${index}`, degree(member), formula, ...signs, ...powers.map((k) => ({ number: texts[k] ?? '0' }))];
    }
  }
  const columns: Column[] = [
    { heading: 'member' },
    { heading: 'degree', share: 0.1 },
    { heading: 'polynomial', share: 0.6 },
    ...endTexts(range).map((end) => ({
      heading: { text: `sign at ${end}`, latex: () => `\\mbox{sign at }${latexEnd(end)}` },
      share: 0.15,
    })),
    ...powers.map((k) => ({
      heading: k === 0 ? '1' : k === 1 && variable.length === 1 ? variable : `${variable}^${k}`,
    })),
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

function rootCells(root: DecimalRoot, index: number, { reading: { variable }, at }: Posed): Cell[] {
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

export const rootsTable = (posed: Posed, roots: readonly DecimalRoot[]): Table => ({
  title: titleWith('Real roots', posed.range) + forValue(posed.at),
  captions: [definition(posed.reading)],
  isAscii: isAscii(posed.reading.variable + forValue(posed.at)),
  columns: ROOT_COLUMNS,
  rows: roots.map((root, i) => rootCells(root, i, posed)),
});

/** One row a polynomial, so that the table opens again as a list. */
export function listTable(results: Iterable<ListResult>, withRoots: boolean): Table {
  function rootsCell(roots: readonly DecimalRoot[], variable: string): string {
    const texts = roots.map((root) => {
      const [lower, upper] = intervalEnds(root);
      const times = root.multiplicity > 1 ? ` (multiplicity ${root.multiplicity})` : '';
      return (
        (lower === upper ? `${variable} = ${lower}` : `${variable} in (${lower}, ${upper}), about ${root.decimal}`) +
        times
      );
    });
    return texts.join('; ');
  }
  function* rows(): Generator<Cell[], void> {
    for (const result of results) {
      if ('error' in result)
        yield [result.name, result.text, null, null, null, null, ...(withRoots ? [null] : []), result.error];
      else {
        const { name, reading, range, at, count, roots = [] } = result;
        const counts = [degree(reading.coefficients), count.distinct, count.withMultiplicity];
        yield [
          name,
          definition(reading),
          `in ${rangeText(range)}${forValue(at)}`,
          ...counts,
          ...(withRoots ? [rootsCell(roots, reading.variable)] : []),
          null,
        ];
      }
    }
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

export const formulaOf = (name: string, f: readonly Member[], variable: string, second: string): FormulaCell => ({
  text: `${name} = ${writeBivariate(f, variable, second)}`,
  latex: () => `${latexVariable(name)} = ${writeBivariate(f, variable, second, 'latex')}`,
});

/** Named polynomials in two letters, one a row. */
export const bivariateTable = (
  title: string,
  named: readonly (readonly [string, readonly Member[]])[],
  variable: string,
  second: string,
): Table => ({
  title,
  isAscii: false,
  columns: [{ heading: 'name' }, { heading: 'degree', share: 0.1 }, { heading: 'polynomial', share: 0.9 }],
  rows: named.map(([name, f]) => [name, degree(f), formulaOf(name, f, variable, second)]),
});
