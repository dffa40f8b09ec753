import type { Question } from '../../core/analysis/question';
import type { TracedPoint } from '../../core/plot/landmarks';
import { haveSameAxis, placer, roundStep, type View } from '../../core/plot/view';
import type { Graph } from './graph.svelte';
import type { Latest } from './slot';

/** An arrow key crosses the view in at most this many steps. */
const KEY_STEPS = 60;
/** When the keys lead out of the view, it follows by this share of its width. */
const PAN_SHARE = 0.25;

/** The point of the curve that is being traced. The engine works out its coordinates. */
export class Trace {
  private found = $state.raw<{ question: Question; view: View; point: TracedPoint }>();
  /** Where the trace is going, which is ahead of `point` while keys repeat. */
  private target?: number;

  /** Nothing, unless it belongs to the curve that is drawn. */
  readonly point = $derived.by(() => {
    const { drawn, plot } = this.graph;
    const { found } = this;
    if (!found || !plot || found.question !== drawn) return undefined;
    return haveSameAxis(found.view, plot.view) ? found.point : undefined;
  });

  constructor(
    private readonly job: Latest,
    private readonly graph: Graph,
  ) {}

  /** Goes to the round number that is nearest to this place of the chart. */
  to(at: number): void {
    this.ask(at, false);
  }

  toLandmark(at: number): void {
    this.ask(at, true);
  }

  /** Goes to the next round number to the left or the right, or to a landmark on the way there. */
  step(direction: -1 | 1): void {
    const { plot, horizontal } = this.graph;
    if (!plot || !horizontal) return;
    const from = this.startIn(plot.view);
    const size = placer({ origin: '0', exponent: plot.view.exponent })(roundStep(plot.view, KEY_STEPS));
    // A place that is a round number but for the rounding of doubles counts as that number.
    const steps = Math.floor((direction * from) / size + 1e-6) + 1;
    const next = direction * steps * size;
    const landmark = this.landmarkBeyond(from, direction);
    if (landmark !== undefined && direction * (next - landmark) > -1e-6 * size) return this.toLandmark(landmark);
    if (next < horizontal.min || next > horizontal.max) {
      const shift = direction * PAN_SHARE * (horizontal.max - horizontal.min);
      this.graph.moveTo(horizontal.min + shift, horizontal.max + shift);
    }
    this.to(next);
  }

  /** Goes to the next landmark to the left or the right. It begins at the view's edge. */
  jump(direction: -1 | 1): void {
    const from = this.isUnderWay ? this.target : undefined;
    const landmark = this.landmarkBeyond(from ?? -direction * Infinity, direction);
    if (landmark !== undefined) this.toLandmark(landmark);
  }

  clear(): void {
    this.job.abandon();
    this.found = undefined;
    this.target = undefined;
  }

  private get isUnderWay(): boolean {
    return this.point !== undefined || this.job.isBusy;
  }

  private startIn({ min, max }: View): number {
    return (this.isUnderWay ? this.target : undefined) ?? (min + max) / 2;
  }

  private landmarkBeyond(from: number, direction: -1 | 1): number | undefined {
    const { landmarks = [], view } = this.graph.plot ?? {};
    // A landmark's place differs a little from one plot to the next.
    const slack = view ? (view.max - view.min) * 1e-9 : 0;
    const beyond = landmarks.filter(({ at }) => direction * (at - from) > slack);
    return beyond.at(direction > 0 ? 0 : -1)?.at;
  }

  private ask(at: number, isLandmark: boolean): void {
    const { drawn: question, plot, isBeingReplaced } = this.graph;
    if (!question || !plot || isBeingReplaced) return;
    const { view } = plot;
    this.target = at;
    this.job.start({ kind: 'trace', question, view, at, isLandmark }, (event) => {
      if (event.kind === 'trace' && this.target !== undefined) this.found = { question, view, point: event.point };
    });
  }
}
