// The real roots of one polynomial in one range: their number, their intervals, and the working that proved them.
import { decimalText } from '../number/decimal';
import * as Q from '../number/rational';
import { deflate } from '../polynomial/division';
import { degree, type Polynomial } from '../polynomial/polynomial';
import { squareFreePart } from '../polynomial/square-free';
import { stretch, unwatched, type Progress } from '../progress';
import { chooseRoute } from './routes/choose';
import { Evaluator, type Values } from './evaluator';
import type { Range } from './range';
import { readableInterval, type Interval, type Neighbour } from './readable-interval';
import {
  PROOFS,
  type IsolatedRoot,
  type Proof,
  type RootCounts,
  type RootMethod,
  type Route,
  type SharedWork,
} from './route';
import { isClassroomSized, VvpgRoute } from './routes/vvpg';
import { bisect, type Bisection } from './sturm/bisection';
import { sturmChain } from './sturm/chain';
import { complete } from './work';

export interface Count extends RootCounts {
  /** `descartes` if that was asked for, or if subdivision had a part in the proof. */
  readonly method: Exclude<RootMethod, 'auto'>;
  /** The ways that really ran, each once. */
  readonly proof: readonly Proof[];
}

/** A root of any polynomial. With `Evaluator`, that polynomial is over ℤ. */
export interface Root<V extends Values = Evaluator> extends Interval, IsolatedRoot<V> {}

export interface Roots<V extends Values = Evaluator> extends Count {
  /** In ascending order. */
  readonly roots: readonly Root<V>[];
}

/** Computes each part of the answer for p ≠ 0 when it is first asked for, and keeps it. */
export class Solution {
  private vvpgRoute?: VvpgRoute;
  private otherRoute?: Route;
  private counted?: Count;
  private isolated?: Roots;
  private illustration?: Bisection | null;

  constructor(
    readonly p: Polynomial,
    readonly range: Range,
    readonly method: RootMethod = 'auto',
  ) {}

  /** Whether the Van Vleck–Pell–Gordon members give the answer, so that `members` and `bisection` are its proof. */
  get isByMembers(): boolean {
    return this.method !== 'descartes' && isClassroomSized(this.p);
  }

  /** The very members, from p and p′ on, whose sign changes count and isolate the roots. Null on any other route. */
  get members(): readonly Polynomial[] | null {
    return this.isByMembers ? this.byMembers().members : null;
  }

  /** Whether the roots have been isolated already. */
  get hasRoots(): boolean {
    return this.isolated !== undefined;
  }

  /** Gives the part of the isolation that is worth sharing out over several processes. Mostly there is none. */
  sharedWork(): SharedWork | undefined {
    return this.isByMembers ? undefined : this.route().sharedWork?.();
  }

  /** Counts the roots, without isolating them where the route allows that. */
  count(progress: Progress = unwatched): Count {
    if (!this.counted) {
      const route = this.route();
      this.counted = this.withProof(route.count(progress), route);
    }
    return this.counted;
  }

  /** Isolates the roots. Its `proof` may name more ways than that of `count`, since isolating is more work. */
  roots(progress: Progress = unwatched): Roots {
    if (!this.isolated) {
      const counts = this.count(stretch(progress, 0, 0.5));
      const route = this.route();
      const found = route.isolate(stretch(progress, 0.5, 0.7));
      const roots = this.withReadableIntervals(found, stretch(progress, 0.7, 1));
      this.isolated = { ...this.withProof(counts, route), roots };
    }
    return this.isolated;
  }

  /**
   * The steps of bisection by Sturm's theorem, or null where the bounds on the roots leave nothing to bisect. Where
   * `isByMembers` holds, they are the steps that isolated the roots. Otherwise they are made for the occasion, on the
   * square-free part of p, and may take long.
   */
  bisection(progress: Progress = unwatched): Bisection | null {
    if (this.isByMembers) return this.byMembers().bisection(progress);
    if (this.illustration === undefined) {
      const simple = squareFreePart(this.p);
      const chain = degree(simple) > 0 ? complete(sturmChain(new Evaluator(simple), stretch(progress, 0, 0.5))) : null;
      this.illustration = chain && complete(bisect(chain, this.range, stretch(progress, 0.5, 1)));
    }
    return this.illustration;
  }

  private byMembers(): VvpgRoute {
    this.vvpgRoute ??= new VvpgRoute(this.p, this.range);
    return this.vvpgRoute;
  }

  private route(): Route {
    if (this.isByMembers) return this.byMembers();
    this.otherRoute ??= chooseRoute(this.p, this.range, this.method);
    return this.otherRoute;
  }

  private withProof({ distinct, withMultiplicity }: RootCounts, route: Route): Count {
    const proof = PROOFS.filter((way) => route.proof.includes(way));
    const isDescartes = this.method === 'descartes' || proof.includes('subdivision');
    return { distinct, withMultiplicity, method: isDescartes ? 'descartes' : 'sturm', proof };
  }

  /** An open end of the range that is a root is a neighbour too: no interval may reach it. */
  private rootOnEnd(end: Q.Rational | null): Neighbour | undefined {
    return end && deflate(this.p, end) ? { compare: (x) => Q.compare(end, x) } : undefined;
  }

  private withReadableIntervals(found: readonly IsolatedRoot[], progress: Progress): Root[] {
    return found.map((root, i) => {
      progress(i / found.length);
      const before = found[i - 1]?.value ?? this.rootOnEnd(this.range.lower);
      const after = found[i + 1]?.value ?? this.rootOnEnd(this.range.upper);
      const { lower, upper } = readableInterval(root.value, before, after, this.range);
      return { lower, upper, value: root.value, multiplicity: root.multiplicity };
    });
  }
}

/** Counts the real roots of p ≠ 0 in a range. */
export const countRoots = (p: Polynomial, range: Range, method: RootMethod, progress: Progress = unwatched): Count =>
  new Solution(p, range, method).count(progress);

/** Isolates the real roots of p ≠ 0 in a range. `onCount` hears their number as soon as it is known. */
export function findRoots(
  p: Polynomial,
  range: Range,
  method: RootMethod,
  progress: Progress = unwatched,
  onCount?: (count: Count) => void,
): Roots {
  const solution = new Solution(p, range, method);
  onCount?.(solution.count(stretch(progress, 0, 0.5)));
  return solution.roots(progress);
}

export interface DecimalRoot extends Root<Values> {
  /** Correctly rounded. */
  readonly decimal: string;
}

/** Anything that stands for a real root. */
type Valued = Pick<Root<Values>, 'value'>;

/** Adds the root's value, rounded to `digits` significant digits. */
export const withDecimal = <R extends Valued>(root: R, digits: number): R & { decimal: string } => ({
  ...root,
  decimal: decimalText(root.value.decimal(digits)),
});

function roundAlike(a: Valued, b: Valued, digits: number): boolean {
  const first = a.value.decimal(digits);
  const second = b.value.decimal(digits);
  const haveSameDigits = first.digits.padEnd(digits, '0') === second.digits.padEnd(digits, '0');
  return haveSameDigits && first.negative === second.negative && first.exponent === second.exponent;
}

/** Adds to each of the ascending roots a decimal with as few digits, from `least` on, as tell it from its neighbours. */
export function withShortDecimals<R extends Valued>(roots: readonly R[], least = 5): (R & { decimal: string })[] {
  return roots.map((root, i) => {
    const neighbours = [roots[i - 1], roots[i + 1]].filter((other) => other !== undefined);
    let digits = least;
    while (neighbours.some((other) => roundAlike(root, other, digits))) digits += 1 + (digits >> 3);
    return withDecimal(root, digits);
  });
}
