// Unicode, LaTeX and markup become plain text here, so that the later stages know one spelling of each thing.
import { ENCLOSED_LABEL } from './spelling/digits';
import { applyEdits, unedited, type Edit, type Edited } from './spelling/edits';
import { exponentLineEdits, infixFractionEdits, matrixEdits } from './spelling/layout';
import { markupEdits, slotEdits } from './spelling/markup';
import { anyOf, pattern } from './spelling/pattern';
import { editsByRules, type Rule } from './spelling/rules';
import { signedRealsEdits } from './spelling/signed-reals';
import { plainCommand, plainSymbol } from './spelling/symbols';

const plainDigits = (text: string): string => text.normalize('NFKC').replaceAll('−', '-').replace(/[⁄∕]/, '/');

const SUPERSCRIPT_DIGIT = /[⁰¹²³⁴-⁹]/u;
const SUPERSCRIPT_LETTER = /[ⁿⁱʰ-ʸˡ-ˣᴬ-ᵡᶛ-ᶿⱽ]/u;
const SUPERSCRIPT = anyOf(SUPERSCRIPT_DIGIT, SUPERSCRIPT_LETTER, /[⁺⁻⁽⁾]/);
/** Unicode has no raised point or slash, so look-alikes stand in: `2⁰·⁵`, `2¹ᐟ²`. In `x²·³√2` the 3 is the root's. */
const SUPERSCRIPT_MARK = pattern()`(?<=${SUPERSCRIPT_DIGIT})[.·˙/⁄∕ᐟ⸍](?=${SUPERSCRIPT_DIGIT}(?!${SUPERSCRIPT_DIGIT}{0,3}√))`;
const VULGAR_FRACTION = /[¼-¾⅐-⅞]/u;
/** `¼` or `¹⁄₄`. */
export const SMALL_FRACTION = anyOf(VULGAR_FRACTION, pattern()`${SUPERSCRIPT_DIGIT}{1,40}[⁄∕/][₀-₉]+`);
/** What may stand inside a mixed number: one space of any width, LaTeX's too, or Unicode's invisible plus. */
const NARROW_GAP = /[ ~\u00a0\u2000-\u200b\u202f\u2060\u2064]|\\[,;: ]/;
const INVISIBLE_COMMAND = /\\(?:begin|end|label|tag\*?|hspace|phantom|(?:text)?color)\{[^{}]{0,80}\}/;
const FONT_COMMAND = /\\(?:math[a-z]{2,6}|text[a-z]{0,2}|mbox|operatorname|boldsymbol)/;

const ORTHOPOLY: Readonly<Record<string, string>> = {
  T: 'chebyshevT',
  U: 'chebyshevU',
  P: 'legendreP',
  H: 'hermiteH',
  L: 'laguerreL',
};

/** What stands between the braces of a command such as `\mathrm{x}`. */
const withoutFont = (typed: string): string => normalize(typed.slice(typed.indexOf('{') + 1, -1)).text;

function mixedNumber(typed: string): string {
  const [whole] = typed.split(/\D/);
  const fraction = typed.slice(typed.search(SMALL_FRACTION));
  return `(${whole}+${plainDigits(fraction)})`;
}

function exponent(typed: string): string {
  const withPlainMarks = typed.replace(/[·˙]/g, '.').replace(/[⁄∕ᐟ⸍]/g, '/');
  return `^(${plainDigits(withPlainMarks)})`;
}

/** In order of precedence. No pattern can backtrack far. */
const RULES: readonly Rule[] = [
  [anyOf(/\\begin\{array\}\{[lcr]{1,9}\}/, INVISIBLE_COMMAND, /\\(?:left|right)\./), () => ' '],
  [/\\mathbb ?(?:\{R\}|R)/, () => ' Reals'],
  [/\\mathbb ?(?:\{[ZN]\}|[ZN])/, () => ' Integers'],
  [/\\mathbb ?(?:\{Q\}|Q)/, () => 'Rationals'],
  // LaTeX's per cent is never a remainder, so a factor may follow it.
  [/\\%(?=(?: |\\[,;:]){0,3}[\p{L}(])/u, () => '%*'],
  [pattern()`${FONT_COMMAND}\s?\{[^\{\}\\]{0,80}\}`, withoutFont],
  // Mathematica's \[Lambda], and its mark of precision in 2.5`20.
  [/\\\[[A-Z][a-z]{1,8}\]/, (typed) => plainCommand(typed.slice(2, -1).toLowerCase())],
  [/(?<=\d\.\d{0,99})`[\d.]*|(?<=\d)`\d[\d.]*/, () => ''],
  // Maple's own variable, and its package of orthogonal polynomials.
  [/\b_Z\b/, () => 'Z'],
  [/orthopoly(?:\[[TUPHL]\]|:-[TUPHL])/, (typed) => ORTHOPOLY[typed.replace(/[^A-Z]/g, '')]],
  // R's \(x) x^2 is a function.
  [/\\\((?=\p{L}\) )/u, () => '@('],
  // A spreadsheet's $A$1, and a sheet's name before it.
  [/(?:\b[A-Za-z]\w{2,30}|'[^'\n]{1,31}')!(?=\$?[A-Z]{1,3}\$?\d)/, () => ''],
  [/\$?\b[A-Z]{1,3}\$\d+/, (typed) => typed.replaceAll('$', '')],
  [/\\not ?=|=?[!/]==?|~=(?!~)|<>/, () => '≠'],
  [/\\(?:[a-zA-Z]+|[^a-zA-Z])/, (typed) => plainCommand(typed.slice(1))],
  // Braces that only change the spacing around a sign.
  [/\{\\(?:times|cdot)\}/, () => '*'],
  [/\{[-+=,.]?\}/, (typed) => typed.slice(1, -1)],
  [/<=>|==>/, () => '⇒'],
  [/<=|=</, () => '≤'],
  [/>=/, () => '≥'],
  [/&&/, () => ' and '],
  [/\|\|/, () => ' or '],
  // Word writes the cube root of 2 as √(3&2). A raised index is one only where nothing stands before it to be raised.
  [/√\(\d{1,4}&/, (typed) => `√[${typed.slice(2, -1)}](`],
  [pattern()`(?<![\p{L}\d)\]\}])${SUPERSCRIPT_DIGIT}{1,4}√`, (typed) => `√[${plainDigits(typed.slice(0, -1))}]`],
  // Between digits this may be a raised decimal point, so it stays for a note.
  [/(?<!\d)·|·(?!\d)/, () => '*'],
  // MATLAB continues a line with three dots.
  [/\.\.\.[ \t]*\r?\n/, () => ' '],
  [/\.\.\./, () => '…'],
  [pattern()`(?<![\w.,^])\d{1,40}${NARROW_GAP}?${SMALL_FRACTION}`, mixedNumber],
  [SMALL_FRACTION, (typed) => `(${plainDigits(typed)})`],
  [pattern()`${SUPERSCRIPT}${anyOf(SUPERSCRIPT, SUPERSCRIPT_MARK)}*`, exponent],
  [/[ₐ-ₜᵢⱼ]₌[₀-₉]+/u, (typed) => `_(${plainDigits(typed)})`],
  // The braces keep the subscript of a number from passing for a group of its digits.
  [/(?<=\d)[₀-₉]+/u, (typed) => `_{${plainDigits(typed)}}`],
  [/[₀-₉ₐ-ₜᵢ-ᵪⱼ]+/u, (typed) => `_${plainDigits(typed)}`],
  // A label before or after the formula is dropped. Any other stays as it is, to be refused.
  [pattern()`${ENCLOSED_LABEL}(?:(?<=^\s{0,9}.)(?=\s{0,9}\S)|(?<=\S\s{0,9}.)(?=\s{0,9}$))`, () => ' '],
  [ENCLOSED_LABEL, (typed) => typed],
  [/[$&~]|[^\0-\x7f]/u, plainSymbol],
];
const ruleEdits = editsByRules(RULES);

/** Most text has nothing that a rule could match, and this finds that out faster. */
const MAY_NEED_RULES = /[^\0-\x7f]|[\\{$&~`<>!|]|\.\.\.|\/=|_Z|orthopoly/;

const spellingEdits = (text: string): Edit[] => (MAY_NEED_RULES.test(text) ? ruleEdits(text) : []);

const STAGES = [
  exponentLineEdits,
  markupEdits,
  slotEdits,
  matrixEdits,
  spellingEdits,
  infixFractionEdits,
  signedRealsEdits,
];

/** The text in plain spelling, with the way back to each place of the source. It never throws. */
export const normalize = (source: string): Edited =>
  STAGES.reduce((edited, stage) => applyEdits(edited, stage(edited.text)), unedited(source));
