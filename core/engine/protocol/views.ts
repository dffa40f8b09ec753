// What the tabs below the graph are sent. Formulas are LaTeX, and places count from 0.
import type { Working } from '../../lesson/working';
import type { Block } from '../../write/handout';
import type { Stretch } from '../../matrix/step';
import type { Abbreviated } from '../../write/abbreviate';
import type { Bounds } from '../../family/locate';
import type { Stop } from '../../plot/family-picture';
import type { Sign } from '../../number/integer';
import type { SignCell } from '../../plot/overlay';
import type { View } from '../../plot/view';
import type { BisectionPoint } from '../../write/bisection';

/** How the member in one row comes about. */
export interface WorkingView {
  readonly row: number;
  /** Its own working, and for a last member that is no constant, the division that leaves nothing. */
  readonly parts: readonly Working[];
  readonly otherForms: readonly Block[];
  /** Whether the Matrix tab has steps that lead to it. */
  readonly isInMatrix: boolean;
}

/** The minor of the first `order` rows, in the first `order` − 1 columns and `column`, that gives one coefficient. */
export interface MinorView {
  readonly order: number;
  readonly column: number;
  readonly power: number;
  readonly degree: number;
  readonly variable: string;
  /** From the determinant to the coefficient, by Pell and Gordon's formula. */
  readonly blocks: readonly Block[];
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

export interface SignsView {
  readonly variable: string;
  readonly formulas: readonly string[];
  /** In ascending order. */
  readonly columns: readonly {
    readonly text: string;
    readonly signs: readonly Sign[];
    readonly changes: number;
    /** How often the point is a root. */
    readonly multiplicity: number;
    readonly isProbe: boolean;
    /** The user's points that are this number. */
    readonly typed: readonly string[];
  }[];
  /** The open intervals where p > 0, and those where p < 0. */
  readonly positive: readonly (readonly [string, string])[];
  readonly negative: readonly (readonly [string, string])[];
}

export interface Overlay {
  readonly view: View;
  /** The signs across the view of the first members, from f₀ on, and how many members there are in all. */
  readonly strips: readonly (readonly SignCell[])[];
  readonly memberCount: number;
  readonly steps: readonly (readonly [at: number, changes: number])[];
}

export interface Interval {
  readonly lower: string;
  readonly upper: string;
}

/** Places are shares of the number line's width. */
export interface BisectionView {
  readonly index: number;
  readonly count: number;
  readonly sentence: string;
  readonly branches: readonly {
    readonly from: number;
    readonly to: number;
    readonly depth: number;
    readonly roots: number;
    readonly text: string;
    readonly isNew: boolean;
    readonly isSplit: boolean;
  }[];
  /** The ends of this step's interval, with its cuts between them. */
  readonly points: readonly (BisectionPoint & { readonly at: number; readonly exact: string })[];
  /** The cuts so far that were roots. */
  readonly hits: readonly { readonly at: number; readonly text: string }[];
  /** At the last step, the interval that was found for each root, as exact fractions. Equal ends are a root. */
  readonly found: readonly Interval[];
  /** Whether the number line shows only a part of the first interval. */
  readonly isZoomed: boolean;
  /** What the graph shows meanwhile. */
  readonly frame: View;
}

export interface FamilyView {
  readonly variable: string;
  readonly parameter: string;
  /** The range in which the roots are counted, or null for the whole line. */
  readonly range: string | null;
  readonly statement: string;
  /** The polynomial whose real roots are the critical values, as LaTeX if it fits on a line. */
  readonly boundary: { readonly degree: number; readonly latex: string | null };
  /** Stretches and critical values in turn, each with a value to go to unless it is irrational. */
  readonly rows: readonly {
    readonly condition: string;
    readonly count: number | null;
    readonly isUndefined: boolean;
    readonly value: string | null;
  }[];
  /** The stretch of the parameter that the slider and the chart cover, and its origin as a decimal. */
  readonly view: View;
  readonly origin: string;
  readonly critical: readonly (Bounds & { readonly at: number; readonly label: string })[];
  readonly counts: readonly number[];
  readonly stops: readonly Stop[];
  readonly members: readonly string[];
}
