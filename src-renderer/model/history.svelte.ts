/** How a change enters the history. */
export interface Step {
  /** Changes with the same name that follow each other closely are undone together, like the letters of a word. */
  readonly run?: string;
  /** The change begins a new run, even if one of that name is going on. */
  readonly isFirst?: boolean;
}

/** A longer pause than this ends a run of changes. */
const PAUSE_MS = 1000;
const MOST_STEPS = 500;

/** A value, with those that it had before and those that were undone. The values are never changed in place. */
export class History<T> {
  present: T;
  private past = $state.raw<readonly T[]>([]);
  private future = $state.raw<readonly T[]>([]);
  private lastChange?: { run?: string; time: number };

  readonly canUndo = $derived(this.past.length > 0);
  readonly canRedo = $derived(this.future.length > 0);

  constructor(first: T) {
    this.present = $state.raw(first);
  }

  /** Starts afresh, with nothing to undo. */
  reset(first: T): void {
    this.present = first;
    this.past = [];
    this.future = [];
    this.endRun();
  }

  push(next: T, step: Step = {}): void {
    if (!this.continuesRun(step)) this.past = [...this.past.slice(1 - MOST_STEPS), this.present];
    this.present = next;
    this.future = [];
    this.lastChange = { run: step.run, time: Date.now() };
  }

  /** Changes the present value without making a step of it. */
  amend(next: T): void {
    this.present = next;
  }

  endRun(): void {
    this.lastChange = undefined;
  }

  undo(): void {
    const previous = this.past.at(-1);
    if (previous === undefined) return;
    this.future = [...this.future, this.present];
    this.past = this.past.slice(0, -1);
    this.present = previous;
    this.endRun();
  }

  redo(): void {
    const next = this.future.at(-1);
    if (next === undefined) return;
    this.past = [...this.past, this.present];
    this.future = this.future.slice(0, -1);
    this.present = next;
    this.endRun();
  }

  private continuesRun({ run, isFirst }: Step): boolean {
    const last = this.lastChange;
    if (run === undefined || isFirst || last?.run !== run) return false;
    return Date.now() - last.time <= PAUSE_MS;
  }
}
