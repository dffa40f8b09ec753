// The graph in words.
import type { Coordinates, Landmark, LandmarkKind } from '../../core/plot/landmarks';
import type { Plot } from '../../core/plot/samples';
import { counted } from '../../core/write/counted';
import type { Result } from '../model/answer.svelte';
import { xLabel, xTitle } from '../ui/axes';
import { shortened } from '../ui/format';

/** The story names this many roots, and counts the rest. */
const TOLD = 12;
/** A longer run of digits in a label is shortened. */
const LABEL_DIGITS = 20;

const NAMES: Readonly<Record<LandmarkKind, string>> = {
  root: 'root',
  maximum: 'local maximum',
  minimum: 'local minimum',
  intercept: 'intercept',
  hole: 'hole',
};
const SIDES = ['below', 'on', 'above'];

const inSight = ({ roots, view }: Plot) => roots.filter(({ at }) => at >= view.min && at <= view.max);
const placeOf = (plot: Plot, t: number): string => xLabel(plot, Number(t.toPrecision(4)));

/** `(1, −4)`, or `≈ (1.4142, −4)` if either number is rounded. */
export function pointText({ x, y }: Coordinates): string {
  const pair = `(${x}, ${y})`;
  const text = pair.includes('≈') ? `≈ ${pair.replaceAll('≈', '')}` : pair;
  return shortened(text, LABEL_DIGITS);
}

/** What stands beside a landmark all the time. A root needs only its x. */
export function shortLabel({ kinds, coordinates }: Landmark): string | undefined {
  if (!coordinates) return undefined;
  return kinds[0] === 'root' ? shortened(coordinates.x.replace('≈', '≈ '), LABEL_DIGITS) : pointText(coordinates);
}

/** Such as `local maximum and intercept`. It is empty for a plain point. */
export function landmarkName({ kinds, at }: Landmark, { range }: Plot): string {
  const name = kinds.map((kind) => NAMES[kind]).join(' and ');
  const isOutside = at < range[0] || at > range[1];
  return kinds[0] === 'root' && isOutside ? `${name}, outside the range` : name;
}

export function plotName(plot: Plot): string {
  const from = placeOf(plot, plot.view.min);
  const to = placeOf(plot, plot.view.max);
  const measure = xTitle(plot) && ` (${xTitle(plot)})`;
  return `Plot from ${from} to ${to}${measure}, with ${counted(inSight(plot).length, 'root')}`;
}

export function plotStory(plot: Plot, { roots }: Result): string {
  const { values } = plot.heights;
  const shown = inSight(plot);
  const side = (height = 0) => SIDES[Math.sign(height) + 1];
  const meetings = shown.slice(0, TOLD).map(({ index, at }) => {
    const verb = roots[index]?.multiplicity % 2 === 0 ? 'touches' : 'crosses';
    return `${verb} it near ${placeOf(plot, at)}, `;
  });
  const more = shown.length > TOLD ? `meets it ${counted(shown.length - TOLD, 'more time')}, ` : '';
  return `The curve starts ${side(values[0])} the axis, ${meetings.join('')}${more}and ends ${side(values.at(-1))} it.`;
}
