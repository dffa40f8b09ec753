// Changes to a text that remember where each part came from, so that an error can be marked in what the user typed.
import type { Span } from '../../errors';

/** Puts `text` in place of a stretch. */
export interface Edit extends Span {
  readonly text: string;
}

export interface Edited {
  readonly text: string;
  /** The stretch of the user's text that a stretch of `text` came from. */
  original(span: Span): Span;
}

/** An edit that changed the length: `from` became `to`. */
interface Shift {
  readonly from: Span;
  readonly to: Span;
}

/** A text with no edits yet. */
export const unedited = (text: string): Edited => ({ text, original: ({ start, end }) => ({ start, end }) });

/** The edit that puts `text` in place of a stretch. */
export const replace = ({ start, end }: Span, text: string): Edit => ({ start, end, text });

/** The edit that adds `text` at an offset. */
export const insert = (at: number, text: string): Edit => ({ start: at, end: at, text });

/** The stretch that a match covers, where the searched text began at `offset`. */
export function spanOfMatch(match: RegExpMatchArray, offset = 0): Span {
  const start = offset + (match.index ?? 0);
  return { start, end: start + match[0].length };
}

function lastShiftBefore(shifts: readonly Shift[], offset: number): Shift | undefined {
  let low = 0;
  let high = shifts.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (shifts[middle].to.start <= offset) low = middle + 1;
    else high = middle;
  }
  return low > 0 ? shifts[low - 1] : undefined;
}

/** Where the character at `offset` came from. */
function locate(shifts: readonly Shift[], offset: number): Span {
  const shift = lastShiftBefore(shifts, offset);
  if (shift && offset < shift.to.end) return shift.from;
  const start = offset + (shift ? shift.from.end - shift.to.end : 0);
  return { start, end: start + 1 };
}

/** Applies edits, given in any order. One that overlaps an earlier one is dropped. */
export function applyEdits(input: Edited, edits: readonly Edit[]): Edited {
  if (edits.length === 0) return input;
  const shifts: Shift[] = [];
  let text = '';
  let copied = 0;
  for (const edit of [...edits].sort((a, b) => a.start - b.start || a.end - b.end)) {
    if (edit.start < copied) continue;
    text += input.text.slice(copied, edit.start);
    copied = edit.end;
    const to = { start: text.length, end: text.length + edit.text.length };
    if (edit.text.length !== edit.end - edit.start) shifts.push({ from: edit, to });
    text += edit.text;
  }
  const { length } = input.text;
  return {
    text: text + input.text.slice(copied),
    original(span) {
      const start = Math.min(locate(shifts, span.start).start, length);
      const end = span.end > span.start ? Math.min(locate(shifts, span.end - 1).end, length) : start;
      return input.original({ start, end });
    },
  };
}
