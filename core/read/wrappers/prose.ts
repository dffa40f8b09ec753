// The words and punctuation of a sentence around a formula. Only words that cannot change the question are passed
// over; any other, such as "derivative" or "squared", stays and is refused by name.
import { quoted } from '../reading';
import { anyOf, pattern, words } from '../spelling/pattern';
import { readHeading } from './domains';
import type { Layer } from './findings';
import { inner } from './spans';
import { halfLine, stateRange } from './stated-range';

const HARMLESS = new Set(
  words(`
    solve find determine compute calculate count isolate locate approximate estimate get give list state show prove
    factor factorise factorize expand simplify consider let suppose given plot graph sketch use using apply help need
    want try trying please hence then so now here we you me my can could do does how what which many much number
    the an this that these its all any each every both following below above of to is are be has have had there
    real reals distinct exact exactly numerically algebraically completely fully possible value values
    roots zeros zeroes solution solutions solving satisfy satisfies satisfying
    equation equations inequality polynomial function expression curve quadratic cubic quartic quintic
    interval range numbers sturm sturm's theorem sequence method answer question problem exercise example`),
);

/** Beside a formula these could be part of it, as in "root 2" or "two x". Beside another word they cannot. */
const HARMLESS_IN_PROSE = new Set(words('a i root zero no one two three four five only unique at least most'));

/** How much of each end of a text is searched. */
const REACH = 300;

const WORD = /\p{L}[\p{L}']{0,20}/u;
/** A word counts only if no sign joins it to the formula. A minus that touches what follows it is no join. */
const LEADING_WORDS = pattern()`^(${WORD})(?:$|[,.!?]?\s+(?![\s+*/^=<>≤≥≠]|:=|- ))(?=(${WORD})?)`;
const TRAILING_WORDS = pattern()`(?<=(${WORD})|[^\s\-+*/^=<>≤≥≠])\s+(${WORD})$`;
/** After these words a minus starts the formula, even with a space after it. */
const BEFORE_MINUS = /^(?:of|[Ss]olve|equation|polynomial)\s+(?=- )/;
/** What a program puts before a name that it defines. */
const KEYWORDS = /^(?:(?:const|var|local|double|float|int|long|auto|final|static|def) +)+(?=\w+ ?[=([:])|^return\b/;
const SIGNED_ROOTS = /\b((?:non-?)?(?:positive|negative))(?= (?:real )?(?:roots?|zeroe?s?|solutions?)\b)/i;
const ENDS_IN_SIGNED_ROOTS = pattern('i')`\s${SIGNED_ROOTS}(?: real)? \w+$`;

/** Whether a word can be passed over. `neighbour` is the word on its other side, if there is one. */
function isHarmless(word: string, neighbour: string | undefined): boolean {
  if (HARMLESS.has(word.toLowerCase())) return true;
  const other = neighbour?.toLowerCase() ?? '';
  const isInProse = HARMLESS.has(other) || HARMLESS_IN_PROSE.has(other) || /^(?:non|positive|negative)/.test(other);
  return HARMLESS_IN_PROSE.has(word.toLowerCase()) && isInProse && word.length + other.length > 2;
}

/** Whether a text is a word that is left over from a sentence without a formula. */
export const isLeftoverWord = (text: string): boolean => text.length > 1 && HARMLESS_IN_PROSE.has(text.toLowerCase());

/** Harmless words at either end. "Positive roots" states a range. */
export const harmlessWords: Layer = (span, context, findings) => {
  const text = context.slice(span);
  const front = text.slice(0, REACH);
  const back = text.slice(-REACH);
  const leadingSign = SIGNED_ROOTS.exec(front);
  if (leadingSign?.index === 0) {
    stateRange(findings, halfLine(leadingSign[1]), span);
    return inner(span, leadingSign[0].length);
  }
  const trailingSign = ENDS_IN_SIGNED_ROOTS.exec(back);
  if (trailingSign) {
    stateRange(findings, halfLine(trailingSign[1]), span);
    return inner(span, 0, trailingSign[0].length);
  }
  const leading = LEADING_WORDS.exec(front);
  if (leading && isHarmless(leading[1], leading[2])) return inner(span, leading[0].length);
  const opening = BEFORE_MINUS.exec(front) ?? KEYWORDS.exec(front);
  if (opening) return inner(span, opening[0].length);
  const trailing = TRAILING_WORDS.exec(back);
  return trailing && isHarmless(trailing[2], trailing[1]) ? inner(span, 0, trailing[0].length) : null;
};

/** Words up to a colon, such as `Exercise 3:`, with at least one word of three letters and a space. */
const HEADING = /^(?=[^:]*\p{L}{3}|In )(?=[^:]*[ \n])(?![^:]*lambda |def )[\p{L}\d\s.,'!?#()-]{3,200}:(?![=\d])/u;
const ITEM = anyOf(
  /(?:\d{1,3}|[a-z]|[ivx]{2,4})\) |\* /,
  // Before a word, a number can only be the exercise's.
  /(?:\d{1,3}(?:\.\d{1,2})?\.?|\(\d{1,3}\)|Q\d{1,3}\.?) +(?=\p{Lu}\p{Ll}{2,} )/u,
  /Q\d{0,3}[.)] /,
);
/** `(a) ` and `b. ` number an exercise unless the letter is used again. */
const LETTERED_ITEM = /^(?:\(([a-h]|i{1,3}|iv|vi{0,3})\)|([a-h])\.) +(?=[\p{L}\d(\\√]|-\S)/u;
const LEADING_ITEM = pattern()`^${ITEM}`;

/** The item that starts a text, unless its letter is used again. */
function letteredItem(text: string): string | undefined {
  const [item, bracketed, dotted] = LETTERED_ITEM.exec(text.slice(0, REACH)) ?? [];
  if (!item) return undefined;
  const use = pattern()`(?<!\p{L})${bracketed ?? dotted}\p{L}?(?!\p{L})`;
  return use.test(text.slice(item.length)) ? undefined : item;
}

/** A heading, a bullet or the number of an exercise. */
export const heading: Layer = (span, context, findings) => {
  const text = context.slice(span);
  const front = text.slice(0, REACH);
  const found = HEADING.exec(front)?.[0] ?? LEADING_ITEM.exec(front)?.[0] ?? letteredItem(text);
  if (!found || found.length === text.length) return null;
  // "Solve x - 1 over…:" holds a formula, so it is no heading.
  if (/\d\p{L}|(?<!\p{L})\p{L} ?-/u.test(found)) return null;
  if (found.endsWith(':')) readHeading({ start: span.start, end: span.start + found.length - 1 }, context, findings);
  return inner(span, found.length);
};

const EXERCISE_WORD = /exercise|problem|question|example/;
/** A formula with a letter, which starts with no word and with no sign but a minus. */
const FORMULA = /(?![ +*/^=<>≤≥≠]|\p{L}{3,} ).*\p{L}/u;
/** The `Exercise 3` of `Exercise 3 x^2 - 1`. The group is the word. */
const NUMBERED_EXERCISE = pattern('i')`^(${EXERCISE_WORD} )\d{1,3}(?:\.\d{1,2})?\.?(?= +${FORMULA})`;

/** The number of an exercise that only a space parts from the formula, so that it may also start it. */
export const numberedExercise: Layer = (span, context) => {
  const [label, word] = NUMBERED_EXERCISE.exec(context.slice(span).slice(0, REACH)) ?? [];
  if (!label) return null;
  context.doubt('exercise', {
    message: `${quoted(label)} is read as a label.`,
    label: 'Read the number as part of the formula',
    edits: [{ start: span.start, end: span.start + word.length, text: '' }],
  });
  return inner(span, label.length);
};

/** A full stop that is no decimal point: it follows no digit, or a number that has its point. */
const FULL_STOP = /(?<![\d.])\.|(?<=[\d.]\.\d{1,40})\./;
/** The prime that turns MATLAB's `[1 2 3]'` on its side. */
const TRANSPOSE = /(?<=\])'/;
/** `[3 marks]` */
const MARKS = /[([]\d{1,2} (?:marks?|points?|pts?)[)\]]/;
const CLOSING_MARK = pattern('i')`${anyOf(/[;:,?]/, FULL_STOP, TRANSPOSE, MARKS)}$`;

/** Quotation marks, Markdown's emphasis, a spreadsheet's `=`, and what ends a statement or a sentence. */
export const punctuation: Layer = (span, context) => {
  const text = context.slice(span);
  const [quote] = /^(?:\*\*|['"`*])/.exec(text) ?? [];
  if (quote && text.length > 2 * quote.length && text.endsWith(quote)) return inner(span, quote.length, quote.length);
  const [opening] = /^(?:=(?![=>])|[,;](?=\s)|:(?!=)|\. )/.exec(text) ?? [];
  if (opening && /\p{L}|^=/u.test(text)) return inner(span, opening.length);
  const [closing] = CLOSING_MARK.exec(text.slice(-50)) ?? [];
  return closing ? inner(span, 0, closing.length) : null;
};
