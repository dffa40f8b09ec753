// A route is one way to the real roots of one polynomial in one range. Every route has the same interface.
import type { Dyadic } from '../number/dyadic';
import type { Progress, Share } from '../progress';
import type { Evaluator, Values } from './evaluator';
import type { RealRoot } from './real-root';

export const ROOT_METHODS = ['auto', 'sturm', 'descartes'] as const;
export type RootMethod = (typeof ROOT_METHODS)[number];

/**
 * The ways to prove an answer, in the order in which they are listed:
 * - `vvpg`: sign changes of the exact Van Vleck–Pell–Gordon members;
 * - `sturm-signs`: sign changes of positive multiples of those members, or of enclosures of them;
 * - `subdivision`: tests on intervals, such as Descartes' rule;
 * - `division`: rational roots divided out.
 */
export const PROOFS = ['vvpg', 'sturm-signs', 'subdivision', 'division'] as const;
export type Proof = (typeof PROOFS)[number];

export interface RootCounts {
  readonly distinct: number;
  readonly withMultiplicity: number;
}

export interface IsolatedRoot<V extends Values = Evaluator> {
  /** It is marked as exact if it is rational. */
  readonly value: RealRoot<V>;
  readonly multiplicity: number;
}

/** A slow search whose guessing several processes can do at once. Nothing rests on the guesses. */
export interface SharedWork {
  /** Guesses one share of the roots. */
  guess(share: Share, progress: Progress): Dyadic[];
  /** Takes the guesses of all the shares. If they can be proved, the route need not search. */
  take(guesses: readonly Dyadic[], progress: Progress): void;
}

export interface Route {
  /** The ways that `count` and `isolate` have used so far. */
  readonly proof: readonly Proof[];
  /** Counts the roots in the range. */
  count(progress: Progress): RootCounts;
  /** Gives the roots in the range, in ascending order. */
  isolate(progress: Progress): IsolatedRoot[];
  /** Gives the part of its work that is worth sharing out, if there is one. Every process finds the same part. */
  sharedWork?(): SharedWork | undefined;
}
