// What the engine reports. Every job ends with exactly one `done`, `failed` or `cancelled`.
import type { Span } from '../../errors';
import type { Branches } from '../../plot/family-branches';
import type { Residues } from '../../number/chinese-remainder';
import type { Dyadic } from '../../number/dyadic';
import type { Sign } from '../../number/integer';
import type { Marked } from '../../lesson/mark';
import type { PolynomialList } from '../../read/file/entry';
import type { Survey } from '../../read/file/list';
import type { Note, RangeText } from '../../read/reading';
import type { TracedPoint } from '../../plot/landmarks';
import type { Plot } from '../../plot/samples';
import type { Count } from '../../roots/solve';
import type { Abbreviated } from '../../write/abbreviate';
import type { Handout } from '../../write/handout';
import type { ComplexEvent } from './complex-views';
import type { RelationEvent } from './relation-views';
import type { Run } from './requests';
import type { BisectionView, FamilyView, Invariant, Overlay, SignsView, StepView, WorkingView } from './views';

export interface Echo {
  readonly variable: string;
  /** Of the polynomial that is solved; −1 where both sides are equal everywhere. */
  readonly degree: number;
  /** `p(x) = …`, shortened for the screen. */
  readonly latex: string;
  readonly notes: readonly Note[];
  /** The range in words, or null for the whole line. */
  readonly range: string | null;
  /** Whether the answer is a set: that of an inequality, or of an equation that holds everywhere. */
  readonly asksForSet: boolean;
  readonly hasDenominators: boolean;
}

/** The ends are equal for a rational root. */
export interface RootSummary {
  readonly lower: string;
  readonly upper: string;
  readonly multiplicity: number;
}

export interface RowSummary {
  readonly degree: number;
  /** At the range's two ends. */
  readonly signs: readonly [Sign, Sign];
}

export interface TableOutline {
  readonly variable: string;
  readonly degree: number;
  readonly ends: readonly [string, string];
  /** Whether a second polynomial stands in for p′. */
  readonly isPair: boolean;
  /** How often each end is a root. */
  readonly multiplicities: readonly [number, number];
  readonly open: readonly [boolean, boolean];
  readonly estimatedBytes: number;
  readonly state: 'building' | 'offered' | 'refused';
}

/** What a list shows beside one entry. `at` names the value of its parameter. */
export type RootCount =
  | { readonly distinct: number; readonly at?: string }
  | { readonly solution: string; readonly at?: string }
  | { readonly error: string };

/** One polynomial of a file, as it would be read. */
export type Preview = { readonly name: string } & (
  { readonly latex: string; readonly range?: RangeText } | { readonly error: string }
);

export type Ending =
  | { readonly kind: 'done' | 'cancelled' }
  | { readonly kind: 'failed'; readonly message: string; readonly span?: Span; readonly isFault?: boolean };

export type JobEvent =
  | Ending
  | ComplexEvent
  | RelationEvent
  | { readonly kind: 'progress'; readonly fraction: number }
  | { readonly kind: 'echo'; readonly echo: Echo }
  | { readonly kind: 'shareable' }
  | { readonly kind: 'guesses'; readonly guesses: readonly Dyadic[] }
  | { readonly kind: 'count'; readonly count: Count }
  | { readonly kind: 'roots'; readonly count: Count; readonly roots: readonly RootSummary[] }
  | { readonly kind: 'decimals'; readonly from: number; readonly decimals: readonly string[] }
  | { readonly kind: 'plot'; readonly plot: Plot }
  | { readonly kind: 'trace'; readonly point: TracedPoint }
  | { readonly kind: 'outline'; readonly outline: TableOutline }
  /** `widths` has, for each power, about how many characters its longest coefficient so far has. */
  | {
      readonly kind: 'rows';
      readonly from: number;
      readonly rows: readonly RowSummary[];
      readonly widths: readonly number[];
    }
  /** For each row that was asked for, the coefficients from the lowest power asked for. */
  | { readonly kind: 'cells'; readonly cells: readonly (readonly Abbreviated[])[] }
  | { readonly kind: 'working'; readonly view: WorkingView }
  | { readonly kind: 'step'; readonly view: StepView }
  | { readonly kind: 'signs'; readonly view: SignsView }
  | { readonly kind: 'overlay'; readonly overlay: Overlay }
  | { readonly kind: 'bisection'; readonly view: BisectionView }
  /** With the exercise as a question for the workspace. */
  | {
      readonly kind: 'marked';
      readonly marked: Marked;
      readonly text: string;
      readonly ends: readonly [string, string];
    }
  | { readonly kind: 'handout'; readonly handout: Handout }
  /** The text has two letters. With `latex` one of them is the parameter already, and without it that is an offer. */
  | {
      readonly kind: 'letters';
      readonly variable: string;
      readonly parameter: string;
      readonly latex?: string;
      /** The parameter's value as a fraction, if it can be read. For an irrational value it is a close one. */
      readonly value?: string;
      /** That value in words. */
      readonly valueText?: string;
    }
  | { readonly kind: 'family'; readonly family: FamilyView }
  | { readonly kind: 'branches'; readonly branches: Branches }
  | { readonly kind: 'run'; readonly run: Run }
  | {
      readonly kind: 'invariants';
      readonly items: readonly Invariant[];
      /** The label of the one that is too slow to be computed unasked. */
      readonly waiting?: string;
    }
  | { readonly kind: 'residues'; readonly residues: Residues }
  | { readonly kind: 'text'; readonly text: string }
  | { readonly kind: 'list'; readonly list: PolynomialList }
  | { readonly kind: 'survey'; readonly survey: Survey; readonly previews: readonly Preview[] }
  | { readonly kind: 'counts'; readonly from: number; readonly counts: readonly RootCount[] }
  /** The export holds values that a spreadsheet would change. */
  | { readonly kind: 'fragile' }
  | { readonly kind: 'saved'; readonly name: string };

/** Whether this is a job's last event. */
export const isEnding = (event: JobEvent): event is Ending =>
  event.kind === 'done' || event.kind === 'failed' || event.kind === 'cancelled';
