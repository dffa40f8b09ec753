// Notations that place things in two dimensions, rewritten on one line.
import { insert, replace, spanOfMatch, type Edit } from './edits';
import { pattern } from './pattern';

/** Text printed in two dimensions is short; longer text is not searched for it. */
const LONGEST_PRINTOUT = 10_000;

/** The edits that put the exponents of one line into the gaps of the line below, or null if they do not fit. */
function loweredLine(above: string, below: string, belowStart: number): Edit[] | null {
  const edits: Edit[] = [];
  for (const { 0: digits, index } of above.matchAll(/\d+/g)) {
    const gap = below.slice(index, index + digits.length);
    if (!/[\p{L})]/u.test(below[index - 1] ?? '') || gap.trim() !== '') return null;
    edits.push(insert(belowStart + index, `^${digits}`));
  }
  return edits;
}

/** NumPy, SymPy, Maple and Maxima print exponents on a line above. They move down into the gaps left for them. */
export function exponentLineEdits(text: string): Edit[] {
  if (text.length > LONGEST_PRINTOUT) return [];
  const edits: Edit[] = [];
  for (const match of text.matchAll(/^( +\d[ \d]*\r?\n)([^\r\n]+)/gm)) {
    const [, above, below] = match;
    const belowStart = match.index + above.length;
    const lowered = loweredLine(above, below, belowStart);
    if (lowered) edits.push({ start: match.index, end: belowStart, text: '' }, ...lowered);
  }
  return edits;
}

/** Plain TeX's `{a \over b}`, which Maxima writes, becomes `\frac{a}{b}`; `{n \choose k}` is alike. */
export function infixFractionEdits(text: string): Edit[] {
  if (!/\\(?:over|choose) /.test(text)) return [];
  const edits: Edit[] = [];
  const openers: (number | null)[] = [];
  for (const match of text.matchAll(/[{}]|\\over |\\choose /g)) {
    const [mark] = match;
    if (mark === '{') {
      openers.push(match.index);
      continue;
    }
    const opener = openers.pop() ?? null;
    if (mark === '}') continue;
    // A group is divided once.
    openers.push(null);
    if (opener === null) continue;
    edits.push({ start: opener, end: opener + 1, text: mark === '\\over ' ? '\\frac{' : '\\binom{' });
    edits.push(replace(spanOfMatch(match), '}{'));
  }
  return edits;
}

const BAR = /\\left ?\||\\right ?\||\|/;
const LATEX_OPENING = /\\begin\{(?:[pbBv]?matrix|smallmatrix|array)\}(?:\{[lcr |]{1,60}\})?/;
const LATEX_CELLS = /(?:(?!\\begin|\\end)[^=])*/;
/** `\begin{pmatrix} 1 & 2 \\ 3 & 4 \end{pmatrix}`, perhaps between bars. */
const LATEX_MATRIX = pattern('g')`((?:${BAR} ?)?${LATEX_OPENING})(${LATEX_CELLS})\\end\{[a-zA-Z]+\}( ?${BAR})?`;
/** Word's `■(1&2@3&4)`, perhaps between bars. */
const WORD_MATRIX = /(\|?■\d?\()((?:[^()]|\([^()]*\))*)\)(\|)?/g;

function oneMatrix(match: RegExpMatchArray, separators: RegExp): Edit[] {
  const [, opening, cells, closingBar] = match;
  if (!cells.includes('&')) return [];
  const hasBars = /^(?:\\left ?)?\|/.test(opening);
  if (hasBars !== Boolean(closingBar)) return [];
  const isDeterminant = hasBars || opening.includes('vmatrix');
  const { start, end } = spanOfMatch(match);
  const cellsStart = start + opening.length;
  const edits = [
    { start, end: cellsStart, text: isDeterminant ? ' det([' : '[' },
    { start: cellsStart + cells.length, end, text: isDeterminant ? '])' : ']' },
  ];
  for (const separator of cells.matchAll(separators))
    edits.push(replace(spanOfMatch(separator, cellsStart), separator[0] === '&' ? ', ' : '; '));
  return edits;
}

/** The matrices of LaTeX and Word become `[1, 2; 3, 4]`, and bars around one become `det( )`. */
export function matrixEdits(text: string): Edit[] {
  if (!/\\begin|■/.test(text)) return [];
  const latex = [...text.matchAll(LATEX_MATRIX)].flatMap((match) => oneMatrix(match, /&|\\\\/g));
  const word = [...text.matchAll(WORD_MATRIX)].flatMap((match) => oneMatrix(match, /[&@]/g));
  return [...latex, ...word];
}
