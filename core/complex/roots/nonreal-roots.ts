// The roots that are not real, each in a disc of its own. The count of real roots says how many lie above the axis.
// If that many disjoint discs up there each hold a root, then each holds exactly one, and there is no other.
import { InputError } from '../../errors';
import { decimalText, roundToDigits } from '../../number/decimal';
import * as D from '../../number/dyadic';
import { commonFactor } from '../../polynomial/gcd';
import { degree, type Polynomial } from '../../polynomial/polynomial';
import { squareFreeFactors } from '../../polynomial/square-free';
import { unwatched, type Progress } from '../../progress';
import { REAL_LINE } from '../../roots/range';
import { countRoots, findRoots } from '../../roots/solve';
import { alongImaginaryAxis } from '../imaginary-axis';
import { MOST_COMPLEX_DEGREE, pastLimit } from '../limits';
import { AberthSearch, type Approximation, type Disc } from './aberth';
import { imaginaryPart, realPart, subtract } from './point';

/** A pair of conjugate roots, by the one above the real axis. */
export interface NonrealPair {
  /** Each part is within one unit of its own last digit. The real part is `0` only where it is exactly zero. */
  readonly re: string;
  readonly im: string;
  readonly multiplicity: number;
  /** It holds this root and no other. */
  readonly disc: Disc;
}

/** Bits past the digits asked for, which make it rare for the last digit to be rounded the wrong way. */
const GUARD_BITS = 12;

/** One square-free factor. */
interface Part {
  readonly search: AberthSearch;
  readonly multiplicity: number;
  /** How many of its roots lie on the upper half of the imaginary axis. */
  readonly onAxis: number;
}

interface Target {
  readonly part: Part;
  readonly approximation: Approximation;
  /** How many bits of each part of the root are wanted. */
  bits: number;
}

interface Enclosed {
  readonly target: Target;
  readonly disc: Disc;
}

function partOf(factor: Polynomial, multiplicity: number): Part | null {
  const f = factor[0] === 0n ? factor.slice(1) : factor;
  const { roots } = findRoots(f, REAL_LINE, 'auto');
  if (roots.length === degree(f)) return null;
  const { real, imaginary } = alongImaginaryAxis(f);
  const onAxis = countRoots(commonFactor(real, imaginary).gcd, REAL_LINE, 'auto').distinct / 2;
  const realRoots = roots.map(({ value }) => value);
  return { search: new AberthSearch(f, realRoots), multiplicity, onAxis };
}

/** True for every disc that meets the imaginary axis, and for none that is a diameter away from it. */
const isNearAxis = ({ centre, radius }: Disc): boolean => D.magnitude(realPart(centre)) <= radius + 1;

/** The target's disc, once that is small against the imaginary part, and against the real part unless it may be 0. */
function enclosed(target: Target): Enclosed | null {
  const { disc } = target.approximation;
  if (!disc) return null;
  const isSmallAgainst = (part: D.Dyadic) => disc.radius < D.magnitude(part) - target.bits;
  const hasRealPart = isNearAxis(disc) || isSmallAgainst(realPart(disc.centre));
  return hasRealPart && isSmallAgainst(imaginaryPart(disc.centre)) ? { target, disc } : null;
}

/** False is a proof that two discs are disjoint. */
function mayMeet(a: Disc, b: Disc): boolean {
  const gap = subtract(a.centre, b.centre);
  const reach = Math.max(a.radius, b.radius) + 2;
  return D.magnitude(realPart(gap)) <= reach && D.magnitude(imaginaryPart(gap)) <= reach;
}

/** The targets whose discs are not yet apart, or not yet clear of the imaginary axis. */
function undecided(all: readonly Enclosed[], parts: readonly Part[]): Set<Target> {
  const targets = new Set<Target>();
  all.forEach((first, i) => {
    for (const second of all.slice(i + 1)) {
      if (mayMeet(first.disc, second.disc)) targets.add(first.target).add(second.target);
    }
  });
  // Each root on the axis has its disc near it. Once there are no more such discs than roots, they are those roots.
  for (const part of parts) {
    const near = all.filter(({ target, disc }) => target.part === part && isNearAxis(disc));
    if (near.length > part.onAxis) for (const { target } of near) targets.add(target);
  }
  return targets;
}

function encloseAll(targets: readonly Target[], progress: Progress): Enclosed[] {
  let open = targets.filter((target) => !enclosed(target));
  while (open.length > 0) {
    for (const { part, approximation } of open) {
      progress(1 - open.length / targets.length);
      part.search.step(approximation);
    }
    open = open.filter((target) => !enclosed(target));
  }
  return targets.flatMap((target) => enclosed(target) ?? []);
}

function decimalOf(x: D.Dyadic, digits: number): string {
  const rounded = roundToDigits(D.toRational(x), digits);
  return decimalText({ ...rounded, digits: rounded.digits.padEnd(digits, '0'), exact: false });
}

function pairOf({ target, disc }: Enclosed, digits: number): NonrealPair {
  const re = isNearAxis(disc) ? '0' : decimalOf(realPart(disc.centre), digits);
  return { re, im: decimalOf(imaginaryPart(disc.centre), digits), multiplicity: target.part.multiplicity, disc };
}

function comparePairs(a: NonrealPair, b: NonrealPair): number {
  const partOfCentre = a.re === b.re ? imaginaryPart : realPart;
  return D.compare(partOfCentre(a.disc.centre), partOfCentre(b.disc.centre));
}

/**
 * The non-real roots of p ≠ 0 to this many significant digits, ascending by real part and then by imaginary part.
 * Throws an `InputError` past the limit of degree.
 */
export function findNonrealRoots(p: Polynomial, digits: number, progress: Progress = unwatched): NonrealPair[] {
  const factors = squareFreeFactors(p);
  if (factors.some(({ factor }) => degree(factor) > MOST_COMPLEX_DEGREE)) {
    throw new InputError(pastLimit('Non-real roots are located', degree(p)));
  }
  const parts = factors.flatMap(({ factor, multiplicity }) => partOf(factor, multiplicity) ?? []);
  const bits = Math.ceil(digits * Math.log2(10)) + GUARD_BITS;
  const targets = parts.flatMap((part) =>
    part.search.approximations.map((approximation): Target => ({ part, approximation, bits })),
  );
  for (;;) {
    const all = encloseAll(targets, progress);
    const again = undecided(all, parts);
    if (again.size === 0) return all.map((found) => pairOf(found, digits)).sort(comparePairs);
    for (const target of again) target.bits *= 2;
  }
}
