// The route for a square-free polynomial beyond classroom size: every way that the method allows takes turns.
import type { Polynomial } from '../../polynomial/polynomial';
import { stretch, unwatched, type Progress } from '../../progress';
import { Evaluator } from '../evaluator';
import { contains, type Range } from '../range';
import { markRationalRoots } from '../rational-roots';
import { RealRoot, type IsolatingInterval } from '../real-root';
import type { IsolatedRoot, Proof, RootCounts, RootMethod, Route, SharedWork } from '../route';
import { bisect } from '../sturm/bisection';
import { sturmChain } from '../sturm/chain';
import { countByVariations } from '../sturm/variations';
import { isolateRealRooted, mayBeRealRooted } from '../subdivision/real-rooted';
import { SharedSearch } from '../subdivision/shared-search';
import { onBothSides, type PositiveSearch } from '../subdivision/sides';
import { subdivide } from '../subdivision/subdivision';
import { Turns, type Way } from '../turns';
import type { Work } from '../work';

interface Isolation {
  readonly proof: Proof;
  /** In ascending order. Some may lie outside the range. */
  readonly intervals: readonly IsolatingInterval[];
}

const byLaguerre: PositiveSearch = (evaluator, _, progress) => isolateRealRooted(evaluator, progress);

export class TurnsRoute implements Route {
  readonly proof: Proof[] = [];
  private readonly evaluator: Evaluator;
  private readonly turns: Turns<Isolation>;
  private readonly sturmWay: Way<Isolation>;
  /** Sturm's theorem has the count before it has the intervals. */
  private sturmCount?: number;
  private roots?: RealRoot[];
  private watcher = unwatched;
  private furthest = 0;

  /** p is square-free and not constant. Unless the method is `sturm`, p(0) ≠ 0. */
  constructor(
    p: Polynomial,
    private readonly range: Range,
    private readonly method: RootMethod,
  ) {
    this.evaluator = new Evaluator(p);
    this.sturmWay = this.bySturm();
    const ways: Way<Isolation>[] = [];
    if (method !== 'sturm' && mayBeRealRooted(this.evaluator.magnitudes)) ways.push(this.byTests(byLaguerre));
    if (method !== 'sturm') ways.push(this.byTests(subdivide));
    if (method !== 'descartes') ways.push(this.sturmWay);
    this.turns = new Turns(ways);
  }

  count(progress: Progress): RootCounts {
    this.watch(progress);
    if (!this.roots) this.keep(this.turns.run(() => this.sturmCount !== undefined));
    const count = this.roots?.length ?? this.sturmCount ?? 0;
    return { distinct: count, withMultiplicity: count };
  }

  isolate(progress: Progress): IsolatedRoot[] {
    this.watch(progress);
    if (!this.roots) this.keep(this.turns.run());
    const roots = this.roots ?? [];
    markRationalRoots(this.evaluator.polynomial, roots);
    return roots.map((value) => ({ value, multiplicity: 1 }));
  }

  sharedWork(): SharedWork | undefined {
    const search = new SharedSearch(this.evaluator, this.range);
    if (this.method === 'sturm' || !search.isWorthwhile()) return undefined;
    return {
      guess: (share, progress) => search.guess(share, progress),
      take: (guesses, progress) => {
        const intervals = search.prove(guesses, progress);
        if (intervals) this.keep({ proof: 'subdivision', intervals });
      },
    };
  }

  private watch(progress: Progress): void {
    this.watcher = progress;
    this.furthest = 0;
  }

  /** The way that is furthest on speaks for all. */
  private readonly report: Progress = (fraction) => {
    this.furthest = Math.max(this.furthest, fraction);
    this.watcher(this.furthest);
  };

  private keep(isolation: Isolation | null): void {
    if (!isolation || this.roots) return;
    this.proof.push(isolation.proof);
    this.roots = isolation.intervals
      .map((interval) => new RealRoot(this.evaluator, interval))
      .filter((root) => contains(this.range, (end) => root.compare(end)));
  }

  private *byTests(search: PositiveSearch): Work<Isolation | null> {
    const intervals = yield* onBothSides(search, this.evaluator, this.range, this.report);
    return intervals && { proof: 'subdivision', intervals };
  }

  private *bySturm(): Work<Isolation> {
    const chain = yield* sturmChain(this.evaluator, stretch(this.report, 0, 0.9));
    this.sturmCount = yield* countByVariations(chain, this.range);
    this.proof.push('sturm-signs');
    // The chain is mostly the larger part of this way's cost.
    this.turns.promote(this.sturmWay);
    // A caller that wants the count alone stops here.
    yield 0;
    const bisection = yield* bisect(chain, this.range, this.report);
    const intervals = bisection?.found.map((interval) => ({ ...interval, near: chain.guessRoot(interval) })) ?? [];
    return { proof: 'sturm-signs', intervals };
  }
}
