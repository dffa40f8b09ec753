// How the window is laid out at each size.

export interface Size {
  readonly width: number;
  readonly height: number;
}

/**
 * - `full`: the graph and the roots side by side, over the tabs.
 * - `short`: the graph over the roots, beside the tabs. For a zoomed laptop, a phone on its side, and a presentation.
 * - `narrow`: one column that scrolls, for a phone.
 */
export type Layout = 'full' | 'short' | 'narrow';

const NARROWER_THAN = 720;
const SHORTER_THAN = 600;
/** A presentation is this window, enlarged to fill the screen. */
const PRESENTATION: Size = { width: 880, height: 495 };
/** A window larger than this is enlarged a little, so that its parts do not drift apart. */
const ROOMY: Size = { width: 1600, height: 800 };
const MOST_ROOMY_SCALE = 1.25;

/** How much larger everything is drawn, in steps of a twentieth. */
export function scaleFor({ width, height }: Size, isPresenting: boolean): number {
  const design = isPresenting ? PRESENTATION : ROOMY;
  const fit = Math.floor(20 * Math.min(width / design.width, height / design.height)) / 20;
  return Math.max(1, isPresenting ? fit : Math.min(MOST_ROOMY_SCALE, fit));
}

export function layoutFor({ width, height }: Size, isPresenting: boolean): Layout {
  if (width < NARROWER_THAN) return 'narrow';
  return isPresenting || height < SHORTER_THAN ? 'short' : 'full';
}
