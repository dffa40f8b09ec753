// An elimination yields its steps as data. The window shows them, and everything else runs past them to the result.
import type { Sign } from '../number/integer';
import type { Over } from '../polynomial/ring';
import type { Rows } from './matrix';

/** The rows from the first up to, but not including, the second. All places count from 0. */
export type Stretch = readonly [from: number, to: number];

/** The numbers that go into the formula of Pell and Gordon; `sequence/pell-gordon.ts` has it. */
export interface SignWorking {
  /** pₜ: how far the degree falls from each member to the next. */
  readonly drops: readonly number[];
  /** eₜ: the power of each leading coefficient. */
  readonly exponents: readonly number[];
  /** The signs of ρₜ, the leading coefficients from that of f₁ on. */
  readonly leadingSigns: readonly Sign[];
  readonly u: number;
  readonly v: number;
  readonly sign: Sign;
}

/** How the minors of the first `order` rows of sylvester2 give member `index`. */
export interface Minors<T> {
  readonly index: number;
  readonly order: number;
  readonly member: Over<T>;
  readonly working: SignWorking;
}

/** Why a row, or a multiple of it, is a member. */
export type Reason<T> =
  /** It is the next row of a lower degree, at its place or `saved` before a pivot moves it. */
  | { readonly rule: 'row' | 'saved' }
  /** It is scaled, `from` this first entry, to the size and sign of the minors. */
  | { readonly rule: 'scale'; readonly from: T; readonly minors: Minors<T> }
  /** Van Vleck's sign rule, with the number of negative entries on the diagonal above it. */
  | { readonly rule: 'diagonal'; readonly negatives: number }
  /** It is an even row whose entries are the minors already. */
  | { readonly rule: 'minors' }
  /** It is the subresultant Sₖ up to the sign (−1)^(sigma + swaps). */
  | { readonly rule: 'sigma'; readonly k: number; readonly sigma: number; readonly swaps: number };

export type Action<T> =
  | { readonly kind: 'start' }
  /** The active rows are laid out from the two members before member `index`, below `redundant` rows for a gap. */
  | { readonly kind: 'window'; readonly index: number; readonly redundant: number }
  /** The last two active rows repeat the two above them, one column to the right. */
  | { readonly kind: 'repeat' }
  | { readonly kind: 'swap'; readonly upper: number; readonly lower: number }
  | { readonly kind: 'bubble'; readonly from: number; readonly to: number }
  /** target ← pivot · target − entry · source */
  | {
      readonly kind: 'eliminate';
      readonly source: number;
      readonly target: number;
      readonly pivot: T;
      readonly entry: T;
    }
  /** Every row below ← (pivot · row − entry · pivot's row) / divisor */
  | { readonly kind: 'dodgson'; readonly row: number; readonly pivot: T; readonly divisor: T }
  /** The three operations of the recursive method, on the active rows. */
  | { readonly kind: 'cramer' | 'merge'; readonly minor: T; readonly divisor: T }
  | { readonly kind: 'clear'; readonly by: Stretch; readonly minor: T; readonly divisor: T }
  /** A row is divided by its content. */
  | { readonly kind: 'content'; readonly row: number; readonly content: T }
  /** A row is divided by the diagonal entry of row `source`. */
  | { readonly kind: 'divide'; readonly row: number; readonly source: number; readonly divisor: T }
  | { readonly kind: 'negate'; readonly row: number }
  | ({ readonly kind: 'minors' } & Minors<T>)
  | {
      readonly kind: 'member';
      readonly row: number;
      readonly index: number;
      readonly member: Over<T>;
      readonly by: Reason<T>;
    }
  | { readonly kind: 'remainder' | 'gcd'; readonly row: number; readonly member: Over<T> }
  /** A row has vanished, which ends the sequence. */
  | { readonly kind: 'zero' }
  | { readonly kind: 'resultant'; readonly determinant: T; readonly resultant: T };

export interface Step<T> {
  /** As they stand after the action. */
  readonly rows: Rows<T>;
  readonly action: Action<T>;
  readonly active?: Stretch;
}

/** Runs a generator to its end, shows `visit` all that it yields, and gives what it returns. */
export function finish<S, R>(steps: Generator<S, R>, visit?: (step: S) => void): R {
  for (;;) {
    const next = steps.next();
    if (next.done) return next.value;
    visit?.(next.value);
  }
}

/** Yields the members that these steps find, in order. */
export function* membersOf<T>(steps: Iterable<Step<T>>): Generator<Over<T>, void> {
  for (const { action } of steps) {
    if (action.kind === 'member') yield action.member;
  }
}
