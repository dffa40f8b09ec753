import type { Item } from '../../core/engine/document';
import type { Echo, JobEvent, RootSummary } from '../../core/engine/events';
import { WHOLE_LINE, type Question } from '../../core/engine/question';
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
  readonly task = new Task();
  onedit?: (change: Partial<Item>) => void;
  /** Whether what is shown belongs to another entry of the list. */
  private isForeign = false;
  private timer?: ReturnType<typeof setTimeout>;

  readonly isStale = $derived(this.answer?.question !== this.question);
  readonly failure = $derived(this.task.ending?.kind === 'failed' ? this.task.ending : undefined);

  open(item: Item): void {
    [this.question, this.second, this.points] = [questionOf(item), item.second, item.points];
    this.isForeign = true;
    this.run();
  }

  ask(change: Partial<Question>): void {
    if (notices.current?.isError) notices.dismiss();
    this.question = { ...this.question, ...change };
    this.run();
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
    this.task.start({ kind: 'answer', question, digits: view.settings.digits }, (event) =>
      this.receive(question, event),
    );
  }

  private forget(question: Question): void {
    clearTimeout(this.timer);
    this.echo = this.count = this.answer = this.settled = undefined;
    if (this.letters?.question !== question) this.letters = undefined;
  }

  private receive(question: Question, event: JobEvent): void {
    if (event.kind === 'failed' && this.isForeign) this.forget(question);
    if (event.kind === 'letters') this.letters = { ...event, question };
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
