// The values of a parameter at which every root is strictly inside a region. Roots move continuously, so stability can
// change only where one meets the boundary or leaves through infinity. On the imaginary axis, that is where the constant
// term, Hurwitz's determinant Δₙ₋₁ or the leading coefficient is zero.
import type { Region } from '../../complex/stability/regions';
import { mapCircleToAxis } from '../../complex/stability/unit-circle';
import { sign, type Sign } from '../../number/integer';
import { multiplyAll } from '../../polynomial/multiply';
import { degree, leading, scaledValue, trim, type Polynomial } from '../../polynomial/polynomial';
import type { Bivariate } from '../../polynomial/ring';
import { stretch, unwatched, type Progress } from '../../progress';
import { REAL_LINE } from '../../roots/range';
import { findRoots, type Root } from '../../roots/solve';
import { sampleBetween } from '../sample';
import { signAtRoot, truncatedAt } from '../sign-at-root';
import { hurwitzDeterminants } from './hurwitz';

/** What decides stability while the degree stays the same. */
export interface Conditions {
  /** The polynomial whose roots must be left of the axis: the family itself, or its image for the unit circle. */
  readonly tested: Bivariate;
  /** Δ₁ … Δₙ₋₁. Null where one of them, the constant term or the leading coefficient is zero for every value. */
  readonly determinants: readonly Polynomial[] | null;
}

/** A null end is infinite, and open. A lone value has the same root at both ends. */
export interface StableInterval {
  readonly lower: Root | null;
  readonly upper: Root | null;
  readonly lowerOpen: boolean;
  readonly upperOpen: boolean;
}

export interface StableValues {
  /** Maximal and ascending. */
  readonly intervals: readonly StableInterval[];
  readonly conditions: Conditions;
}

/** The map is linear, so it is applied to each power of the parameter. A zero leading coefficient is kept. */
function mappedToAxis(p: Bivariate): Bivariate {
  const powers = Math.max(...p.map((c) => c.length));
  const images = Array.from({ length: powers }, (_, j) => mapCircleToAxis(p.map((c) => c[j] ?? 0n)));
  return p.map((_, k) => trim(images.map((image) => image[k])));
}

function conditionsOf(p: Bivariate, region: Region, progress: Progress): Conditions {
  const tested = region === 'halfPlane' ? p : mappedToAxis(p);
  const hasFixedRoot = tested[0].length === 0 || leading(tested).length === 0;
  return { tested, determinants: hasFixedRoot ? null : hurwitzDeterminants(tested, progress) };
}

/** Hurwitz's criterion, given the sign of any polynomial at one value of the parameter. */
function areMet({ tested, determinants }: Conditions, signOf: (h: Polynomial) => Sign): boolean {
  const lead = signOf(leading(tested));
  if (!determinants || lead === 0 || signOf(tested[0]) !== lead) return false;
  return determinants.every((determinant, i) => signOf(determinant) === lead ** (i + 1));
}

/** The finite ends, ascending and each once. */
export function endsOf(intervals: readonly StableInterval[]): Root[] {
  const ends = intervals.flatMap(({ lower, upper }) => [lower, upper]);
  return [...new Set(ends)].filter((end) => end !== null);
}

/** Joins neighbours into maximal intervals. */
function joined(pieces: readonly StableInterval[]): StableInterval[] {
  const intervals: StableInterval[] = [];
  for (const piece of pieces) {
    const last = intervals.at(-1);
    const touches = last && last.upper === piece.lower && !(last.upperOpen && piece.lowerOpen);
    if (touches) intervals[intervals.length - 1] = { ...last, upper: piece.upper, upperOpen: piece.upperOpen };
    else intervals.push(piece);
  }
  return intervals;
}

/**
 * The stable values of the family p ≠ 0. Where its leading terms vanish, the roots of what is left decide; a constant
 * has none and is stable, and the zero polynomial is not.
 */
export function findStableValues(p: Bivariate, region: Region, progress: Progress = unwatched): StableValues {
  const conditions = conditionsOf(p, region, stretch(progress, 0, 0.7));
  const { tested, determinants } = conditions;
  const onBoundary = determinants ? [leading(tested), tested[0], ...determinants.slice(-1)] : [];
  const boundary = multiplyAll([leading(p), ...onBoundary]);
  const { roots } = findRoots(boundary, REAL_LINE, 'auto', stretch(progress, 0.7, 0.9));

  /** With its full degree, the family has a root on the boundary or a mirrored pair at a critical value. */
  function isStableAt({ value }: Root): boolean {
    const rest = truncatedAt(p, value);
    if (rest.length === 0 || degree(rest) === degree(p)) return false;
    return areMet(conditionsOf(rest, region, unwatched), (h) => signAtRoot(h, value));
  }

  const pieces: StableInterval[] = [];
  for (let i = 0; i <= roots.length; i++) {
    progress(0.9 + (0.1 * i) / (roots.length + 1));
    const sample = sampleBetween(roots[i - 1], roots[i]);
    const upper = roots.at(i) ?? null;
    if (areMet(conditions, (h) => sign(scaledValue(h, sample)))) {
      pieces.push({ lower: roots[i - 1] ?? null, upper, lowerOpen: true, upperOpen: true });
    }
    if (upper && isStableAt(upper)) pieces.push({ lower: upper, upper, lowerOpen: false, upperOpen: false });
  }
  return { intervals: joined(pieces), conditions };
}
