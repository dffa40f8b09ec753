// The names of the two kinds of system and of the verdicts.
import type { Region } from '../complex/stability/regions';

interface RegionWords {
  readonly time: string;
  readonly boundary: string;
  readonly stableSide: string;
  readonly unstableSide: string;
}

export const REGION_WORDS: Readonly<Record<Region, RegionWords>> = {
  halfPlane: {
    time: 'Continuous time',
    boundary: 'the imaginary axis',
    stableSide: 'left of',
    unstableSide: 'right of',
  },
  unitCircle: { time: 'Discrete time', boundary: 'the unit circle', stableSide: 'inside', unstableSide: 'outside' },
};

export const VERDICT_WORDS = { stable: 'stable', marginal: 'marginally stable', unstable: 'unstable' } as const;
