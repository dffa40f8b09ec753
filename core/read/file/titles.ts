// A condition that stands apart from the polynomials is applied to them, or is a doubt. It is never lost unsaid.
import { quoted } from '../reading';
import type { StatedRange } from '../wrappers/stated-range';
import { lettersIn, type Entry } from './entry';
import { cellAt, filledCells, rowText, rowWord, type Grid, type Row } from './grid';
import { conditionIn } from './infer/condition';
import { isTitle, type Header } from './infer/header';
import type { Choices, Layout, Remarks } from './layout';

interface Said {
  readonly line: number;
  readonly text: string;
}

const saidIn = (row: Row): Said => ({ line: row.line, text: rowText(row) });

/** The titles, and the headings of the polynomials. Another heading, such as `positive roots`, is about its own column. */
function textsAbove({ titles, rows }: Header, { columns }: Layout): Said[] {
  const headings = rows.map((row) => {
    if (filledCells(row).length === 1) return saidIn(row);
    return { line: row.line, text: cellAt(row, columns.indexOf('polynomial')).text };
  });
  return [...titles.map(saidIn), ...headings];
}

/** The lines of words among the polynomials, which may each start a part with a condition of its own. */
function textsAmong({ rows }: Grid, { headerRows }: Layout): Said[] {
  const lone = rows.filter((row) => row.line > headerRows && filledCells(row).length === 1);
  const isQuestion = (text: string) => /[<>≤≥]/.test(text) && !/\b(?:for|with|where|when|if)\b|\(/.test(text);
  return lone.map(saidIn).filter(({ text }) => isTitle(text) && !isQuestion(text) && !/: *\S/.test(text));
}

/** Whether the entry has no range yet, and no letter but the range's. */
function canTake({ text, range }: Entry, { letter }: StatedRange): boolean {
  return range === undefined && (letter === undefined || lettersIn(text).every((each) => each === letter));
}

function noteComments({ comments }: Grid, remarks: Remarks): void {
  const comment = comments.find((text) => conditionIn(text.replace(/^\W+/, '')));
  if (comment) remarks.note(`The comment ${quoted(comment)} is passed over, with any condition that it states.`);
}

/**
 * Gives the entries with the range that a title states for all of them. Any other condition is a doubt, which a
 * choice of the header's rows settles: the condition is then passed over with a note.
 */
export function underTitles(
  grid: Grid,
  header: Header,
  { layout, entries }: { readonly layout: Layout; readonly entries: readonly Entry[] },
  choices: Choices,
  remarks: Remarks,
): readonly Entry[] {
  noteComments(grid, remarks);
  const among = textsAmong(grid, layout);
  const stating = [...textsAbove(header, layout), ...among].filter(({ text }) => conditionIn(text));
  if (stating.length === 0) return entries;

  const [{ line, text }] = stating;
  const place = `${rowWord(grid)} ${line}, ${quoted(text)},`;
  const range = stating.length === 1 && among.length === 0 ? conditionIn(text)?.range : undefined;
  if (range && entries.every((entry) => canTake(entry, range))) {
    const { lower, upper, lowerOpen, upperOpen } = range;
    remarks.note(`${place} gives every polynomial its range.`);
    const shared = { lower: lower.trim(), upper: upper.trim(), lowerOpen, upperOpen };
    return entries.map((entry) => ({ ...entry, range: shared }));
  }
  if (choices.headerRows !== undefined) {
    remarks.note(`${place} is passed over, with any condition that it states.`);
    return entries;
  }
  const passOver = { label: 'Answer without it', choices: { headerRows: layout.headerRows } };
  const asQuestion = { label: 'It is a question itself', choices: { headerRows: line - 1 } };
  const mayBeQuestion = line === layout.headerRows && /[<>≤≥]/.test(text);
  remarks.doubt(
    `${place} may state a condition, which cannot be applied as it stands. A range can follow each polynomial, as in “x^2 = 4, x > 0”.`,
    mayBeQuestion ? [passOver, asQuestion] : [passOver],
  );
  return entries;
}
