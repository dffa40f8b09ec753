// A page to hand out, as data. The window typesets it for PDF, and `handout-latex.ts` writes it as LaTeX.
// In a text, a label or a table's cell, LaTeX stands between dollar signs.

/** One line of a long division. */
export interface DivisionLine {
  readonly label: string;
  /** A term for each power, in LaTeX, from the highest power down. */
  readonly cells: readonly string[];
  /** Whether a rule below it shows that it is subtracted. */
  readonly isRuled: boolean;
}

/** As shares of a picture's width and height, from its lower left corner. */
export interface Point {
  readonly x: number;
  readonly y: number;
}

/** A place along an axis, as a share of its length, with what is written there. */
export interface Mark {
  readonly at: number;
  readonly latex: string;
}

/** A root's name stands in the corner beside its dot that the curve leaves free. It is empty where there is no room. */
export interface RootMark extends Mark {
  readonly isLeft: boolean;
  readonly isAbove: boolean;
}

export interface Axis {
  /** In LaTeX. */
  readonly label: string;
  readonly ticks: readonly Mark[];
}

export interface Graph {
  readonly kind: 'graph';
  readonly curves: readonly (readonly Point[])[];
  /** The height of the line on which the roots lie. */
  readonly axis: number;
  readonly roots: readonly RootMark[];
  /** Points that are left out: of the curve, or at an open end of the solution. */
  readonly holes: readonly Point[];
  /** The stretches of the axis that solve an inequality. */
  readonly spans: readonly { readonly from: number; readonly to: number }[];
  /** Where a dashed line stands: at a pole, or at an end of the range. */
  readonly dashed: readonly number[];
  readonly across: Axis;
  readonly up: Axis;
}

/** The size of a graph's frame on the page, in points. */
export const GRAPH_WIDTH = 360;
export const GRAPH_HEIGHT = 150;

/** In print, a number with more digits than this may break across lines, and a fraction with one is written with a slash. */
export const LINE_DIGITS = 64;

export type Block =
  | { readonly kind: 'text' | 'formula'; readonly text: string }
  /** The first row is the head. A `foot` is ruled off from the rest. */
  | { readonly kind: 'table'; readonly rows: readonly (readonly string[])[]; readonly foot?: readonly string[] }
  | { readonly kind: 'division'; readonly lines: readonly DivisionLine[] }
  | Graph
  /** Space to write in. */
  | { readonly kind: 'room'; readonly centimetres: number };

export interface Section {
  readonly heading: string;
  readonly blocks: readonly Block[];
}

export interface Handout {
  readonly title: string;
  readonly intro: readonly string[];
  readonly sections: readonly Section[];
  /** Whether each section should stay on one page. */
  readonly keepsSections: boolean;
  /** Whether it starts with lines for a name and a date. */
  readonly isForm?: boolean;
}
