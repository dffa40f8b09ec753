// Non-real roots as text and in tables.
import { exactText, latexText } from '../algebraic/form/write';
import type { NonrealPair } from '../complex/roots/nonreal-roots';
import { bothConjugates, type ComplexForm } from '../complex/roots/quadratic-pairs';
import { latexEnd } from './intervals';
import { isAscii, type Cell, type Column, type Table } from './table';

export interface NamedPair extends NonrealPair {
  /** For a root of a quadratic factor, where the factors were looked for. */
  readonly form: ComplexForm | null;
}

/** Both conjugates by their decimals: `-0.5000 ± 0.8660i`. */
export function pairText({ re, im }: Pick<NonrealPair, 're' | 'im'>, plusMinus = '±'): string {
  return re === '0' ? `${plusMinus}${im}i` : `${re} ${plusMinus} ${im}i`;
}

const pairLatex = ({ re, im }: NonrealPair): string => `${re === '0' ? '' : latexEnd(re)} \\pm ${latexEnd(im)}\\,i`;

const asText = (pair: NonrealPair, variable: string): string => `${variable} is about ${pairText(pair, '+/-')}`;

function exactCell({ form }: NamedPair, variable: string): Cell {
  if (!form) return null;
  const both = bothConjugates(form);
  return { text: `${variable} = ${exactText(both)}`, latex: () => latexText(both) };
}

const PART_COLUMNS: readonly Column[] = [
  { heading: 'real part', share: 0.28 },
  { heading: 'imaginary part', share: 0.28 },
];

/** A row for each pair, by its root above the real axis. */
export function nonrealTable(pairs: readonly NamedPair[], variable: string): Table {
  return {
    title: 'Non-real roots, in conjugate pairs',
    isAscii: isAscii(variable),
    columns: [
      { heading: 'pair', share: 0.07 },
      ...PART_COLUMNS,
      { heading: 'multiplicity', share: 0.15 },
      { heading: 'exact', share: 0.22 },
      { heading: 'as text' },
    ],
    rows: pairs.map((pair, i) => [
      i + 1,
      { number: pair.re },
      { number: pair.im },
      pair.multiplicity,
      exactCell(pair, variable),
      { text: asText(pair, variable) },
    ]),
  };
}

/** One table for a CSV file: the real roots, and below them the pairs, each cell under the heading of its own name. */
export function withPairsBelow(real: Table, pairs: Table): Table {
  const columns = [...real.columns, ...PART_COLUMNS];
  const sources = columns.map(({ heading }) => pairs.columns.findIndex((column) => column.heading === heading));
  const realRows = Array.from(real.rows, (row) => [...row, null, null]);
  const pairRows = Array.from(pairs.rows, (row) => sources.map((source) => row[source] ?? null));
  return { ...real, columns, rows: [...realRows, ...pairRows] };
}

/** All pairs in one cell of a list's table. */
export function pairsCell(pairs: readonly NonrealPair[], variable: string): Cell {
  if (pairs.length === 0) return null;
  const times = ({ multiplicity }: NonrealPair) => (multiplicity > 1 ? ` (multiplicity ${multiplicity})` : '');
  return {
    text: pairs.map((pair) => asText(pair, variable) + times(pair)).join('; '),
    latex: () => pairs.map((pair) => `${pairLatex(pair)}\\textrm{${times(pair)}}`).join(';\\allowbreak\\ '),
  };
}
