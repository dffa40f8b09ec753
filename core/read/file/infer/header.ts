// Where the titles and the header end. A row is a header if what it says agrees with what stands below it.
import { quoted } from '../../reading';
import { isLabel, isNumberLike, type Cell } from '../cell';
import {
  cellAt,
  columnsOf,
  countsFrom,
  filledCells,
  holdsData,
  rowText,
  rowWord,
  widthOf,
  type Column,
  type Grid,
  type Row,
} from '../grid';
import type { Remarks } from '../layout';
import { conditionIn } from './condition';
import { headingMeaning, type Meaning } from './heading';
import { findTerms, inOrder, type Terms } from './terms';

export interface Header {
  /** The rows that are passed over. */
  readonly titles: readonly Row[];
  /** The rows that head the columns; there may be none. */
  readonly rows: readonly Row[];
  readonly body: readonly Row[];
}

/** How many rows may stand above a header, and how many below it are looked at. */
export const HEADER_DEPTH = 20;

/** Words with no sign that joins terms, such as `Homework 3 - cubics`. */
function isPlainTitle(text: string): boolean {
  const startsWithWord = /^\W{0,3}\p{L}{3}/u.test(text);
  const hasMathematics = /[+^*=²³[]|: *[-\d]*\p{L}\b|: *[-\d][\d.]*[ ,;]+[-\d]|\w\(/u.test(text);
  const endsInTerm = /[-−] ?\d+\s*$(?<!\d{4}-\d\d-\d\d\s*)/.test(text);
  return text.length < 200 && startsWithWord && !hasMathematics && !endsInTerm;
}

/** Whether a text is words with no polynomial, though it may state a condition such as `in [0, 2]`. */
export function isTitle(text: string): boolean {
  if (!/^\W{0,3}\p{L}{3}/u.test(text)) return false;
  const condition = conditionIn(text);
  if (!condition) return isPlainTitle(text);
  const hasTerm = /\d\p{L}|(?<!\p{L})\p{L} ?- ?[\d\p{L}](?!\p{L})/u.test(condition.rest);
  return !hasTerm && isPlainTitle(`Title ${condition.rest.replace(/[<>≤≥] ?-?[\d./]+/g, '')}.`);
}

/** A sentence with a condition, which its commas have cut into cells: `Solve for x, where x > 0`. */
function isInstruction(row: Row): boolean {
  const cells = filledCells(row);
  if (cells.length < 2 || !/^(?:solve|find|count|determine) /i.test(cells[0].text)) return false;
  const text = rowText(row);
  return conditionIn(text) !== undefined && isTitle(text);
}

/** Gives the schemes of terms among the row's cells that stand above numbers, or above nothing. */
export function termsAbove(row: Row, columns: readonly Column[]): Terms[] {
  const mayHoldTerms = (index: number) => {
    const cells = columns[index]?.cells ?? [];
    return 2 * cells.filter(isNumberLike).length >= cells.length;
  };
  return findTerms(row.cells.map(({ text }, index) => (mayHoldTerms(index) ? text : '')));
}

/** `known`: its headings are understood. `unknown`: it is words above data. `doubtful`: it is numbers that count. */
type Verdict = 'known' | 'unknown' | 'doubtful' | 'data';

/** A row such as `0, 1, 2` or `name, 2, 1, 0`. Its first cell, the corner, tells most. */
function judgeNumbers(row: Row, { numbers }: Terms, columns: readonly Column[]): Verdict {
  const values = inOrder(numbers);
  const corner = cellAt(row, 0);
  const hasRowNames = columns.length > 0 && (columns[0].holds !== 'numbers' || countsFrom(columns[0]) !== undefined);
  if (!numbers.has(0) && (headingMeaning(corner.text) || (corner.kind === 'empty' && hasRowNames))) return 'known';
  if (values.length < 3 || columns.length === 0 || !values.includes(0)) return 'data';
  return values[0] === 0 && numbers.has(0) ? 'known' : 'doubtful';
}

/** Whether the row is the first of several that each start with a term, as in `x^2, 1` above `x, 0`. */
function startsRowLabels(row: Row, below: readonly Row[]): boolean {
  if (below.length === 0 || [row, below[0]].some((each) => cellAt(each, 0).kind === 'empty')) return false;
  const labels = [row, ...below].map((each) => cellAt(each, 0).text);
  const hasWordedTerm = below.some((each) => ['letter', 'formula', 'words'].includes(cellAt(each, 0).kind));
  return hasWordedTerm && findTerms(labels).some(({ numbers }) => numbers.size === labels.length);
}

/** A cell of a row that names no term, with what stands below it. */
interface Heading {
  readonly cell: Cell;
  readonly index: number;
  readonly meaning?: Meaning;
  readonly holds: Column['holds'];
  /** Whether the cell below says the same, as the names in `Problem,1,0` and `Problem,2,1` do. */
  readonly isRepeated: boolean;
}

function headingsOf(row: Row, columns: readonly Column[], terms: Terms | undefined): Heading[] {
  return row.cells.flatMap((cell, index) => {
    if (cell.kind === 'empty' || terms?.numbers.has(index)) return [];
    const holds = columns[index]?.holds ?? 'nothing';
    const isRepeated = columns[index]?.cells[0]?.text === cell.text;
    return [{ cell, index, meaning: headingMeaning(cell.text), holds, isRepeated }];
  });
}

/** A number that no scheme of terms explains speaks for a row of data. */
const isStray = ({ cell, meaning, holds }: Heading): boolean => !meaning && isNumberLike(cell) && holds !== 'words';

/** A row with no terms: it is a header by its keywords, or by having words where the rows below have none. */
function judgeWords(headings: readonly Heading[]): Verdict {
  const strays = headings.filter(isStray).length;
  const keywords = headings.filter(({ cell, meaning }) => meaning && cell.text.length > 1);
  const isTelling =
    keywords.some(({ meaning }) => meaning !== 'aside') && !keywords.some(({ isRepeated }) => isRepeated);
  if (strays === 0 && isTelling) {
    const isBorneOut = keywords.some(({ holds }) => holds !== 'words') || keywords.length === headings.length;
    return isBorneOut ? 'known' : 'unknown';
  }
  const aboveData = headings.filter(({ cell, holds, index }) => {
    const isAlone = headings.length === 1 && index === 0;
    if (holds === 'numbers') return isLabel(cell) || (cell.kind === 'formula' && !isAlone);
    return holds === 'formulas' && cell.kind === 'words' && !isAlone;
  });
  const [first] = headings;
  const startsWithName = first?.index === 0 && /^(?:name|label|id)$/i.test(first.cell.text) && !first.isRepeated;
  return aboveData.length > strays || startsWithName ? 'unknown' : 'data';
}

/** pandas heads a lone column with 0, beside its index. */
function isSeriesHeader({ cells }: Row, columns: readonly Column[]): boolean {
  const isZeroAlone = cells.length === 2 && cells[0].kind === 'empty' && cells[1].text === '0';
  return isZeroAlone && columns.length === 2 && countsFrom(columns[0]) === 0;
}

/** Judges whether a row heads the rows below it. */
export function judge(row: Row, below: readonly Row[]): Verdict {
  if (startsRowLabels(row, below) || isInstruction(row)) return 'data';
  const columns = columnsOf(below.slice(0, HEADER_DEPTH).filter(holdsData));
  const [terms] = termsAbove(row, columns);
  const headings = headingsOf(row, columns, terms);
  const namesTerms = terms && terms.scheme !== 'numbers' && (terms.numbers.size > 2 || !headings.some(isStray));
  const namesPolynomials = headings.some(({ meaning, holds }) => meaning === 'polynomial' && holds === 'formulas');
  if (namesTerms || namesPolynomials || isSeriesHeader(row, columns)) return 'known';
  const hasPolynomial = headings.some(
    ({ cell, meaning, holds }) => cell.kind === 'formula' && !meaning && holds !== 'numbers',
  );
  if (hasPolynomial) return 'data';
  if (terms?.scheme !== 'numbers') return judgeWords(headings);
  const areBare = [...terms.numbers.keys()].some((index) => row.cells[index].kind === 'number');
  return areBare ? judgeNumbers(row, terms, columns) : 'known';
}

/** A second row of a header holds powers, units, or the name that pandas gives its index. */
function continuesHeader(row: Row, first: Row, below: readonly Row[]): boolean {
  if (below.length === 0) return false;
  const cells = filledCells(row);
  const [terms] = termsAbove(row, columnsOf(below.slice(0, HEADER_DEPTH)));
  if (terms) return judge(row, below) === 'known' && (terms.scheme !== 'numbers' || !terms.numbers.has(0));
  const isUnit = ({ text }: Cell) => /^(?:[[(][^\d,]*\d?[\])]|-)$/.test(text) && !/[-+].*\w/.test(text);
  if (cells.every(isUnit)) return true;
  if (!cells.every((cell) => isLabel(cell) || isUnit(cell) || headingMeaning(cell.text))) return false;
  if (cells.length === 1) return cellAt(row, 0) === cells[0] && cellAt(first, 0).kind === 'empty';
  return cellAt(row, 0).kind === 'empty' || cells.every(({ text }) => text.length > 1 && headingMeaning(text));
}

/** Whether a row above the header would have been read, had there been no header. */
function looksLikeData(row: Row): boolean {
  const cells = filledCells(row);
  const isTemplate = ({ text }: Cell) => /(?<!\p{L})a ?\*?x|\p{L}{4}/u.test(text);
  const numbers = cells.filter(({ kind }) => kind === 'number').length;
  const hasPolynomial = cells.some((cell) => cell.kind === 'formula' && /\^|[²³]/.test(cell.text) && !isTemplate(cell));
  return hasPolynomial || (numbers > 1 && numbers >= cells.length - 1);
}

function leadingTitles(rows: readonly Row[]): number {
  const isTable = widthOf(rows) > 1;
  const isAside = (row: Row) => {
    const cells = filledCells(row);
    if (isInstruction(row)) return true;
    if (cells.length === 1) return isTitle(cells[0].text) && cells[0].kind !== 'missing' && !cells[0].fault;
    return isTable && cells.length === 2 && cells[0].text.endsWith(':') && cells[1].kind !== 'formula';
  };
  const count = rows.findIndex((row) => !isAside(row));
  return count < 0 ? rows.length - 1 : count;
}

/** One word heads a table only from above its last column, with at most an index beside it. Otherwise it is a title. */
function mayHead(row: Row, below: readonly Row[]): boolean {
  if (filledCells(row).length > 1) return true;
  const width = widthOf(below.slice(0, HEADER_DEPTH));
  const isAboveWord = below.length > 1 && filledCells(below[0]).every(({ kind }) => kind === 'words');
  return width <= 2 && widthOf([row]) >= width && !isAboveWord;
}

/** The index of the header's first row, or -1. */
function findStart(rows: readonly Row[], verdicts: readonly Verdict[]): number {
  const titles = leadingTitles(rows);
  const candidates = (wanted: Verdict) =>
    [...verdicts.keys()].filter(
      (i) => verdicts[i] === wanted && mayHead(rows[i], rows.slice(i + 1, i + 1 + HEADER_DEPTH)),
    );
  const isWide = (i: number) => filledCells(rows[i]).length > 1;
  const hasWords = (i: number) => filledCells(rows[i]).some((cell) => !isNumberLike(cell));
  // Below something that is no plain title, a header has to be a clear one.
  const known = candidates('known').filter((i) => i <= titles || (isWide(i) && hasWords(i) && i < rows.length - 1));
  const unknown = candidates('unknown').filter((i) => i <= titles || (isWide(i) && !rows.slice(0, i).some(holdsData)));
  const doubtful = candidates('doubtful').filter((i) => i === titles);
  return known.find(isWide) ?? unknown.findLast(isWide) ?? known.at(-1) ?? doubtful[0] ?? unknown.at(-1) ?? -1;
}

/** The index of the first row below the header, which has at most three. */
function findEnd(rows: readonly Row[], start: number): number {
  const last = Math.min(start + 3, rows.length);
  let end = start + 1;
  while (end < last && continuesHeader(rows[end], rows[start], rows.slice(end + 1))) end++;
  return end;
}

function chosenHeader(rows: readonly Row[], lastLine: number): Header {
  const above = rows.filter(({ line }) => line <= lastLine);
  const body = rows.slice(above.length);
  const known = above.findIndex((row) => filledCells(row).length > 1 && judge(row, body) === 'known');
  const isLoneTitle = above.length > 0 && !mayHead(above[above.length - 1], body);
  const last = isLoneTitle ? above.length : Math.max(0, above.length - 1);
  const start = known < 0 ? last : known;
  return { titles: above.slice(0, start), rows: above.slice(start), body };
}

/** Splits the rows into titles, header and body. With `lastLine`, the body starts after that line. */
export function findHeader(grid: Grid, lastLine: number | undefined, remarks: Remarks): Header {
  const { rows } = grid;
  if (lastLine !== undefined) return chosenHeader(rows, lastLine);
  const verdicts = rows.slice(0, HEADER_DEPTH).map((row, i) => judge(row, rows.slice(i + 1, i + 1 + HEADER_DEPTH)));
  const found = findStart(rows, verdicts);
  const start = found < 0 ? Math.max(0, leadingTitles(rows)) : found;
  const end = found < 0 ? start : findEnd(rows, start);

  const titles = rows.slice(0, start);
  for (const { line } of titles) remarks.note(`${rowWord(grid)} ${line} is taken as a title.`);
  for (const { line } of rows.slice(start + 1, end))
    remarks.note(`${rowWord(grid)} ${line} is taken as part of the header.`);
  const suspect = verdicts[found] === 'doubtful' ? rows[found] : titles.find(looksLikeData);
  if (found >= 0 && suspect) {
    const place = `${rowWord(grid)} ${suspect.line}, ${quoted(rowText(suspect))},`;
    remarks.doubt(`${place} may be part of the header or a polynomial.`, [
      { label: 'Part of the header', choices: { headerRows: rows[end - 1].line } },
      { label: 'A polynomial', choices: { headerRows: suspect.line - 1 } },
    ]);
  }
  return { titles, rows: rows.slice(start, end), body: rows.slice(end) };
}
