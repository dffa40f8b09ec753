import type { JobEvent } from '../../core/engine/protocol/events';
import { possibleRoots, type Recipe, type Work } from '../../core/lesson/recipe';
import type { Jobs } from './jobs';
import type { Query } from './query.svelte';

/** One exercise. The engine marks the work, so the answers never reach the window. */
export class Practice {
  recipe = $state.raw<Recipe>({ degree: 3, roots: null, difficulty: 'easy', twist: 'none', seed: 1 });
  readonly query: Query<Extract<JobEvent, { kind: 'marked' }>>;
  handedIn: Work = { members: [] };
  private hints = 0;
  /** The step that the hints were asked for. */
  private hinted = $state('');

  readonly marked = $derived.by(() => this.query.value?.marked);
  readonly step = $derived(`${this.marked?.stage} ${this.marked?.members.length}`);

  constructor(jobs: Jobs) {
    this.query = jobs.query((event) => event.kind === 'marked' && event);
  }

  /** Draws anew. A choice that the others have made impossible is given up. */
  change(part: Partial<Recipe>): void {
    const recipe = { ...this.recipe, ...part };
    if (possibleRoots(recipe).length === 0) recipe.twist = 'none';
    if (recipe.roots !== null && !possibleRoots(recipe).includes(recipe.roots)) recipe.roots = null;
    this.recipe = recipe;
    this.handedIn = { members: [] };
    this.query.value = undefined;
    this.send(0);
  }

  handIn(part: Omit<Work, 'members'> & { member?: string }): void {
    const { member, ...rest } = part;
    const accepted = this.handedIn.members.slice(0, (this.marked?.members.length ?? 1) - 1);
    this.handedIn = { ...this.handedIn, ...rest, members: member === undefined ? accepted : [...accepted, member] };
    this.send(this.hinted === this.step ? this.hints : 0);
  }

  hint(): void {
    this.send((this.hinted === this.step ? this.hints : 0) + 1);
  }

  /** Those that were asked for at this step. */
  get shownHints(): readonly string[] {
    return this.hinted === this.step ? (this.marked?.hints ?? []) : [];
  }

  private send(hints: number): void {
    this.hints = hints;
    this.hinted = hints > 0 ? this.step : '';
    this.query.run(this.recipe, { kind: 'practice', recipe: this.recipe, work: this.handedIn, hints });
  }
}
