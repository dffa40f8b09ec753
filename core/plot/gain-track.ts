// The slider's track while it shows where a system is stable.
import { sampleBetween } from '../family/sample';
import { endsOf, type StableValues } from '../family/stability/stable-values';
import { exactText } from '../number/decimal';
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

/** A track that takes in every limit of stability, with room on both sides. */
export function trackOf({ intervals }: StableValues): Track {
  const critical = endsOf(intervals);
  const lowerEnds: (Root | null)[] = [null, ...critical];
  const samples = lowerEnds.map((_, i) => sampleBetween(critical[i - 1], critical[i]));
  const view = frameCases({ critical, samples });
  // The Complex tab needs rational coefficients, so a drag must not come to rest on an irrational limit.
  const texts = critical.map(({ value }) => value.exact && exactText(value.exact));
  const place = placer(view);
  // A lone stable value has the same root at both ends, and starts no stretch.
  const stretches = intervals.filter(({ lower, upper }) => lower === null || lower !== upper);
  const startsAt = (end: Root | null) => stretches.some(({ lower }) => lower === end);
  return {
    view,
    stops: stopsOf({ critical, samples }, texts, view),
    limits: critical.map(({ value }) => place(value.estimate)),
    isStable: lowerEnds.map(startsAt),
  };
}
