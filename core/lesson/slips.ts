// Finds what went wrong in a student's answer, and names it without giving the answer away. Null means it is right.
// Between dollar signs, a message has LaTeX.
import type { Sign } from '../number/integer';
import * as Q from '../number/rational';
import { degree, leading, type Polynomial, type RationalPolynomial } from '../polynomial/polynomial';
import { signChanges } from '../roots/sign-changes';
import { divideRational } from '../sequence/rational';

export interface Slip {
  readonly name: string;
  readonly message: string;
}

const entry = (f: RationalPolynomial, k: number): Q.Rational => f[k] ?? Q.ZERO;
const termName = (k: number): string =>
  k === 0 ? 'the constant term' : `the coefficient of $x${k > 1 ? `^{${k}}` : ''}$`;

/** The powers at which `typed` differs from `factor` times `truth`. */
const differences = (typed: RationalPolynomial, truth: RationalPolynomial, factor: Q.Rational): number[] =>
  Array.from({ length: Math.max(typed.length, truth.length) }, (_, k) => k).filter(
    (k) => !Q.equal(entry(typed, k), Q.multiply(factor, entry(truth, k))),
  );

function ratio(typed: RationalPolynomial, truth: RationalPolynomial): Q.Rational | null {
  if (typed.length !== truth.length || truth.length === 0) return null;
  const factor = Q.divide(leading(typed), leading(truth));
  return differences(typed, truth, factor).length === 0 ? factor : null;
}

/** The one power that is wrong. The student's scale is one of the usual ones, or one that two coefficients agree on. */
function loneError(
  typed: RationalPolynomial,
  truth: RationalPolynomial,
  usual: readonly Q.Rational[],
): number | undefined {
  const ratios = truth.flatMap((c, k) => (c.num === 0n ? [] : Q.divide(entry(typed, k), c)));
  const agreed = ratios.filter((r) => ratios.filter((other) => Q.equal(r, other)).length > 1);
  return [...usual.filter((r) => ratios.some((other) => Q.equal(r, other))), ...agreed]
    .filter(({ num }) => num > 0n)
    .map((factor) => differences(typed, truth, factor))
    .find(({ length }) => length === 1)?.[0];
}

const NEGATIVE_SCALE =
  'A member may be multiplied or divided only by a positive number: a negative one turns all its signs.';

export function derivativeSlip(typed: RationalPolynomial, slope: Polynomial): Slip | null {
  const truth = slope.map(Q.from);
  const factor = ratio(typed, truth);
  if (factor) return factor.num > 0n ? null : { name: 'A negative scale', message: NEGATIVE_SCALE };
  const power = loneError(typed, truth, [Q.ONE]);
  const rule = 'Each term $cx^k$ becomes $kcx^{k-1}$, and the constant term drops out.';
  const where =
    degree(typed) !== degree(truth)
      ? 'The degree must go down by exactly one. '
      : power === undefined
        ? ''
        : `Look again at ${termName(power)}. `;
  return { name: 'A wrong derivative', message: where + rule };
}

/** `f` and `g` are the two members before, as the student scaled them, and `smallest` is the right one in integers. */
export function remainderSlip(
  typed: RationalPolynomial,
  [f, g]: readonly RationalPolynomial[],
  smallest: Polynomial,
): Slip | null {
  const { quotient, rest } = divideRational(f, g);
  const truth = rest.map(Q.negate);
  if (ratio(typed, quotient) && !ratio(typed, truth))
    return {
      name: 'That is the quotient',
      message: 'The next member comes from what is left over after the division.',
    };
  if (typed.length >= g.length)
    return {
      name: 'The division is not finished',
      message: `A remainder has a lower degree than the divisor, whose degree is ${degree(g)}.`,
    };
  if (typed.length === 0)
    return truth.length === 0 ? null : { name: 'Not zero', message: 'This division does leave a remainder.' };
  const factor = ratio(typed, truth);
  if (factor && factor.num > 0n) return null;
  if (factor && Q.equal(factor, Q.negate(Q.ONE)))
    return {
      name: 'The remainder is not negated',
      message: 'That is the remainder itself. The next member is its negative.',
    };
  if (factor)
    return {
      name: 'A negative scale, or the remainder not negated',
      message: `This is a negative multiple of the member. Negate the remainder once. ${NEGATIVE_SCALE}`,
    };

  if (ratio(typed.map(Q.abs), truth.map(Q.abs)))
    return {
      name: 'The remainder is only partly negated',
      message: 'The numbers are right, but not all of their signs. Every term of the remainder changes sign.',
    };

  // A division without fractions leaves a power of the divisor's leading coefficient as the scale.
  const lead = Q.abs(leading(g));
  const usual =
    truth.length === 0 ? [] : [Q.ONE, Q.divide(Q.from(leading(smallest)), leading(truth)), lead, Q.power(lead, 2)];
  const power = loneError(typed, truth, usual);
  if (power !== undefined) return { name: 'One wrong coefficient', message: `All is right except ${termName(power)}.` };
  return loneError(typed.map(Q.negate), truth, usual) === undefined
    ? {
        name: 'Not the remainder',
        message: 'Divide again, and check that divisor times quotient plus remainder gives back the dividend.',
      }
    : { name: 'Two slips', message: 'The remainder is not negated, and one of its coefficients is wrong.' };
}

/** `end` is the place, in LaTeX. */
export function signSlip(typed: readonly (Sign | null)[], truth: readonly Sign[], end: string): Slip | null {
  const row = truth.findIndex((sign, i) => typed[i] !== sign);
  if (row < 0) return null;
  const place = `$f_{${row}}$ at $${end}$`;
  if ((typed[row] ?? null) === null) return { name: 'A sign is missing', message: `Choose one for ${place}.` };
  if (truth[row] === 0)
    return { name: 'A zero counted as a sign', message: `Work out ${place} exactly: a value of 0 has no sign.` };
  const advice = end.includes('infty')
    ? 'Far out only the leading term matters, and an odd power is negative on the left.'
    : 'Put the number in for $x$.';
  return { name: 'A wrong sign', message: `Look again at ${place}. ${advice}` };
}

export function changesSlip(typed: number, signs: readonly Sign[], end: string): Slip | null {
  if (typed === signChanges(signs)) return null;
  // A zero may have been taken for a third kind of sign, or for a break between two signs.
  const pairs = signs.slice(1).map((sign, i) => [signs[i], sign]);
  const mistaken = [pairs.filter(([a, b]) => a !== b).length, pairs.filter(([a, b]) => a * b < 0).length];
  return mistaken.includes(typed)
    ? {
        name: 'A zero counted as a sign',
        message: `At $${end}$, strike out the zeros first, and then count the changes among the signs that are left.`,
      }
    : {
        name: 'A wrong number of changes',
        message: `Go down the column for $${end}$, and count each place where the sign turns.`,
      };
}

export function countSlip(typed: number, [lower, upper]: readonly number[]): Slip | null {
  if (typed === lower - upper) return null;
  const message =
    'Sturm’s theorem takes V at the upper end away from V at the lower end, and counts a repeated root once.';
  return { name: typed === upper - lower ? 'The difference is the wrong way round' : 'A wrong count', message };
}
