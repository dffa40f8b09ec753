import { stretch, type Progress } from '../../progress';
import { RealRoot } from '../real-root';
import type { IsolatedRoot, Proof, RootCounts, Route, SharedWork } from '../route';

/** The route for one factor, and the power to which that factor divides the polynomial. */
export interface Part {
  readonly route: Route;
  readonly power: number;
}

/** The route for a product of factors that share no root. */
export class JoinedRoute implements Route {
  constructor(private readonly parts: readonly Part[]) {}

  get proof(): readonly Proof[] {
    return this.parts.flatMap(({ route }) => route.proof);
  }

  count(progress: Progress): RootCounts {
    let distinct = 0;
    let withMultiplicity = 0;
    this.parts.forEach(({ route, power }, i) => {
      const counts = route.count(this.progressOf(progress, i));
      distinct += counts.distinct;
      withMultiplicity += power * counts.withMultiplicity;
    });
    return { distinct, withMultiplicity };
  }

  isolate(progress: Progress): IsolatedRoot[] {
    const roots = this.parts.flatMap(({ route, power }, i) => {
      const own = route.isolate(this.progressOf(progress, i));
      return own.map(({ value, multiplicity }) => ({ value, multiplicity: power * multiplicity }));
    });
    return this.parts.length > 1 ? roots.sort((a, b) => RealRoot.order(a.value, b.value)) : roots;
  }

  sharedWork(): SharedWork | undefined {
    return this.parts.map(({ route }) => route.sharedWork?.()).find(Boolean);
  }

  private progressOf(progress: Progress, i: number): Progress {
    return stretch(progress, i / this.parts.length, (i + 1) / this.parts.length);
  }
}
