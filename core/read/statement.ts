// Finds the mathematics inside a line of code or prose: prompts, labels, function heads and calls are taken off.
import { InputError, type Span } from '../errors';
import { quoted, type ReadOptions } from './reading';
import { INEQUALITY } from './tokens';

export interface Statement {
  /** The expressions that `=` joins, labels left out. */
  readonly sides: readonly Span[];
  readonly labelled: boolean;
  /** The variable that a label or a function head names. */
  readonly variable?: string;
  /** A letter alone after the last `=`, which was taken for a label but may be meant as a parameter. */
  readonly answer?: string;
  /** The order that a call such as `Polynomial([…])` gives its list. */
  readonly order?: ReadOptions['order'];
}

const NAME = String.raw`\p{L}[\p{L}\d]{0,40}(?:_(?:\{[^{}]{1,20}\}|[\p{L}\d_]{1,40}))?`;
const pattern = (source: string) => new RegExp(source.replaceAll('NAME', NAME), 'u');

const PROMPT = pattern(
  String.raw`^(?:>{1,3}|\?|(?:sage|julia|gp|octave(?::\d+)?) ?[:>]|(?:In|Out) ?\[\d+\] ?(?::=|=|:)|\(%[io]\d+\)|%\d+ =|` +
    String.raw`syms? NAME ?[;\n]|(?:const|[Ll]et|var|def|return|[Ss]olve:?) (?=[\p{L}\d-])|=(?!=)|` +
    String.raw`\[1\] +(?=[-\d])|\w+\.<NAME> ?= ?[^;\n]{1,40}[;\n]|(?:\d{1,3}|[a-z])\) |\* )`,
);
const HEAD = pattern(
  String.raw`^(?:(?:@|function ?)\( ?(NAME) ?\)|lambda (NAME) ?:|\(?(NAME)\)? ?(?:\|?->|=>)|return (?=\S))`,
);
const FUNCTION_LABEL = pattern(String.raw`^(NAME)'* ?[([{] ?(NAME)_?(?: ?[,;] ?NAME)? ?[)\]}]$`);
const BARE_LABEL = pattern(String.raw`^NAME'*$`);
const CALL = /^(?:[a-zA-Z]\w{0,20}\.){0,3}(\w{1,20}) ?[([]/;
const RELATION = /:=|==?(?!>)|<-(?= )|:/y;

const DESCENDING_CALLS = /^(?:array|asarray|poly1d|poly2sym|Pol|Poly|roots|polyroots|vector|list|tuple|c)$/;
const ASCENDING_CALLS = /^(?:[Pp]olynomial|Polrev|polyroot)$/;
const NEUTRAL_CALLS = /^(?:expand|factor|simplify|[fn]?solve|nroots|real_?roots?|polrootsreal|polsturm|sturm|Eq)$/i;
/** Further arguments that do not change the polynomial. */
const HARMLESS = pattern(
  String.raw`^(?:(?!True|true)'?NAME'?|dtype ?= ?[\w.'"]+|domain ?= ?['"]?(?:ZZ|QQ|RR)['"]?|` +
    String.raw`(?:domain|window) ?= ?\[ ?-1\.?0?, +1\.?0?\]|(?:symbol|variable) ?= ?['"]NAME['"])$`,
);

function trimmed(text: string, { start, end }: Span): Span {
  while (start < end && /\s/.test(text[start])) start++;
  while (end > start && /\s/.test(text[end - 1])) end--;
  return { start, end };
}

/** Splits where a sticky pattern matches outside all brackets. */
function split(text: string, span: Span, separator: RegExp): Span[] {
  const parts: Span[] = [];
  const marks = /[()[\]{}:=<,]/g;
  let [start, depth] = [span.start, 0];
  marks.lastIndex = start;
  for (let mark; (mark = marks.exec(text)) && mark.index < span.end && parts.length < 100;) {
    separator.lastIndex = mark.index;
    if ('([{'.includes(mark[0])) depth++;
    else if (')]}'.includes(mark[0])) depth--;
    else if (depth === 0 && separator.test(text)) {
      parts.push(trimmed(text, { start, end: mark.index }));
      start = marks.lastIndex = separator.lastIndex;
    }
  }
  return [...parts, trimmed(text, { start, end: span.end })];
}

/** Whether the bracket at `open` is closed by the span's last character and no earlier. */
export function encloses(text: string, open: number, end: number): boolean {
  let depth = 0;
  for (const { 0: bracket, index } of text.slice(open, end).matchAll(/[()[\]{}]/g)) {
    depth += '([{'.includes(bracket) ? 1 : -1;
    if (depth === 0) return open + index === end - 1;
  }
  return false;
}

/** Takes off prompts, quotation marks, a comment and the punctuation that ends a statement or a sentence. */
function bare(text: string): Span {
  // A spreadsheet puts R² under the equation of a trend line.
  const tail = Math.max(0, text.length - 500);
  const found = text
    .slice(tail)
    .search(/(?:# ?[\p{L}\d]{2}|# ?\p{L}|; ?(?:%|\/\/)| % \p{L}+ ?\p{L}|\sR(?:\^\(2\)|\^?2) ?=)[^\n]*\n?$/u);
  const comment = found < 0 ? found : tail + found;
  let span = trimmed(text, { start: 0, end: comment < 0 ? text.length : comment });
  for (let round = 0; round < 8; round++) {
    const { start, end } = span;
    const prompt = PROMPT.exec(text.slice(start, end))?.[0].length ?? 0;
    const quotes = end - start > 1 && /['"`]/.test(text[start]) && text[start] === text[end - 1] ? 1 : 0;
    const stop = /(?:[;:,]|[^\d.]\.|\]')$/.test(text.slice(Math.max(start + prompt, end - 2), end)) ? 1 : 0;
    span = trimmed(text, { start: start + prompt + quotes, end: end - quotes - stop });
  }
  return span;
}

export function findStatement(text: string, parameter?: string): Statement {
  const slice = ({ start, end }: Span) => text.slice(start, end);
  let [variable, order]: [string?, ReadOptions['order']?] = [];
  let labelled = false;
  let answer: string | undefined;

  function sidesOf(whole: Span, depth: number): Span[] {
    if (depth > 20) return [whole];
    const head = HEAD.exec(slice(whole));
    if (head) {
      variable = head[1] ?? head[2] ?? head[3] ?? variable;
      return sidesOf(trimmed(text, { start: whole.start + head[0].length, end: whole.end }), depth + 1);
    }
    const [first, ...others] = split(text, whole, RELATION);
    if (others.length > 0) {
      const rest = { start: others[0].start, end: whole.end };
      if (isLabel(first, rest)) return sidesOf(rest, depth + 1);
      const front = { start: whole.start, end: (others.at(-2) ?? first).end };
      const last = others[others.length - 1];
      if (!text.slice(front.end, last.start).includes('<-') && isLabel(last, front)) {
        if (/^[^yfpP]$/.test(slice(last))) answer = slice(last);
        return sidesOf(front, depth + 1);
      }
      const colon = slice(whole).search(/:(?!=)/) + whole.start;
      if (colon >= whole.start)
        throw new InputError('A colon can only follow a name. To divide, type /.', { start: colon, end: colon + 1 });
      const arrow = slice(whole).indexOf('<-') + whole.start;
      if (arrow >= whole.start) throw new InputError(INEQUALITY, { start: arrow, end: arrow + 1 });
      return [first, ...others];
    }
    const inside = { start: whole.start + 1, end: whole.end - 1 };
    if (text[whole.start] === '{' && slice(inside).includes('=') && encloses(text, whole.start, whole.end))
      return sidesOf(trimmed(text, inside), depth + 1);
    const [call, name] = CALL.exec(slice(whole)) ?? [];
    const known = call && [DESCENDING_CALLS, ASCENDING_CALLS, NEUTRAL_CALLS].some((names) => names.test(name));
    if (!known || !encloses(text, whole.start + call.length - 1, whole.end)) return [whole];
    const inner = { start: whole.start + call.length, end: whole.end - 1 };
    if (ASCENDING_CALLS.test(name)) order = 'ascending';
    if (name === 'c') return /,/.test(slice(inner)) ? [inner] : [whole];
    const [argument, ...more] = split(text, inner, /,/y);
    if (name === 'Eq' && more.length === 1) return [argument, ...more];
    const unknown = more.find((span) => !HARMLESS.test(slice(span)));
    if (unknown)
      throw new InputError(`The argument ${quoted(slice(unknown))} may change the polynomial. Leave it out.`, unknown);
    return sidesOf(argument, depth + 1);
  }

  /** `f(x)` is a label. A bare `y` is one unless it is the unknown, as in `x = x^2 - 1` or `x = 5`. */
  function isLabel(side: Span, rest: Span): boolean {
    const [name, other] = [slice(side), slice(rest)];
    const [, called, argument] = FUNCTION_LABEL.exec(name) ?? [];
    if (called) {
      if (called === argument || /^(?:sin|cos|tan|exp|log|ln|sqrt|abs)$/i.test(called)) return false;
      variable = argument;
    } else {
      if (!BARE_LABEL.test(name) || name === parameter) return false;
      const assigned = /^\s*(?::|<-)/.test(text.slice(side.end, side.end + 8));
      const words = other.replace(/(?<=[\d.])[eE][+-]?\d|\\frac/g, '').match(/\p{L}[\p{L}\d_]*/gu) ?? [];
      const unknown = words.some((word) => word === name || word.replace(/\d+$/, '') === name);
      const isNumber = words.length === 0 && !/^f_?\d+$/.test(name) && !/^[[{]|[,;] |\d\s+-?\d|,.*,/.test(other);
      if (!assigned && (unknown || isNumber)) return false;
    }
    return (labelled = true);
  }

  const sides = sidesOf(bare(text), 0);
  return { sides, labelled, variable, answer, order };
}
