// An elimination yields its steps as data. The window shows them, and everything else runs past them to the result.
import type { Sign } from '../number/integer';
import type { Over } from '../polynomial/ring';
import type { Rows } from './matrix';

/** The rows from the first up to, but not including, the second. All places count from 0. */
export type Stretch = readonly [from: number, to: number];

/** The numbers that go into the formula of Pell and Gordon; `sequence/pell-gordon.ts` has it. */
export interface SignWorking {
  readonly drops: readonly number[];
  readonly exponents: readonly number[];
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

export type Action<T> =
  | { readonly kind: 'start' }
  /** The active rows are laid out from two members. */
  | { readonly kind: 'window'; readonly index: number; readonly redundant: number }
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
  | { readonly kind: 'content'; readonly row: number; readonly content: T }
  | { readonly kind: 'negate'; readonly row: number }
  | ({ readonly kind: 'minors' } & Minors<T>)
  | {
      readonly kind: 'member';
      readonly row: number;
      readonly index: number;
      readonly member: Over<T>;
      /** Why the member is not just the row. */
      readonly by:
        | { readonly rule: 'row' | 'saved' }
        | { readonly rule: 'scale'; readonly from: T; readonly minors: Minors<T> }
        | { readonly rule: 'diagonal'; readonly negatives: number }
        | { readonly rule: 'sigma'; readonly k: number; readonly sigma: number; readonly swaps: number };
    }
  | { readonly kind: 'remainder' | 'gcd'; readonly row: number; readonly member: Over<T> }
  | { readonly kind: 'zero' }
  | { readonly kind: 'resultant'; readonly determinant: T; readonly resultant: T };

export interface Step<T> {
  /** As they stand after the action. */
  readonly rows: Rows<T>;
  readonly action: Action<T>;
  readonly active?: Stretch;
}

/** Runs a generator to its end, and gives what it returns. */
export function finish<S, R>(steps: Generator<S, R>, visit?: (step: S) => void): R {
  for (;;) {
    const next = steps.next();
    if (next.done) return next.value;
    visit?.(next.value);
  }
}

export function* membersOf<T>(steps: Iterable<Step<T>>): Generator<Over<T>, void> {
  for (const { action } of steps) if (action.kind === 'member') yield action.member;
}
