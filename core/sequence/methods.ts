import { InputError } from '../errors';
import { log2 } from '../number/integer';
import type { Exact } from '../number/rational';
import {
  derivative,
  leading,
  negate,
  primitivePart,
  type Polynomial,
  type RationalPolynomial,
} from '../polynomial/polynomial';
import { primitiveSequence, sturmSequence } from './fast';
import type { Form } from './forms';
import { minorsSequence } from './minors';
import { pellGordonSequence } from './pell-gordon';
import { rationalSequence } from './rational';
import { vanVleckSequence } from './van-vleck';

/** A member of a sequence, over ℤ or ℚ, constant term first. */
export type Member = readonly Exact[];

/** Gives the members, starting with p. Where q is given, it takes the place of p′. */
type Method = (p: Polynomial, q?: Polynomial) => Iterable<Member>;

const MOST_FRACTION_DIGITS = 100_000;

/** The fractions of the sequence over ℚ grow with the square of the degree, so it is stopped at a stated length. */
function* whileShort(members: Iterable<RationalPolynomial>): Generator<Member, void> {
  let index = 0;
  for (const member of members) {
    const digits = log2(leading(member).den) * Math.log10(2);
    if (index > 1 && digits > MOST_FRACTION_DIGITS)
      throw new InputError(
        `From member ${index} on, the fractions are longer than the limit of 100,000 digits. ` +
          'The integer form has the same signs and is far shorter.',
      );
    index++;
    yield member;
  }
}

/** A q of a higher degree leaves p as the first remainder, so the sequence goes on as that of q and −p. */
const forAnyPair = <M extends Member>(method: (p: Polynomial, q: Polynomial) => Iterable<M>) =>
  function* (p: Polynomial, q = derivative(p)): Iterable<M | Polynomial> {
    if (q.length <= p.length) {
      yield* method(p, q);
      return;
    }
    yield p;
    yield* method(q, negate(p));
  };

/**
 * Every way to build the Sturm sequence of p ≠ 0. Their members differ by positive factors only. A method throws an
 * `InputError` where it reaches its limit, which for Van Vleck's two is any gap or pivot.
 */
export const SEQUENCE_METHODS = {
  vvpg: forAnyPair(sturmSequence),
  primitive: forAnyPair(primitiveSequence),
  'van-vleck': forAnyPair(vanVleckSequence),
  'van-vleck-diagonal': forAnyPair((p, q) => vanVleckSequence(p, q, 'diagonal')),
  minors: forAnyPair(minorsSequence),
  rational: forAnyPair((p, q) => whileShort(rationalSequence(p, q))),
  'pell-gordon': forAnyPair((p, q) => whileShort(pellGordonSequence(sturmSequence(p, q)))),
} satisfies Record<string, Method>;

export type SequenceMethod = keyof typeof SEQUENCE_METHODS;

/** Scales Van Vleck–Pell–Gordon members to a form. It throws an `InputError` on reaching fractions that are too long. */
export function inForm(members: readonly Polynomial[], form: Form): Iterable<Member> {
  if (form === 'pell-gordon') return whileShort(pellGordonSequence(members));
  return form === 'primitive' ? members.map(primitivePart) : members;
}
