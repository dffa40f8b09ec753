// What a student practises on: a polynomial, its sequence and a range.
import { analyse } from '../analysis/analysis';
import { checkSmall, isAllRational } from '../analysis/problem';
import type { Question } from '../analysis/question';
import { isRelation } from '../analysis/solution-tables';
import { InputError } from '../errors';
import {
  degree,
  derivative,
  leading,
  primitivePart,
  type Polynomial,
  type RationalPolynomial,
} from '../polynomial/polynomial';
import type { Range } from '../roots/range';
import { endsOf, multiplicityAt } from '../roots/sign-table';
import { negatedRemainder } from '../sequence/primitive-step';
import { placeText } from '../write/intervals';

const MOST_DEGREE = 10;
const MOST_DIGITS = 10;

export interface Exercise {
  /** p, p′, and the remainders without their contents. */
  readonly members: readonly Polynomial[];
  /** Neither end is a root. */
  readonly range: Range;
  /** A student's own polynomial, as it was typed. A drawn one is p, in the variable x. */
  readonly reading?: { readonly coefficients: RationalPolynomial; readonly variable: string };
}

/** Gives the sequence of p ≠ 0 as a student would best work it: each negated remainder in its smallest integers. */
export function handSequence(p: Polynomial): Polynomial[] {
  const members = [p];
  let next = derivative(p);
  while (next.length > 0) {
    const before = leading(members);
    members.push(next);
    next = primitivePart(negatedRemainder(before, next));
  }
  return members;
}

/** Makes an exercise of a student's own question. It throws an `InputError` for one that is no exercise, and says why. */
export function ownExercise(question: Question): Exercise {
  const analysis = analyse(question);
  if (isRelation(analysis.posed))
    throw new InputError('Practice takes a polynomial: no inequality, and no variable in a denominator.');
  if (!isAllRational(analysis.posed))
    throw new InputError('Practice takes whole numbers, fractions and decimals, and no root or π.');
  const { p, range, reading } = analysis.problem;
  if (degree(p) < 1) throw new InputError('A constant has no sequence to work out. Type a polynomial with a variable.');
  checkSmall(p, MOST_DEGREE, MOST_DIGITS, 'This is too much to work by hand. Practice takes');
  const root = endsOf(range).find((end) => multiplicityAt(p, end) > 0);
  if (root)
    throw new InputError(
      `${placeText(root)} is a root, and Sturm’s theorem counts between two numbers that are not. Move that end a little.`,
    );
  return { members: handSequence(p), range, reading };
}
