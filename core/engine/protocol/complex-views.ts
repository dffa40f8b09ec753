// What the window shows of the factors, the non-real roots and stability.
import type { Region } from '../../complex/stability/regions';
import type { Verdict } from '../../complex/stability/stability';
import type { Track } from '../../plot/gain-track';
import type { Block } from '../../write/handout';

/** A closed form for the eye, for a screen reader, and for the clipboard. */
export interface WrittenForm {
  readonly latex: string;
  readonly text: string;
  readonly exact: string;
}

export interface RootName {
  /** Null where there is none that is short enough for a line. */
  readonly form: WrittenForm | null;
  /** The minimal polynomial in LaTeX. */
  readonly minimal: string | null;
}

export interface FactorsView {
  /** The product in LaTeX, a factor at a time. Empty where it would only repeat the polynomial. */
  readonly parts: readonly string[];
  /** The whole product, unless it is huge. */
  readonly text: string | null;
  readonly remark: string | null;
  /** Whether more effort is to be had for a factor that may split further. */
  readonly canTryHarder: boolean;
  /** By the index of the root. Empty where no root has a name but its fraction. */
  readonly roots: readonly RootName[];
}

export interface PairRow {
  readonly re: string;
  readonly im: string;
  readonly multiplicity: number;
  readonly form: WrittenForm | null;
}

/** A root in doubles, for the picture. */
export interface PlanePoint {
  readonly x: number;
  readonly y: number;
  readonly multiplicity: number;
  /** The index of its pair, or null for a real root. */
  readonly pair: number | null;
}

export interface PlaneView {
  readonly variable: string;
  readonly pairs: readonly PairRow[];
  readonly points: readonly PlanePoint[];
  /** How many roots are too large for the picture. */
  readonly undrawn: number;
}

export interface RegionView {
  readonly verdict: Verdict;
  readonly reason: string;
  readonly counts: { readonly stable: number; readonly on: number; readonly unstable: number };
  readonly working: readonly Block[];
}

export type StabilityView = Readonly<Record<Region, RegionView>>;

export interface GainsView {
  readonly region: Region;
  /** Such as `stable for -6 < K < 60`. */
  readonly statement: string;
  readonly track: Track;
  readonly working: readonly Block[];
}

export type ComplexEvent =
  | { readonly kind: 'nonreal'; readonly count: number }
  | { readonly kind: 'factors'; readonly view: FactorsView }
  | { readonly kind: 'plane'; readonly view: PlaneView }
  | { readonly kind: 'stability'; readonly view: StabilityView }
  | { readonly kind: 'gains'; readonly view: GainsView }
  | { readonly kind: 'paths'; readonly paths: readonly (readonly { readonly x: number; readonly y: number }[])[] };
