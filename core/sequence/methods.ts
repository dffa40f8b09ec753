import { InputError } from '../errors';
import { log2 } from '../number/integer';
import type { Exact } from '../number/rational';
import { leading, type Polynomial, type RationalPolynomial } from '../polynomial/polynomial';
import { primitiveSequence, sturmSequence } from './fast';
import { pellGordonSequence } from './pell-gordon';
import { rationalSequence } from './rational';

/** A member of a sequence, over ℤ or ℚ, constant term first. */
export type Member = readonly Exact[];

type Method = (p: Polynomial) => Iterable<Member>;

const MAX_FRACTION_DIGITS = 100_000;

/** The fractions of the sequence over ℚ grow with the square of the degree, so it is stopped at a stated length. */
function* whileShort(members: Iterable<RationalPolynomial>): Generator<Member, void> {
  let index = 0;
  for (const member of members) {
    if (index > 1 && log2(leading(member).den) * Math.log10(2) > MAX_FRACTION_DIGITS)
      throw new InputError(
        `From member ${index} on, the fractions are longer than the limit of 100,000 digits. ` +
          'The integer form has the same signs and is far shorter.',
      );
    index++;
    yield member;
  }
}

/** Every way to build the Sturm sequence of p ≠ 0. Their members differ by positive factors only. */
export const SEQUENCE_METHODS = {
  vvpg: (p) => sturmSequence(p),
  primitive: primitiveSequence,
  rational: (p) => whileShort(rationalSequence(p)),
  'pell-gordon': (p) => whileShort(pellGordonSequence(sturmSequence(p))),
} satisfies Record<string, Method>;

export type SequenceMethod = keyof typeof SEQUENCE_METHODS;
