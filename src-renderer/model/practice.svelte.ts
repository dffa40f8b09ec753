import type { Question } from '../../core/analysis/question';
import type { JobEvent } from '../../core/engine/protocol/events';
import { MOST_SEED, possibleRoots, type Asked, type Recipe, type Work } from '../../core/lesson/recipe';
import type { Sign } from '../../core/number/integer';
import type { Jobs } from './jobs';
import { blankAttempt, loadProgress, storeProgress, type Attempt, type Own, type Progress } from './practice-progress';
import type { Query } from './query.svelte';
import type { View } from './view.svelte';

type MarkedEvent = Extract<JobEvent, { kind: 'marked' }>;

function questionOf({ text, options, lower, upper }: Own): Question {
  return { text, options, range: { lower, upper, lowerOpen: true, upperOpen: true } };
}

/** The exercise in hand. The engine marks the work, so an answer reaches the window only when it is asked for. */
export class Practice {
  /** Every change to it is stored at once. */
  progress = $state.raw<Progress>(loadProgress());
  /** False where the page may not store anything. */
  isStored = $state(true);
  readonly query: Query<MarkedEvent>;

  readonly attempt = $derived(this.progress.attempts[this.progress.kind]);
  readonly marked = $derived.by(() => this.query.value?.marked);
  readonly hasExercise = $derived(this.progress.kind === 'drawn' || this.progress.own.text.trim() !== '');

  constructor(
    jobs: Jobs,
    private readonly view: View,
  ) {
    this.query = jobs.query((event) => {
      if (event.kind !== 'marked') return false;
      this.takeNote(event);
      return event;
    });
  }

  /** Goes on where the student left off, in the form that is now chosen. */
  resume(): void {
    this.send();
  }

  /** Turns to the drawn exercise or to the student's own, each as it was left. */
  choose(kind: Progress['kind']): void {
    this.update({ kind });
    this.showAnother();
  }

  /** Draws anew. A choice that the others have made impossible is given up. */
  change(part: Partial<Recipe>): void {
    const recipe = { ...this.progress.recipe, ...part };
    if (possibleRoots(recipe).length === 0) recipe.twist = 'none';
    if (recipe.roots !== null && !possibleRoots(recipe).includes(recipe.roots)) recipe.roots = null;
    this.update({ kind: 'drawn', recipe });
    this.startAgain();
  }

  /** Draws the exercise with the next number. */
  next(): void {
    this.change({ seed: (this.progress.recipe.seed + 1) % (MOST_SEED + 1) });
  }

  /** Takes the student's own polynomial. The same one again keeps its work. */
  takeOwn(own: Own): void {
    const isSame = JSON.stringify(questionOf(own)) === JSON.stringify(questionOf(this.progress.own));
    this.update({ kind: 'own', own });
    if (isSame) this.showAnother();
    else this.startAgain();
  }

  /** Clears the work on this exercise. */
  startAgain(): void {
    this.updateAttempt(blankAttempt());
    this.showAnother();
  }

  /** Notes what stands in the boxes, without checking it. */
  write(part: Partial<Attempt['draft']>): void {
    this.updateAttempt({ draft: { ...this.attempt.draft, ...part } });
  }

  writeSign(end: number, row: number, sign: Sign): void {
    const [lower, upper] = this.attempt.draft.signs.map((column) => [...column]);
    const column = end === 0 ? lower : upper;
    while (column.length <= row) column.push(null);
    column[row] = sign;
    this.write({ signs: [lower, upper] });
  }

  writeCount(box: number, text: string): void {
    const [atLower, atUpper, roots] = this.attempt.draft.counts.map((other, i) => (i === box ? text : other));
    this.write({ counts: [atLower, atUpper, roots] });
  }

  /** Hands in what stands in this step's boxes. */
  check(): void {
    const { marked } = this;
    if (!marked) return;
    const { handedIn, draft } = this.attempt;
    const accepted = handedIn.members.slice(0, marked.members.length - 1);
    const work: Work = { ...handedIn, members: accepted };
    if (marked.stage === 'member') work.members = [...accepted, draft.member];
    if (marked.stage === 'signs') work.signs = draft.signs;
    if (marked.stage === 'counts') work.counts = draft.counts;
    this.updateAttempt({ handedIn: work });
    this.send();
  }

  hint(): void {
    this.askFor({ hints: (this.marked?.hints.length ?? 0) + 1 });
  }

  showStep(): void {
    this.askFor({ showsStep: true });
  }

  /** Adds to the help that this step has already. */
  private askFor(more: Partial<Asked>): void {
    if (!this.marked) return;
    const { step, hints, shown } = this.marked;
    this.updateAttempt({ asked: { step, hints: hints.length, showsStep: shown.length > 0, ...more } });
    this.send();
  }

  /** Empties the box once its member is accepted, and counts an exercise the first time that it is solved. */
  private takeNote({ marked }: MarkedEvent): void {
    const isAccepted = this.marked !== undefined && marked.members.length > this.marked.members.length;
    if (isAccepted) this.write({ member: '' });
    if (marked.stage !== 'done' || this.attempt.isSolved) return;
    this.update({ solved: this.progress.solved + 1 });
    this.updateAttempt({ isSolved: true });
  }

  private showAnother(): void {
    this.query.task.reset();
    this.query.value = undefined;
    this.send();
  }

  private send(): void {
    if (!this.hasExercise) return;
    const { kind, recipe, own } = this.progress;
    const source = kind === 'own' ? { kind, question: questionOf(own) } : { kind, recipe };
    const { handedIn, asked } = this.attempt;
    this.query.run(kind, { kind: 'practice', source, work: handedIn, asked, form: this.view.settings.form });
  }

  private updateAttempt(part: Partial<Attempt>): void {
    const { attempts, kind } = this.progress;
    this.update({ attempts: { ...attempts, [kind]: { ...attempts[kind], ...part } } });
  }

  private update(part: Partial<Progress>): void {
    this.progress = { ...this.progress, ...part };
    this.isStored = storeProgress(this.progress);
  }
}
