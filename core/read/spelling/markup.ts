// What web pages, wikis, forums and chat programs put around a formula.
import { replace, spanOfMatch, type Edit } from './edits';
import { anyOf, byWord, pattern } from './pattern';

const ENTITIES = byWord({
  '-': 'minus ndash',
  '+': 'plus',
  '×': 'times',
  '*': 'middot sdot',
  '<': 'lt',
  '>': 'gt',
  '≤': 'le',
  '≥': 'ge',
  '≠': 'ne',
  '√': 'radic',
  π: 'pi',
  λ: 'lambda',
  '²': 'sup2',
  '³': 'sup3',
  '½': 'frac12',
  '&': 'amp',
  '"': 'quot',
  ' ': 'nbsp thinsp ensp emsp',
});

function entity(typed: string): string {
  const name = typed.slice(1, -1);
  if (!name.startsWith('#')) return ENTITIES.get(name) ?? typed;
  return String.fromCharCode(Number(name.replace('#', '0')));
}

const ATTRIBUTES = /(?: [\w-]{1,20}=(?:"[^"]{0,200}"|\w{1,20})){0,8}/;
const STYLE_TAG = /<\/?(?:[ibp]|em|var|strong|span|div|code|pre|tt|math|nowiki)/;

const RULES: readonly (readonly [RegExp, (typed: string) => string])[] = [
  [/<sup>|\[sup\]/, () => '^('],
  [/<\/sup>|\[\/sup\]/, () => ')'],
  [/<sub>|\[sub\]/, () => '_{'],
  [/<\/sub>|\[\/sub\]/, () => '}'],
  [/<br ?\/?>/, () => '\n'],
  [pattern()`${STYLE_TAG}${ATTRIBUTES}>`, () => ''],
  [/\[\/?(?:i?tex|i?math|latex|code)\]|\$latex |:math:|##/, () => ' '],
  [/&(?:[a-z]{2,6}\d{0,2}|#\d{2,5}|#x[\da-f]{2,4});/, entity],
  // A fence of Markdown, with the name of a language.
  [/```(?:[a-z+]{1,12}(?=\r?\n))?/, () => ' '],
  // Markdown's code. After a digit, a backtick is Mathematica's mark of precision.
  [/(?<![\d.])`(?=[^`])|`(?<=(?<![\d.`])`[^`]{1,5000}`)/, () => ' '],
  // R picks the root from what `uniroot` gives.
  [/(?<=\))\$root\b/, () => ''],
  // Wikipedia's source: {{math|''x''<sup>2</sup> {{=}} 2}}.
  [/\{\{(?:math|mvar|nowrap)\|(?:1=)?/, () => '{{'],
  [/\{\{(?:sqrt|radic)\|/, () => '√{{'],
  [/''\p{L}{1,3}''/u, (typed) => typed.slice(2, -2)],
  [/\{\{=\}\}/, () => '='],
];
const ANY_RULE = pattern('gi')`${anyOf(...RULES.map(([rule]) => `(${rule.source})`))}`;

/** The edits that take out tags, entities and fences. */
export function markupEdits(text: string): Edit[] {
  if (!/[<&`]|\[\/|\{\{|''|\$(?:latex|root)|##/.test(text)) return [];
  return Array.from(text.matchAll(ANY_RULE), (match) => {
    const [, respell] = RULES[match.indexOf(match[0], 1) - 1];
    return replace(spanOfMatch(match), respell(match[0]));
  });
}

/** Mathematica's `1 - #1^3 &` is a function of its slot, which becomes x. */
export function slotEdits(text: string): Edit[] {
  if (!text.includes('#') || !/(?<!&)& ?(?:[,\])]|$)/.test(text.trimEnd()) || /\bx\b/.test(text)) return [];
  return Array.from(text.matchAll(/#1?(?!\d)/g), (match) => replace(spanOfMatch(match), 'x'));
}
