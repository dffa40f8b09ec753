// Unicode and LaTeX spellings become plain ones here, so that the later stages know one spelling of each thing.
import type { Span } from '../errors';
import { GREEK } from '../greek';

export interface Normalized {
  readonly text: string;
  /** The stretch of the user's text that a stretch of `text` came from. */
  original(span: Span): Span;
}

const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';

const SYMBOLS = new Map(
  Object.entries({
    '-': '−–—‒‐‑―﹣⁃˗➖',
    '+': '➕',
    '*': '×·⋅∙•∗✕✖⨯・\u2062',
    '/': '÷∕⁄➗',
    '^': 'ˆ↑∧',
    ':=': '≔',
    '=': '≡',
    '->': '→↦⟼⟶',
    "'": '′’‘',
    '"': '“”',
    ',': '、',
    '(': '〖',
    ')': '〗',
    '\n': '\u2028\u2029\u0085',
    ' ': '$&~',
    '': '\u200b\u200c\u200d\u200e\u200f\u202a\u202c\u2060\u2061\ufeff\u00ad\ufe0f',
  }).flatMap(([plain, spellings]) => [...spellings].map((spelling) => [spelling, plain] as const)),
);

const COMMANDS = new Map(
  Object.entries({
    '*': 'cdot times ast cdotp',
    '/': 'div',
    '\\frac': 'frac dfrac tfrac cfrac nicefrac sfrac',
    '{': '{ lbrace',
    '}': '} rbrace',
    '[': 'lbrack',
    ']': 'rbrack',
    '->': 'mapsto to rightarrow',
    ':=': 'coloneqq coloneq',
    '=': 'equiv',
    ':': 'colon',
    '∞': 'infty',
    '±': 'pm mp',
    '…': 'dots cdots ldots',
    '<': 'le leq lt',
    '>': 'ge geq gt',
    '≠': 'ne neq',
    '': 'left right big Big bigg Bigg bigl bigr Bigl Bigr biggl biggr Biggl Biggr mleft mright !',
    '\n': '\\',
    ' ': ', ; : > ( ) [ ] quad qquad enspace thinspace space displaystyle textstyle nonumber notag boxed',
  }).flatMap(([plain, names]) => names.split(' ').map((name) => [name, plain] as const)),
);

const plainDigits = (text: string): string => text.normalize('NFKC').replace('−', '-').replace('⁄', '/');

function command(name: string): string {
  if (/\s/.test(name)) return ' ';
  const letter = GREEK.get(name) ?? GREEK.get(name.replace(/^var/, ''));
  return letter ?? COMMANDS.get(name) ?? `\\${name} `;
}

/** In order of precedence. No pattern has a capturing group, and none can backtrack far. */
const RULES: readonly (readonly [RegExp, (match: string) => string])[] = [
  [/\\(?:begin|end|label|tag\*?|hspace|phantom)\{[^{}]{0,80}\}|\\(?:left|right)\./u, () => ' '],
  [
    /\\(?:math[a-z]{2,6}|text[a-z]{0,2}|operatorname|boldsymbol)\s?\{[^{}\\]{0,80}\}/u,
    (match) => normalize(match.slice(match.indexOf('{') + 1, -1)).text,
  ],
  [/\\\[[A-Z][a-z]{1,8}\]/u, (match) => command(match.slice(2, -1).toLowerCase())],
  [/\\\((?=\p{L}\) )/u, () => '@('],
  [/(?<=[\d.])`[\d.]*/u, () => ''],
  [/\$[A-Z]\$\d+/u, (match) => match.replaceAll('$', '')],
  [/\\(?:[a-zA-Z]+|[^a-zA-Z])/u, (match) => command(match.slice(1))],
  [/\{[,.]\}/u, (match) => match[1]],
  [/=?[!/]=|~=(?!~)/u, () => '≠'],
  // This may be a raised decimal point, so it stays for a note.
  [/(?<=\d)·(?=\d)/u, (match) => match],
  [/\.\.\.[ \t]*\r?\n/u, () => ' '],
  [/[⁰¹²³⁴-⁹]{1,40}[⁄/][₀-₉]+/u, (match) => `(${plainDigits(match)})`],
  [/(?<![\w.,^])\d{1,40} ?[¼-¾⅐-⅞]/u, (match) => `(${parseWhole(match)}+${plainDigits(match.slice(-1))})`],
  [/[¼-¾⅐-⅞]/u, (match) => `(${plainDigits(match)})`],
  [/[⁰¹²³⁴-⁹⁺⁻⁽⁾ⁿⁱˣ]+/u, (match) => `^(${plainDigits(match)})`],
  [/[₀-₉ₐ-ₜ]+/u, (match) => `_${plainDigits(match)}`],
  [/[$&~]|[^\0-\x7f]/u, (match) => SYMBOLS.get(match) ?? (match === '…' ? match : match.normalize('NFKC'))],
];
const parseWhole = (mixedNumber: string): string => mixedNumber.slice(0, -1).trim();
const ANY_RULE = new RegExp(RULES.map(([pattern]) => `(${pattern.source})`).join('|'), 'gu');

/** NumPy, SymPy and Maple print exponents on a line above. They move down into the gaps left for them. */
function lowerExponents(text: string): string {
  const [, above, below] = /^((?:[ \t]*\r?\n)?[ \d]+\r?\n)([^\n]+)\s*$/.exec(text.length < 10_000 ? text : '') ?? [];
  if (!above) return text;
  const line = below.padEnd(above.length).split('');
  for (const { 0: digits, index } of above.slice(above.search(/[ \d]*\d/)).matchAll(/\d+/g)) {
    const gap = line.slice(index, index + digits.length).join('');
    if (!/[\p{L})]/u.test(line[index - 1] ?? '') || gap.trim() !== '') return text;
    line.splice(index, digits.length, ...[...digits].map((digit) => SUPERSCRIPTS[Number(digit)]));
  }
  return ' '.repeat(above.length) + line.join('');
}

interface Edit extends Span {
  readonly text: string;
}

function* respellings(text: string): Generator<Edit, void> {
  if (!/[^\0-\x7f]|[\\{$&~`]|\.\.\.|[!/]=/.test(text)) return;
  for (const match of text.matchAll(ANY_RULE)) {
    const { 0: typed, index: start } = match;
    yield { start, end: start + typed.length, text: RULES[match.indexOf(typed, 1) - 1][1](typed) };
  }
}

/** Plain TeX's `{a \over b}`, which Maxima writes, becomes `\frac{a}{b}`. */
function fractions(text: string): Edit[] {
  if (!text.includes('\\over ')) return [];
  const edits: Edit[] = [];
  const openers: (number | null)[] = [];
  for (const { 0: mark, index } of text.matchAll(/[{}]|\\over /g)) {
    if (mark === '{') {
      openers.push(index);
      continue;
    }
    const opener = openers.pop() ?? null;
    if (mark === '}') continue;
    // A group is divided once.
    openers.push(null);
    if (opener === null) continue;
    edits.push(
      { start: opener, end: opener + 1, text: '\\frac{' },
      { start: index, end: index + mark.length, text: '}{' },
    );
  }
  return edits.sort((a, b) => a.start - b.start);
}

/** The edits ascend and do not overlap. */
function edited(input: string, edits: Iterable<Edit>): Normalized {
  const shifts: { from: Span; to: Span }[] = [];
  let [text, copied] = ['', 0];
  for (const edit of edits) {
    text += input.slice(copied, edit.start);
    copied = edit.end;
    const to = { start: text.length, end: text.length + edit.text.length };
    if (edit.text.length !== edit.end - edit.start) shifts.push({ from: edit, to });
    text += edit.text;
  }
  const locate = (offset: number): Span => {
    const shift = shifts.findLast(({ to }) => to.start <= offset);
    if (shift && offset < shift.to.end) return shift.from;
    const start = offset + (shift ? shift.from.end - shift.to.end : 0);
    return { start, end: start + 1 };
  };
  return {
    text: text + input.slice(copied),
    original(span) {
      const start = Math.min(locate(span.start).start, input.length);
      return { start, end: span.end > span.start ? Math.min(locate(span.end - 1).end, input.length) : start };
    },
  };
}

export function normalize(source: string): Normalized {
  const input = lowerExponents(source);
  const plain = edited(input, respellings(input));
  const { text, original } = edited(plain.text, fractions(plain.text));
  return { text, original: (span) => plain.original(original(span)) };
}
