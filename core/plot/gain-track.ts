// The slider's track while it shows where a system is stable.
import { endsOf, sampleBetween, type StableValues } from '../family/stability/stable-values';
import type { Root } from '../roots/solve';
import { frameCases, stopsOf, type Stop } from './family-picture';
import { placer, type View } from './view';

export interface Track {
  readonly view: View;
  readonly stops: readonly Stop[];
  /** The places of the limits of stability, in the view's coordinate. */
  readonly limits: readonly number[];
  /** For each stretch, from the one below all limits. */
  readonly isStable: readonly boolean[];
}

/** Says what to type for a limit of stability, if anything can be. */
interface Named {
  labelOf(end: Root): { readonly typed: string | null };
}

/** A track that takes in every limit of stability, with room on both sides. */
export function trackOf({ intervals, labelOf }: StableValues & Named): Track {
  const critical = endsOf(intervals);
  const lowerEnds: (Root | null)[] = [null, ...critical];
  const samples = lowerEnds.map((_, i) => sampleBetween(critical[i - 1], critical[i]));
  const view = frameCases({ critical, samples });
  const texts = critical.map((end) => labelOf(end).typed);
  const place = placer(view);
  const startsAt = (end: Root | null) => intervals.some(({ lower, upper }) => lower === end && (!end || upper !== end));
  return {
    view,
    stops: stopsOf({ critical, samples }, texts, view),
    limits: critical.map(({ value }) => place(value.estimate)),
    isStable: lowerEnds.map(startsAt),
  };
}
