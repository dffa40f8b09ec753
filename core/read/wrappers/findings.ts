import type { Span } from '../../errors';
import type { Context } from '../context';
import type { RangeText } from '../reading';

/** What the numbers of a list are. */
export type ListMeaning = 'descending' | 'ascending' | 'roots';

/** What a declaration says of some letters, such as `positive` or `integer`. */
export interface Assumption {
  readonly names: readonly string[];
  readonly claim: string;
  /** In the user's text. */
  readonly place: Span;
}

/** What the wrappers around a statement say about it. Each layer that is peeled may add to this. */
export interface Findings {
  /** The variable that a label, a function head or a call names. */
  variable?: string;
  /** Whether a label such as `f(x) =` was taken off. */
  isLabelled?: boolean;
  /** What a list means. With a `doubt` that is not certain, and the doubt is the note's message. */
  list?: { readonly meaning: ListMeaning; readonly doubt?: string };
  /** Whether a call such as `eig(…)` asks for the eigenvalues of a matrix. */
  wantsEigenvalues?: boolean;
  range?: RangeText;
  /** The letter that the range was stated for. */
  rangeLetter?: string;
  assumptions?: readonly Assumption[];
}

/** Takes one kind of wrapper off a stretch of the context's text. Gives what is inside, or null if there is none. */
export type Layer = (span: Span, context: Context, findings: Findings) => Span | null;
