// What goes to standard error.
import { InputError, messageOf } from '../../core/errors';
import type { Note, ReadOptions } from '../../core/read/reading';
import { clearProgress } from './progress';

/** Writes a line, below no line of progress. */
export function say(line: string): void {
  clearProgress();
  console.error(line);
}

/** The line of the text that an error lies on, with carets under the place. */
function marked(text: string, { span }: InputError): string {
  if (!span || text.trim() === '') return '';
  const from = Math.max(text.lastIndexOf('\n', span.start - 1) + 1, span.start - 40);
  const [shown] = text.slice(from, span.start + 40).split('\n');
  const width = (part: string) => [...part].length;
  const carets = '^'.repeat(Math.max(1, width(shown.slice(span.start - from, span.end - from))));
  return `\n  ${shown.replace(/\p{C}/gu, ' ')}\n  ${' '.repeat(width(text.slice(from, span.start)))}${carets}`;
}

/** An error together with the text that caused it. */
export class Refusal extends Error {
  /** Without the marked text. */
  readonly brief: string;

  constructor(cause: unknown, text: string, place = '') {
    super(`${place}${messageOf(cause)}${cause instanceof InputError ? marked(text, cause) : ''}`);
    this.brief = place + messageOf(cause);
  }
}

export function reportError(error: unknown): void {
  say(`error: ${messageOf(error)}`);
  process.exitCode = 1;
}

const said = new Set<string>();

/** Each is said once, and a choice that `--order` has made is not said. */
export function reportNotes(notes: readonly Note[], order: ReadOptions['order'], place = ''): void {
  for (const { message, alternative } of notes) {
    const other = alternative?.options?.order;
    if (said.has(message) || (order && other)) continue;
    said.add(message);
    say(`note: ${place}${message}${other ? ` For the other way, add --order ${other}.` : ''}`);
  }
}

export function reportTime({ timing }: { timing?: boolean }, ms: number): void {
  if (timing) say(`engine: ${ms.toFixed(2)} ms`);
}
