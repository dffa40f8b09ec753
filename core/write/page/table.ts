// A table on the page. TeX cannot break a table's row across pages, and lets a tall one run off the page unseen.
// So a tall row leaves the table, and is set as paragraphs of full width, one for each long cell.
import { latexEnd } from '../intervals';
import type { Cell, Column, Table } from '../table';
import { columnWidths, GUTTER, LINE } from './columns';
import { breakableMath, mathWidth } from './math';
import { breakableText, textWidth } from './text';

/** A page has about 55 lines. */
const TALLEST_ROW = 14;
/** The columns are sized by the first rows, so that no table is ever held whole. */
const SAMPLE_ROWS = 500;
const SAMPLE_WIDTH = 200_000;
/** What every column keeps for rows that have not been seen. */
const UNSEEN_WIDTH = 14;

interface Content {
  readonly width: number;
  /** Its LaTeX for lines of this many digits. */
  set(room: number): string;
}

const textContent = (text: string): Content => ({ width: textWidth(text), set: (room) => breakableText(text, room) });
const mathContent = (math: string): Content => ({
  width: mathWidth(math),
  set: (room) => `$${breakableMath(math, room)}$`,
});

function contentOf(cell: Cell): Content {
  if (cell === null) return textContent('');
  if (typeof cell === 'string') return textContent(cell);
  if (typeof cell === 'number') return mathContent(String(cell));
  if ('text' in cell) return cell.latex ? mathContent(cell.latex()) : textContent(cell.text);
  return mathContent(latexEnd(cell.number));
}

/** Gives a cell's LaTeX for a line of the whole page. */
export const paragraphOf = (cell: Cell): string => contentOf(cell).set(LINE);

function headingWidth(heading: Cell): number {
  if (typeof heading !== 'string') return Math.min(contentOf(heading).width, 20);
  return Math.max(...heading.split(' ').map(textWidth));
}

/** Short cells share the first line. */
function record(headings: readonly Content[], cells: readonly Content[]): string {
  const fields = cells
    .map((cell, i) => ({ width: cell.width, latex: `\\emph{${headings[i].set(LINE)}:}~${cell.set(0.75 * LINE)}` }))
    .filter(({ width }) => width > 0);
  const short = fields.filter(({ width }) => width <= LINE / 3).map(({ latex }) => latex);
  const long = fields.filter(({ width }) => width > LINE / 3).map(({ latex }) => latex);
  const paragraphs = short.length > 0 ? [`${short.join(' \\quad\n')}\\par\\nopagebreak`, ...long] : long;
  return `\\begin{record}\n${paragraphs.join('\n\n')}\n\\end{record}\n`;
}

const rowOf = (cells: readonly Content[], widths: readonly number[]): string =>
  `${cells.map((cell, i) => cell.set(widths[i])).join(' &\n')} \\tabularnewline\n`;

function tableStart(headings: readonly Content[], widths: readonly number[]): string {
  const fractions = widths.map((width) => Math.floor((1000 * (width + GUTTER)) / LINE) / 1000);
  const columns = fractions.map((fraction) => `L{${fraction}}`).join('');
  return `\\begin{longtable}{${columns}}\n\\hline\n${rowOf(headings, widths)}\\hline\n\\endhead\n`;
}

const TABLE_END = '\\hline\n\\end{longtable}\n';

/** What `tableLines` needs before the document starts. */
export const TABLE_PREAMBLE = String.raw`\usepackage{array,longtable}
\newcolumntype{L}[1]{>{\raggedright}p{\dimexpr#1\linewidth-2\tabcolsep}}
\newenvironment{record}{\par\medskip\raggedright\setlength{\parskip}{3pt}\penalty-100\hrule\nobreak\smallskip}{\par}
\renewcommand{\arraystretch}{1.4}
\setcounter{LTchunksize}{4}
`;

function* contentsOf({ columns, rows }: Table): Generator<Content[], void> {
  for (const row of rows) yield row.filter((_, i) => columns[i].share).map(contentOf);
}

function takeSample(rows: Iterator<Content[], void>): { sample: Content[][]; isWhole: boolean } {
  const sample: Content[][] = [];
  let width = 0;
  while (sample.length < SAMPLE_ROWS && width < SAMPLE_WIDTH) {
    const next = rows.next();
    if (next.done) return { sample, isWhole: true };
    sample.push(next.value);
    width += next.value.reduce((sum, cell) => sum + cell.width, 0);
  }
  return { sample, isWhole: false };
}

const fitsIn = (cells: readonly Content[], widths: readonly number[]): boolean =>
  cells.every(({ width }, i) => width <= TALLEST_ROW * widths[i]);

/** The widths that suit those of the rows that stay in the table; null if there can be no table. */
function widthsFor(columns: readonly Column[], rows: readonly Content[][], isWhole: boolean): number[] | null {
  const demandsOf = (some: readonly Content[][]) =>
    columns.map(({ heading, share = 0 }, i) => ({
      share,
      heading: headingWidth(heading),
      widest: Math.max(isWhole ? 0 : UNSEEN_WIDTH, ...some.map((row) => row[i].width)),
    }));
  const rough = columnWidths(demandsOf(rows));
  const staying = rows.filter((row) => rough && fitsIn(row, rough));
  return staying.length > 0 ? columnWidths(demandsOf(staying)) : rough;
}

/** Yields the table's rows under its headings. Columns that have no share of the page, or are known to be empty, are left off. */
export function* tableLines(table: Table): Generator<string, void> {
  const rest = contentsOf(table);
  const { sample, isWhole } = takeSample(rest);
  const isShown = (_: unknown, i: number) => !isWhole || sample.length === 0 || sample.some((row) => row[i].width > 0);
  const all = table.columns.filter(({ share }) => share);
  const shown = [...all.keys()].filter(isShown);
  const shownOf = <T>(row: readonly T[]) => shown.map((i) => row[i]);
  const headings = shownOf(all).map(({ heading }) => contentOf(heading));
  const widths = widthsFor(shownOf(all), sample.map(shownOf), isWhole);
  const hasTable = widths !== null && fitsIn(headings, widths);

  let isOpen = false;
  if (hasTable && sample.length === 0) yield tableStart(headings, widths) + TABLE_END;
  for (const rows of [sample, rest]) {
    for (const row of rows) {
      const cells = shownOf(row);
      const isInTable = hasTable && fitsIn(cells, widths);
      if (isOpen && !isInTable) yield TABLE_END;
      if (isInTable && !isOpen) yield tableStart(headings, widths);
      isOpen = isInTable;
      yield isInTable ? rowOf(cells, widths) : record(headings, cells);
    }
  }
  if (isOpen) yield TABLE_END;
}
