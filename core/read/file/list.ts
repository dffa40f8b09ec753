// The polynomials of a file: bytes → grid → layout → entries. They are found here, and read one by one later.
import { InputError } from '../../errors';
import { decode } from './decode';
import { checkEntryCount, type PolynomialList } from './entry';
import { columnLetters, widthOf, type Grid } from './grid';
import { Remarks, type Choices, type Doubt, type Layout } from './layout';
import { readMpsolve } from './mpsolve';
import { checkFileSize } from './size';
import { readTable } from './table';
import { gridOfText } from './text/grid';

/** The top left corner of a table, to be shown. */
export interface Excerpt {
  /** The letters of its columns. */
  readonly columns: readonly string[];
  readonly rows: readonly { readonly line: number; readonly cells: readonly string[] }[];
  /** Of the whole table. */
  readonly rowCount: number;
  readonly sheets: readonly string[];
}

/** A file as it would be read. While there are doubts, its layout and its entries are only a guess. */
export interface Survey extends PolynomialList {
  readonly doubts: readonly Doubt[];
  /** A format that fixes its own layout, as MPSolve's does, has neither of these. */
  readonly layout?: Layout;
  readonly excerpt?: Excerpt;
}

/** The file can be read in more than one way. */
export class DoubtError extends InputError {
  constructor(readonly doubts: readonly Doubt[]) {
    super(doubts.map(({ message }) => message).join(' '));
  }
}

const EXCERPT = { rows: 40, columns: 60, characters: 80 };

function excerptOf(grid: Grid, sheets: readonly string[]): Excerpt {
  const width = Math.min(widthOf(grid.rows), EXCERPT.columns);
  const short = (text: string) => (text.length > EXCERPT.characters ? `${text.slice(0, EXCERPT.characters)}…` : text);
  const rows = grid.rows.slice(0, EXCERPT.rows);
  return {
    columns: Array.from({ length: width }, (_, i) => columnLetters(grid.margin + i)),
    rows: rows.map(({ line, cells }) => ({ line, cells: cells.slice(0, width).map(({ text }) => short(text)) })),
    rowCount: grid.rows.length,
    sheets,
  };
}

const startsWith = (bytes: Uint8Array, signature: readonly number[]) => signature.every((byte, i) => bytes[i] === byte);
const ZIP = [0x50, 0x4b, 3, 4];
/** The container of Office's older files, and of newer ones that are encrypted. */
const COMPOUND_FILE = [0xd0, 0xcf, 0x11, 0xe0, 0xa1, 0xb1, 0x1a, 0xe1];

function refuseCompoundFile(bytes: Uint8Array): never {
  const names = new TextDecoder('utf-16le').decode(bytes);
  if (names.includes('EncryptedPackage'))
    throw new InputError('This workbook is protected by a password. Save a copy without one.');
  throw new InputError('This file is in an old Office format, such as xls. Save it as xlsx or CSV.');
}

function surveyGrid(
  grid: Grid,
  choices: Choices,
  remarks: Remarks,
  sheet?: string,
  sheets: readonly string[] = [],
): Survey {
  const { layout, entries } = readTable(grid, choices, remarks);
  checkEntryCount(entries.length);
  const { notes, doubts } = remarks;
  if (entries.length === 0 && doubts.length === 0) throw new InputError('The file holds no polynomial.');
  return { entries, notes, doubts, layout: { ...layout, sheet }, excerpt: excerptOf(grid, sheets) };
}

/**
 * Works out how a text, CSV, xlsx or MPSolve file is laid out, given the user's choices, and what it then holds.
 * Throws an `InputError` for a file that no layout can make a list of, and for choices that do not fit it.
 */
export async function surveyFile(bytes: Uint8Array, choices: Choices = {}): Promise<Survey> {
  checkFileSize(bytes.length);
  const remarks = new Remarks();
  if (startsWith(bytes, COMPOUND_FILE)) refuseCompoundFile(bytes);
  if (startsWith(bytes, ZIP)) {
    // The libraries for workbooks would slow down the start of every process.
    const { chooseSheet } = await import('./workbook/choose');
    const { grid, sheet, sheets } = chooseSheet(bytes, choices, remarks);
    return surveyGrid(grid, choices, remarks, sheet, sheets);
  }
  if (choices.sheet !== undefined) throw new InputError('This file is not a workbook, so it has no sheet to choose.');
  const { text, isLegacy } = decode(bytes);
  const mpsolve = readMpsolve(text);
  if (mpsolve) return { entries: [mpsolve], notes: [], doubts: [] };
  if (isLegacy) remarks.note('The file is not Unicode, so it is read as Windows-1252.');
  return surveyGrid(gridOfText(text, choices.separator), choices, remarks);
}

/** Gives the polynomials of a file. Throws as `surveyFile` does, and a `DoubtError` if the layout is uncertain. */
export async function readList(bytes: Uint8Array, choices: Choices = {}): Promise<PolynomialList> {
  const { entries, notes, doubts } = await surveyFile(bytes, choices);
  if (doubts.length > 0) throw new DoubtError(doubts);
  return { entries, notes };
}
