// The route for p(x) = q(xᵏ) with p(0) ≠ 0: the roots of q are found, and their k-th roots are taken. Each has the
// multiplicity that it had in q.
import * as D from '../../number/dyadic';
import { gcd } from '../../number/gcd';
import * as Q from '../../number/rational';
import { degree, type Polynomial } from '../../polynomial/polynomial';
import { stretch, type Progress } from '../../progress';
import { Evaluator } from '../evaluator';
import { Radical, RadicalRoot } from '../radical';
import { contains, REAL_LINE, type Range } from '../range';
import { RealRoot } from '../real-root';
import type { IsolatedRoot, Proof, RootCounts, Route, SharedWork } from '../route';

const POSITIVE: Range = { ...REAL_LINE, lower: Q.ZERO };

/** Gives the greatest k for which p, which is not constant, is a polynomial in xᵏ. */
export function commonPower(p: Polynomial): number {
  let k = degree(p);
  for (let i = 1; i < p.length && k > 1; i++) {
    if (p[i] !== 0n && i % k !== 0) k = Number(gcd(BigInt(k), BigInt(i)));
  }
  return k;
}

/** q(xᵏ). */
function inPowers(q: Polynomial, k: number): Polynomial {
  return Array.from({ length: k * degree(q) + 1 }, (_, i) => (i % k === 0 ? q[i / k] : 0n));
}

interface Found {
  readonly radical: Radical;
  readonly multiplicity: number;
}

/** The radicals ascend. Once no two enclosures meet, each holds just one of them. */
function separate(found: readonly Found[]): void {
  for (let i = 1; i < found.length; i++) {
    const below = found[i - 1].radical;
    const above = found[i].radical;
    while (D.compare(below.enclosure.upper, above.enclosure.lower) >= 0) {
      below.sharpen();
      above.sharpen();
    }
  }
}

export class PowerRoute implements Route {
  private readonly inner: Route;
  private readonly evaluators = new Map<Evaluator, Evaluator>();
  private roots?: IsolatedRoot[];

  /** `routeFor` chooses the route for q. */
  constructor(
    p: Polynomial,
    private readonly k: number,
    private readonly range: Range,
    routeFor: (q: Polynomial, range: Range) => Route,
  ) {
    const q = p.filter((_, i) => i % k === 0);
    this.inner = routeFor(q, this.isEven ? POSITIVE : REAL_LINE);
  }

  get proof(): readonly Proof[] {
    return this.inner.proof;
  }

  private get isEven(): boolean {
    return this.k % 2 === 0;
  }

  count(progress: Progress): RootCounts {
    if (this.range.lower || this.range.upper) {
      const roots = this.isolate(progress);
      return { distinct: roots.length, withMultiplicity: roots.reduce((sum, root) => sum + root.multiplicity, 0) };
    }
    const { distinct, withMultiplicity } = this.inner.count(progress);
    const copies = this.isEven ? 2 : 1;
    return { distinct: copies * distinct, withMultiplicity: copies * withMultiplicity };
  }

  isolate(progress: Progress): IsolatedRoot[] {
    this.roots ??= this.allRoots(progress).filter(({ value }) => contains(this.range, (end) => value.compare(end)));
    return this.roots;
  }

  sharedWork(): SharedWork | undefined {
    return this.inner.sharedWork?.();
  }

  private allRoots(progress: Progress): IsolatedRoot[] {
    const ofQ = this.inner.isolate(stretch(progress, 0, 0.5));
    const found = ofQ.map(({ value, multiplicity }, i): Found => {
      progress(0.5 + i / ofQ.length / 2);
      return { radical: new Radical(value, this.k), multiplicity };
    });
    const isPositive = ({ radical }: Found) => radical.y.compare(Q.ZERO) > 0;
    // On each side they ascend in size.
    const positive = found.filter(isPositive);
    const negative = this.isEven ? positive : found.filter((one) => !isPositive(one)).reverse();
    separate(positive);
    separate(negative);
    return [...negative.map((one) => this.rootOf(one, -1)).reverse(), ...positive.map((one) => this.rootOf(one, 1))];
  }

  private rootOf({ radical, multiplicity }: Found, side: -1 | 1): IsolatedRoot {
    const exact = radical.exactValue();
    if (exact) return { value: RealRoot.exactly(side > 0 ? exact : Q.negate(exact)), multiplicity };
    return { value: new RadicalRoot(this.evaluatorFor(radical.y), radical, side), multiplicity };
  }

  /** Of a square-free factor of p that has the k-th roots of y. */
  private evaluatorFor({ exact, evaluator }: RealRoot): Evaluator {
    if (exact) return new Evaluator(inPowers([-exact.num, exact.den], this.k));
    const inflated = this.evaluators.get(evaluator) ?? new Evaluator(inPowers(evaluator.polynomial, this.k));
    this.evaluators.set(evaluator, inflated);
    return inflated;
  }
}
