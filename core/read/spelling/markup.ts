// What web pages, wikis, forums and chat programs put around a formula.
import { lowerDigits, raiseDigits } from './digits';
import { replace, spanOfMatch, type Edit } from './edits';
import { byWord, pattern } from './pattern';
import { editsByRules, type Rule } from './rules';

const ENTITIES = byWord({
  '-': 'minus ndash',
  '+': 'plus',
  '×': 'times',
  '*': 'middot sdot',
  '⁄': 'frasl',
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
  // `#178` and `#xb2` become the numerals 0178 and 0xb2.
  return String.fromCharCode(Number(name.replace('#', '0')));
}

const ATTRIBUTES = /(?: [\w-]{1,20}=(?:"[^"]{0,200}"|\w{1,20})){0,8}/;
const STYLE_TAG = /<\/?(?:[ibp]|em|var|strong|span|div|code|pre|tt|math|nowiki)/;

/** The slash that typesetters put into a small fraction. */
export const FRACTION_SLASH = /⁄|&frasl;|&#8260;|&#x2044;/;
/** `<sup>1</sup>⁄<sub>4</sub>` */
const SMALL_FRACTION = pattern()`<sup>\d{1,40}<\/sup>(?:${FRACTION_SLASH}|[∕\/])<sub>\d{1,40}<\/sub>`;

function smallFraction(typed: string): string {
  const [over, under] = typed.match(/(?<=>)\d+/g) ?? [];
  return `${raiseDigits(over ?? '')}⁄${lowerDigits(under)}`;
}

const RULES: readonly Rule[] = [
  [SMALL_FRACTION, smallFraction],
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
const ruleEdits = editsByRules(RULES, 'i');

/** Most text has nothing that a rule could match, and this finds that out faster. */
const MAY_HOLD_MARKUP = /[<&`]|\[\/|\{\{|''|\$(?:latex|root)|##/;

/** The edits that take out tags, entities and fences. */
export const markupEdits = (text: string): Edit[] => (MAY_HOLD_MARKUP.test(text) ? ruleEdits(text) : []);

/** Mathematica's `1 - #1^3 &` is a function of its slot, which becomes x. */
export function slotEdits(text: string): Edit[] {
  if (!text.includes('#') || !/(?<!&)& ?(?:[,\])]|$)/.test(text.trimEnd()) || /\bx\b/.test(text)) return [];
  return Array.from(text.matchAll(/#1?(?!\d)/g), (match) => replace(spanOfMatch(match), 'x'));
}
