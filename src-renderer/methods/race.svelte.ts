import { namesOf, RACERS } from '../../core/lesson/methods';

import type { Question } from '../../core/analysis/question';
import type { Run } from '../../core/engine/protocol/requests';
import { Task } from '../state/task.svelte';

const METHODS = namesOf(RACERS);

/** Every method on one input, as many at a time as there are processors. */
class Race {
  runs = $state.raw<readonly Run[]>([]);
  readonly tasks = Array.from({ length: Math.min(4, navigator.hardwareConcurrency) }, () => new Task());

  readonly isRunning = $derived(this.tasks.some(({ isRunning }) => isRunning));
  readonly isComplete = $derived(this.runs.length === METHODS.length);

  start(question: Question, second: string): void {
    const waiting = [...METHODS];
    const next = (task: Task) => {
      const method = waiting.shift();
      if (!method) return;
      task.start({ kind: 'race', question, second, method }, (event) => {
        if (event.kind === 'run')
          this.runs = [...this.runs, event.run].sort((a, b) => METHODS.indexOf(a.method) - METHODS.indexOf(b.method));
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

export const race = new Race();
