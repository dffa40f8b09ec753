import { isComment } from '../grid';
import { checkTableSize } from '../size';

export interface Line {
  /** From 1. */
  readonly line: number;
  /** With the spaces at its start. */
  readonly text: string;
  /** Why it cannot be read. */
  readonly error?: string;
}

/** Gives the lines that are not blank, comments included. Throws an `InputError` if they are too many. */
export function filledLines(text: string): Line[] {
  const lines: Line[] = [];
  let start = 0;
  for (let line = 1; start < text.length; line++) {
    const lineBreak = text.indexOf('\n', start);
    const end = lineBreak < 0 ? text.length : lineBreak;
    const content = text.slice(start, end);
    if (content.trim() !== '') lines.push({ line, text: content });
    checkTableSize(lines.length);
    start = end + 1;
  }
  return lines;
}

/** What pandas prints below a series or a table. */
const PANDAS_FOOT = /^(?:Name: .*, )?dtype: \w+\s*$|^\[\d+ rows x \d+ columns\]\s*$/;

/** Whether the line is a comment. One that starts with an error cell, or with the heading `#`, is not. */
export function isCommentLine({ text }: Line): boolean {
  const [first, second] = text.slice(0, 200).split(/[,;\t]/);
  const isCell = second !== undefined && /^\s*#(?:\d*|##+)\s*$/.test(first);
  return (isComment(first) && !isCell) || PANDAS_FOOT.test(text.slice(0, 200));
}

/** Gives how many more brackets the text opens than it closes. */
export function openBrackets(text: string): number {
  let depth = 0;
  for (const [bracket] of text.matchAll(/[()[\]{}]/g)) depth += '([{'.includes(bracket) ? 1 : -1;
  return depth;
}
