import type { Question } from '../../core/analysis/question';
import { isEnding, type Echo, type JobEvent, type RootSummary } from '../../core/engine/protocol/events';
import type { SetView } from '../../core/engine/protocol/relation-views';
import type { Count } from '../../core/roots/solve';
import type { OpenDocument } from './document.svelte';
import type { Graph } from './graph.svelte';
import type { Task } from './task.svelte';
import type { View } from './view.svelte';

type EventOf<K extends JobEvent['kind']> = Extract<JobEvent, { kind: K }>;

export interface Result {
  readonly question: Question;
  readonly echo: Echo;
  readonly count: Count;
  /** The answer, where it is a set and not a count. */
  readonly set?: SetView;
  readonly roots: readonly RootSummary[];
}

/** Events are held back this long, so that a quick answer is shown in one frame and not in several. */
const HOLD_MS = 40;
/** The tabs wait this long after an answer, so that the graph is drawn first. */
const SETTLE_MS = 60;
/** An old answer is not dimmed for this long after an edit, so that quick answers do not flicker. */
const FRESH_MS = 250;

/**
 * What the engine has said about the document's question. Each part names the question that it belongs to, and stays
 * until a newer one arrives: so half-typed text leaves the last good answer on the screen, dimmed.
 */
export class Answer {
  /** How the newest text that could be read was read. */
  echo = $state.raw<{ question: Question; echo: Echo }>();
  /** The two letters of the newest text that has two. */
  letters = $state.raw<EventOf<'letters'> & { question: Question }>();
  /** How the denominators of the newest text that has some were cleared. */
  clearing = $state.raw<{ question: Question; sentence: string }>();
  /** The newest count, which may be known well before the roots are. */
  count = $state.raw<Omit<Result, 'roots'>>();
  result = $state.raw<Result>();
  decimals = $state.raw<readonly string[]>([]);
  /** The answered question that the tabs explain. */
  settled = $state.raw<Question>();
  /** Whether an answered question has been changed just now. */
  isFresh = $state(false);

  private asked?: Question;
  private newestSet?: SetView;
  /** The entry of the list that `result` belongs to. */
  private answeredEntry?: symbol;
  private holdTimer?: ReturnType<typeof setTimeout>;
  private settleTimer?: ReturnType<typeof setTimeout>;
  private freshTimer?: ReturnType<typeof setTimeout>;

  readonly isStale = $derived.by(() => this.result?.question !== this.document.question);
  readonly failure = $derived.by(() => (this.task.ending?.kind === 'failed' ? this.task.ending : undefined));

  constructor(
    readonly task: Task,
    private readonly document: OpenDocument,
    private readonly view: View,
    private readonly graph: Graph,
  ) {}

  /** Asks the engine the document's question. The first plot comes with the answer. */
  ask(): void {
    const { question } = this.document;
    if (this.result && this.result.question === this.asked) this.beFresh();
    this.asked = question;

    let held: JobEvent[] | undefined = [];
    const release = () => {
      for (const event of held ?? []) this.receive(question, event);
      held = undefined;
    };
    clearTimeout(this.holdTimer);
    this.holdTimer = setTimeout(release, HOLD_MS);

    const plot = this.graph.framingFor(question);
    this.task.start({ kind: 'answer', question, digits: this.view.digits, plot }, (event) => {
      if (held) held.push(event);
      else this.receive(question, event);
      if (isEnding(event)) release();
    });
  }

  private receive(question: Question, event: JobEvent): void {
    switch (event.kind) {
      case 'letters':
        this.letters = { ...event, question };
        break;
      case 'echo':
        this.dropLettersUnlessOf(question);
        this.echo = { question, echo: event.echo };
        break;
      case 'set':
        this.newestSet = event.set;
        break;
      case 'clearing':
        this.clearing = { question, sentence: event.sentence };
        break;
      case 'count':
        this.receiveCount(event.count);
        break;
      case 'roots':
        this.receiveCount(event.count);
        this.receiveRoots(question, event.roots);
        break;
      case 'decimals':
        this.decimals = [...this.decimals.slice(0, event.from), ...event.decimals];
        break;
      case 'plot':
        this.graph.receive(question, event.plot);
        break;
      case 'failed':
        // One entry of a list must never stand beside the answer of another.
        if (this.answeredEntry !== this.document.entry) this.forget(question);
        break;
    }
  }

  private receiveCount(count: Count): void {
    if (this.echo) this.count = { ...this.echo, count, set: this.echo.echo.asksForSet ? this.newestSet : undefined };
  }

  private receiveRoots(question: Question, roots: readonly RootSummary[]): void {
    this.answeredEntry = this.document.entry;
    // The same question is asked again for more digits, and then its roots stay.
    if (!this.count || this.result?.question === question) return;
    this.result = { ...this.count, roots };
    this.decimals = [];
    this.graph.chosenRoot = undefined;
    clearTimeout(this.settleTimer);
    this.settleTimer = setTimeout(() => {
      this.settled = question;
    }, SETTLE_MS);
  }

  private beFresh(): void {
    this.isFresh = true;
    clearTimeout(this.freshTimer);
    this.freshTimer = setTimeout(() => {
      this.isFresh = false;
    }, FRESH_MS);
  }

  private forget(question: Question): void {
    clearTimeout(this.settleTimer);
    this.echo = undefined;
    this.count = undefined;
    this.result = undefined;
    this.settled = undefined;
    this.dropLettersUnlessOf(question);
  }

  private dropLettersUnlessOf(question: Question): void {
    if (this.letters?.question !== question) this.letters = undefined;
  }
}
