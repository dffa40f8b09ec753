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

/** What to tell the user about anything that was thrown. */
export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));
