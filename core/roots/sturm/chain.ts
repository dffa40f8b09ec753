// The signs of the Sturm sequence of a square-free polynomial. Members up to the last gap are exact and are evaluated
// one by one. From there on only the quotients are kept: exact ones where they are short, and otherwise balls.
import { InputError } from '../../errors';
import * as B from '../../number/ball';
import * as D from '../../number/dyadic';
import { bitLength, paritySign, sign, type Sign } from '../../number/integer';
import * as Q from '../../number/rational';
import {
  coefficientBits,
  degree,
  derivative,
  leading,
  primitivePart,
  type Polynomial,
} from '../../polynomial/polynomial';
import type { Progress } from '../../progress';
import { negatedRemainder, primitiveStep } from '../../sequence/primitive-step';
import { bytesOf, likelyDegrees, likelySizes, type MemberSize } from '../../sequence/shape';
import { Evaluator, toRational, type Point } from '../evaluator';
import type { Guess } from '../real-root';
import { signAtInfinity, signChanges, type Infinite } from '../sign-changes';
import { NearQuotients, type Changes } from './near-quotients';
import { ballQuotients, exactQuotients, startingBits, type Quotient, type QuotientSource } from './quotients';
import { changesInBalls } from './recurrence';
import type { Variation, Variations } from './variations';

export class SturmChain implements Variations {
  /** Of the members that the quotients cover. */
  private readonly leadingSigns: Sign[];
  private balls?: Quotient[];
  private bits = 64;

  /** `head` runs from p to the first member that the quotients cover, and `firstSigns` are its and the next one's. */
  constructor(
    private readonly head: readonly Evaluator[],
    firstSigns: readonly Sign[],
    private readonly source: QuotientSource,
  ) {
    const signs = (this.leadingSigns = [...firstSigns]);
    source.near.signs.slice(0, -1).forEach((ofB, i) => signs.push(sign(signs[i] * ofB)));
  }

  get evaluator(): Evaluator {
    return this.head[0];
  }

  get guess(): Guess | undefined {
    if (this.head.length > 1) return undefined;
    return (lower, upper, signBelow) => this.source.near.guessRoot(lower, upper, signBelow !== this.leadingSigns[0]);
  }

  private changesAt(x: Point): Changes {
    const { source, leadingSigns } = this;
    const quick = source.near.changesAt('num' in x ? Q.toNumber(x) : D.toNumber(x), leadingSigns);
    if (quick) return quick;
    const { num, den } = toRational(x);
    for (this.balls ??= source.sharper(); ; this.balls = source.sharper(), this.bits *= 2) {
      const changes = changesInBalls(
        this.balls,
        B.quotient(num, den, this.bits + bitLength(num) + bitLength(den)),
        leadingSigns,
      );
      if (changes) return changes;
    }
  }

  at(x: Point | Infinite): Variation {
    const { head, leadingSigns } = this;
    if (typeof x === 'string') {
      const signs = [
        ...head.map(({ polynomial }) => signAtInfinity(sign(leading(polynomial)), degree(polynomial), x)),
        ...leadingSigns.map((lead, i) => signAtInfinity(lead, degree(leadingSigns) - i, x)),
      ];
      return { changes: signChanges(signs), isRoot: false };
    }
    const { changes, isFirstOpen } = this.changesAt(x);
    const signs: Sign[] = (isFirstOpen ? head : head.slice(0, -1)).map((member) => member.signAt(x));
    // The last member is a constant, so the changes below a member give its sign.
    signs.push(sign(leading(leadingSigns) * paritySign(changes)));
    return { changes: changes + signChanges(signs), isRoot: signs[0] === 0 };
  }
}

/**
 * How long a chain may take, in milliseconds by the estimates below. They are counts of operations, so that one input
 * always takes the same route. `npm run bench -- thresholds` sets them beside measured times.
 */
export interface Budget {
  readonly structured: number;
  readonly general: number;
}

export const UNLIMITED: Budget = { structured: Infinity, general: Infinity };

const productMs = (bits: number): number => 1e-4 + 3e-8 * bits ** 1.55;
export const eliminationMs = (n: number, bits: number): number => n * n * (2e-4 + 1.4e-10 * bits * bits);

/** Up to this degree, trying the elimination costs less than finding out whether it suits. */
const LOW_DEGREE = 40;

const MOST_HEAD_BYTES = 400e6;
/** Where the degree and the coefficients' bits add up to no more, exact members are too cheap to be worth sizing. */
const SMALL = 100;

function isHeadAffordable(sizes: readonly MemberSize[], budget: Budget): boolean {
  if (sizes.reduce((sum, { terms, bits }) => sum + 6 * terms * productMs(bits), 0) > budget.general) return false;
  if (bytesOf(sizes) <= MOST_HEAD_BYTES) return true;
  throw new InputError(
    'This Sturm sequence would take more than 400 MB of memory. The method “descartes” needs far less.',
  );
}

/** For a square-free p that is not constant. Null where it would take longer than the budget. */
export function sturmChain(p: Polynomial, budget: Budget, progress: Progress): SturmChain | null {
  let [f, g] = [p, primitivePart(derivative(p))];
  const head = [new Evaluator(p)];
  const finished = (source: QuotientSource | null) =>
    source && new SturmChain(head, [sign(leading(f)), sign(leading(g))], source);
  // An elimination that runs through has itself shown that there is no gap.
  const quick = degree(p) <= LOW_DEGREE && ballQuotients(f, g, (bits) => bits === startingBits(degree(p)), progress);
  if (quick) return finished(quick);
  for (;;) {
    // An unlucky prime can only add gaps. The stretch that is left in the end is one that primes show to have none.
    const degrees = [degree(f), degree(g), ...likelyDegrees(f, g)];
    const steps = leading(degrees) === 0 ? degrees.findLastIndex((d, i) => i > 0 && degrees[i - 1] !== d + 1) : 1;
    if (steps < 0) break;
    if (degree(f) + coefficientBits(f) > SMALL && !isHeadAffordable(likelySizes(f, g).slice(0, steps), budget))
      return null;
    // The last two members are cheaper to finish than to divide by their contents.
    for (let i = 0; (i < steps || degree(g) === 1) && degree(g) > 0; i++) {
      head.push(new Evaluator(g));
      [f, g] = [g, degree(g) > 2 ? primitiveStep(f, g).member : negatedRemainder(f, g)];
      progress(i / steps);
    }
    if (degree(g) === 0)
      return new SturmChain([...head, new Evaluator(g)], [sign(g[0])], {
        near: new NearQuotients(),
        sharper: () => [],
      });
  }
  const isAffordable = (member: Polynomial) => {
    progress(1 - (member.length / g.length) ** 2);
    return (
      member !== g ||
      (g.length ** 2 / 2) * (3e-4 + 1e-7 * bitLength(g[g.length >> 1] | g[(g.length - 1) >> 1])) <= budget.structured
    );
  };
  let spent = 0;
  const source =
    exactQuotients(f, g, isAffordable) ??
    ballQuotients(f, g, (bits) => (spent += eliminationMs(degree(f), bits)) <= budget.general, progress);
  return finished(source);
}
