// From a text to a grid. The file's name plays no part, so standard input is read as a file is.
import { cellOf, isLabel, isNumberLike, wholeNumber, type Cell } from '../cell';
import { SURE_LABEL } from '../entries/labels';
import { columnsOf, filledCells, holdsData, widthOf, withoutMargin, type Grid, type Row } from '../grid';
import { HEADER_DEPTH, judge } from '../infer/header';
import { headingMeaning } from '../infer/heading';
import { isNumbered } from '../infer/line-starts';
import { findTerms } from '../infer/terms';
import type { Separator } from '../layout';
import { cellMaker, CHARACTERS, splitRows } from './delimited';
import { filledLines, isCommentLine, type Line } from './lines';
import { joinStatements, nestedRows } from './statements';

/** In the order in which they are preferred: a comma may also be a decimal mark, and a space stands in any text. */
const CANDIDATES = ['tab', 'semicolon', 'bar', 'comma', 'space'] as const;
type Candidate = (typeof CANDIDATES)[number];

/** The separator is chosen from the file's start, with long lines cut short. */
const SAMPLE_LINES = 3 * HEADER_DEPTH;
const SAMPLE_LENGTH = 5000;

const mostOf = <T>(items: readonly T[], test: (item: T) => boolean): boolean =>
  2 * items.filter(test).length > items.length;
/** A comma that is not between two digits, so that it is no decimal comma. */
const LOOSE_COMMA = /(?<!\d),|,(?!\d)/;

const isPlainNumber = ({ kind, text }: Cell): boolean => kind === 'number' && !/,$|^\+|,.*,/.test(text);

/** `1 0 -2`, or `name 1 0 -2`, but not `x^2 -2 +1` or `x -2`. */
function isSpacedRow({ cells }: Row): boolean {
  const [first, ...rest] = cells;
  const areValues =
    rest.length > 0 && rest.every((cell) => isPlainNumber(cell) || cell.kind === 'missing' || cell.fault);
  if (isPlainNumber(first) || first.fault) return areValues;
  const isName = isLabel(first) || /^\[\d+,\]$/.test(first.text);
  return areValues && isName && rest.length > 1 && rest.some(({ text }) => !text.startsWith('-'));
}

/** How many cells a row has as the header of the rows below it; 0 if it is none with this separator. */
function widthAsHeader(row: Row, below: readonly Row[], separator: Candidate): number {
  const filled = filledCells(row);
  if (row.cells.length < 2 || filled.every(isNumberLike) || judge(row, below) !== 'known') return 0;
  const data = below.filter(holdsData);
  if (separator !== 'space') {
    const isSplit = data.length === 0 || mostOf(data, ({ cells }) => cells.length > 1);
    return isSplit ? row.cells.length : 0;
  }
  const isPair = ({ cells }: Row) =>
    row.cells.length === 2 && cells.length === 2 && (cells[1].kind !== 'unclear' || cells[1].fault !== undefined);
  return mostOf(data, (other) => isSpacedRow(other) || isPair(other)) ? filled.length : 0;
}

/** How many cells the widest header has that this separator gives; 0 if it gives none. */
function headerWidth(rows: readonly Row[], separator: Candidate): number {
  const widths = rows.slice(0, HEADER_DEPTH).map((row, i) => widthAsHeader(row, rows.slice(i + 1), separator));
  return Math.max(0, ...widths);
}

/** Whether the commas of these lines can only be decimal commas, as in `0,5x^2 - 1,25`. */
function hasDecimalCommas(lines: readonly Line[], rows: readonly Row[]): boolean {
  const isWritten = rows.some(({ cells }) => cells.some(({ kind }) => kind === 'formula'));
  if (!isWritten || lines.some(({ text }) => LOOSE_COMMA.test(text) && /[\d^]/.test(text))) return false;
  if (!mostOf(rows, ({ cells }) => cells.some(({ kind }) => kind === 'formula'))) return false;
  const columns = columnsOf(rows);
  const isRagged = columns.some(({ cells }) => cells.length < rows.length);
  const cutsNumber = lines.some(({ text }) => /(?:^|[-+−] ?)0,\d|,0\d/.test(text));
  const numbers = columns[0].cells.map(wholeNumber);
  const numbered = numbers.every((number, i) => number !== undefined && number === (numbers[0] ?? 0) + i);
  const cutsFormula = columns.some(({ holds, index }) => holds === 'formulas' && index > 0) && !numbered;
  return isRagged || cutsNumber || cutsFormula;
}

/** Whether a line has a label that the separator does not part from what follows, as in `First: 1, 0, -2`. */
function isLabelled(lines: readonly Line[], separator: Candidate): boolean {
  const texts = lines.map(({ text }) => text.trim());
  const firsts = separator === 'space' ? texts : texts.map((text) => text.split(CHARACTERS[separator])[0]);
  return (
    firsts.some((text) => (SURE_LABEL.test(text) && /\d\s*$/.test(text)) || /^\w+ ?= ?[-\d.]+$/.test(text)) ||
    (texts.length > 1 && isNumbered(firsts))
  );
}

/** The first row may be a header, and a row may be a lone number. */
function isSpacedTable(rows: readonly Row[]): boolean {
  const isWritten = ({ cells }: Row) => cells.some(({ kind, text }) => kind === 'formula' || /^[-+=*]$/.test(text));
  const isLoneNumber = ({ cells }: Row) => cells.length === 1 && isNumberLike(cells[0]);
  return (
    rows.some(isSpacedRow) && !isWritten(rows[0]) && rows.slice(1).every((row) => isSpacedRow(row) || isLoneNumber(row))
  );
}

function isBareTable(lines: readonly Line[], all: readonly Row[], separator: Candidate): boolean {
  const rows = all.filter(holdsData);
  const dataLines = lines.filter(({ line }) => rows.some((row) => row.line === line));
  if (separator === 'bar' || !mostOf(rows, ({ cells }) => cells.length > 1)) return false;
  if (separator === 'tab') return widthOf(withoutMargin(rows).rows) > 1;
  if (isLabelled(dataLines, separator)) return false;
  if (separator === 'space') return isSpacedTable(rows);
  // A semicolon at the end of each line ends a statement.
  if (separator === 'semicolon') return mostOf(rows, ({ cells }) => cells.length > 2 || cells[1]?.kind !== 'empty');
  const hasSpacedLists = rows.some(({ cells }) => cells.some(({ text }) => /^[-\d.]+ +[-\d.]+(?: |$)/.test(text)));
  const hasHeadings = all.some((row) => !holdsData(row) && row.cells.length === widthOf(rows));
  return !hasSpacedLists && (hasHeadings || !hasDecimalCommas(dataLines, rows));
}

/** Under the lone heading `polynomial`, a comma between two digits belongs to its cell. */
function isOneColumn(lines: readonly Line[]): boolean {
  const heading = lines.findIndex(
    ({ text }) => headingMeaning(text.replaceAll('"', '')) === 'polynomial' && !/s"?$/.test(text),
  );
  return heading >= 0 && lines.slice(heading + 1).every(({ text }) => /\p{L}/u.test(text) && !LOOSE_COMMA.test(text));
}

function findSeparator(lines: readonly Line[], isOutput: boolean): Separator {
  const firstContent = Math.max(0, lines.findIndex((line) => !isCommentLine(line)) - 1);
  const sample = lines
    .slice(firstContent, firstContent + SAMPLE_LINES)
    .map((line) => ({ ...line, text: line.text.slice(0, SAMPLE_LENGTH) }));
  const splits = CANDIDATES.map((separator) => {
    const isPresent = separator === 'space' || sample.some(({ text }) => text.includes(CHARACTERS[separator]));
    const rows = isPresent ? splitRows(sample, separator) : [];
    return { separator, rows, width: headerWidth(rows, separator) };
  });
  const headed = splits.filter(({ width }) => width > 0);
  const marked = headed.filter(({ separator }) => separator !== 'space').sort((a, b) => b.width - a.width);
  if (headed.length > 0) return (marked[0] ?? headed[0]).separator;
  const table = splits.find(({ separator, rows }) => rows.length > 0 && isBareTable(sample, rows, separator));
  if (isOutput || !table) return 'none';
  return table.separator === 'comma' && isOneColumn(sample) ? 'none' : table.separator;
}

const indentOf = ({ text }: Line): number => text.search(/\S/);

/** `a2 = 1`, `x^2: 1` */
const ASSIGNMENT = /^\s*([^=:,;]{1,40}?)\s*(?::=|=|:|<-)\s*([^=:;\s]+)[;,]?\s*$/;

/** Lines that each give one term its coefficient make a table of two columns. */
function assignedRows(lines: readonly Line[]): Row[] | null {
  if (lines.length < 2 || !lines.every(({ text }) => text.length < SAMPLE_LENGTH && ASSIGNMENT.test(text))) return null;
  const rows = lines.map(({ line, text }) => ({ line, cells: (ASSIGNMENT.exec(text) ?? []).slice(1).map(cellOf) }));
  const labels = rows.map(({ cells }) => cells[0].text);
  const areTerms =
    labels.every((label) => /^\d+$/.test(label)) ||
    findTerms(labels).some(({ numbers }) => numbers.size === labels.length);
  // `x^2 = 2` above `x = 1` are equations.
  const areEquations = lines.some(({ text }) => /[\^²].*=/.test(text));
  return areTerms && !areEquations && rows.every(({ cells }) => cells[1].kind === 'number') ? rows : null;
}

/** A number on a line of its own, with the comma or semicolon that ends it there. */
const NUMBER_AND_SEPARATOR = /^(\s*[-+]?[\d.]+(?:e[-+]?\d+)?)[,;]\s*$/i;
/** A line that is drawn across the page, or that has only separators. */
const RULE = /^(?:[-=_─*]{3,}|[,;]+)$/;

function rowsOfLines(statements: readonly Line[]): readonly Row[] {
  const nested = statements.length === 1 ? nestedRows(statements[0]) : null;
  if (nested) return nested.map(({ line, texts }) => ({ line, cells: texts.map(cellOf) }));
  const assigned = assignedRows(statements);
  if (assigned) return assigned;
  const makeCell = cellMaker();
  const rows = statements.map((statement, i) => ({
    line: statement.line,
    cells: [makeCell(statement.text.replace(NUMBER_AND_SEPARATOR, '$1'))],
    error: statement.error,
    isIndented: i > 0 && indentOf(statement) > indentOf(statements[i - 1]) + 1,
  }));
  return rows.filter((row) => filledCells(row).length > 0 && !RULE.test(row.cells[0].text));
}

/** Splits a text into cells, at the chosen separator or the one that the text bears out. */
export function gridOfText(text: string, chosen?: Separator): Grid {
  const all = filledLines(text);
  const declared = /^"?sep=(.)"?\s*$/i.exec(all[0]?.text ?? '')?.[1];
  const lines = declared ? all.slice(1) : all;
  const comments = lines.filter(isCommentLine).map((line) => line.text);
  const { statements, isOutput } = joinStatements(lines.filter((line) => !isCommentLine(line)));
  const named = CANDIDATES.find((name) => (name === 'space' ? ' ' : CHARACTERS[name]) === declared);
  if (declared && !named && !chosen) {
    // A separator that has no name here is read as a tab.
    const withTabs = text.replaceAll(declared, '\t').replace(/^\s*.*/, 'sep=\t');
    return gridOfText(withTabs, 'tab');
  }
  const separator = chosen ?? named ?? findSeparator(lines, isOutput);
  const rows = separator === 'none' ? rowsOfLines(statements) : splitRows(lines, separator);
  return { ...withoutMargin(rows), separator, comments };
}
