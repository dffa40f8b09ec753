// The number that a book sets at some distance after an equation.
import { replace } from '../spelling/edits';
import { anyOf, pattern } from '../spelling/pattern';
import type { Layer } from './findings';
import { namesIn } from './spans';

/** How much of the end of a text is searched. */
const REACH = 300;

/** `2-1`, `3.1.2`, `3.1b`, `3a` or `A.1`. */
const TAG_NUMBER = anyOf(/[1-9]\d?(?:[-.]\d{1,3}){1,2}[a-h]?/, /[1-9]\d?[a-h]/, /[A-Z]\.\d{1,2}/);
/** A number, a bracket or a letter ends a formula. A word may be a function, whose argument follows. */
const FORMULA_END = /[\d)\]}!]|(?<!\p{L})\p{L}/u;
/** The groups are what parts the tag from the formula, and the tag. */
const TAG = pattern()`(?<=${FORMULA_END})([.,]?\s+)(\(${TAG_NUMBER}\))$`;
/** As it was typed, a space that nobody puts between factors. */
const WIDE_GAP = /quad|hspace|\$| {3}|[\t\n\u2003]/;
/** In `p = 1   2   (3.1)` the brackets hold an accountant's negative amount. */
const ENDS_IN_LIST = /[\d)]\s+[-(]?[\d.]+\)?$/;

/** The tag of `x^2 = 2 \quad (2-1)`. One that stands nearer is left to the parser, as a factor. */
export const equationTag: Layer = (span, context) => {
  const [, gap, tag] = TAG.exec(context.slice(span).slice(-REACH)) ?? [];
  if (!tag) return null;
  const tagSpan = { start: span.end - tag.length, end: span.end };
  const gapSpan = { start: tagSpan.start - gap.length, end: tagSpan.start };
  const formula = { start: span.start, end: gapSpan.start };
  const text = context.slice(formula);
  const isFormula = namesIn(text).length > 0 && !ENDS_IN_LIST.test(text.slice(-REACH));
  if (!isFormula || !WIDE_GAP.test(context.typed(gapSpan))) return null;
  context.doubt('tag', {
    message: `${context.quote(tagSpan)} is read as the equation’s label.`,
    label: 'Read as a factor',
    edits: [replace(gapSpan, '*')],
  });
  return formula;
};
