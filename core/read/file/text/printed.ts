// Mathematics printed in two dimensions, as by NumPy's `print(poly1d)`, SymPy's `pprint` and Maple:
//
//     3
//    x    7⋅x
//    ── - ─── + 1        becomes        (x^3)/(2) - (7⋅x)/(3) + 1
//    2     3
import type { Line } from './lines';

/** The lines above and below the base line that a print can have, in the order they are tried. */
const SHAPES = [
  [2, 2],
  [2, 1],
  [1, 2],
  [1, 1],
  [2, 0],
  [1, 0],
];
const WIDEST = 20_000;

const isBlank = (texts: readonly string[]): boolean => texts.every((text) => text.trim() === '');

/** A stack of lines whose last one, blank lines aside, is its base line. */
function flattenPart(texts: readonly string[]): string | null {
  const filled = texts.slice(0, texts.findLastIndex((text) => text.trim() !== '') + 1);
  return filled.length === 0 ? null : flatten(filled.slice(0, -1), filled[filled.length - 1], []);
}

/** Gives null unless every character above and below the base line is an exponent or part of a fraction. */
function flatten(above: readonly string[], base: string, below: readonly string[]): string | null {
  const width = Math.max(base.length, ...[...above, ...below].map(({ length }) => length));
  let result = '';
  for (const { 0: piece, index } of base.padEnd(width).matchAll(/─+|-+| +|[^-─ ]+/g)) {
    const cut = (text: string) => text.slice(index, index + piece.length);
    const upper = above.map(cut);
    const lower = below.map(cut);
    if (isBlank(upper) && isBlank(lower)) {
      if (piece[0] === '─') return null;
      result += piece[0] === ' ' ? ' ' : piece;
    } else if (piece[0] === ' ') {
      const exponents = upper.filter((text) => text.trim() !== '');
      const isRaised = exponents.length === 1 && /^\d+ *$/.test(exponents[0]) && /[\p{L})]$/u.test(result);
      if (!isRaised || !isBlank(lower)) return null;
      result += `^${exponents[0].trim()} `;
    } else {
      const numerator = /^[-─]/.test(piece) ? flattenPart(upper) : null;
      const denominator = numerator === null ? null : flattenPart(lower);
      if (denominator === null) return null;
      result += `(${numerator})/(${denominator})`;
    }
  }
  return result.trim();
}

/** Tall brackets count on the base line alone. SymPy marks where it has wrapped a line with ↪. */
const withoutDrawing = (text: string): string => text.replace(/[⎛⎞↪]/g, ' ').replaceAll('⎝', '(').replaceAll('⎠', ')');

/** Gives the print that starts at `lines[start]`, as one line, and how many lines it took. */
export function printAt(lines: readonly Line[], start: number): { text: string; count: number } | null {
  const next = lines
    .slice(start, start + 5)
    .filter(({ line, text }, i) => line === lines[start].line + i && text.length < WIDEST);
  const texts = next.map(({ text }) => withoutDrawing(text));
  if (texts.length < 2) return null;
  const startsWithExponents = /^[\s\d]+$/.test(texts[0]);
  const hasIndentOrBar = texts.slice(0, 2).some((text) => /^\s|─|--|^- /.test(text));
  if (!startsWithExponents && !hasIndentOrBar) return null;
  for (const [above, below] of SHAPES) {
    const count = above + 1 + below;
    if (count > texts.length) continue;
    const text = flatten(texts.slice(0, above), texts[above], texts.slice(above + 1, count));
    if (text !== null && /\p{L}/u.test(text)) return { text, count };
  }
  return null;
}

/** Whether two lines look like exponents above their polynomial, though they do not fit into its gaps. */
export function isBrokenPrint(above: Line, base: Line | undefined): boolean {
  if (base?.line !== above.line + 1 || !/^[\s\d⎛⎞]+$/.test(above.text) || /[\^²³[]|\*\*/.test(base.text)) return false;
  const letters = base.text.match(/(?<!\p{L})\p{L}(?!\p{L})/gu) ?? [];
  return letters.length > 0 && (/^\s/.test(above.text) || /\p{L} {2}|\d \p{L}/u.test(base.text) || letters.length > 1);
}
