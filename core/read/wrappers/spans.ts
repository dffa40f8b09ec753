// Stretches of plain text, and their brackets.
import type { Span } from '../../errors';

/** The stretch without the white space at its ends. */
export function trimmed(text: string, span: Span): Span {
  let { start, end } = span;
  while (start < end && /\s/.test(text[start])) start++;
  while (end > start && /\s/.test(text[end - 1])) end--;
  return { start, end };
}

/** The stretch without so many characters at its start and at its end. */
export const inner = ({ start, end }: Span, front: number, back = 0): Span => ({
  start: start + front,
  end: Math.max(start + front, end - back),
});

/** Whether the bracket at `open` is closed by the character before `end` and no earlier. */
export function encloses(text: string, open: number, end: number): boolean {
  if (!/[([{]/.test(text[open] ?? '') || !/[)\]}]/.test(text[end - 1] ?? '')) return false;
  let depth = 0;
  for (const { 0: bracket, index } of text.slice(open, end).matchAll(/[()[\]{}]/g)) {
    depth += '([{'.includes(bracket) ? 1 : -1;
    if (depth === 0) return open + index === end - 1;
  }
  return false;
}

export interface Piece extends Span {
  /** The separator that it comes after; empty for the first. */
  readonly after: string;
}

/** The trimmed pieces between the matches of `separator` that lie outside all brackets. */
export function split(text: string, span: Span, separator: RegExp): Piece[] {
  const pieces: Piece[] = [];
  const marks = new RegExp(`([([{])|([)\\]}])|${separator.source}`, 'gu');
  let start = span.start;
  let after = '';
  let depth = 0;
  for (const { 0: mark, 1: opener, 2: closer, index } of text.slice(span.start, span.end).matchAll(marks)) {
    if (opener) depth++;
    else if (closer) depth--;
    else if (depth === 0) {
      pieces.push({ ...trimmed(text, { start, end: span.start + index }), after });
      start = span.start + index + mark.length;
      after = mark;
    }
  }
  pieces.push({ ...trimmed(text, { start, end: span.end }), after });
  return pieces;
}

/** What may stand in a constant although it is made of letters. */
const CONSTANT_WORDS = /(?<=[\d.] ?)[eEdD][+-]?\d|\\frac|π|(?:\w+\.)?(?:sqrt|cbrt|pi\b)|\b(?:inf(?:inity)?|oo)\b/gi;

/** The names in a text, apart from those that constants such as `2e-3` and `sqrt(pi)` hold. */
export const namesIn = (text: string): string[] => text.replace(CONSTANT_WORDS, ' ').match(/\p{L}[\p{L}\d_]*/gu) ?? [];
