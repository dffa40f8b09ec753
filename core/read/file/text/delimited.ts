// Text whose cells are parted by a separator.
import Papa from 'papaparse';
import { LIMITS } from '../../limits';
import { cellOf, EMPTY, type Cell } from '../cell';
import { columnsOf, countsFrom, filledCells, widthOf, type Row } from '../grid';
import { HEADER_DEPTH, termsAbove } from '../infer/header';
import { headingMeaning } from '../infer/heading';
import type { Separator } from '../layout';
import { checkTableSize } from '../size';
import { isCommentLine, openBrackets, type Line } from './lines';

export const CHARACTERS = { comma: ',', semicolon: ';', tab: '\t', bar: '|' } as const;

/** No polynomial within the limits needs more columns. */
const MOST_CELLS = 2 * LIMITS.degree;
const BAD_QUOTES = 'A quotation mark is not closed, or stands inside a cell.';

/** Quotation marks after a space, and `="…"`, which keeps a spreadsheet from changing a value. */
const unquoted = (text: string): string => /^\s*=?"([^"]*)"\s*$/.exec(text)?.[1] ?? text;

/** A separator inside brackets, as in `[0,2]` or `pow(x, 2)`, parts no cells. */
function withBracketsWhole(texts: readonly string[], separator: string): string[] {
  const whole: string[] = [];
  let pending: string[] = [];
  let depth = 0;
  for (const text of texts) {
    pending.push(text);
    depth += openBrackets(text);
    if (depth > 0) continue;
    whole.push(pending.join(separator));
    pending = [];
    depth = 0;
  }
  return [...whole, ...pending];
}

/** Splits at runs of spaces. A text in quotation marks is one cell. */
const splitAtSpaces = (text: string): string[] => text.match(/"[^"]*"|\S+/g) ?? [];

/** Gives a maker of cells that shares one object among equal short texts, which a large table is full of. */
export function cellMaker(): (text: string) => Cell {
  const made = new Map<string, Cell>();
  return (text) => {
    const cell = made.get(text) ?? cellOf(unquoted(text));
    if (text.length < 5) made.set(text, cell);
    return cell;
  };
}

/** A line with the texts of its cells. */
interface SplitLine extends Line {
  readonly texts: readonly string[];
}

/** A quotation mark that stays open for more lines than this is a slip. */
const MOST_LINES_OF_CELL = 100;

const hasOddQuotes = ({ text }: Line): boolean => text.split('"').length % 2 === 0;

/** Parses the row that starts at a line. A cell in quotation marks may hold line breaks, so it can take several. */
function parseRow(lines: readonly Line[], start: number, delimiter: string) {
  const parse = (lineCount: number) => {
    const texts = lines.slice(start, start + lineCount).map(({ text }) => text);
    const { data, errors } = Papa.parse<string[]>(texts.join('\n'), { delimiter, newline: '\n' });
    return { data, errors, lineCount };
  };
  const alone = parse(1);
  if (!alone.errors.some(({ code }) => code === 'MissingQuotes')) return alone;
  const closing = lines.slice(start + 1, start + MOST_LINES_OF_CELL).findIndex(hasOddQuotes);
  if (closing < 0) return alone;
  const longer = parse(closing + 2);
  return longer.errors.length === 0 && longer.data.length === 1 ? longer : alone;
}

function* splitLines(lines: readonly Line[], separator: Exclude<Separator, 'none'>): Generator<SplitLine, void> {
  if (separator === 'space') {
    for (const line of lines) yield { ...line, texts: splitAtSpaces(line.text) };
    return;
  }
  const delimiter = CHARACTERS[separator];
  let start = 0;
  while (start < lines.length) {
    const { line, text } = lines[start];
    const { data, errors, lineCount } = parseRow(lines, start, delimiter);
    const cells = (data[0] ?? []).slice(0, MOST_CELLS);
    const mayBeCut = separator !== 'tab' && /[([{]/.test(text);
    const texts = mayBeCut ? withBracketsWhole(cells, delimiter) : cells;
    yield { line, text, texts, error: errors.length > 0 ? BAD_QUOTES : undefined };
    start += lineCount;
  }
}

/** NumPy's `savetxt` writes the header as a comment. */
function commentedHeader(comment: Line, rows: readonly Row[], separator: Exclude<Separator, 'none'>): Row | undefined {
  const [{ texts }] = splitLines([{ ...comment, text: comment.text.replace(/^\s*[#%/]+/, '') }], separator);
  const parts = texts.length === 1 || separator === 'space' ? comment.text.split(/[\s,;#%]+/).filter(Boolean) : texts;
  const row = { line: comment.line, cells: parts.map(cellOf) };
  const below = rows.slice(0, HEADER_DEPTH);
  const isAllData = below.every(
    ({ cells }) => cells.some(({ kind }) => kind === 'number') && !cells.some(({ kind }) => kind === 'formula'),
  );
  if (!isAllData || row.cells.length !== widthOf(below) || row.cells.filter(({ kind }) => kind === 'number').length > 1)
    return undefined;
  const isKnown = termsAbove(row, columnsOf(below)).length > 0 || parts.every(headingMeaning);
  const isTight = parts === texts && !/\s/.test(parts.join('').trim());
  return isKnown || isTight ? row : undefined;
}

/** R's `write.table`, and R and pandas on the screen, give the column of row names no heading. */
function withCorner(rows: readonly Row[], hasQuotedNames: boolean, separator: Separator): readonly Row[] {
  const [header, ...body] = rows;
  const isShort =
    body.length > 0 && body.every(({ cells }) => cells.length === header.cells.length + 1 && cells.at(-1) !== EMPTY);
  if (!isShort) return rows;
  const [names] = columnsOf(body, 1);
  const isWorded = header.cells.filter(({ kind }) => kind !== 'number').length >= Math.max(1, header.cells.length - 1);
  const isCounted = header.cells.length > 2 && header.cells.every(({ text }, i) => text === String(i));
  const isNumbered = countsFrom(names) !== undefined && (hasQuotedNames || separator === 'space' || body.length > 2);
  const isNamed =
    names.holds !== 'numbers' &&
    header.cells.length > 1 &&
    !headingMeaning(header.cells[0].text) &&
    body.every((row) => row.cells.slice(1).every(({ kind }) => kind !== 'words' && kind !== 'formula'));
  const isHeader = (isWorded || isCounted) && (isNumbered || isNamed || (hasQuotedNames && names.holds !== 'numbers'));
  return isHeader ? [{ ...header, cells: [EMPTY, ...header.cells] }, ...body] : rows;
}

/** Splits lines into rows. Comments, rows that hold nothing and the rules of a Markdown table are left out. */
export function splitRows(lines: readonly Line[], separator: Exclude<Separator, 'none'>): readonly Row[] {
  const makeCell = cellMaker();
  const content = lines.filter((line) => !isCommentLine(line));
  const rows: Row[] = [];
  for (const { line, text, texts, error } of splitLines(content, separator)) {
    const row = { line, cells: texts.map(makeCell), error };
    const isRule = /^[-|:+= ]+$/.test(text) && /---|===/.test(text);
    if (filledCells(row).length > 0 && !isRule) rows.push(row);
    checkTableSize(rows.length);
  }
  if (rows.length === 0) return rows;
  const comment = lines.findLast(({ line }) => line < content[0].line);
  const header = comment && commentedHeader(comment, rows, separator);
  if (header) return [header, ...rows];
  const last = content[content.length - 1].text;
  return withCorner(rows, last.startsWith('"') && !last.trimEnd().endsWith('"'), separator);
}
