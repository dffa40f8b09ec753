// Stability in tables.
import { REGIONS } from '../complex/stability/regions';
import { verdictOf, type Stability } from '../complex/stability/stability';
import { definitionCell, type Named } from './answer-list';
import { forValue } from './range-cells';
import { REGION_WORDS, VERDICT_WORDS } from './stability-words';
import { reasonFor } from './stability';
import type { Cell, Column, Table } from './table';

/** A row for continuous time and one for discrete time. `at` is the value that was put in for a parameter. */
export function stabilityTable(stability: Stability, polynomial: Named, at?: string): Table {
  return {
    title: `Stability${forValue(at)}`,
    captions: [definitionCell(polynomial)],
    isAscii: !at,
    columns: [
      { heading: 'system', share: 0.2 },
      { heading: 'boundary', share: 0.22 },
      { heading: 'left or inside', share: 0.12 },
      { heading: 'on', share: 0.08 },
      { heading: 'right or outside', share: 0.14 },
      { heading: 'verdict', share: 0.24 },
      { heading: 'reason' },
    ],
    rows: REGIONS.map((region) => {
      const sides = stability[region];
      const { time, boundary } = REGION_WORDS[region];
      const verdict = VERDICT_WORDS[verdictOf(sides)] + forValue(at);
      return [time, boundary, sides.stable, sides.on, sides.unstable, verdict, reasonFor(sides, region)];
    }),
  };
}

/** The columns of a list's stability. */
export const STABILITY_COLUMNS: readonly Column[] = [
  { heading: 'continuous time', share: 0.14 },
  { heading: 'left' },
  { heading: 'on the axis' },
  { heading: 'right', share: 0.1 },
  { heading: 'discrete time', share: 0.14 },
  { heading: 'inside' },
  { heading: 'on the circle' },
  { heading: 'outside', share: 0.12 },
];

/** One polynomial's cells under `STABILITY_COLUMNS`. */
export const stabilityCells = (stability: Stability): Cell[] =>
  REGIONS.flatMap((region) => {
    const sides = stability[region];
    return [VERDICT_WORDS[verdictOf(sides)], sides.stable, sides.on, sides.unstable];
  });
