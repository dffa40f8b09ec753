import type { Question } from '../../core/analysis/question';
import type { ViewSettings } from '../../core/document/format';
import type { RequestOf } from '../../core/engine/protocol/requests';
import type { Scale, Vertical } from '../../core/plot/heights';
import type { Plot } from '../../core/plot/samples';
import { haveSameAxis, type View as Frame } from '../../core/plot/view';
import type { Notices } from './notices.svelte';
import type { Latest } from './slot';
import type { Task } from './task.svelte';
import type { View } from './view.svelte';

type Framing = NonNullable<RequestOf<'answer'>['plot']>;

/** Doubles cannot draw a frame that is thinner than this share of its height above the axis, or outside these sizes. */
const THINNEST_SHARE = 1e-8;
const EXTREME_SIZE = 1e100;

/** Whether two questions differ at most in the value of their parameter. */
const isSameFamily = (a: Question, b: Question): boolean =>
  a.text === b.text && a.range === b.range && a.options === b.options && a.parameter?.name === b.parameter?.name;

/** Asks the engine for the curve in whatever the user looks at. */
export class Graph {
  plot = $state.raw<Plot>();
  /** The question that `plot` belongs to. */
  drawn = $state.raw<Question>();
  chosenRoot = $state<number>();
  /** The stretch of the x axis that is shown. It is ahead of the plot's own while the user moves it. */
  horizontal = $state.raw<Frame>();
  /** The stretch of the y axis that the user has chosen. Without one, the height fits the curve. */
  private chosenHeight = $state.raw<Vertical>();
  /** The panel that draws the graph sets this. It gives a PNG image. */
  takePicture?: () => Promise<Uint8Array | undefined>;

  private asked?: Question;
  /** Each document that is opened brings settings of its own, and with them the frame that it was saved with. */
  private framedSettings?: ViewSettings;

  readonly isHeightChosen = $derived(this.chosenHeight !== undefined);
  /** The stretch of the y axis that is shown, in the units of the plot's heights. */
  readonly vertical = $derived.by((): Vertical | undefined => {
    const own = this.plot?.heights;
    const chosen = this.chosenHeight;
    return chosen && chosen.scale === own?.scale && chosen.exponent === own.exponent ? chosen : own;
  });

  constructor(
    private readonly job: Latest,
    /** The job that answers the question. */
    private readonly answering: Task,
    private readonly view: View,
    private readonly notices: Notices,
  ) {}

  /** Whether a newer question is being answered, which no job on the drawn one may hold up. */
  get isBeingReplaced(): boolean {
    return this.drawn !== this.asked && this.answering.isRunning;
  }

  /** A new answer gets a frame around its roots. While only a parameter's value changes, that holds still if it can. */
  framingFor(question: Question): Framing {
    // A plot of the last answer must not hold up this one.
    this.job.cancel();
    const isSame = this.drawn !== undefined && isSameFamily(this.drawn, question);
    const isNewDocument = this.framedSettings !== this.view.settings;
    if (!isSame && !isNewDocument) this.forgetFrame();
    if (isNewDocument) this.chosenHeight = undefined;
    this.asked = question;
    this.framedSettings = this.view.settings;

    const { graph: chosen, scale } = $state.snapshot(this.view.settings);
    const unchosen = isSame && this.plot ? { unless: this.plot.view } : 'all';
    return { show: chosen ?? unchosen, scale, vertical: this.chosenHeight };
  }

  receive(question: Question, plot: Plot): void {
    const isStillMoving = this.job.isOutdated && this.horizontal && haveSameAxis(this.horizontal, plot.view);
    if (!isStillMoving) this.horizontal = plot.view;
    this.plot = plot;
    this.drawn = question;
  }

  reset(): void {
    this.forgetFrame();
    this.visit('all');
  }

  /** Goes where a tab leads. */
  follow(frame: Frame): void {
    this.chosenHeight = undefined;
    this.visit(frame);
  }

  /** Marks a root, and brings it into view if it is not. */
  choose(index: number | undefined): void {
    if (index === undefined || this.isInSight(index)) this.chosenRoot = index;
    else this.zoomToRoot(index);
  }

  zoomToRoot(index: number): void {
    this.chosenRoot = index;
    this.chosenHeight = undefined;
    this.stayAt(index);
  }

  openCluster(first: number, last: number): void {
    this.chosenHeight = undefined;
    this.stayAt([first, last]);
  }

  moveTo(min: number, max: number): void {
    const isDrawable = min < max && Number.isFinite(max - min);
    if (!this.horizontal || !isDrawable || this.isBeingReplaced) return;
    this.horizontal = { ...this.horizontal, min, max };
    this.stayAt(this.horizontal);
  }

  /** Holds the y axis at this stretch. The curve is drawn anew at the next `moveTo`. */
  chooseHeight({ min, max }: { min: number; max: number }): void {
    const size = Math.max(-min, max);
    const isDrawable = max - min > THINNEST_SHARE * size && size < EXTREME_SIZE && size > 1 / EXTREME_SIZE;
    if (!this.vertical || !isDrawable) return;
    const { scale, exponent } = this.vertical;
    this.chosenHeight = { scale, exponent, min, max };
  }

  fitHeight(): void {
    this.chosenHeight = undefined;
    if (this.horizontal) this.visit(this.horizontal);
  }

  setScale(scale: Scale): void {
    this.view.settings.scale = scale;
    this.fitHeight();
  }

  private isInSight(index: number): boolean {
    if (!this.plot) return false;
    const { roots, view } = this.plot;
    return roots.some((root) => root.index === index && root.at >= view.min && root.at <= view.max);
  }

  private forgetFrame(): void {
    this.view.settings.scale = 'auto';
    this.view.settings.graph = undefined;
    this.chosenHeight = undefined;
  }

  /** Shows a frame that the user chose, which is saved with the document. */
  private stayAt(show: Framing['show']): void {
    this.visit(show, (plot) => {
      this.view.settings.graph = plot.view;
    });
  }

  private visit(show: Framing['show'], onArrival?: (plot: Plot) => void): void {
    const question = this.drawn;
    if (!question || this.isBeingReplaced) return;
    const { scale } = this.view.settings;
    this.job.start({ kind: 'plot', question, show, scale, vertical: this.chosenHeight }, (event) => {
      if (event.kind === 'failed') this.notices.fail(`The curve could not be drawn. ${event.message}`);
      if (event.kind !== 'plot') return;
      this.receive(question, event.plot);
      onArrival?.(event.plot);
    });
  }
}
