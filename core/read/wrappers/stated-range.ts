// The ways in which a text states a range: `0 < x ≤ 2`, `[0, 2]`, `x = 0..2`, `Interval(0, 2)`, `between 0 and 2`.
import { InputError, type Span } from '../../errors';
import type { RangeText } from '../reading';
import { NAME, pattern } from '../spelling/pattern';
import type { Findings } from './findings';
import { encloses, namesIn, split } from './spans';

export interface StatedRange extends RangeText {
  readonly letter?: string;
}

const WHOLE_LINE: RangeText = { lower: '', upper: '', lowerOpen: true, upperOpen: true };

/** A range is short, and longer text is not searched for one. */
const LONGEST = 400;

const LETTER = pattern()`^${NAME}$`;

/** Whether a text has no letters but those of constants. */
export const isConstant = (text: string): boolean => text.trim() !== '' && namesIn(text).length === 0;

const piecesOf = (text: string, separator: RegExp): string[] =>
  split(text, { start: 0, end: text.length }, separator).map(({ start, end }) => text.slice(start, end));

/** The range with these ends, or null unless they are two constants. */
export function between(ends: readonly string[], lowerOpen = false, upperOpen = false): RangeText | null {
  if (ends.length !== 2 || !ends.every(isConstant)) return null;
  return { lower: ends[0].trim(), upper: ends[1].trim(), lowerOpen, upperOpen };
}

/** The numbers on one side of 0, by a word such as `positive` or `non-negative`. */
export function halfLine(word: string): RangeText {
  const includesZero = /^non/i.test(word);
  const isUpwards = /positive/i.test(word) !== includesZero;
  return isUpwards
    ? { ...WHOLE_LINE, lower: '0', lowerOpen: !includesZero }
    : { ...WHOLE_LINE, upper: '0', upperOpen: !includesZero };
}

/** `PositiveReals` and its kin, which are the plain spellings of sets such as ℝ⁺. */
export const rangeFromSetName = (text: string): RangeText | null =>
  /^(?:Non)?(?:Positive|Negative)Reals$/.test(text) ? halfLine(text) : null;

/** `x > 0`, `2 ≥ x` or `0 < x ≤ 2`. */
export function rangeFromInequality(text: string): StatedRange | null {
  if (text.length > LONGEST) return null;
  const pieces = split(text, { start: 0, end: text.length }, /[<>≤≥]/);
  const sides = pieces.map(({ start, end }) => text.slice(start, end));
  const at = sides.findIndex((side) => LETTER.test(side) && !isConstant(side));
  if (at < 0 || sides.length < 2 || sides.length > 3 || (sides.length === 3 && at !== 1)) return null;
  let range = WHOLE_LINE;
  for (const [i, side] of sides.entries()) {
    if (i === at) continue;
    const sign = pieces[Math.max(i, at)].after;
    const isLeftOfLetter = i < at;
    const isAscending = '<≤'.includes(sign);
    const end = isLeftOfLetter === isAscending ? 'lower' : 'upper';
    if (!isConstant(side) || range[end] !== '') return null;
    range = { ...range, [end]: side, [`${end}Open`]: '<>'.includes(sign) };
  }
  return { ...range, letter: sides[at] };
}

/** `[0, 2)` or `]0; 2]`, as a mathematician writes an interval, or two ends in words. */
export function rangeFromInterval(text: string): RangeText | null {
  if (text.length > LONGEST) return null;
  const [, lower, upper] = /^(?:between|from) (.+?) (?:and|to) (.+)$/.exec(text) ?? [];
  if (lower) return between([lower, upper]);
  if (!/^[[(\]].*[\])[]$/s.test(text)) return null;
  const ends = piecesOf(text.slice(1, -1), text.includes(';') ? /;/ : /,/);
  return between(ends, text[0] !== '[', text.at(-1) !== ']');
}

const SYMPY_INTERVAL = /^(?:\w+\.)?Interval(?:\.(open|Lopen|Ropen))?\((.*)\)$/s;

function rangeFromSympy(text: string): RangeText | null {
  const [, kind, inside] = SYMPY_INTERVAL.exec(text) ?? [];
  if (inside === undefined) return null;
  const [lower, upper = '', ...flags] = piecesOf(inside.replace(/\w+\.(?=oo|Infinity)/g, ''), /,/);
  const isSet = (name: string, place: number) =>
    flags[place] === 'True' || flags.some((flag) => flag.replaceAll(' ', '') === `${name}=True`);
  const lowerOpen = kind === 'open' || kind === 'Lopen' || isSet('left_open', 0);
  const upperOpen = kind === 'open' || kind === 'Ropen' || isSet('right_open', 1);
  return between([lower, upper], lowerOpen, upperOpen);
}

/** `[0, 2]`, `(0, 2)`, `[0 2]`, `c(0, 2)` or `{x, 0, 2}`: in a program, brackets only hold the two ends together. */
function rangeFromTuple(typed: string): StatedRange | null {
  const text = typed.replace(/^c(?=\()/, '');
  if (!encloses(text, 0, text.length)) return null;
  const inside = text.slice(1, -1).trim();
  const entries = piecesOf(inside, /[,;]/.test(inside) ? /[,;]/ : /\s+/);
  if (entries.length !== 3 || !LETTER.test(entries[0])) return between(entries);
  const range = between(entries.slice(1));
  return range && { ...range, letter: entries[0] };
}

/** Maple's `x = 0..2`, or `0..2`. The groups are the letter and the rest. */
const DOTTED = pattern('s')`^(?:(${NAME}) ?= ?)?(.+\.\..+)$`;

/** A range in any of the forms that an argument of a call may have. */
export function rangeFromArgument(text: string): StatedRange | null {
  if (text.length > LONGEST) return null;
  const [, letter, dotted] = DOTTED.exec(text) ?? [];
  const range = dotted ? between(piecesOf(dotted, /\.\./)) : null;
  if (range) return { ...range, letter };
  return rangeFromSetName(text) ?? rangeFromSympy(text) ?? rangeFromInequality(text) ?? rangeFromTuple(text);
}

/** Adds a range to the findings. Throws, marking `span`, if they have that end already. */
export function stateRange(findings: Findings, stated: StatedRange, span: Span): void {
  const known = findings.range ?? WHOLE_LINE;
  const isRestated = (['lower', 'upper', 'lowerOpen', 'upperOpen'] as const).every((key) => known[key] === stated[key]);
  if (isRestated) return;
  const isOtherLetter = stated.letter && findings.rangeLetter && stated.letter !== findings.rangeLetter;
  if ((known.lower && stated.lower) || (known.upper && stated.upper) || isOtherLetter)
    throw new InputError('The text states a second range here. Leave one of them out.', span);
  const { lower, lowerOpen } = stated.lower ? stated : known;
  const { upper, upperOpen } = stated.upper ? stated : known;
  findings.range = { lower, upper, lowerOpen, upperOpen };
  findings.rangeLetter ??= stated.letter;
}
