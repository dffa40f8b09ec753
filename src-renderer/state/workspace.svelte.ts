import type { Echo, JobEvent, RootSummary } from '../../core/engine/events';
import type { Question } from '../../core/engine/problem';
import type { RangeText } from '../../core/read/range-text';
import type { ReadOptions } from '../../core/read/reading';
import type { Count } from '../../core/roots/solve';
import { DEFAULT_DIGITS } from '../../core/roots/digits';
import { notices } from './notices.svelte';
import { Task } from './task.svelte';

export interface Answer {
  readonly question: Question;
  readonly echo: Echo;
  readonly count: Count;
  readonly roots: readonly RootSummary[];
}

const WHOLE_LINE: RangeText = { lower: '', upper: '', lowerOpen: true, upperOpen: true };

/** The question on the screen, and the last good answer. */
class Workspace {
  question = $state.raw<Question>({ text: '', options: {}, range: WHOLE_LINE });
  digits = $state(DEFAULT_DIGITS);
  /** How the newest text that could be read was read. */
  echo = $state.raw<{ question: Question; echo: Echo }>();
  /** The newest count, which may be known well before the roots are. */
  count = $state.raw<Omit<Answer, 'roots'>>();
  answer = $state.raw<Answer>();
  decimals = $state.raw<readonly string[]>([]);
  chosenRoot = $state<number>();
  readonly task = new Task();

  readonly isStale = $derived(this.answer?.question !== this.question);
  readonly failure = $derived(this.task.ending?.kind === 'failed' ? this.task.ending : undefined);

  ask(change: Partial<Question>): void {
    if (notices.current?.isError) notices.dismiss();
    this.question = { ...this.question, ...change };
    this.run();
  }

  /** Choices of reading are kept while a text is edited, and dropped when it is replaced. */
  type(text: string): void {
    const before = this.question.text;
    const isEdit = text !== '' && (Math.abs(text.length - before.length) === 1 || text.startsWith(before));
    this.ask({ text, options: isEdit ? this.question.options : {} });
  }

  /** Starts afresh, on the whole line. */
  load(text: string, options: ReadOptions = {}): void {
    this.ask({ text, options, range: WHOLE_LINE });
  }

  setDigits(digits: number): void {
    this.digits = digits;
    this.run();
  }

  run(): void {
    const { question, digits } = this;
    this.task.start({ kind: 'answer', question, digits }, (event) => this.receive(question, event));
  }

  private receive(question: Question, event: JobEvent): void {
    if (event.kind === 'echo') this.echo = { question, echo: event.echo };
    if ('count' in event && this.echo) this.count = { ...this.echo, count: event.count };
    if (event.kind === 'decimals') this.decimals = [...this.decimals.slice(0, event.from), ...event.decimals];
    if (event.kind === 'roots' && this.echo && this.answer?.question !== question) {
      this.answer = { question, echo: this.echo.echo, count: event.count, roots: event.roots };
      [this.decimals, this.chosenRoot] = [[], undefined];
    }
  }
}

export const workspace = new Workspace();
