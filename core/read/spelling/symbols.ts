// The plain spelling of single characters and of LaTeX's commands.
import { GREEK } from '../../greek';
import { byWord } from './pattern';

const SYMBOLS = new Map(
  Object.entries({
    '-': '−–—‒‐‑―﹣⁃˗➖',
    '+': '➕',
    '*': '⋅∙•∗・\u2062',
    // A cross may stand for the letter x, so it keeps a spelling of its own.
    '×': '✕✖⨯',
    '/': '÷∕⁄➗',
    '^': 'ˆ↑∧',
    ':=': '≔',
    '=': '≡',
    '≤': '⩽≦',
    '≥': '⩾≧',
    '->': '→↦⟼⟶',
    '⇒': '⟹⇔⟺∴',
    '…': '…⋯',
    "'": '′’‘',
    '"': '“”„«»',
    ',': '、',
    '.': '。',
    // Word's invisible brackets are LaTeX's braces.
    '{': '〖',
    '}': '〗',
    '\n': '\u2028\u2029\u0085',
    ' ': '$&~▒',
    Reals: 'ℝ',
    Integers: 'ℤℕ',
    Rationals: 'ℚ',
    '': '\u200b\u200c\u200d\u200e\u200f\u202a\u202c\u2060\u2061\ufeff\u00ad\ufe0f',
  }).flatMap(([plain, spellings]) => [...spellings].map((spelling) => [spelling, plain] as const)),
);

const COMMANDS = byWord({
  '*': 'cdot times ast cdotp *',
  '/': 'div',
  '\\frac': 'frac dfrac tfrac cfrac nicefrac sfrac',
  '\\binom': 'binom dbinom tbinom',
  '√': 'sqrt surd',
  '∑': 'sum',
  '∏': 'prod',
  ' det ': 'det',
  // These braces are shown, unlike bare ones.
  '(': '{ lbrace lparen',
  ')': '} rbrace rparen',
  '[': 'lbrack',
  ']': 'rbrack',
  '|': 'vert lvert rvert mid',
  '->': 'mapsto to rightarrow longmapsto',
  '⇒': 'Rightarrow implies iff Leftrightarrow Longrightarrow therefore',
  ':=': 'coloneqq coloneq',
  '=': 'equiv',
  ':': 'colon',
  '∞': 'infty',
  '±': 'pm mp',
  '…': 'dots cdots ldots dotsb',
  '<': 'lt',
  '>': 'gt',
  '≤': 'le leq leqslant leqq',
  '≥': 'ge geq geqslant geqq',
  '≠': 'ne neq',
  '≈': 'approx',
  '∈': 'in',
  ' and ': 'land wedge',
  ' or ': 'lor vee',
  '%': '%',
  '^': '^',
  _: '_',
  '':
    'left right big Big bigg Bigg bigl bigr Bigl Bigr biggl biggr Biggl Biggr mleft mright ! limits nolimits ' +
    'allowbreak rm it bf large Large LARGE huge Huge small normalsize',
  '\n': '\\ cr newline',
  ' ': ', ; : > ( ) [ ] $ quad qquad enspace thinspace space displaystyle textstyle scriptstyle nonumber notag boxed',
});

/** The plain spelling of one character. */
export const plainSymbol = (character: string): string => SYMBOLS.get(character) ?? character.normalize('NFKC');

/** The plain spelling of a LaTeX command, given without its backslash. One that is not known stays a command. */
export function plainCommand(name: string): string {
  if (/\s/.test(name)) return ' ';
  const letter = GREEK.get(name) ?? GREEK.get(name.replace(/^var/, ''));
  return letter ?? COMMANDS.get(name) ?? `\\${name} `;
}
