import type { Question } from '../../core/analysis/question';
import type { ViewSettings } from '../../core/document/format';
import type { RequestOf } from '../../core/engine/protocol/requests';
import type { Scale } from '../../core/plot/heights';
import type { Plot } from '../../core/plot/samples';
import type { View as Frame } from '../../core/plot/view';
import type { Notices } from './notices.svelte';
import type { Latest } from './slot';
import type { Task } from './task.svelte';
import type { View } from './view.svelte';

type Framing = NonNullable<RequestOf<'answer'>['plot']>;

/** Whether two questions differ at most in the value of their parameter. */
const isSameFamily = (a: Question, b: Question): boolean =>
  a.text === b.text && a.range === b.range && a.options === b.options && a.parameter?.name === b.parameter?.name;

/** Asks the engine for the curve in whatever the user looks at. */
export class Graph {
  plot = $state.raw<Plot>();
  /** The question that `plot` belongs to. */
  drawn = $state.raw<Question>();
  chosenRoot = $state<number>();
  /** Whether the user has moved on since `plot` was asked for. */
  isOutdated = false;
  /** The panel that draws the graph sets this. It gives a PNG image. */
  takePicture?: () => Promise<Uint8Array> | undefined;

  private asked?: Question;
  /** Each document that is opened brings settings of its own, and with them the frame that it was saved with. */
  private framedSettings?: ViewSettings;

  constructor(
    private readonly job: Latest,
    /** The job that answers the question. */
    private readonly answering: Task,
    private readonly view: View,
    private readonly notices: Notices,
  ) {}

  /** A new answer gets a frame around its roots. While only a parameter's value changes, that holds still if it can. */
  framingFor(question: Question): Framing {
    // A plot of the last answer must not hold up this one.
    this.job.cancel();
    const isSame = this.drawn !== undefined && isSameFamily(this.drawn, question);
    const isNewDocument = this.framedSettings !== this.view.settings;
    if (!isSame && !isNewDocument) this.forgetFrame();
    this.asked = question;
    this.framedSettings = this.view.settings;

    const { graph: chosen, scale } = $state.snapshot(this.view.settings);
    if (chosen) return { show: chosen, scale };
    return { show: isSame && this.plot ? { unless: this.plot.view } : 'all', scale };
  }

  receive(question: Question, plot: Plot): void {
    this.plot = plot;
    this.drawn = question;
    this.isOutdated = this.job.isOutdated;
  }

  reset(): void {
    this.forgetFrame();
    this.visit('all');
  }

  /** Goes where a tab leads. */
  follow(frame: Frame): void {
    this.visit(frame);
  }

  /** Marks a root, and brings it into view if it is not. */
  choose(index: number | undefined): void {
    if (index === undefined || this.isInSight(index)) this.chosenRoot = index;
    else this.zoomToRoot(index);
  }

  zoomToRoot(index: number): void {
    this.chosenRoot = index;
    this.stayAt(index);
  }

  openCluster(first: number, last: number): void {
    this.stayAt([first, last]);
  }

  moveTo(min: number, max: number): void {
    if (this.plot && min < max) this.stayAt({ ...this.plot.view, min, max });
  }

  setScale(scale: Scale): void {
    this.view.settings.scale = scale;
    if (this.plot) this.visit(this.plot.view);
  }

  private isInSight(index: number): boolean {
    if (!this.plot) return false;
    const { roots, view } = this.plot;
    return roots.some((root) => root.index === index && root.at >= view.min && root.at <= view.max);
  }

  private forgetFrame(): void {
    this.view.settings.scale = 'auto';
    this.view.settings.graph = undefined;
  }

  /** Shows a frame that the user chose, which is saved with the document. */
  private stayAt(show: Framing['show']): void {
    this.visit(show, (plot) => {
      this.view.settings.graph = plot.view;
    });
  }

  private visit(show: Framing['show'], onArrival?: (plot: Plot) => void): void {
    const question = this.drawn;
    const isBeingReplaced = question !== this.asked && this.answering.isRunning;
    if (!question || isBeingReplaced) return;
    this.job.start({ kind: 'plot', question, show, scale: this.view.settings.scale }, (event) => {
      if (event.kind === 'failed') this.notices.fail(`The curve could not be drawn. ${event.message}`);
      if (event.kind !== 'plot') return;
      this.receive(question, event.plot);
      onArrival?.(event.plot);
    });
  }
}
