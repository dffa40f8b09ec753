// What the tabs below the graph are sent. Formulas are LaTeX, and places count from 0.
import type { Stretch } from '../matrix/step';
import type { Abbreviated } from '../write/abbreviate';

/** The minor of the first `order` rows, in the first `order` − 1 columns and `column`, that gives one coefficient. */
export interface MinorView {
  readonly order: number;
  readonly column: number;
  readonly power: number;
  readonly degree: number;
  readonly variable: string;
  readonly formulas: readonly string[];
}

export interface StepView {
  readonly index: number;
  readonly count: number;
  readonly cells: readonly (readonly Abbreviated[])[];
  readonly active?: Stretch;
  readonly pivot?: readonly [row: number, column: number];
  readonly changed?: number;
  /** Where a row went, and where it came from. */
  readonly moved?: readonly [number, number];
  /** The row that is read as a polynomial. */
  readonly member?: number;
  readonly sentence: string;
  /** Whether the method is out of its depth here. */
  readonly isStop: boolean;
  readonly members: readonly string[];
  readonly minor?: MinorView;
}

/** A discriminant, a resultant, a gcd or a square-free decomposition. */
export interface Invariant {
  readonly label: string;
  readonly latex: string;
  /** In full, for copying. */
  readonly text: string;
}
