// What a reading takes and gives.
import * as v from 'valibot';
import { InputError, type Span } from '../errors';
import type { RationalPolynomial } from '../polynomial/polynomial';
import type { Syntax } from './syntax/syntax';
import type { Node, Relation } from './tree';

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

/** The way to another reading. Where it has several, any one leads there, and the first is the gentlest. */
export interface Alternative {
  readonly label: string;
  /** Read the same text with these options. */
  readonly options?: ReadOptions;
  /** Read the same text with this letter as a parameter. */
  readonly parameter?: string;
  /** Read this text in place of the whole source. */
  readonly text?: string;
}

/** A choice that was made in reading. Every note on a text has the other reading; a note on a file may not. */
export interface Note {
  readonly message: string;
  readonly alternative?: Alternative;
}

/** A range as it was typed. An empty end is infinite. */
export interface RangeText {
  readonly lower: string;
  readonly upper: string;
  readonly lowerOpen: boolean;
  readonly upperOpen: boolean;
}

/** What a text says, before anything is multiplied out. */
export interface Statement {
  readonly source: string;
  /** One expression, or several that `relations` join. */
  readonly sides: readonly Node[];
  /** One fewer than the sides. */
  readonly relations: readonly Relation[];
  /** The sides as they were typed, for display. */
  readonly typed: readonly Syntax[];
  /** Each letter of the sides once, in the order of first use, spelt as in the trees. */
  readonly letters: readonly string[];
  /** The first letter; without one, the letter that a label names, or else x. */
  readonly variable: string;
  /** The letter that a label such as `f(t) =` or a call such as `solve(…, t)` names as the variable. */
  readonly named?: string;
  /** Whether the text is a list or a matrix that names no variable, so that the first letter was supplied. */
  readonly isVariableSupplied: boolean;
  /** The range that the text states, as `fsolve(…, x = 0..2)` does. */
  readonly range?: RangeText;
  readonly notes: readonly Note[];
  /** One more note, which is due only if the letters cancel when the sides are multiplied out. */
  readonly ifVanishing?: Note;
}

export interface Reading {
  readonly variable: string;
  /** Expanded and not rescaled. */
  readonly coefficients: RationalPolynomial;
  readonly notes: readonly Note[];
  /** What was typed, where the polynomial came from a text. */
  readonly statement?: Statement;
}

/** The statement is well formed, but it is no polynomial over ℚ. */
export class NotPolynomialError extends InputError {
  constructor(
    readonly reason: 'irrational' | 'denominator' | 'inequality',
    message: string,
    span: Span,
  ) {
    super(message, span);
  }
}

/** A piece of the user's text for a message, shortened if it is long. */
export const quoted = (text: string): string =>
  `“${text.length > 32 ? `${text.slice(0, 14)}…${text.slice(-14)}` : text}”`;
