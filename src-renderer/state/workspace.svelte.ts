import type { Item } from '../../core/document/format';
import { isEnding, type Echo, type JobEvent, type RootSummary } from '../../core/engine/protocol/events';
import { WHOLE_LINE, type Question } from '../../core/analysis/question';
import type { RequestOf } from '../../core/engine/protocol/requests';
import type { Plot } from '../../core/plot/samples';
import type { Count } from '../../core/roots/solve';
import { notices } from './notices.svelte';
import { Task } from './task.svelte';
import { view } from './view.svelte';

export interface Answer {
  readonly question: Question;
  readonly echo: Echo;
  readonly count: Count;
  readonly roots: readonly RootSummary[];
}

/** The tabs wait this long after an answer, so that the graph is drawn first. */
const SETTLE_MS = 60;
const HOLD_MS = 40;
const FRESH_MS = 250;

export const questionOf = ({ text, options, range, parameter }: Item): Question => ({
  text,
  options,
  range,
  parameter,
});

/** The question on the screen, and the last good answer. */
class Workspace {
  question = $state.raw<Question>({ text: '', options: {}, range: WHOLE_LINE });
  /** The text of q, and the points of the Signs tab. */
  second = $state('');
  points = $state.raw<readonly string[]>([]);
  /** How the newest text that could be read was read. */
  echo = $state.raw<{ question: Question; echo: Echo }>();
  /** The two letters of the newest text that has two. */
  letters = $state.raw<Extract<JobEvent, { kind: 'letters' }> & { question: Question }>();
  /** The newest count, which may be known well before the roots are. */
  count = $state.raw<Omit<Answer, 'roots'>>();
  answer = $state.raw<Answer>();
  /** The answered question that the tabs explain. */
  settled = $state.raw<Question>();
  decimals = $state.raw<readonly string[]>([]);
  chosenRoot = $state<number>();
  /** Whether an answered question has been changed just now. */
  isFresh = $state(false);
  readonly task = new Task();
  private freshness?: ReturnType<typeof setTimeout>;
  /** The first plot of a question comes with its answer. */
  graph?: {
    framingFor(question: Question): RequestOf<'answer'>['plot'];
    receive(question: Question, plot: Plot): void;
  };
  onedit?: (change: Partial<Item>) => void;
  /** Whether what is shown belongs to another entry of the list. */
  private isForeign = false;
  private holding?: ReturnType<typeof setTimeout>;
  private timer?: ReturnType<typeof setTimeout>;

  readonly isStale = $derived(this.answer?.question !== this.question);
  readonly failure = $derived(this.task.ending?.kind === 'failed' ? this.task.ending : undefined);

  private pose(question: Question): void {
    if (!this.isStale) {
      clearTimeout(this.freshness);
      this.isFresh = true;
      this.freshness = setTimeout(() => (this.isFresh = false), FRESH_MS);
    }
    this.question = question;
    this.run();
  }

  open(item: Item): void {
    [this.second, this.points, this.isForeign] = [item.second, item.points, true];
    this.pose(questionOf(item));
  }

  ask(change: Partial<Question>): void {
    if (notices.current?.isError) notices.dismiss();
    this.pose({ ...this.question, ...change });
    this.onedit?.(change);
  }

  /** Choices of reading are kept while a text is edited, and dropped when it is replaced. */
  type(text: string): void {
    const before = this.question.text;
    const isEdit = text !== '' && (Math.abs(text.length - before.length) === 1 || text.startsWith(before));
    this.ask({ text, options: isEdit ? this.question.options : {} });
  }

  setSecond(second: string): void {
    this.second = second;
    this.onedit?.({ second });
  }

  setPoints(points: string[]): void {
    this.points = points;
    this.onedit?.({ points });
  }

  setDigits(digits: number): void {
    view.settings.digits = digits;
    this.run();
  }

  run(): void {
    const { question } = this;
    const request = {
      kind: 'answer',
      question,
      digits: view.settings.digits,
      plot: this.graph?.framingFor(question),
    } as const;
    // A quick answer is shown all at once, which takes one frame and not several.
    let held: JobEvent[] | undefined = [];
    const release = () => {
      for (const event of held ?? []) this.receive(question, event);
      held = undefined;
    };
    clearTimeout(this.holding);
    this.holding = setTimeout(release, HOLD_MS);
    this.task.start(request, (event) => {
      if (held) held.push(event);
      else this.receive(question, event);
      if (isEnding(event)) release();
    });
  }

  private forget(question: Question): void {
    clearTimeout(this.timer);
    this.echo = this.count = this.answer = this.settled = undefined;
    if (this.letters?.question !== question) this.letters = undefined;
  }

  private receive(question: Question, event: JobEvent): void {
    if (event.kind === 'failed' && this.isForeign) this.forget(question);
    if (event.kind === 'plot') this.graph?.receive(question, event.plot);
    if (event.kind === 'letters') this.letters = { ...event, question };
    if (event.kind === 'letters' && event.isZero) this.forget(question);
    if (event.kind === 'echo' && this.letters?.question !== question) this.letters = undefined;
    if (event.kind === 'echo') this.echo = { question, echo: event.echo };
    if ('count' in event && this.echo) this.count = { ...this.echo, count: event.count };
    if (event.kind === 'decimals') this.decimals = [...this.decimals.slice(0, event.from), ...event.decimals];
    if (event.kind === 'roots' && this.echo && this.answer?.question !== question) {
      this.answer = { question, echo: this.echo.echo, count: event.count, roots: event.roots };
      [this.decimals, this.chosenRoot, this.isForeign] = [[], undefined, false];
      clearTimeout(this.timer);
      this.timer = setTimeout(() => (this.settled = question), SETTLE_MS);
    }
  }
}

export const workspace = new Workspace();
