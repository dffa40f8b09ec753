// Formulas that TeX can break across lines. Widths are counted in digits.
import { latexText } from '../latex-text';

/** A command, a run of digits, one character, or a group in braces. */
type Part = string | readonly Part[];

/** TeX would rather start a new line than break here. With a much larger penalty, its sums overflow in a long paragraph. */
export const LAST_RESORT = '\\penalty50 ';
/** The widest piece that is kept whole however narrow the line is. */
export const WIDEST_PIECE = 12;

const TOKEN = /\\(?:[a-zA-Z]+|.)|\d+|\s+|./gsu;
const WORDS = ['\\mbox', '\\textrm', '\\text', '\\textit', '\\mathit'];
const FRACTIONS = ['\\frac', '\\dfrac', '\\tfrac'];
/** A line may start with one of these, and never ends with one, so a sign stays beside its number. */
const OPERATORS = ['+', '-', '\\pm', '\\times', '\\cdot', '=', '<', '>', '\\le', '\\ge', '\\ne', '\\approx', '≤', '≥'];
const INVISIBLE = /^(?:\s+|[_^]|\\(?:left|right|allowbreak|mbox|text\w*|math\w+|,))$/;

function parse(math: string): Part[] {
  const open: Part[][] = [[]];
  for (const [token] of math.matchAll(TOKEN)) {
    const parts = open[open.length - 1];
    if (token === '{') {
      const group: Part[] = [];
      parts.push(group);
      open.push(group);
    } else if (token === '}' && open.length > 1) open.pop();
    else parts.push(token);
  }
  return open[0];
}

const source = (part: Part): string => (typeof part === 'string' ? part : `{${part.map(source).join('')}}`);
const inside = (part: Part | undefined): readonly Part[] => (typeof part === 'string' ? [part] : (part ?? []));
const isOneOf = (part: Part | undefined, tokens: readonly string[]) =>
  typeof part === 'string' && tokens.includes(part);

function tokenWidth(token: string): number {
  if (/^\d/.test(token)) return token.length;
  if (OPERATORS.includes(token)) return 2.6;
  if (INVISIBLE.test(token)) return token === ' ' ? 0.1 : 0;
  return /^(?:[A-Zmw]|\\(?:sqrt|infty|[lc]dots|quad))$/.test(token) ? 2 : 1.1;
}

function widthOf(parts: readonly Part[]): number {
  let width = 0;
  for (let i = 0; i < parts.length; i++) {
    const part = parts[i];
    if (isOneOf(part, FRACTIONS)) {
      width += 1 + Math.max(widthOf(inside(parts[i + 1])), widthOf(inside(parts[i + 2])));
      i += 2;
    } else width += typeof part === 'string' ? tokenWidth(part) : widthOf(part);
  }
  return width;
}

/** Gives about how many digits wide a formula is on one line. For a very long one, its length is near enough. */
export const mathWidth = (math: string): number => (math.length > 5000 ? math.length : widthOf(parse(math)));

const isAtom = (parts: readonly Part[]): boolean => parts.length === 1 && typeof parts[0] === 'string';

function bracketed(parts: readonly Part[], widest: number): string[] {
  const pieces = loosened(parts, widest);
  return isAtom(parts) ? pieces : ['(', ...pieces, ')'];
}

function loosenedDigits(digits: string): string[] {
  if (digits.length <= WIDEST_PIECE - 4) return [digits];
  return (digits.match(/\d{1,6}/g) ?? []).map((piece, i) => (i === 0 ? piece : LAST_RESORT + piece));
}

function loosenedWords(command: string, group: Part): string[] {
  const words = source(group)
    .slice(1, -1)
    .split(/(?<= )(?![^{]*\})/);
  return words.map((word, i) => `${i === 0 ? '' : '\\allowbreak'}${command}{${word}}`);
}

/** The pieces that stand for the parts from `start` on, and how many parts they stand for. */
function loosenedAt(parts: readonly Part[], start: number, widest: number): { pieces: string[]; count: number } {
  const part = parts[start];
  const whole = (count: number) => {
    const sources = parts.slice(start, start + count).map(source);
    return { pieces: [sources.join('')], count };
  };
  const isNarrow = (count: number) => widthOf(parts.slice(start, start + count)) <= widest;
  if (typeof part !== 'string') return isNarrow(1) ? whole(1) : { pieces: loosened(part, widest), count: 1 };
  if (part === '^' || part === '_') return whole(2);
  if (part === '\\left' || part === '\\right') return { pieces: [], count: 1 };
  if (WORDS.includes(part)) return { pieces: loosenedWords(part, parts[start + 1]), count: 2 };
  if (FRACTIONS.includes(part)) {
    if (isNarrow(3)) return whole(3);
    const over = bracketed(inside(parts[start + 1]), widest);
    const under = bracketed(inside(parts[start + 2]), widest);
    return { pieces: ['(', ...over, '/\\allowbreak ', ...under, ')'], count: 3 };
  }
  if (part === '\\sqrt') {
    const hasIndex = parts[start + 1] === '[';
    const count = hasIndex ? 5 : 2;
    if (isNarrow(count)) return whole(count);
    const index = hasIndex ? source(parts[start + 2]) : '2';
    return { pieces: ['\\,(', ...loosened(inside(parts[start + count - 1]), widest), `)^{1/${index}}`], count };
  }
  return /^\d/.test(part) ? { pieces: loosenedDigits(part), count: 1 } : whole(1);
}

/** A line may break before a sign between two operands, between two brackets, and after a comma or a space. */
function mayBreakBetween(before: Part | undefined, part: Part): boolean {
  const followsOperand = before !== undefined && !isOneOf(before, [...OPERATORS, '(', '[']);
  if (isOneOf(part, OPERATORS) && followsOperand) return true;
  if (before === ')' && isOneOf(part, ['(', '\\left'])) return true;
  return isOneOf(before, [',', '\\ ']) && !isOneOf(part, [' ', '\\ ', '\\allowbreak']);
}

/** Fractions and roots that are wider than `widest` are written on the line, where they can be broken. */
function loosened(parts: readonly Part[], widest: number): string[] {
  const pieces: string[] = [];
  let before: Part | undefined;
  let start = 0;
  while (start < parts.length) {
    const part = parts[start];
    if (mayBreakBetween(before, part)) pieces.push('\\allowbreak');
    const next = loosenedAt(parts, start, widest);
    for (const piece of next.pieces) pieces.push(piece);
    if (part !== ' ') before = part;
    start += next.count;
  }
  return pieces;
}

/** TeX reads a line of the source whole, and holds a formula and a paragraph whole. */
const SOURCE_LINE = 90;
const LONGEST_PARAGRAPH = 60_000;

function joined(pieces: readonly string[]): string {
  let result = '';
  let lineStart = 0;
  let paragraphStart = 0;
  for (const piece of pieces) {
    const isBreak = piece === '\\allowbreak' || piece.startsWith(LAST_RESORT);
    if (piece === '\\allowbreak' && result.length - paragraphStart > LONGEST_PARAGRAPH) {
      result += '$\\par\n${}';
      paragraphStart = result.length;
    } else if (isBreak && result.length - lineStart > SOURCE_LINE) {
      result += '\n';
      lineStart = result.length;
    }
    result += piece === '\\allowbreak' ? '\\allowbreak ' : piece;
  }
  return result;
}

/** Gives a formula in ASCII. Only a variable's name and the signs ≤ and ≥ can be outside it. */
export const inAscii = (math: string): string =>
  math
    .replace(/\\textit\{([^}]*)\}/g, (_, name: string) => `\\textit{${latexText(name)}}`)
    .replace(/[≤≥] ?/g, (sign) => (sign[0] === '≤' ? '\\le ' : '\\ge '));

/**
 * Gives a formula, without its dollar signs, for lines of `room` digits. One that fits is left as it is. It needs
 * `\binoppenalty=10000`, which keeps TeX from breaking after a sign.
 */
export function breakableMath(math: string, room: number): string {
  const ascii = inAscii(math);
  if (mathWidth(ascii) <= room) return ascii;
  return joined(loosened(parse(ascii), Math.max(WIDEST_PIECE, 0.7 * room)));
}
