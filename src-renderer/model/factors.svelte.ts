import type { EffortName } from '../../core/algebraic/factor/effort';
import type { Question } from '../../core/analysis/question';
import type { FactorsView } from '../../core/engine/protocol/complex-views';
import type { Answer } from './answer.svelte';
import type { OpenDocument } from './document.svelte';
import type { Task } from './task.svelte';

/** The factors and closed forms of the answer on the screen. They are asked for only once it has settled. */
export class Factors {
  private found = $state.raw<{ question: Question; view: FactorsView }>();
  private counted = $state.raw<{ question: Question; count: number }>();

  /** Never those of another question than the roots that they stand beside. */
  readonly view = $derived.by(() => this.ofResult(this.found)?.view);

  /** How many roots are not real. On the whole line, the count of the real ones tells it. */
  readonly nonreal = $derived.by(() => {
    const { result } = this.answer;
    if (!result || result.echo.range) return this.ofResult(this.counted)?.count;
    return result.echo.degree - result.count.withMultiplicity;
  });

  constructor(
    readonly task: Task,
    private readonly document: OpenDocument,
    private readonly answer: Answer,
  ) {}

  /** Starts on a settled answer. After an edit it only stops, so that the new answer has the machine to itself. */
  ask(effort: EffortName = 'quick'): void {
    const { question } = this.document;
    if (this.answer.settled !== question) return this.task.reset();
    this.task.start({ kind: 'factors', question, effort }, (event) => {
      if (event.kind === 'nonreal') this.counted = { question, count: event.count };
      if (event.kind === 'factors') this.found = { question, view: event.view };
    });
  }

  private ofResult<Part extends { question: Question }>(part: Part | undefined): Part | undefined {
    return part?.question === this.answer.result?.question ? part : undefined;
  }
}
