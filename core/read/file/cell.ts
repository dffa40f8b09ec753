// What a cell looks like. Only the look is judged here: whether a formula can be answered is the text reader's affair.
import { GREEK } from '../../greek';
import { normalize } from '../normalize';
import { ENCLOSED_LABEL } from '../spelling/digits';

/**
 * - `missing`: what programs write for no value, such as `NA`.
 * - `unclear`: it may stand where a number was meant, as a date, an error or `5%` does.
 * - `letter`: one letter, which may be a name, a heading or a polynomial.
 */
export type Kind = 'empty' | 'number' | 'missing' | 'unclear' | 'letter' | 'formula' | 'words';

export interface Cell {
  readonly text: string;
  readonly kind: Kind;
  /** Why it has no value, as the end of a sentence that starts with its address. */
  readonly fault?: string;
  /** What to say if its value is used, in the same form. */
  readonly note?: string;
  /** Whether a workbook holds it as a number, so that its point is a decimal point. */
  readonly isStored?: boolean;
}

export const EMPTY: Cell = { text: '', kind: 'empty' };

const DIGITS = String.raw`(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:[ed][-+]?\d+)?`;
/** `1,234.5`, `1.234.567`, `1 234,5`, `1'234` */
const GROUPED = String.raw`[1-9]\d{0,2}(?<group>[.,' ])\d{3}(?:\k<group>\d{3})*(?:(?!\k<group>)[.,]\d+)?`;
/** `5/4`, `(5/4)`, `1 1/4` */
const FRACTION = String.raw`(?:\d+ )?\d+/\d+|\(-?\d+/\d+\)`;
const NUMERAL = new RegExp(`^[-+]?(?:${DIGITS}|${GROUPED}|${FRACTION})$`, 'i');

/** What makes arithmetic of digits and signs. Without one of these, `1-2` is more likely a date. */
const OPERATION = /sqrt|cbrt|[√∛π^*]|\bpi\b|\\frac|^-?\(\d+\+\d+\/\d+\)$/gi;

const MISSING = /^(?:na|n\/a|nan|<na>|none|null|missing)$/i;
/** `#DIV/0!`, `#NAME?`, `#N/A` and their translations, LibreOffice's `Err:502`, and a number too wide for its column. */
const ERROR = /^(?:#[¡¿]?[\p{Lu}\d/_.]{2,20}[!?]|#N\/[AD]|#N[VB]|#Н\/Д|Err:\d{3}|#{3,})$/u;
const MONTH = '(?:jan|feb|mar|mär|mrz|apr|may|mai|jun|jul|aug|sep|oct|okt|nov|dec|dez)[a-z]{0,6}';
const DATE = new RegExp(
  String.raw`^(?:\d{1,4}([-/.])\d\d?\1\d{1,4}(?:[ T][\d:.]+Z?)?|\d\d?(?:-|\. ?)${MONTH}(?:[- ]\d+)?|${MONTH}-\d+)$`,
  'i',
);
/** `1a`, `2)`, `(b)`, `#3` */
const EXERCISE_NUMBER = /^(?:\d+[a-h][.)]?|\w{1,4}\)|\([a-z]{1,4}\)|#\d+)$/i;
const FUNCTION_NAME = /^(?:sqrt|cbrt|frac|pow|poly|rational|fraction)$/i;

export const DATE_FAULT =
  'holds a date, which is what spreadsheets make of a fraction such as 1/2. Format it as text and type it again.';

/** Gives the end of a sentence about a cell that shows an error such as `#DIV/0!`. */
export const errorFault = (text: string): string => `holds the error ${text} in place of a value.`;

/** Gives a cell's text with one spelling for each sign, and single spaces. A `$` is a currency here, not LaTeX. */
export const plain = (text: string): string =>
  normalize(text.replaceAll('$', '¤'))
    .text.trim()
    .replace(/\s+/g, ' ')
    .replace(/^([-+]) /, '$1');

/** Whether a plain text is a number written in digits: an integer, a decimal or a fraction. */
export const isNumeral = (text: string): boolean => NUMERAL.test(text);

/** Whether a text is what a spreadsheet shows for an error. */
export const isError = (text: string): boolean => ERROR.test(text);

/** `sqrt(2)/2`, `10^-3` */
function isArithmetic(text: string): boolean {
  const rest = text.replace(OPERATION, '');
  return rest !== text && /[\dπ]|pi/i.test(text) && /^[-+/\d.(){} ]*$/.test(rest);
}

/** `[1, 0, -2]`, `c(1, 2)`, `1 0 -2` */
const isList = (text: string): boolean =>
  /^(?:[\w.]*|\d+ )[[({].*\d.*[,; ].*[\])}]$/.test(text) ||
  /^(?:[-+]?[\d./]+(?:e[-+]?\d+)?(?:[,;] ?| |$)){3}/i.test(text);

/** A power, a product or a relation between two operands: `x^2`, `2*x`, `y = x`. */
const JOINED_OPERANDS = /[\p{L}\d)}] ?(?:\.?\^|\*|[=<>≤≥])=? ?[-*\p{L}\d({\\√]/u;
/** `x - 1`, `2x` or `(x)(y)`, which words may look like too. */
const PLAIN_TERMS = /[-+] ?[\p{L}\d(√.]|^[\d./]+ ?[\p{L}(]|\) ?\(/u;

function isFormula(text: string): boolean {
  if (!/\p{L}/u.test(text)) return false;
  if (JOINED_OPERANDS.test(text)) return true;
  const words = text.match(/\p{L}{3,}|^\p{L}{2}(?=[ .\d])/gu) ?? [];
  if (words.some((word) => !FUNCTION_NAME.test(word) && !GREEK.has(word))) return false;
  return PLAIN_TERMS.test(text);
}

/** What has letters, but stands for a value: `$5`, `12 kg`, `inf`, `TRUE`. */
const QUANTITY = /^[-+]?\p{Sc}? ?[\d.,]+ ?\p{L}{0,3}$|^[-+]?inf(?:inity)?$|^(?:true|false)$/iu;

function kindOf(text: string): Kind {
  if (text === '') return 'empty';
  if (isNumeral(text) || isArithmetic(text)) return 'number';
  if (MISSING.test(text)) return 'missing';
  if (/^\p{L}$/u.test(text)) return 'letter';
  if (EXERCISE_NUMBER.test(text) || (text.length === 1 && ENCLOSED_LABEL.test(text))) return 'words';
  if (isList(text) || isFormula(text)) return 'formula';
  return /\p{L}/u.test(text) && !QUANTITY.test(text) ? 'words' : 'unclear';
}

/** With its long numbers cut short, the start and the end of a text show its kind. */
const SAMPLE = 400;

function sampledKind(text: string): Kind {
  const short = text.replace(/^\$(.+)\$$/s, '$1').replace(/(\d{12})\d+/g, '$1');
  if (short.length <= SAMPLE) return kindOf(plain(short));
  const kind = kindOf(plain(short.slice(0, SAMPLE / 2) + short.slice(-SAMPLE / 2)));
  // No number is this long, so what looks like one at its ends has more in its middle.
  return kind === 'words' ? kind : 'formula';
}

/** Gives the cell that holds this text, without the spaces around it. */
export function cellOf(source: string): Cell {
  const text = source.trim();
  if (text === '') return EMPTY;
  if (/^-?\d+(?:\.\d*)?$/.test(text)) return { text, kind: 'number' };
  if (isError(text)) return { text, kind: 'unclear', fault: errorFault(text) };
  if (DATE.test(text) && !isNumeral(text)) return { text, kind: 'unclear', fault: DATE_FAULT };
  return { text, kind: sampledKind(text) };
}

/** Whether the cell says anything: it is neither empty nor a mark such as `NA`. */
export const isGiven = ({ kind }: Cell): boolean => kind !== 'empty' && kind !== 'missing';

/** Whether the cell could name something: it holds words or one letter. */
export const isLabel = ({ kind }: Cell): boolean => kind === 'words' || kind === 'letter';

/** Whether the cell holds a number, or stands for one that is lost. */
export const isNumberLike = ({ kind }: Cell): boolean => kind === 'number' || kind === 'missing' || kind === 'unclear';

/** Gives the whole number from 0 on that the cell holds, also as `2.0` or `2.000e+00`, or else undefined. */
export function wholeNumber({ text, kind }: Cell): number | undefined {
  const value = kind === 'number' ? Number(text.replace(/,0{1,2}$/, '')) : NaN;
  return Number.isSafeInteger(value) && value >= 0 ? value : undefined;
}
