// What the stages of one reading share: the text in plain spelling, the options, and the notes so far.
import type { Span } from '../errors';
import { normalize } from './normalize';
import { quoted, type Alternative, type Note, type ReadOptions } from './reading';
import { applyEdits, replace, unedited, type Edit, type Edited } from './spelling/edits';

/** A choice that was made, and how to get the other reading. */
export interface Doubt extends Omit<Alternative, 'text'> {
  readonly message: string;
  /** What to retype for the other reading, in the context's text. */
  readonly edits?: readonly Edit[];
}

const withoutSpaces = (text: string): string => text.replace(/\s/g, '');

export class Context {
  private edited: Edited;
  private readonly finished: Note[] = [];
  /** By kind. Each kind of choice is mentioned once, and its other reading retypes every place of that kind. */
  private readonly doubts = new Map<string, { first: Doubt; edits: Edit[] }>();

  constructor(
    readonly source: string,
    readonly options: ReadOptions,
    /** A name that is sure to be a letter of the statement. */
    readonly parameter?: string,
  ) {
    this.edited = normalize(source);
  }

  /** The text that all spans refer to until the trees are unfolded. */
  get text(): string {
    return this.edited.text;
  }

  slice({ start, end }: Span): string {
    return this.text.slice(start, end);
  }

  /** The place in the source. */
  original(span: Span): Span {
    return this.edited.original(span);
  }

  /** A stretch as the user typed it. */
  typed(span: Span): string {
    const { start, end } = this.original(span);
    return this.source.slice(start, end);
  }

  /** The same in quotation marks, for a message. */
  quote(span: Span): string {
    return quoted(this.typed(span));
  }

  /** Changes the text. Spans from before the change are no longer valid. */
  rewrite(edits: readonly Edit[]): void {
    this.finishNotes();
    this.edited = applyEdits(this.edited, edits);
  }

  /** Like `rewrite`, for edits that all lie in one stretch. Gives that stretch as it is afterwards. */
  rewriteWithin({ start, end }: Span, edits: readonly Edit[]): Span {
    const lengthAfter = this.text.length - end;
    this.rewrite(edits);
    return { start, end: this.text.length - lengthAfter };
  }

  doubt(kind: string, doubt: Doubt): void {
    const known = this.doubts.get(kind) ?? { first: doubt, edits: [] };
    this.doubts.set(kind, known);
    for (const edit of doubt.edits ?? []) known.edits.push(edit);
  }

  hasDoubt(kind: string): boolean {
    return this.doubts.has(kind);
  }

  /** The notes on every doubt so far. */
  finishNotes(): readonly Note[] {
    for (const { first, edits } of this.doubts.values()) {
      const { message, label, options, parameter } = first;
      const alternative = {
        label,
        ...(options && { options }),
        ...(parameter && { parameter }),
        ...(edits.length > 0 && { text: this.retyped(edits) }),
      };
      this.finished.push({ message, alternative });
    }
    this.doubts.clear();
    return this.finished;
  }

  /** The edits are made in the user's own spelling where that comes to the same, and in the plain text otherwise. */
  private retyped(edits: readonly Edit[]): string {
    const plain = applyEdits(unedited(this.text), edits).text;
    const inSource = edits.map((edit) => replace(this.original(edit), edit.text));
    const own = applyEdits(unedited(this.source), inSource).text;
    const isSame = withoutSpaces(normalize(own).text) === withoutSpaces(plain);
    return (isSame ? own : plain).trim();
  }
}
