// The Methods tab: one method on the current input, timed, and held against the engine's own sequence.
import { InputError } from '../../errors';
import type { Racer } from '../../lesson/methods';
import { membersOf } from '../../matrix/step';
import { abs, log2, powerOfTen, sign } from '../../number/integer';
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
import { vanVleckSteps, type Reduction } from '../../sequence/van-vleck';
import { vvpgSequence } from '../../sequence/vvpg';
import type { Job } from '../job';
import type { RequestOf } from '../protocol/requests';
import { pairAsked } from './asked';

const MOST_DEGREE = 150;
/** Of the degree times the longest coefficient. */
const MOST_BITS = 40_000;
const MOST_SECONDS = 5;
/** A quick method is run again for this long, and its best time counts. */
const REPEAT_MS = 20;

/** What one run of a method gave. */
interface Outcome {
  /** As far as it came. */
  readonly members: readonly Member[];
  /** With the gcd and the resultant, for a method that gives them. */
  readonly prs?: Prs<bigint>;
  /** Why it did not finish. */
  readonly stop?: string;
  readonly ms: number;
}

/** One member at a time, so that those before a gap are kept. */
function* vanVleckMembers(p: Polynomial, q: Polynomial, reduction: Reduction): Generator<Polynomial, void> {
  yield p;
  yield q;
  yield* membersOf(vanVleckSteps(p, q, reduction));
}

type SturmMethod = (p: Polynomial, q: Polynomial, checkTime: () => void) => Iterable<Member>;

const STURM_METHODS: Readonly<Record<Exclude<Racer, PrsMethod>, SturmMethod>> = {
  vvpg: (p, q) => vvpgSequence(p, q),
  'van-vleck': (p, q) => vanVleckMembers(p, q, 'content'),
  'van-vleck-diagonal': (p, q) => vanVleckMembers(p, q, 'diagonal'),
  minors: minorsSequence,
  rational: (p, q) => SEQUENCE_METHODS.rational(p, q),
  'pell-gordon': (p, q) => SEQUENCE_METHODS['pell-gordon'](p, q),
};

const isPrs = (method: Racer): method is PrsMethod => PRS_METHODS.some((name) => name === method);

function runOnce(method: Racer, p: Polynomial, q: Polynomial): Outcome {
  const start = performance.now();
  const elapsed = () => performance.now() - start;
  const checkTime = () => {
    if (elapsed() > 1000 * MOST_SECONDS) throw new InputError(`It was stopped after ${MOST_SECONDS} seconds.`);
  };
  const members: Member[] = [];
  const keep = (member: Member) => {
    members.push(member);
    checkTime();
  };
  try {
    if (isPrs(method)) {
      members.push(p, q);
      const prs = remainderSequence(OVER_INTEGERS, method, p, q, checkTime, keep);
      return { members, prs, ms: elapsed() };
    }
    for (const member of STURM_METHODS[method](p, q, checkTime)) keep(member);
    return { members, ms: elapsed() };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { members, stop: error.message, ms: elapsed() };
  }
}

function bestRun(method: Racer, p: Polynomial, q: Polynomial): Outcome {
  const start = performance.now();
  let best = runOnce(method, p, q);
  while (!best.stop && performance.now() - start < REPEAT_MS) {
    const again = runOnce(method, p, q);
    if (again.ms < best.ms) best = again;
  }
  return best;
}

/** The length of the longest numerator or denominator. */
function digitsOf(member: Member): number {
  const integers = member.map(Q.from).flatMap(({ num, den }) => [abs(num), den]);
  // Near a power of ten a logarithm cannot tell, so that power is compared exactly.
  const nearest = Math.round(Math.max(...integers.map(log2)) * Math.log10(2));
  const power = powerOfTen(nearest);
  return integers.some((n) => n >= power) ? nearest + 1 : nearest;
}

function isMultiple(f: Polynomial, g: Polynomial): boolean {
  return f.length === g.length && f.every((c, i) => c * leading(g) === g[i] * leading(f));
}

/** Sturm sequences must agree up to positive factors. The others may have any, but need the right gcd and resultant. */
function agreesWithEngine({ members, prs }: Outcome, p: Polynomial, q: Polynomial): boolean {
  const found = members.map((member) => clearDenominators(member.map(Q.from)));
  const truth = [...sturmSequence(p, q)];
  if (found.length !== truth.length || !found.every((f, i) => isMultiple(f, truth[i]))) return false;
  if (prs) return prs.resultant === resultant(p, q) && prs.gcd.join() === gcd(p, q).join();
  return found.every((f, i) => sign(leading(f)) === sign(leading(truth[i])));
}

/** Runs one method, and emits its time, its verdict and its members' lengths. It refuses input too large for the tab. */
export function race({ question, second, method }: RequestOf<'race'>, job: Job): void {
  const pair = pairAsked({ question, second });
  const [p, q] = higherFirst(pair.p, pair.q);
  if (degree(q) < 1) throw new InputError('There is nothing to compare: the sequence ends at once with a constant.');
  if (degree(p) > MOST_DEGREE || degree(p) * Math.max(coefficientBits(p), coefficientBits(q)) > MOST_BITS)
    throw new InputError(
      `This input is too large for the slower methods. The tab runs degrees up to ${MOST_DEGREE}, as long as the ` +
        'degree times the digits of a coefficient is at most 12,000.',
    );

  const outcome = bestRun(method, p, q);
  const { members, stop, ms } = outcome;
  const digits = members.map(digitsOf);
  const run = stop ? { method, digits, stop } : { method, digits, ms, agrees: agreesWithEngine(outcome, p, q) };
  job.emit({ kind: 'run', run });
}
