import type { JobEvent } from '../../core/engine/protocol/events';
import type { Connection } from './connection';
import { Query } from './query.svelte';
import { Latest, Slot } from './slot';
import { Task } from './task.svelte';

/** How many jobs share out a long piece of work. The pool has as many processes for that. */
export const PARALLEL_JOBS = Math.min(4, globalThis.navigator?.hardwareConcurrency ?? 4);

/** One share for each of those jobs. */
export const SHARES = Array.from({ length: PARALLEL_JOBS }, (_, index) => ({ index, count: PARALLEL_JOBS }));

/** Makes the four kinds of handle through which the window runs jobs. */
export class Jobs {
  private readonly running = new Set<Task>();

  constructor(private readonly connection: Connection) {}

  slot(): Slot {
    return new Slot(this.connection);
  }

  latest(): Latest {
    return new Latest(this.slot());
  }

  task(): Task {
    return new Task(this.slot(), this.running);
  }

  query<T>(pick: (event: JobEvent) => T | false): Query<T> {
    return new Query(this.task(), pick);
  }

  /** Cancels every job whose progress the user can see. */
  cancelTasks(): void {
    for (const task of [...this.running]) task.cancel();
  }
}
