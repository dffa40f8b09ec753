// The graph in words.
import type { Plot } from '../../core/plot/samples';
import { counted } from '../../core/write/counted';
import type { Result } from '../model/answer.svelte';
import { xLabel, xTitle } from '../ui/axes';

const TOLD = 12;

const inSight = ({ roots, view }: Plot) => roots.filter(({ at }) => at >= view.min && at <= view.max);
const placeOf = (plot: Plot, t: number): string => xLabel(plot, Number(t.toPrecision(4)));

export function plotName(plot: Plot): string {
  const [from, to] = [plot.view.min, plot.view.max].map((t) => placeOf(plot, t));
  return `Plot from ${from} to ${to}${xTitle(plot) && ` (${xTitle(plot)})`}, with ${counted(inSight(plot).length, 'root')}`;
}

export function plotStory(plot: Plot, { roots }: Result): string {
  const [{ values }, shown] = [plot.heights, inSight(plot)];
  const side = (height = 0) => (height > 0 ? 'above' : height < 0 ? 'below' : 'on');
  const meetings = shown
    .slice(0, TOLD)
    .map(
      ({ index, at }) =>
        `${roots[index]?.multiplicity % 2 === 0 ? 'touches' : 'crosses'} it near ${placeOf(plot, at)}, `,
    );
  const more = shown.length > TOLD ? `meets it ${counted(shown.length - TOLD, 'more time')}, ` : '';
  return `The curve starts ${side(values[0])} the axis, ${meetings.join('')}${more}and ends ${side(values.at(-1))} it.`;
}
