// What goes to standard error.
import { InputError, messageOf } from '../../core/errors';
import type { Alternative, Note, ReadOptions } from '../../core/read/reading';
import { clearProgress } from './progress';

/** Writes a line in place of the line of progress. */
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

/** A longer retyped text is not printed. */
const LONGEST_RETYPED = 300;

/** How to get a note's other reading: a flag, or the text to give instead on a line of its own. */
function wayToOther({ label, options, parameter, text }: Alternative): string {
  if (options?.order) return ` For the other way, add --order ${options.order}.`;
  if (parameter) return ` To read it as a parameter, use the command “family” with --parameter ${parameter}.`;
  if (text === undefined || text.length > LONGEST_RETYPED) return '';
  const lines = text.split(/\r?\n/).map((line) => line.replace(/(?!\t)\p{C}/gu, ' '));
  return ` To ${label[0].toLowerCase()}${label.slice(1)}, type:\n  ${lines.join('\n  ')}`;
}

/** Each is said once, and a choice that `--order` has made is not said. */
export function reportNotes(notes: readonly Note[], order: ReadOptions['order'], place = ''): void {
  for (const { message, alternative } of notes) {
    if (said.has(message) || (order && alternative?.options?.order)) continue;
    said.add(message);
    say(`note: ${place}${message}${alternative ? wayToOther(alternative) : ''}`);
  }
}

export function reportTime({ timing }: { timing?: boolean }, ms: number): void {
  if (timing) say(`engine: ${ms.toFixed(2)} ms`);
}
