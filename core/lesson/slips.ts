// Finds what went wrong in a student's answer, and names it without giving the answer away. Null means it is right.
import type { Sign } from '../number/integer';
import * as Q from '../number/rational';
import { degree, leading, type Polynomial, type RationalPolynomial } from '../polynomial/polynomial';
import type { SignColumn } from '../roots/sign-table';
import { divideRational } from '../sequence/rational';
import { latexPlace } from '../write/intervals';
import { latexVariable } from '../write/latex-text';
import { factorBetween, nameOf } from './blocks';

export interface Slip {
  readonly name: string;
  /** With LaTeX between dollar signs. */
  readonly message: string;
}

const slip = (name: string, message: string): Slip => ({ name, message });

const NEGATIVE_SCALE =
  'A member may be multiplied or divided only by a positive number: a negative one turns all its signs.';

const coefficientOf = (f: RationalPolynomial, power: number): Q.Rational => f[power] ?? Q.ZERO;

function termName(power: number, variable: string): string {
  if (power === 0) return 'the constant term';
  const exponent = power > 1 ? `^{${power}}` : '';
  return `the coefficient of $${latexVariable(variable)}${exponent}$`;
}

/** The powers at which `typed` differs from `factor` times `truth`. */
function differences(typed: RationalPolynomial, truth: RationalPolynomial, factor: Q.Rational): number[] {
  const powers = Array.from({ length: Math.max(typed.length, truth.length) }, (_, power) => power);
  return powers.filter((k) => !Q.equal(coefficientOf(typed, k), Q.multiply(factor, coefficientOf(truth, k))));
}

/** The number that `truth` is multiplied by to give `typed`, if there is one. */
function ratio(typed: RationalPolynomial, truth: RationalPolynomial): Q.Rational | null {
  if (typed.length !== truth.length || truth.length === 0) return null;
  const factor = factorBetween(truth, typed);
  return differences(typed, truth, factor).length === 0 ? factor : null;
}

/**
 * The one power that is wrong, if only one is. The student's scale is taken to be a `usual` one that some coefficient
 * has, or else one that two coefficients agree on.
 */
function loneError(typed: RationalPolynomial, truth: RationalPolynomial, usual: readonly Q.Rational[]): number | null {
  const ratios = truth.flatMap((c, k) => (c.num === 0n ? [] : Q.divide(coefficientOf(typed, k), c)));
  const votesFor = (scale: Q.Rational) => ratios.filter((other) => Q.equal(scale, other)).length;
  const scales = [...usual.filter((scale) => votesFor(scale) > 0), ...ratios.filter((scale) => votesFor(scale) > 1)];
  for (const scale of scales) {
    const wrong = differences(typed, truth, scale);
    if (scale.num > 0n && wrong.length === 1) return wrong[0];
  }
  return null;
}

/** Marks a derivative, which may be any positive multiple of `slope`. */
export function derivativeSlip(typed: RationalPolynomial, slope: Polynomial, variable: string): Slip | null {
  const truth = slope.map(Q.from);
  const factor = ratio(typed, truth);
  if (factor) return factor.num > 0n ? null : slip('A negative scale', NEGATIVE_SCALE);

  const x = `{${latexVariable(variable)}}`;
  const rule = `Each term $c${x}^k$ becomes $kc${x}^{k-1}$, and the constant term drops out.`;
  if (degree(typed) !== degree(truth))
    return slip('A wrong derivative', `The degree must go down by exactly one. ${rule}`);
  const power = loneError(typed, truth, [Q.ONE]);
  return slip('A wrong derivative', power === null ? rule : `Look again at ${termName(power, variable)}. ${rule}`);
}

/** For an answer whose numbers are right up to their signs. */
function negationSlip(typed: RationalPolynomial, truth: RationalPolynomial): Slip {
  const factor = ratio(typed, truth);
  if (!factor)
    return slip(
      'The remainder is only partly negated',
      'The numbers are right, but not all of their signs. Every term of the remainder changes sign.',
    );
  if (Q.equal(factor, Q.negate(Q.ONE)))
    return slip('The remainder is not negated', 'That is the remainder itself. The next member is its negative.');
  return slip(
    'A negative scale, or the remainder not negated',
    `This is a negative multiple of the member. Negate the remainder once. ${NEGATIVE_SCALE}`,
  );
}

/** The scales that students choose: none, the smallest integers, and those that a division without fractions leaves. */
function usualScales(truth: RationalPolynomial, divisor: RationalPolynomial, smallest: Polynomial): Q.Rational[] {
  if (truth.length === 0) return [];
  const lead = Q.abs(leading(divisor));
  return [Q.ONE, factorBetween(truth, smallest), lead, Q.power(lead, 2)];
}

/** Marks the member after `f` and `g`, as the student scaled those. `smallest` is the right one in integers, or zero. */
export function remainderSlip(
  typed: RationalPolynomial,
  [f, g]: readonly RationalPolynomial[],
  smallest: Polynomial,
  variable: string,
): Slip | null {
  const { quotient, rest } = divideRational(f, g);
  const truth = rest.map(Q.negate);
  const factor = ratio(typed, truth);
  if (factor && factor.num > 0n) return null;
  if (typed.length === 0) return truth.length === 0 ? null : slip('Not zero', 'This division does leave a remainder.');

  if (!factor && ratio(typed, quotient))
    return slip('That is the quotient', 'The next member comes from what is left over after the division.');
  if (degree(typed) >= degree(g))
    return slip(
      'The division is not finished',
      `A remainder has a lower degree than the divisor, whose degree is ${degree(g)}.`,
    );
  if (ratio(typed.map(Q.abs), truth.map(Q.abs))) return negationSlip(typed, truth);

  const usual = usualScales(truth, g, smallest);
  const power = loneError(typed, truth, usual);
  if (power !== null) return slip('One wrong coefficient', `All is right except ${termName(power, variable)}.`);
  if (loneError(typed.map(Q.negate), truth, usual) !== null)
    return slip('Two slips', 'The remainder is not negated, and one of its coefficients is wrong.');
  return slip(
    'Not the remainder',
    'Divide again, and check that divisor times quotient plus remainder gives back the dividend.',
  );
}

/** Marks the signs in one column, down to the first that is wrong or not chosen. */
export function signSlip(typed: readonly (Sign | null)[], { place, signs }: SignColumn): Slip | null {
  const row = signs.findIndex((sign, i) => typed[i] !== sign);
  if (row < 0) return null;
  const entry = `$${nameOf(row)}$ at $${latexPlace(place)}$`;
  if ((typed[row] ?? null) === null) return slip('A sign is missing', `Choose one for ${entry}.`);
  if (signs[row] === 0) return slip('A zero counted as a sign', `Work out ${entry} exactly: a value of 0 has no sign.`);
  const advice =
    typeof place === 'string'
      ? 'Far out only the leading term matters, and an odd power is negative on the left.'
      : 'Put the number in for the variable.';
  return slip('A wrong sign', `Look again at ${entry}. ${advice}`);
}

/** Marks the number of sign changes in one column. */
export function changesSlip(typed: number, { place, signs, changes }: SignColumn): Slip | null {
  if (typed === changes) return null;
  const end = `$${latexPlace(place)}$`;
  const neighbours = signs.slice(1).map((sign, i) => [signs[i], sign]);
  const withZeroAsThirdSign = neighbours.filter(([a, b]) => a !== b).length;
  const withZeroAsBreak = neighbours.filter(([a, b]) => a * b < 0).length;
  if (typed === withZeroAsThirdSign || typed === withZeroAsBreak)
    return slip(
      'A zero counted as a sign',
      `At ${end}, strike out the zeros first, and then count the changes among the signs that are left.`,
    );
  return slip('A wrong number of changes', `Go down the column for ${end}, and count each place where the sign turns.`);
}

/** Marks the number of roots, from the sign changes at the two ends. */
export function countSlip(typed: number, atLower: number, atUpper: number): Slip | null {
  if (typed === atLower - atUpper) return null;
  return slip(
    typed === atUpper - atLower ? 'The difference is the wrong way round' : 'A wrong count',
    'Sturm’s theorem takes $V$ at the upper end away from $V$ at the lower end, and counts a repeated root once.',
  );
}
