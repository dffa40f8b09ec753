// The names that people give a polynomial, and the signs that join the sides of a statement.
import { InputError, type Span } from '../../errors';
import type { Context } from '../context';
import { quoted } from '../reading';
import { replace } from '../spelling/edits';
import { anyOf, NAME, pattern } from '../spelling/pattern';
import { FAMILIES, familyWithLetter } from '../syntax/family-calls';
import { functionNamed } from '../syntax/function-names';
import { whyNoVariable } from '../syntax/out-of-reach';
import type { Relation } from '../tree';
import { isKnownCall } from './calls';
import { readHeading } from './domains';
import type { Findings, Layer } from './findings';
import { encloses, inner, namesIn, split, trimmed, type Piece } from './spans';

/** `@(x)`, `function(x)`, `lambda x:`, `x ->` and `(x) =>`. One of the groups is the variable. */
export const FUNCTION_HEAD = pattern()`^${anyOf(
  pattern()`(?:@|function ?(?:${NAME} ?)?|proc ?)\( ?(${NAME}) ?\)`,
  pattern()`lambda (${NAME}) ?:`,
  pattern()`\(?(${NAME})\)? ?(?:\|?->|=>(?=.*\p{L}))`,
)}`;
/** `f(x)`, `P_3(x)`, `f[x_]`, `f(x, a)` and `f(double x)`. The groups are the function and its variable. */
export const FUNCTION_LABEL = pattern()`^(${NAME})'* ?[(\[\{] ?(?:double |float )?(${NAME})_?(?: ?[,;] ?${NAME}_?)? ?[)\]\}]$`;
const BARE_LABEL = pattern()`^${NAME}'*$`;
/** `dy/dx` or `\frac{dy}{dx}`. */
const DERIVATIVE_LABEL = /^(?:d\p{L} ?\/ ?d\p{L}|\\frac\{d ?\p{L}\}\{d ?\p{L}\})$/u;

/** An assignment, a relation or a colon. The arrow `->`, `::` and Maple's `package:-name(` join nothing. */
const JOINING_SIGN = /:=|=>|={1,3}|<-|(?<!-)>|[<≤≥≠]|(?<!:):(?!:|-\p{L}{3,}\()/u;
const ASSIGNMENT = /^(?::=|:|<-)$/;

/** The head of a function without a name, or the braces and the `return` of one with a name. */
export const functionHead: Layer = (span, context, findings) => {
  const text = context.slice(span);
  const [head, ...letters] = FUNCTION_HEAD.exec(text.slice(0, 200)) ?? [];
  if (head) {
    findings.variable = letters.find(Boolean);
    return inner(span, head.length);
  }
  const brace = text.slice(0, 200).indexOf('{');
  if (brace < 0) return null;
  const [, , variable] = FUNCTION_LABEL.exec(text.slice(0, brace).trim()) ?? [];
  if (!variable || !/^\{\s*return\b/.test(text.slice(brace))) return null;
  findings.variable = variable;
  return inner(span, brace);
};

/** Whether a stretch is a program's value and no formula: a known call, or a function without a name. */
function isCode(span: Span, context: Context): boolean {
  return FUNCTION_HEAD.test(context.slice(span).slice(0, 200)) || isKnownCall(span, context);
}

/** The start of `{x ∈ ℝ | x² < 2}`. */
const SET_BUILDER = /^\p{L}\s*(?:∈\s*(?:Reals|R)\s*[|:]|\|(?=[^|]*$))/u;

/** Brackets around a whole statement, a call or a function's body. */
export const enclosure: Layer = (span, context) => {
  const { text } = context;
  if (!encloses(text, span.start, span.end)) return null;
  const inside = trimmed(text, inner(span, 1, 1));
  const [builder] = SET_BUILDER.exec(context.slice(inside).slice(0, 40)) ?? [];
  if (builder) return inner(inside, builder.length);
  const isStatement = split(text, inside, /[=<>≤≥≠]/).length > 1;
  const isBody = context.slice(inside).startsWith('return');
  const isDoubled = text[span.start] === '{' && text[inside.start] === '{' && encloses(text, inside.start, inside.end);
  return isStatement || isBody || isDoubled || isCode(inside, context) ? inside : null;
};

/** Whether two names share a letter of the mathematics: `x` and `x2` do, and so do `x` and `kx`. */
function shareLetter(name: string, other: string): boolean {
  const letters = other.replace(/\d+$/, '');
  if (name === other || name === letters) return true;
  if (/^\p{L}[2-9]$/u.test(name)) return name[0] === letters;
  if (name.length === 1) return letters.length === 2 && /[xyzt]/.test(letters) && letters.includes(name);
  // Programs write `fx` for f(x).
  return /^[^fghpydFGP]\p{L}$/u.test(name) && name.includes(letters);
}

const LOOKS_LIKE_LIST = /^[[{]|[,;] |\d\s+-?\d|,.*,/;

const MIXED_NUMBER = /^[-+]?\d+ +\d+ ?\/ ?\d+$/;
const THOUSANDS = /^-?[1-9]\d{0,2}(?:,\d{3})+(?:\.\d+)?$/;
const USUAL_UNKNOWN = /^[xXzt]$/;

/** `x = 3 1/2` and `x = 2, 3` give values of the unknown. They are no coefficients with a name. */
function refuseValues(name: string, values: Span, context: Context): void {
  const text = context.slice(values);
  if (MIXED_NUMBER.test(text))
    throw new InputError(
      'This may be a mixed number or a list. Type + before the fraction, or [ ] around both.',
      values,
    );
  const isRowOfCoefficients = !/[,;]/.test(text) && text.split(/\s+/).length > 2;
  if (USUAL_UNKNOWN.test(name) && !/^[[(]/.test(text) && !isRowOfCoefficients)
    throw new InputError(
      `These are several values of ${quoted(name)}. Type one equation, or [ ] around a list of coefficients.`,
      values,
    );
}

/** The family and the degree of a label such as `T_5(x)`. */
function familyLabel(name: string): { call: string; degree: string } | null {
  const [, letter, degree] = /^(\w+)_\{?(\d+)\}?$/.exec(name) ?? [];
  const family = familyWithLetter(letter);
  return family ? { call: FAMILIES[family].call, degree } : null;
}

function isFunctionLabel(side: Span, rest: Span, context: Context, findings: Findings): boolean {
  const [, called, variable] = FUNCTION_LABEL.exec(context.slice(side)) ?? [];
  const isKnown = called.length > 2 && (functionNamed(called) || whyNoVariable(called, true));
  if (called === variable || isKnown || /^(?:ln|lg|π|pi)$/.test(called)) return false;
  const family = familyLabel(called);
  const other = context.slice(rest);
  if (family && (side.start > rest.start || namesIn(other).length === 0)) return false;
  if (family && Number(family.degree) > 1 && !/[\^([]|\*\*|\p{L}\d/u.test(other))
    context.doubt('label', {
      message: `${context.quote(side)} is read as the polynomial’s name.`,
      label: 'Read as the classical polynomial',
      edits: [replace(side, `${family.call}(${family.degree}, ${variable})`)],
    });
  findings.variable = variable;
  return true;
}

/** Whether a name before numbers alone is a label, as in `p = [1 0 -2]`, and not the unknown, as in `x = 5`. */
function namesNumbers(name: string, numbers: Span, context: Context): boolean {
  // The command names the members of a sequence f0, f1 and so on, and the last is a number.
  if (/^f_?\d+$/.test(name)) return true;
  const text = context.slice(numbers);
  const isOneValue = USUAL_UNKNOWN.test(name) && THOUSANDS.test(text);
  if (isOneValue || !LOOKS_LIKE_LIST.test(text)) return false;
  refuseValues(name, numbers, context);
  return true;
}

/** `f(x)` is a label. A bare `y` is one unless it is the unknown, as in `x = x^2 - 1` or `x = 5`. */
function isLabel(side: Span, sign: string, rest: Span, context: Context, findings: Findings): boolean {
  if (side.end - side.start > 200 || !(ASSIGNMENT.test(sign) || /^=+$/.test(sign))) return false;
  const name = context.slice(side);
  if (DERIVATIVE_LABEL.test(name)) return true;
  if (FUNCTION_LABEL.test(name)) return isFunctionLabel(side, rest, context, findings);
  if (!BARE_LABEL.test(name) || name === context.parameter || /π|sqrt|^[Pp][iI]$/.test(name)) return false;
  if (sign === ':') readHeading(side, context, findings);
  if (sign === ':' || sign === ':=' || isCode(rest, context)) return true;
  if (name.length > 2 && whyNoVariable(name, false)) return false;
  const names = namesIn(context.slice(rest));
  if (names.length === 0) return namesNumbers(name, rest, context);
  if (!names.some((used) => shareLetter(name, used))) return true;
  if (sign === '<-')
    context.doubt('arrow', {
      message: `“<-” is read as an assignment, although ${quoted(name)} stands on both sides.`,
      label: 'Read as an inequality',
      edits: [{ start: side.end, end: rest.start, text: ' < -' }],
    });
  return sign === '<-';
}

/** A label before the first equals sign or after the last. */
export const label: Layer = (span, context, findings) => {
  const pieces = split(context.text, span, JOINING_SIGN);
  if (pieces.length < 2) return null;
  const [first, second] = pieces;
  const rest = { start: second.start, end: span.end };
  // `y<-x^2` without spaces is more likely an inequality than R's assignment.
  const isLessThanMinus =
    second.after === '<-' && context.text[second.start - 1] === '-' && !/^(?:c|function)\(/.test(context.slice(second));
  if (!isLessThanMinus && isLabel(first, second.after, rest, context, findings)) {
    findings.isLabelled = true;
    return rest;
  }
  const last = pieces[pieces.length - 1];
  const front = { start: span.start, end: pieces[pieces.length - 2].end };
  if (!/^=+$/.test(last.after) || !isLabel(last, last.after, front, context, findings)) return null;
  findings.isLabelled = true;
  const name = context.slice(last);
  if (/^[^yfpP]$/.test(name))
    context.doubt('label', {
      message: `${quoted(name)} is read as the polynomial’s name.`,
      label: 'Read as a parameter',
      parameter: name,
      edits: [replace(last, `1*${name}`)],
    });
  return front;
};

function relationOf({ after, start }: Piece, text: string): Relation {
  const at = text.lastIndexOf(after, start - 1);
  const sign = { start: at, end: at + after.length };
  if (after === '=>')
    throw new InputError('The sign => may be an arrow or an inequality. For “at least”, type >=.', sign);
  if (after === ':') throw new InputError('A colon can only follow a name. To divide, type /.', sign);
  if (after === '<-') return '<';
  return after.includes('=') ? '=' : (after as Relation);
}

/** The sides of a statement, and the relations between them. Throws at a sign that is no relation. */
export function sidesOf(span: Span, text: string, findings: Findings): { sides: Span[]; relations: Relation[] } {
  // MATLAB's `1:20` is a list, where a call expects one.
  if (findings.list && /^-?\d+(?::-?\d+){1,2}$/.test(text.slice(span.start, span.end)))
    return { sides: [span], relations: [] };
  const pieces = split(text, span, JOINING_SIGN);
  const relations = pieces.slice(1).map((piece) => relationOf(piece, text));
  // The minus of `<-` belongs to the side after it.
  const sides = pieces.map(({ after, start, end }) => ({
    start: after === '<-' ? text.lastIndexOf('-', start - 1) : start,
    end,
  }));
  return { sides, relations };
}
