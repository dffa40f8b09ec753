// The theme's colours and sizes, for what is drawn on a canvas.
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
] as const;

/** Series differ in their dashes as well as in colour. */
export const DASHES = [[], [7, 4], [2, 3], [10, 3, 2, 3], [4, 4], [12, 5], [1, 5], [6, 2]];

export type Palette = Record<(typeof COLOURS)[number], string> & { series: string[]; scale: number };

export function readPalette(scale: number): Palette {
  const style = getComputedStyle(document.documentElement);
  const read = (name: string) => style.getPropertyValue(`--${name}`).trim();
  const named = Object.fromEntries(COLOURS.map((name) => [name, read(name)])) as Record<
    (typeof COLOURS)[number],
    string
  >;
  return { ...named, series: DASHES.map((_, i) => read(`series-${i % 6}`)), scale };
}

export const fontOf = ({ scale }: Palette, size = 12, weight = 600): string => `${weight} ${size * scale}px ${FONT}`;
