import { namesOf, RACERS } from '../../core/lesson/methods';
import type { Question } from '../../core/analysis/question';
import type { Run } from '../../core/engine/protocol/requests';
import { PARALLEL_JOBS, type Jobs } from './jobs';
import type { Task } from './task.svelte';

const METHODS = namesOf(RACERS);

const inListedOrder = (a: Run, b: Run): number => METHODS.indexOf(a.method) - METHODS.indexOf(b.method);

/** Every method on one input, as many at a time as there are processors. */
export class Race {
  runs = $state.raw<readonly Run[]>([]);
  readonly tasks: readonly Task[];

  readonly isRunning = $derived.by(() => this.tasks.some(({ isRunning }) => isRunning));
  readonly isComplete = $derived(this.runs.length === METHODS.length);

  constructor(jobs: Jobs) {
    this.tasks = Array.from({ length: PARALLEL_JOBS }, () => jobs.task());
  }

  start(question: Question, second: string): void {
    const waiting = [...METHODS];
    const next = (task: Task) => {
      const method = waiting.shift();
      if (!method) return;
      task.start({ kind: 'race', question, second, method }, (event) => {
        if (event.kind === 'run') this.runs = [...this.runs, event.run].sort(inListedOrder);
        if (event.kind === 'done') next(task);
      });
    };
    this.runs = [];
    this.tasks.forEach(next);
  }

  stop(): void {
    for (const task of this.tasks) task.cancel();
  }
}
