// An answer whose search is slow comes in three stages: the engine says so, several processes guess the roots, and the
// first process proves their guesses.
import type { RequestOf } from '../../core/engine/protocol/requests';
import type { Dyadic } from '../../core/number/dyadic';
import type { Listener } from './connection';
import { SHARES } from './jobs';
import type { Task } from './task.svelte';

function shareOut(task: Task, request: RequestOf<'answer'>, listener: Listener): void {
  const { question } = request;
  const requests = SHARES.map((share) => ({ kind: 'guesses', question, share }) as const);
  const shares: (readonly Dyadic[])[] = [];
  task.goOn(requests, (event) => {
    // Without one of the shares, the answer's own job does the whole search.
    if (event.kind === 'failed') task.start(request, listener);
    if (event.kind !== 'guesses') return;
    shares.push(event.guesses);
    if (shares.length === requests.length) task.goOn([{ ...request, guesses: shares.flat() }], listener);
  });
}

/** Starts the task on an answer. The listener hears the events of the answer, and one ending, as if from one job. */
export function startAnswer(task: Task, request: RequestOf<'answer'>, listener: Listener): void {
  task.start({ ...request, mayShare: SHARES.length > 1 }, (event) => {
    if (event.kind === 'shareable') shareOut(task, request, listener);
    else listener(event);
  });
}
