// What a row of the Sequence tab shows when it is opened.
import { writtenBits } from '../../algebraic/field/arithmetic';
import { isOverRationals, type RealPolynomial } from '../../algebraic/field/polynomials';
import { checkSmall } from '../../analysis/problem';
import { InputError } from '../../errors';
import { formula, nameOf, overRationals, text, Writer } from '../../lesson/blocks';
import { constantEnding, derivativeWorking, givenWorking, remainderWorking, type Working } from '../../lesson/working';
import * as Q from '../../number/rational';
import { coefficientBits, degree } from '../../polynomial/polynomial';
import { FORM_WORDS, FORMS, type Form } from '../../sequence/forms';
import { SEQUENCE_METHODS } from '../../sequence/methods';
import type { Block } from '../../write/handout';
import { analysisOf } from '../analyses';
import type { Job } from '../job';
import type { RequestOf } from '../protocol/requests';
import { pairAsked, realSequenceOf, sequenceOf } from './asked';
import { MOST_MATRIX_DEGREE, MOST_MATRIX_DIGITS } from './steps';

/** Each step of a long division reduces its fractions, which is slow beyond this length: about 6,000 digits. */
const MOST_FRACTION_BITS = 21_000;
/** The other forms of a member are shown while the polynomial is small enough to work by hand. */
const MOST_HAND_DEGREE = 10;
const MOST_HAND_BITS = 34;
const MOST_IRRATIONAL_HAND_DEGREE = 4;

/** The sequence that a row belongs to. */
interface Subject {
  /** As far as the member after the row's, which tells whether that is the last. */
  readonly members: readonly RealPolynomial[];
  /** The second polynomial as it was typed, where there is one. */
  readonly second?: RealPolynomial;
  /** Gives the row's member in another form, where that is quick. */
  readonly inForm?: (form: Form) => RealPolynomial;
  readonly isInMatrix: boolean;
}

function rationalSubject(request: RequestOf<'working'>): Subject {
  const { form, row } = request;
  const { p, q, secondDenominator } = pairAsked(request);
  for (const f of [p, q])
    checkSmall(
      f,
      MOST_MATRIX_DEGREE,
      MOST_MATRIX_DIGITS,
      'These divisions are too large to follow. A row shows them for',
    );
  const isSmall = [p, q].every((f) => degree(f) <= MOST_HAND_DEGREE && coefficientBits(f) <= MOST_HAND_BITS);
  const inForm = (other: Form) => overRationals([...SEQUENCE_METHODS[other](p, q)][row]);
  return {
    members: Array.from(sequenceOf(request, form).rows(0, row + 1), overRationals),
    second: secondDenominator === null ? undefined : q.map((c) => Q.rational(c, secondDenominator)),
    inForm: isSmall ? inForm : undefined,
    isInMatrix: row >= 2 && degree(q) <= degree(p),
  };
}

function irrationalSubject(request: RequestOf<'working'>): Subject {
  const { form, row } = request;
  const members = realSequenceOf(request, form).slice(0, row + 2);
  const isSmall = degree(members[0]) <= MOST_IRRATIONAL_HAND_DEGREE;
  const inForm = (other: Form) => realSequenceOf(request, other)[row];
  return { members, inForm: isSmall ? inForm : undefined, isInMatrix: false };
}

function otherForms({ inForm }: Subject, writer: Writer, form: Form, row: number): Block[] {
  if (row < 2 || !inForm) return [];
  const lines = FORMS.filter((other) => other !== form).map((other) =>
    formula(`\\textrm{${FORM_WORDS[other].label}: } ${nameOf(row)} = ${writer.polynomial(inForm(other))}`),
  );
  return [text('The other forms differ by positive factors:'), ...lines];
}

/** Sends the working for one member. It fails for a sequence too large to follow. */
export function working(request: RequestOf<'working'>, job: Job): void {
  const { form, row } = request;
  const { field, reading } = analysisOf(request.question).posed;
  const subject = isOverRationals(reading.coefficients) ? rationalSubject(request) : irrationalSubject(request);
  const { members, second, isInMatrix } = subject;
  if (row >= members.length) throw new InputError('The sequence has no such member.');
  if (form === 'pell-gordon' && members[row].some((c) => writtenBits(c) > MOST_FRACTION_BITS))
    throw new InputError('These fractions are too long to follow. The other two forms show this division.');

  const writer = new Writer(reading.variable, 'screen', field);
  function workingOf(index: number): Working {
    if (index === 0) return givenWorking(writer, form, 0, reading.coefficients, members[0]);
    if (index > 1) return remainderWorking(writer, form, index, members.slice(index - 2, index), members[index] ?? []);
    return second
      ? givenWorking(writer, form, 1, second, members[1])
      : derivativeWorking(writer, form, members[0], members[1]);
  }

  field.renew();
  const { source, result } = workingOf(row);
  const isLast = row === members.length - 1;
  const isConstant = degree(members[row]) === 0;
  const own = { source, result: isLast && isConstant ? [...result, constantEnding(row)] : result };
  // The division that comes out even makes no row of its own, so the last row shows it.
  const parts = isLast && !isConstant ? [own, workingOf(row + 1)] : [own];
  job.emit({ kind: 'working', view: { row, parts, otherForms: otherForms(subject, writer, form, row), isInMatrix } });
}
