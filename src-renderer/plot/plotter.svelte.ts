import type { Question } from '../../core/analysis/question';
import type { RequestOf } from '../../core/engine/protocol/requests';
import type { Scale } from '../../core/plot/heights';
import type { Plot } from '../../core/plot/samples';
import type { View } from '../../core/plot/view';

import { Latest } from '../state/jobs';
import { notices } from '../state/notices.svelte';
import { view } from '../state/view.svelte';
import { workspace } from '../state/workspace.svelte';

type Show = RequestOf<'plot'>['show'];

/** Asks the engine for the curve in whatever the user looks at. */
class Plotter {
  plot = $state.raw<Plot>();
  /** Whether the user has moved on since `plot` was asked for. */
  isOutdated = false;
  /** The question that `plot` belongs to. */
  drawn = $state.raw<Question>();
  /** Set it when the next question comes from a document, with a view of its own. */
  keepsView = false;
  private readonly job = new Latest();

  constructor() {
    workspace.graph = this;
  }

  /** A new answer gets a frame around its roots. While only a parameter's value changes, that holds still if it can. */
  framingFor(question: Question) {
    const { drawn, plot, keepsView } = this;
    const isSame =
      drawn?.text === question.text &&
      drawn.range === question.range &&
      drawn.options === question.options &&
      drawn.parameter?.name === question.parameter?.name;
    // A plot of the last answer must not hold up this one.
    this.job.cancel();
    this.keepsView = false;
    if (!isSame && !keepsView) [view.settings.scale, view.settings.graph] = ['auto', undefined];
    const { graph, scale } = $state.snapshot(view.settings);
    return { show: graph ?? (isSame && plot ? { unless: plot.view } : ('all' as const)), scale };
  }

  receive(question: Question, plot: Plot): void {
    [this.plot, this.drawn, this.isOutdated] = [plot, question, this.job.isOutdated];
  }

  reset(): void {
    [view.settings.scale, view.settings.graph] = ['auto', undefined];
    this.request('all', false);
  }

  /** Goes where a tab leads. */
  follow(frame: View): void {
    this.request(frame, false);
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

  openCluster(first: number, last: number): void {
    this.request([first, last]);
  }

  moveTo(min: number, max: number): void {
    if (this.plot && min < max) this.request({ ...this.plot.view, min, max });
  }

  setScale(scale: Scale): void {
    view.settings.scale = scale;
    if (this.plot) this.request(this.plot.view, false);
  }

  private request(show: Show, isChosen = true): void {
    const question = this.drawn;
    if (!question || (question !== workspace.question && workspace.task.isRunning)) return;
    this.job.start({ kind: 'plot', question, show, scale: view.settings.scale }, (event) => {
      if (event.kind === 'failed') notices.fail(`The curve could not be drawn. ${event.message}`);
      if (event.kind !== 'plot') return;
      this.receive(question, event.plot);
      if (isChosen) view.settings.graph = event.plot.view;
    });
  }
}

export const plotter = new Plotter();
