import type { Region } from '../../core/complex/stability/regions';
import type { ComplexEvent, GainsView } from '../../core/engine/protocol/complex-views';
import type { Answer } from './answer.svelte';
import type { Family } from './family.svelte';
import type { Jobs } from './jobs';
import type { Query } from './query.svelte';
import type { View } from './view.svelte';

export type Paths = Extract<ComplexEvent, { kind: 'paths' }>['paths'];

/** The stable values of the parameter, while the Complex tab is open. The tab and the slider both show them. */
export class Gains {
  readonly query: Query<GainsView>;
  paths = $state.raw<Paths>([]);
  private asked?: Family['subject'];
  private chosen = $state.raw<{ variable?: string; region: Region }>();

  private readonly variable = $derived.by(() => this.answer.echo?.echo.variable ?? this.answer.letters?.variable);
  /** The user's choice holds while the variable stays. Until then, z stands for discrete time. */
  readonly region = $derived.by((): Region => {
    if (this.chosen && this.chosen.variable === this.variable) return this.chosen.region;
    return this.variable === 'z' ? 'unitCircle' : 'halfPlane';
  });
  readonly subject = $derived.by(() => (this.view.settings.tab === 'Complex' ? this.family.subject : undefined));

  constructor(
    jobs: Jobs,
    private readonly answer: Answer,
    private readonly family: Family,
    private readonly view: View,
  ) {
    this.query = jobs.query((event) => {
      if (event.kind === 'paths') this.paths = event.paths;
      return event.kind === 'gains' && event.view;
    });
  }

  choose(region: Region): void {
    this.chosen = { variable: this.variable, region };
  }

  run(): void {
    const { subject, region } = this;
    if (subject !== this.asked) this.query.value = undefined;
    this.asked = subject;
    this.paths = [];
    this.query.task.reset();
    if (subject) this.query.run(subject, { kind: 'gains', ...subject, region });
  }
}
