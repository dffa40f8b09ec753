// What a row of the Sequence tab shows when it is opened.
import type { Pair } from '../../analysis/pair';
import { checkSmall } from '../../analysis/problem';
import { InputError } from '../../errors';
import { formula, nameOf, text, Writer } from '../../lesson/blocks';
import { constantEnding, derivativeWorking, givenWorking, remainderWorking, type Working } from '../../lesson/working';
import * as Q from '../../number/rational';
import { coefficientBits, degree } from '../../polynomial/polynomial';
import { FORM_WORDS, FORMS, type Form } from '../../sequence/forms';
import { SEQUENCE_METHODS, type Member } from '../../sequence/methods';
import type { Block } from '../../write/handout';
import type { Job } from '../job';
import type { RequestOf } from '../protocol/requests';
import { MOST_MATRIX_DEGREE, MOST_MATRIX_DIGITS } from './steps';
import { pairAsked, sequenceOf } from './table';

/** Each step of a long division reduces its fractions, which takes seconds beyond this length: 12,000 digits. */
const MOST_DENOMINATOR_BITS = 40_000;
/** The other forms of a member are shown while the polynomial is small enough to work by hand. */
const MOST_HAND_DEGREE = 10;
const MOST_HAND_BITS = 34;

function workingOf(pair: Pair, writer: Writer, form: Form, members: readonly Member[], row: number): Working {
  const { reading, q, secondDenominator } = pair;
  if (row === 0) return givenWorking(writer, form, 0, reading.coefficients, members[0]);
  if (row > 1) return remainderWorking(writer, form, row, members.slice(row - 2, row), members[row] ?? []);
  if (secondDenominator === null) return derivativeWorking(writer, members[0], members[1]);
  const typed = q.map((c) => Q.rational(c, secondDenominator));
  return givenWorking(writer, form, 1, typed, members[1]);
}

function otherForms({ p, q }: Pair, writer: Writer, form: Form, row: number): Block[] {
  const isSmall = [p, q].every((f) => degree(f) <= MOST_HAND_DEGREE && coefficientBits(f) <= MOST_HAND_BITS);
  if (row < 2 || !isSmall) return [];
  const lines = FORMS.filter((other) => other !== form).map((other) => {
    const member = [...SEQUENCE_METHODS[other](p, q)][row];
    return formula(`\\textrm{${FORM_WORDS[other].label}: } ${nameOf(row)} = ${writer.polynomial(member)}`);
  });
  return [text('The other forms have other positive factors, and so the same signs:'), ...lines];
}

/** Sends the working for one member. It fails for a sequence too large to follow. */
export function working(request: RequestOf<'working'>, job: Job): void {
  const { form, row } = request;
  const pair = pairAsked(request);
  for (const f of [pair.p, pair.q])
    checkSmall(
      f,
      MOST_MATRIX_DEGREE,
      MOST_MATRIX_DIGITS,
      'These divisions are too large to follow. A row shows them for',
    );

  // One member more tells whether this one is the last.
  const members = [...sequenceOf(request, form).rows(0, row + 1)];
  if (row >= members.length) throw new InputError('The sequence has no such member.');
  if (members[row].some((c) => Q.from(c).den >> BigInt(MOST_DENOMINATOR_BITS) > 0n))
    throw new InputError('These fractions are too long to follow. The other two forms show this division.');

  const writer = new Writer(pair.reading.variable, 'screen');
  const { source, result } = workingOf(pair, writer, form, members, row);
  const isLast = row === members.length - 1;
  const isConstant = degree(members[row]) === 0;
  const own = { source, result: isLast && isConstant ? [...result, constantEnding(row)] : result };
  // The division that comes out even makes no row of its own, so the last row shows it.
  const ending = isLast && !isConstant ? [workingOf(pair, writer, form, members, row + 1)] : [];
  const view = {
    row,
    parts: [own, ...ending],
    otherForms: otherForms(pair, writer, form, row),
    isInMatrix: row >= 2 && degree(pair.q) <= degree(pair.p),
  };
  job.emit({ kind: 'working', view });
}
