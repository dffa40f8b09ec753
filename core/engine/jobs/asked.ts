// The polynomials and the members that the Sequence, Matrix and Methods tabs ask about.
import { isOverRationals, type RealPolynomial } from '../../algebraic/field/polynomials';
import { pairOf, type Pair } from '../../analysis/pair';
import { checkSmall } from '../../analysis/problem';
import type { Question } from '../../analysis/question';
import { realMembers } from '../../analysis/real-sequence';
import { InputError } from '../../errors';
import type { Form } from '../../sequence/forms';
import { SEQUENCE_METHODS } from '../../sequence/methods';
import { analysisOf } from '../analyses';
import { lastOnly } from '../job';
import { KeptSequence } from '../kept-sequence';

/** Signs at an irrational end are found up to this size. */
const MOST_DEGREE = 60;
const MOST_DIGITS = 100;

export interface Asked {
  readonly question: Question;
  /** The text of a polynomial that takes the place of the derivative. */
  readonly second?: string;
}

/** Reads p and q over the integers. It throws an `InputError` for a bad one, or an irrational coefficient. */
export const pairAsked = ({ question, second }: Asked): Pair =>
  pairOf(analysisOf(question).polynomial, question.options, second);

const lastSequence = lastOnly<KeptSequence>();

/** Gives the members of p and q in a form. They do not depend on the range, so a change of range keeps them. */
export function sequenceOf(asked: Asked, form: Form): KeptSequence {
  const key = [{ ...asked.question, range: null }, asked.second, form];
  return lastSequence(key, () => {
    const { p, q, secondDenominator } = pairAsked(asked);
    const isSturm = secondDenominator === null;
    return new KeptSequence(isSturm ? analysisOf(asked.question).members(form) : SEQUENCE_METHODS[form](p, q));
  });
}

/** Gives all members where a coefficient or an end is irrational. It throws an `InputError` at a limit. */
export function realSequenceOf({ question, second = '' }: Asked, form: Form): readonly RealPolynomial[] {
  if (second.trim() !== '')
    throw new InputError('A second polynomial needs rational coefficients and ends. Remove it to see the sequence.');
  const analysis = analysisOf(question);
  if (isOverRationals(analysis.posed.reading.coefficients))
    checkSmall(analysis.polynomial.p, MOST_DEGREE, MOST_DIGITS, 'With an irrational end, the table shows');
  return analysis.partFor(realMembers, form);
}
