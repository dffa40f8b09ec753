// The slider's track: the number of real roots on each stretch, or where the system is stable.
import type { FamilyView } from '../../core/engine/protocol/views';
import type { Track } from '../../core/plot/gain-track';
import { seriesColour } from '../ui/palette';

export interface SliderTrack extends Pick<FamilyView, 'view' | 'stops'> {
  /** Where one stretch ends and the next begins. */
  readonly limits: readonly number[];
  readonly stretches: readonly { readonly label: string; readonly colour: string }[];
}

const STABLE = { label: 'stable', colour: seriesColour(2) };
const UNSTABLE = { label: 'not stable', colour: 'var(--faint)' };

export function trackOfCounts({ view, stops, critical, counts }: FamilyView): SliderTrack {
  const distinct = [...new Set(counts)].sort((a, b) => a - b);
  const stretches = counts.map((count) => ({
    label: String(count),
    colour: seriesColour(distinct.indexOf(count)),
  }));
  return { view, stops, limits: critical.map(({ at }) => at), stretches };
}

export function trackOfGains({ view, stops, limits, isStable }: Track): SliderTrack {
  return { view, stops, limits, stretches: isStable.map((holds) => (holds ? STABLE : UNSTABLE)) };
}
