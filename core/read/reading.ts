import * as v from 'valibot';
import type { RationalPolynomial } from '../polynomial/polynomial';

export const ORDERS = ['descending', 'ascending'] as const;

/** Settles the choices that a text leaves open. What is left out gets the usual reading. */
export const ReadOptions = v.strictObject({
  /** Which end of a coefficient list is the highest power. */
  order: v.optional(v.picklist(ORDERS)),
  /** What the 3 of `x3` is. */
  suffix: v.optional(v.picklist(['power', 'name'])),
  /** What a comma between two digits is. */
  comma: v.optional(v.picklist(['decimal', 'separator'])),
});
export type ReadOptions = v.InferOutput<typeof ReadOptions>;

/** A choice that was made in reading, and the other reading if there is one. */
export interface Note {
  readonly message: string;
  readonly alternative?: { readonly label: string; readonly options?: ReadOptions; readonly parameter?: string };
}

export interface Reading {
  readonly variable: string;
  /** Expanded and not rescaled. */
  readonly coefficients: RationalPolynomial;
  readonly notes: readonly Note[];
}

/** What the stages of one reading share. */
export class Context {
  readonly notes: Note[] = [];

  constructor(readonly options: ReadOptions) {}

  /** Each kind of choice is mentioned once, at its first place. */
  private readonly mentioned = new Set<string>();

  note(kind: string, message: string, alternative?: Note['alternative']): void {
    if (this.mentioned.has(kind)) return;
    this.mentioned.add(kind);
    this.notes.push(alternative ? { message, alternative } : { message });
  }
}

/** A piece of the user's text for a message. */
export const quoted = (text: string): string =>
  `“${text.length > 32 ? `${text.slice(0, 14)}…${text.slice(-14)}` : text}”`;
