// What a question with an inequality or a denominator adds to the answer.
import type { SignChart } from '../../analysis/sign-chart';

/** A solution set in words. */
export interface SetView {
  /** Such as `−1 < x < 0 or x > 1`, or how many intervals there are if that would be too long for a headline. */
  readonly headline: string;
  /** The decimals of the ends in the headline that have only a name. */
  readonly names: string;
}

export type RelationEvent =
  | { readonly kind: 'set'; readonly set: SetView }
  /** Which polynomial was solved and which values are excluded, with LaTeX between dollar signs. */
  | { readonly kind: 'clearing'; readonly sentence: string }
  /** With the whole solution, however long it is. */
  | { readonly kind: 'chart'; readonly chart: SignChart; readonly solution: string };
