// How many roots lie on each side of the imaginary axis, by Sturm's method.
//
// Write p(iω) = A(ω) + i·B(ω). As ω runs over the real line, each root on the left turns p(iω) half a circle forward,
// and each on the right half a circle back. The net number of half turns is a Cauchy index of A and B, which is the
// loss of sign changes in their signed remainder sequence. Its last member is gcd(A, B). That holds what the turning
// misses: its real roots are the roots on the axis, and its other roots are pairs mirrored in the axis.
import type { Sign } from '../../number/integer';
import { commonFactor } from '../../polynomial/gcd';
import { degree, leading, negate, primitivePart, type Polynomial } from '../../polynomial/polynomial';
import { unwatched, type Progress } from '../../progress';
import { REAL_LINE } from '../../roots/range';
import { signAtInfinity, signChanges } from '../../roots/sign-changes';
import { countRoots } from '../../roots/solve';
import { isClassroomSized } from '../../roots/routes/vvpg';
import { vvpgSequence } from '../../sequence/vvpg';
import { alongImaginaryAxis } from '../imaginary-axis';
import { leadingSigns, leadOf, type Lead } from './leading-signs';

/** Numbers of roots with multiplicity. The stable side is left of the imaginary axis, or inside the unit circle. */
export interface Sides {
  readonly stable: number;
  readonly on: number;
  readonly unstable: number;
  /** Whether a root on the boundary is repeated. */
  readonly isRepeatedOn: boolean;
}

export interface SignedMember {
  /** In the Van Vleck–Pell–Gordon form. It is kept at classroom size only. */
  readonly member: Polynomial | null;
  readonly degree: number;
  /** At −∞ and at +∞. */
  readonly signs: readonly [Sign, Sign];
}

/** The count, with the working that proves it. */
export interface HalfPlaneCount extends Sides {
  readonly p: Polynomial;
  readonly real: Polynomial;
  readonly imaginary: Polynomial;
  /** It starts with B and A for an odd degree, and with A and −B for an even one. */
  readonly sequence: readonly SignedMember[];
  /** Sign changes at −∞ and at +∞. */
  readonly changes: readonly [number, number];
  /** The roots on each side whose mirror images in the axis are roots too. */
  readonly mirrored: number;
}

interface Sequence {
  readonly sequence: readonly SignedMember[];
  readonly gcd: Polynomial;
}

function signedMember(lead: Lead, member: Polynomial | null): SignedMember {
  return { member, degree: lead.degree, signs: [signAtInfinity(lead.sign, lead.degree, '-inf'), lead.sign] };
}

function exactly(first: Polynomial, second: Polynomial): Sequence {
  const members = Array.from(vvpgSequence(first, second));
  return {
    sequence: members.map((member) => signedMember(leadOf(member), member)),
    gcd: primitivePart(leading(members)),
  };
}

/** Every member is the gcd times a member of the sequence of the two cofactors. */
function bySigns(first: Polynomial, second: Polynomial, progress: Progress): Sequence {
  const { gcd, cofactors } = commonFactor(first, second);
  const leads = leadingSigns(...cofactors, progress);
  return { sequence: leads.map((lead) => signedMember({ ...lead, degree: lead.degree + degree(gcd) }, null)), gcd };
}

/** Counts the roots of p ≠ 0 left of, on and right of the imaginary axis. */
export function countHalfPlane(p: Polynomial, progress: Progress = unwatched): HalfPlaneCount {
  const n = degree(p);
  const { real, imaginary } = alongImaginaryAxis(p);
  const first = n % 2 === 0 ? real : imaginary;
  const second = n % 2 === 0 ? negate(imaginary) : real;
  const { sequence, gcd } = isClassroomSized(p) ? exactly(first, second) : bySigns(first, second, progress);
  const changesAt = (end: number) => signChanges(sequence.map(({ signs }) => signs[end]));
  const changes = [changesAt(0), changesAt(1)] as const;

  const onAxis = countRoots(gcd, REAL_LINE, 'auto');
  const on = onAxis.withMultiplicity;
  const leftOverRight = changes[0] - changes[1];
  return {
    stable: (n - on + leftOverRight) / 2,
    on,
    unstable: (n - on - leftOverRight) / 2,
    isRepeatedOn: onAxis.distinct < on,
    p,
    real,
    imaginary,
    sequence,
    changes,
    mirrored: (degree(gcd) - on) / 2,
  };
}
