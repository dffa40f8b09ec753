// Stability in words.
import type { Region } from '../complex/stability/regions';
import { verdictOf } from '../complex/stability/stability';
import type { Sides } from '../complex/stability/half-plane';
import { counted } from './counted';
import { REGION_WORDS, VERDICT_WORDS } from './stability-words';

const rootsLie = (count: number): string => `${counted(count, 'root')} ${count === 1 ? 'lies' : 'lie'}`;

/** The sentence that gives the reason for a verdict. */
export function reasonFor(sides: Sides, region: Region): string {
  const { boundary, stableSide, unstableSide } = REGION_WORDS[region];
  if (sides.unstable > 0) return `${rootsLie(sides.unstable)} ${unstableSide} ${boundary}.`;
  if (sides.isRepeatedOn) return `A repeated root lies on ${boundary}.`;
  if (sides.on > 0) return `${rootsLie(sides.on)} on ${boundary}, not repeated, and none ${unstableSide} it.`;
  return sides.stable > 0 ? `Every root lies ${stableSide} ${boundary}.` : 'There is no root.';
}

/** `Continuous time: stable. Every root lies left of the imaginary axis.` */
export const verdictLine = (sides: Sides, region: Region): string =>
  `${REGION_WORDS[region].time}: ${VERDICT_WORDS[verdictOf(sides)]}. ${reasonFor(sides, region)}`;

/** `3 left of the imaginary axis, 0 on it, 0 right of it`. */
export function sidesLine({ stable, on, unstable }: Sides, region: Region): string {
  const { boundary, stableSide, unstableSide } = REGION_WORDS[region];
  return `${stable} ${stableSide} ${boundary}, ${on} on it, ${unstable} ${unstableSide} it`;
}
