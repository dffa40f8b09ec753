// Users' text for LaTeX, in ASCII alone, so that any engine compiles it and nothing in it is a command.
import { GREEK } from '../greek';

const SPECIALS: Readonly<Record<string, string>> = {
  '\\': '\\textbackslash{}',
  '^': '\\^{}',
  '~': '\\~{}',
  '<': '$<$',
  '>': '$>$',
  '|': '$|$',
  '"': "''",
  '`': '{`}',
  '[': '{[}',
  ']': '{]}',
  '*': '{*}',
  '“': '``',
  '”': "''",
  '‘': '{`}',
  '’': "'",
  '−': '$-$',
  '–': '--',
  '—': '---',
  '…': '\\dots{}',
  '·': '$\\cdot$',
  '∞': '$\\infty$',
  '√': '$\\surd$',
  '∛': '$^3\\!\\surd$',
  '∜': '$^4\\!\\surd$',
  '≤': '$\\le$',
  '⩽': '$\\le$',
  '≥': '$\\ge$',
  '⩾': '$\\ge$',
  '≠': '$\\ne$',
  '≈': '$\\approx$',
  '±': '$\\pm$',
  '×': '$\\times$',
  '÷': '$\\div$',
  '⋅': '$\\cdot$',
  '∗': '$*$',
  '⁄': '/',
  '∈': '$\\in$',
  '∪': '$\\cup$',
  '→': '$\\to$',
  '′': "$'$",
  '°': '$^\\circ$',
  '⁺': '$^+$',
  '⁻': '$^-$',
  '\u00a0': '~',
  ß: '\\ss{}',
  ø: '\\o{}',
  Ø: '\\O{}',
  æ: '\\ae{}',
  Æ: '\\AE{}',
  œ: '\\oe{}',
  ł: '\\l{}',
  Ł: '\\L{}',
};

const ACCENTS: Readonly<Record<string, string>> = {
  '\u0300': '`',
  '\u0301': "'",
  '\u0302': '^',
  '\u0303': '~',
  '\u0304': '=',
  '\u0306': 'u',
  '\u0307': '.',
  '\u0308': '"',
  '\u030a': 'r',
  '\u030b': 'H',
  '\u030c': 'v',
  '\u0327': 'c',
};

/** TeX has no command for the Greek letters that look Latin. */
const LATIN_TWINS = new Map([...'ΑΒΕΖΗΙΚΜΝΟΡΤΧο'].map((letter, i) => [letter, 'ABEZHIKMNOPTXo'[i]]));
const GREEK_COMMANDS = new Map([...GREEK].map(([name, letter]) => [letter, LATIN_TWINS.get(letter) ?? `\\${name}`]));

function escapeCharacter(character: string): string {
  if (character in SPECIALS) return SPECIALS[character];
  if (/[#$%&_{}]/.test(character)) return `\\${character}`;
  if (/\s/.test(character)) return ' ';
  if (/[ -~]/.test(character)) return character;
  if (GREEK_COMMANDS.has(character)) return `$${GREEK_COMMANDS.get(character)}$`;
  if (/[⁰¹²³⁴-⁹]/.test(character)) return `$^${character.normalize('NFKC')}$`;
  if (/[₀-₉]/.test(character)) return `$_${character.normalize('NFKC')}$`;
  if (/[¼-¾⅐-⅞]/.test(character)) return `$\\frac{${character.normalize('NFKC').replace('⁄', '}{')}}$`;
  // Such as ℝ, and the italic letters of Word's equations.
  const twin = character.normalize('NFKC');
  if (twin !== character && /^[!-~α-ω]$/.test(twin)) return escapeCharacter(twin);
  const [letter, accent, more] = character.normalize('NFD');
  if (/[a-z]/i.test(letter) && accent in ACCENTS && !more) return `\\${ACCENTS[accent]}{${letter}}`;
  return `{[U+${character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')}]}`;
}

/** Escapes any text for LaTeX's text mode. A character that it has no command for appears as `[U+1F600]`. */
export const latexText = (text: string): string => [...text.normalize('NFC')].map(escapeCharacter).join('');

/** A variable's name in math mode. `otherScript` sets the letters that TeX's math fonts lack. */
export function latexVariable(variable: string, otherScript = (text: string) => text): string {
  const word = (text: string) => {
    const greek = GREEK_COMMANDS.get(GREEK.get(text) ?? text);
    if (greek || /^(?:[a-z]|\d+)$/i.test(text)) return greek ?? text;
    return /^[a-z\d]+$/i.test(text) ? `\\mathit{${text}}` : `\\textit{${otherScript(text)}}`;
  };
  const [, name, index] = /^(\p{L}+)_?(.*)$/u.exec(variable) ?? ['', variable, ''];
  return word(name) + (index ? `_{${word(index)}}` : '');
}
