// The Methods tab: one method on the current input, timed, and held against the engine's own sequence.
import { InputError } from '../../errors';
import { membersOf } from '../../matrix/step';
import { log2 } from '../../number/integer';
import * as Q from '../../number/rational';
import { gcd } from '../../polynomial/gcd';
import {
  clearDenominators,
  coefficientBits,
  degree,
  higherFirst,
  leading,
  type Polynomial,
} from '../../polynomial/polynomial';
import { sturmSequence } from '../../sequence/fast';
import { SEQUENCE_METHODS, type Member } from '../../sequence/methods';
import { minorsSequence } from '../../sequence/minors';
import { OVER_INTEGERS, remainderSequence, type Prs } from '../../sequence/prs/methods';
import { PRS_METHODS, type PrsMethod } from '../../sequence/prs/names';
import { resultant } from '../../sequence/resultant';
import { vanVleckSteps } from '../../sequence/van-vleck';
import { vvpgSequence } from '../../sequence/vvpg';
import type { Racer } from '../../lesson/methods';
import type { Job } from '../job';
import { parsePair } from '../../analysis/pair';
import type { RequestOf } from '../protocol/requests';

const MOST_DEGREE = 150;
const MOST_BITS = 40_000;
const MOST_SECONDS = 5;
/** A quick method is run again for this long, and its best time counts. */
const REPEAT_MS = 20;

const isPrs = (method: Racer): method is PrsMethod => PRS_METHODS.some((name) => name === method);

function run(method: Racer, p: Polynomial, q: Polynomial, members: Member[]): Prs<bigint> | undefined {
  const deadline = performance.now() + 1000 * MOST_SECONDS;
  const check = () => {
    if (performance.now() > deadline) throw new InputError(`It was stopped after ${MOST_SECONDS} seconds.`);
  };
  const keep = (member: Member) => (members.push(member), check());
  if (isPrs(method) || method === 'van-vleck') members.push(p, q);
  if (isPrs(method)) return remainderSequence(OVER_INTEGERS, method, p, q, check, keep);
  const sequences = {
    vvpg: () => vvpgSequence(p, q),
    'van-vleck': () => membersOf(vanVleckSteps(p, q)),
    minors: () => minorsSequence(p, q, check),
    rational: () => SEQUENCE_METHODS.rational(p, q),
    'pell-gordon': () => SEQUENCE_METHODS['pell-gordon'](p, q),
  };
  for (const member of sequences[method]()) keep(member);
}

function digitsOf(member: Member): number {
  const longest = member.map(Q.from).flatMap(({ num, den }) => [num, den]);
  const log = Math.max(...longest.map(log2)) * Math.log10(2);
  // Near a power of ten a logarithm cannot tell.
  const digits = Math.round(log);
  return longest.some((n) => n >= 10n ** BigInt(digits) || -n >= 10n ** BigInt(digits)) ? digits + 1 : digits;
}

/** Sturm sequences must agree up to positive factors, and the others up to any. */
function isMultiple(member: Member, of: Polynomial, isPositive: boolean): boolean {
  const f = clearDenominators(member.map(Q.from));
  if (f.length !== of.length || (isPositive && leading(f) < 0n !== leading(of) < 0n)) return false;
  return f.every((c, i) => c * leading(of) === of[i] * leading(f));
}

export function race({ question, second, method }: RequestOf<'race'>, job: Job): void {
  const pair = parsePair(question, second);
  const [p, q] = higherFirst(pair.p, pair.q);
  if (degree(q) < 1) throw new InputError('There is nothing to compare: the sequence ends at once with a constant.');
  if (degree(p) > MOST_DEGREE || degree(p) * Math.max(coefficientBits(p), coefficientBits(q)) > MOST_BITS)
    throw new InputError(
      `This input is too large for the slower methods. The tab runs degrees up to ${MOST_DEGREE}, as long as the ` +
        'degree times the digits of a coefficient is at most 12,000.',
    );
  let [members, ms] = [new Array<Member>(), Infinity];
  let prs: Prs<bigint> | undefined;
  try {
    for (const first = performance.now(); ms === Infinity || performance.now() - first < REPEAT_MS;) {
      const start = performance.now();
      prs = run(method, p, q, (members = []));
      ms = Math.min(ms, performance.now() - start);
    }
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return job.emit({ kind: 'run', run: { method, digits: members.map(digitsOf), stop: error.message } });
  }
  const truth = [...sturmSequence(p, q)];
  const agrees =
    members.length === truth.length &&
    members.every((member, i) => isMultiple(member, truth[i], !prs)) &&
    (!prs || (prs.resultant === resultant(p, q) && prs.gcd.join() === gcd(p, q).join()));
  job.emit({ kind: 'run', run: { method, digits: members.map(digitsOf), ms, agrees } });
}
