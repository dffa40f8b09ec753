import * as Q from '../../number/rational';
import { contains, type Range } from '../range';
import { RealRoot } from '../real-root';
import type { IsolatedRoot, Proof, RootCounts, Route } from '../route';

/** The route for a factor whose real roots are simple, rational, and known already. There may be none. */
export class KnownRoute implements Route {
  private readonly roots: readonly Q.Rational[];

  constructor(
    roots: readonly Q.Rational[],
    range: Range,
    readonly proof: readonly Proof[],
  ) {
    this.roots = roots.filter((x) => contains(range, (end) => Q.compare(x, end)));
  }

  count(): RootCounts {
    return { distinct: this.roots.length, withMultiplicity: this.roots.length };
  }

  isolate(): IsolatedRoot[] {
    return [...this.roots].sort(Q.compare).map((x) => ({ value: RealRoot.exactly(x), multiplicity: 1 }));
  }
}
