// The sets in which a text asks for roots, and the headings that say more than a title does.
import { InputError, type Span } from '../../errors';
import type { Context } from '../context';
import { spanOfMatch } from '../spelling/edits';
import { anyOf, pattern } from '../spelling/pattern';
import type { Findings, Layer } from './findings';
import { halfLine, rangeFromInterval, stateRange } from './stated-range';

/** What may follow the name of a set: `Z^+`, `N_0`, `Z/7Z`. */
const MARKS = /(?:[-+*^_/\d(){}<>≤≥ ]|Z|Integers){0,20}/;
const NAMED_SET = pattern('i')`^(?:Integers|Rationals|Naturals)${MARKS}$`;
const LETTERED_SET = pattern()`^(?:ZZ|QQ|NN|GF|[A-Z])${MARKS}$`;

/** Whether a clause is a set by its letter, as in "over Q". In "Q^2 = 2 in Q" that is the variable. */
function isLetteredSet(clause: Span, after: string, context: Context): boolean {
  const text = context.slice(clause);
  if (!/^(?:in|over|∈)/.test(after) || /^[RC]$/.test(text) || !LETTERED_SET.test(text)) return false;
  const isUsed = (others: string) => pattern()`(?<!\p{L})${text[0]}(?!\p{L})`.test(others);
  return after === '∈' || !(isUsed(context.text.slice(0, clause.start)) || isUsed(context.text.slice(clause.end)));
}

/** Throws if a clause is a set other than the real or complex numbers. `after` is the word or sign before it. */
export function refuseDomain(clause: Span, after: string, context: Context): void {
  const text = context.slice(clause);
  if (text === 'NonZeroReals' || /^\p{L} ?≠[^\p{L}]+$/u.test(text))
    throw new InputError('Excluded values are found from the denominators. Leave this condition out.', clause);
  const isLettered = isLetteredSet(clause, after, context);
  if (NAMED_SET.test(text) || (isLettered && /^[ZQN]/.test(text)))
    throw new InputError('All real roots are found, not only whole or rational ones. Leave this out.', clause);
  if (isLettered)
    throw new InputError(`All real roots are found, not those in ${context.quote(clause)}. Leave this out.`, clause);
}

/** `(x ∈ ℝ)` or `(x in [0, 1])`, after the end of an operand. */
const MEMBERSHIP = /(?<=\S\s{0,9}[\s\d)])\( *\p{L} *(?:∈|in )[^∈]{1,80}\)$/u;
/** The `(x > 0)` of `x^2 = 4(x > 0)`. */
const INEQUALITY = /(?<=\d)\([^()<>≤≥]{1,40}[<>≤≥][^()]{1,80}\)$/;
const CONDITION = anyOf(MEMBERSHIP, INEQUALITY);

/** A condition in brackets at the end, such as `(x ∈ ℝ)`, becomes a clause of its own. */
export const bracketedCondition: Layer = (span, context) => {
  const [condition] = CONDITION.exec(context.slice(span).slice(-150)) ?? [];
  if (!condition) return null;
  const start = span.end - condition.length;
  context.rewrite([
    { start, end: start + 1, text: ', ' },
    { start: span.end - 1, end: span.end, text: ' ' },
  ]);
  return { start: span.start, end: span.end };
};

/** What a word such as "integer" or "positive" is about, if it limits the roots. A rational function does not. */
const OF_ROOTS =
  /(?=(?: real)?(?:\s*$| (?:\p{L}|roots?|zero(?:e?s)?|solutions?|values?|numbers?|reals|only)\b(?! theorem| test)))/u;
const DOMAIN_WORDS = pattern('i')`\b${anyOf(
  pattern()`(?:integer|integral|whole|natural|(?:ir)?rational|prime|even|odd|non-?zero|non-?real|imaginary)${OF_ROOTS}`,
  /(?:integers|rationals|naturals|diophantine|modulo|mod|congruence|finite field|NonZeroReals)\b/,
  /(?:ganzzahlig|enti[eè]re?s|enter[ao]s)/,
)}`;
const DOMAIN_LETTER = /\b(?:[Ii]n|[Oo]ver|[Dd]ans|[Ee]n) +(?:ZZ|QQ|NN|GF|[ZQN]|F(?=_?\d))(?!\p{L})/u;
const OPERATION_WORDS = pattern('i')`\b${anyOf(
  /(?:anti)?derivatives?|differentiate|integra(?:te|ls?)|ableitung|d[eé]riv(?:[eé]e|ada|ata)|slope|gradient|tangent/,
  /(?:critical|stationary|turning|fixed) (?:points?|values?|numbers?)|infle(?:ct|x)ions?|vertex/,
  /extrem(?:a|um)|(?:maxim|minim)(?:um|i[sz]e)|minima|inverse|reciprocal of|squared|cubed|(?:square|cube)(?: root)? of/,
  /(?:greater|less|larger|smaller|bigger|more) than|(?:above|below|from|up to|at least|at most) -?\d+(?=[\d.]*(?: to|\s*$))/,
)}\b`;
const SIGN_WORD = pattern('i')`\b((?:non-?)?(?:positive|negative))(?:Reals|${OF_ROOTS})`;
const INTERVAL = /\bbetween \S+ and \S+|(?<=\b(?:in|on|over|interval) )\([^()]*,[^()]*\)/;

/** Takes the range from a heading without its colon. Throws at a word that changes the question in another way. */
export function readHeading(heading: Span, context: Context, findings: Findings): void {
  const text = context.slice(heading);
  const changing = DOMAIN_WORDS.exec(text) ?? DOMAIN_LETTER.exec(text) ?? OPERATION_WORDS.exec(text);
  const placeOf = (match: RegExpExecArray) => spanOfMatch(match, heading.start);
  const refusal = (place: Span) =>
    new InputError(
      `${context.quote(place)} may change the question. Leave it out to find all real roots of what follows.`,
      place,
    );
  if (changing) throw refusal(placeOf(changing));
  const sign = SIGN_WORD.exec(text);
  if (sign) stateRange(findings, halfLine(sign[1]), heading);
  const interval = INTERVAL.exec(text);
  const range = interval && rangeFromInterval(interval[0].replace(/[,.]$/, ''));
  if (interval && !range) throw refusal(placeOf(interval));
  if (range) stateRange(findings, range, heading);
}
