// The signs of the Sturm sequence of a square-free polynomial. Members up to the last gap are exact and are evaluated
// one by one. From there on only the quotients are kept: exact ones where they are short, and otherwise balls.
import { InputError } from '../../errors';
import * as B from '../../number/ball';
import * as D from '../../number/dyadic';
import { bitLength, paritySign, sign, type Sign } from '../../number/integer';
import * as Q from '../../number/rational';
import { coefficientBits, degree, leading, primitivePart, type Polynomial } from '../../polynomial/polynomial';
import type { Progress } from '../../progress';
import { negatedRemainder, primitiveStep } from '../../sequence/primitive-step';
import { bytesOf, likelyDegrees, likelySizes } from '../../sequence/shape';
import { Evaluator, toRational, type Point } from '../evaluator';
import type { IsolatingInterval } from '../real-root';
import { signAtInfinity, signChanges, type Infinite } from '../sign-changes';
import { productCost, type Work } from '../work';
import type { Changes } from './near-quotients';
import { ballQuotients, exactQuotients, quickQuotients, type Quotients } from './quotients';
import { changesInBalls } from './recurrence';
import type { Variation, Variations } from './variations';

const FIRST_POINT_BITS = 64;

export class SturmChain implements Variations {
  /** Of the tail: the last member of `head`, and those after it. */
  private readonly leadingSigns: Sign[];
  /** The bits that the last point needed in balls, as a guess for the next. */
  private pointBits = FIRST_POINT_BITS;

  /**
   * `head` runs from p to the first member that the quotients cover, and `firstSigns` are the leading signs of that
   * member and of the next. Where `head` is the whole sequence, there is no next member and there are no quotients.
   */
  constructor(
    private readonly head: readonly Evaluator[],
    firstSigns: readonly Sign[],
    private quotients: Quotients | null,
  ) {
    this.leadingSigns = [...firstSigns];
    const signsOfB = quotients?.near.signs.slice(0, -1) ?? [];
    signsOfB.forEach((ofB, i) => this.leadingSigns.push(sign(this.leadingSigns[i] * ofB)));
  }

  get evaluator(): Evaluator {
    return this.head[0];
  }

  /** Guesses where the root in an interval lies, if the quotients allow that cheaply. */
  guessRoot({ lower, upper, signBelow }: IsolatingInterval): number | undefined {
    if (this.head.length > 1 || !signBelow) return undefined;
    return this.quotients?.near.guessRoot(D.toNumber(lower), D.toNumber(upper), signBelow !== this.leadingSigns[0]);
  }

  *at(x: Point | Infinite): Work<Variation> {
    if (typeof x === 'string') return { changes: this.changesAtInfinity(x), isRoot: false };
    const { changes, isFirstOpen } = yield* this.changesInTail(x);
    const signs: Sign[] = [];
    for (const member of isFirstOpen ? this.head : this.head.slice(0, -1)) {
      signs.push(member.signAt(x));
      yield member.takeCost();
    }
    // The last member is a constant, so the changes below a member give its sign.
    signs.push(sign(leading(this.leadingSigns) * paritySign(changes)));
    return { changes: changes + signChanges(signs), isRoot: signs[0] === 0 };
  }

  private changesAtInfinity(end: Infinite): number {
    const { head, leadingSigns } = this;
    const inHead = head.map(({ polynomial }) => signAtInfinity(sign(leading(polynomial)), degree(polynomial), end));
    const inTail = leadingSigns.map((lead, i) => signAtInfinity(lead, degree(leadingSigns) - i, end));
    return signChanges([...inHead, ...inTail]);
  }

  /** More bits for the point are cheap. More for the quotients take a new elimination, so they come last. */
  private *changesInTail(x: Point): Work<Changes> {
    const { leadingSigns } = this;
    const near = 'num' in x ? Q.toNumber(x) : D.toNumber(x);
    while (this.quotients) {
      yield 1000 + 20 * leadingSigns.length;
      const changes = this.quotients.near.changesAt(near, leadingSigns) ?? (yield* this.inBalls(this.quotients, x));
      if (changes) return changes;
      this.quotients = yield* this.quotients.sharper();
    }
    return { changes: 0, isFirstOpen: false };
  }

  /** Gives null once the point has more bits than the quotients, and they still cannot decide. */
  private *inBalls(quotients: Quotients, x: Point): Work<Changes | null> {
    const { num, den } = toRational(x);
    const ownBits = bitLength(num) + bitLength(den);
    for (let bits = Math.max(FIRST_POINT_BITS, this.pointBits / 2); ; bits *= 4) {
      yield this.leadingSigns.length * (2500 + 5 * productCost(bits + ownBits, quotients.bits));
      const changes = changesInBalls(quotients.balls(), B.quotient(num, den, bits + ownBits), this.leadingSigns);
      if (changes) this.pointBits = 2 * Math.floor(bits / 2);
      if (changes || bits >= quotients.bits) return changes;
    }
  }
}

const MOST_HEAD_BYTES = 400e6;

/** How many exact steps are likely to pass the last gap after f and g. It is 0 only if there is none. */
function stepsPastGaps(f: Polynomial, g: Polynomial): number {
  // An unlucky prime can only add gaps, or end the sequence early.
  const degrees = [degree(f), degree(g), ...likelyDegrees(f, g)];
  if (leading(degrees) > 0) return 1;
  return Math.max(
    0,
    degrees.findLastIndex((d, i) => i > 0 && degrees[i - 1] !== d + 1),
  );
}

function checkMemory(f: Polynomial, g: Polynomial, steps: number): void {
  // Hadamard's bound on all the members together, which is far quicker to find than their likely sizes.
  const mostBytes = (steps * g.length * 2 * f.length * (coefficientBits(f) + coefficientBits(g) + 16)) / 8;
  if (mostBytes <= MOST_HEAD_BYTES || bytesOf(likelySizes(f, g).slice(0, steps)) <= MOST_HEAD_BYTES) return;
  throw new InputError(
    'This Sturm sequence would take more than 400 MB of memory. The method “descartes” needs far less.',
  );
}

/** A pseudo-division, and the gcds for its content. */
function remainderCost(f: Evaluator, g: Evaluator): number {
  const rounds = f.polynomial.length - g.polynomial.length + 1;
  const bits = f.magnitudes.bits + rounds * g.magnitudes.bits;
  const terms = Math.min(g.polynomial.length, f.magnitudes.terms + rounds * g.magnitudes.terms);
  const division = 2 * rounds * (terms * productCost(bits, g.magnitudes.bits) + 20 * g.polynomial.length);
  return division + (40 + 4 * terms) * productCost(bits, bits);
}

/** A positive multiple of −rem(f, g). The last two members are cheaper to finish than to divide by their contents. */
const nextMember = (f: Polynomial, g: Polynomial): Polynomial =>
  degree(g) > 2 ? primitiveStep(f, g).member : negatedRemainder(f, g);

/** Builds the chain of a square-free p that is not constant. Throws an `InputError` where it would not fit in memory. */
export function* sturmChain(p: Evaluator, progress: Progress): Work<SturmChain> {
  const head = [p];
  let f = p.polynomial;
  let g = p.derivative.polynomial;
  let quotients = yield* quickQuotients(f, g, progress);
  if (!quotients) g = primitivePart(g);
  while (!quotients) {
    yield 2 * f.length * (f.length + productCost(leading(head).magnitudes.bits, 64));
    const steps = stepsPastGaps(f, g);
    if (steps === 0) {
      quotients = (yield* exactQuotients(f, g, progress)) ?? (yield* ballQuotients(f, g, progress));
      break;
    }
    checkMemory(f, g, steps);
    for (let i = 0; (i < steps || degree(g) === 1) && degree(g) > 0; i++) {
      head.push(new Evaluator(g));
      yield remainderCost(head[head.length - 2], leading(head));
      const member = nextMember(f, g);
      f = g;
      g = member;
      progress(i / steps);
    }
    if (degree(g) === 0) return new SturmChain([...head, new Evaluator(g)], [sign(g[0])], null);
  }
  return new SturmChain(head, [sign(leading(f)), sign(leading(g))], quotients);
}
