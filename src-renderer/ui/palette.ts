// The theme's colours and sizes, for what is drawn on a canvas.
import { MediaQuery } from 'svelte/reactivity';

export const FONT = '"Inter Variable", system-ui, sans-serif';

const COLOURS = [
  'page',
  'text',
  'grid',
  'muted',
  'faint',
  'curve',
  'band',
  'band-edge',
  'root',
  'outside',
  'focus',
  'positive',
  'negative',
] as const;

/** Series differ in their dashes as well as in colour. */
export const DASHES = [[], [7, 4], [2, 3], [10, 3, 2, 3], [4, 4], [12, 5], [1, 5], [6, 2]];

/** The theme has this many colours for series. Further series take them again. */
const SERIES_COLOURS = 6;

const seriesName = (index: number): string => `series-${index % SERIES_COLOURS}`;

/** The colour of a series, for a style or an SVG attribute. */
export const seriesColour = (index: number): string => `var(--${seriesName(index)})`;

type Colours = Record<(typeof COLOURS)[number], string>;
export type Palette = Colours & { series: string[]; scale: number };

const isDark = new MediaQuery('prefers-color-scheme: dark');

/** An effect that calls this runs again when the theme changes. */
export function currentPalette(scale: number): Palette {
  void isDark.current;
  const style = getComputedStyle(document.documentElement);
  const read = (name: string) => style.getPropertyValue(`--${name}`).trim();
  const named = Object.fromEntries(COLOURS.map((name) => [name, read(name)])) as Colours;
  return { ...named, series: DASHES.map((_, i) => read(seriesName(i))), scale };
}

export const fontOf = ({ scale }: Palette, size = 12, weight = 600): string => `${weight} ${size * scale}px ${FONT}`;
