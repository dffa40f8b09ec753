import type { Question } from '../../core/engine/problem';
import type { RequestOf } from '../../core/engine/requests';
import type { Scale } from '../../core/roots/plot/heights';
import type { Plot } from '../../core/roots/plot/samples';
import { Latest } from '../state/jobs';
import { notices } from '../state/notices.svelte';
import { workspace } from '../state/workspace.svelte';

/** Asks the engine for the curve in whatever the user looks at. */
class Plotter {
  plot = $state.raw<Plot>();
  /** Whether the user has moved on since `plot` was asked for. */
  isOutdated = false;
  /** The question that `plot` belongs to. */
  drawn = $state.raw<Question>();
  private question?: Question;
  private scale: Scale = 'auto';
  private readonly job = new Latest();

  /** Frames the roots of a new answer. */
  show(question: Question): void {
    this.job.cancel();
    this.question = question;
    this.reset();
  }

  /** A plot of the last answer must not hold up the next one. */
  stop(): void {
    this.job.cancel();
  }

  reset(): void {
    this.scale = 'auto';
    this.request('all');
  }

  /** Marks a root, and brings it into view if it is not. */
  choose(index: number | undefined): void {
    const { roots = [], view } = this.plot ?? {};
    const isInSight = roots.some((root) => root.index === index && view && root.at >= view.min && root.at <= view.max);
    if (index === undefined || isInSight) workspace.chosenRoot = index;
    else this.zoomToRoot(index);
  }

  zoomToRoot(index: number): void {
    workspace.chosenRoot = index;
    this.request(index);
  }

  moveTo(min: number, max: number): void {
    if (this.plot && min < max) this.request({ ...this.plot.view, min, max });
  }

  setScale(scale: Scale): void {
    this.scale = scale;
    if (this.plot) this.request(this.plot.view);
  }

  private request(show: RequestOf<'plot'>['show']): void {
    if (!this.question || (workspace.isStale && workspace.task.isRunning)) return;
    this.job.start({ kind: 'plot', question: this.question, show, scale: this.scale }, (event) => {
      if (event.kind === 'failed') notices.fail(`The curve could not be drawn. ${event.message}`);
      if (event.kind === 'plot')
        [this.plot, this.drawn, this.isOutdated] = [event.plot, this.question, this.job.isOutdated];
    });
  }
}

export const plotter = new Plotter();
