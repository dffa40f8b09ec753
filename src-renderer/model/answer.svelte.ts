import type { Question } from '../../core/analysis/question';
import { isEnding, type Echo, type JobEvent, type RootSummary } from '../../core/engine/protocol/events';
import type { SetView } from '../../core/engine/protocol/relation-views';
import type { Count } from '../../core/roots/solve';
import { DecimalShares } from './decimal-shares';
import type { OpenDocument } from './document.svelte';
import type { Graph } from './graph.svelte';
import { PARALLEL_JOBS, type Jobs } from './jobs';
import { startAnswer } from './shared-answer';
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
  private askedAt = 0;
  private readonly shares: DecimalShares;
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
    jobs: Jobs,
  ) {
    this.shares = new DecimalShares(Array.from({ length: PARALLEL_JOBS - 1 }, () => jobs.slot()));
  }

  /** Asks the engine the document's question. The first plot comes with the answer. */
  ask(): void {
    const { question } = this.document;
    if (this.result && this.result.question === this.asked) this.beFresh();
    this.asked = question;
    this.askedAt = performance.now();
    this.shares.stop();

    let held: JobEvent[] | undefined = [];
    const release = () => {
      for (const event of held ?? []) this.receive(question, event);
      held = undefined;
    };
    clearTimeout(this.holdTimer);
    this.holdTimer = setTimeout(release, HOLD_MS);

    const plot = this.graph.framingFor(question);
    startAnswer(this.task, { kind: 'answer', question, digits: this.view.digits, plot }, (event) => {
      if (held) held.push(event);
      else this.receive(question, event);
      if (!isEnding(event)) return;
      release();
      this.shares.stop();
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
        this.awaitDecimals(question, event.roots.length);
        break;
      case 'decimals':
        this.receiveDecimals(this.shares.add(event.from, event.decimals));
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
    if (!this.echo) return;
    const { question, echo } = this.echo;
    const set = echo.asksForSet ? this.newestSet : undefined;
    this.count = { question, echo, count, set };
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

  private awaitDecimals(question: Question, rootCount: number): void {
    this.shares.start({
      question,
      digits: this.view.digits,
      rootCount,
      isolatingMs: performance.now() - this.askedAt,
      isRunning: () => this.task.isRunning,
      onDecimals: (decimals) => this.receiveDecimals(decimals),
    });
  }

  /** With the helpers' shares the list is whole before the answer's own job has ended, and then that is stopped. */
  private receiveDecimals(decimals: readonly string[]): void {
    this.decimals = decimals;
    if (this.shares.hasHelped && decimals.length === this.result?.roots.length) {
      this.task.reset();
      this.shares.stop();
    }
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
