/** A stretch of the user's text, in UTF-16 offsets; `end` is exclusive. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** Input that cannot be answered. The message is written for the user: it names the cause and what to do. */
export class InputError extends Error {
  override readonly name = 'InputError';

  /** The place of the fault, where it has one. */
  readonly span: Span | undefined;

  constructor(message: string, span?: Span) {
    super(message);
    this.span = span && { start: span.start, end: span.end };
  }
}

/** How V8, Firefox and WebKit say that a BigInt would be too long. */
const BIGINT_OVERFLOW = /Maximum BigInt size exceeded|BigInt is too large|BigInt .* is too big/;

const TOO_LONG =
  'This needs a number with more digits than can be held here. Firefox and Safari stop at about 315,000 digits, and ' +
  'the desktop app, Chrome and Edge at about 320 million. Try shorter coefficients or a lower degree.';

/** Whether this was thrown because a number outgrew the host's BigInt. That is a limit, and no fault. */
export const isTooLong = (error: unknown): boolean => error instanceof Error && BIGINT_OVERFLOW.test(error.message);

/** What to tell the user about anything that was thrown. */
export function messageOf(error: unknown): string {
  if (isTooLong(error)) return TOO_LONG;
  return error instanceof Error ? error.message : String(error);
}
