import { isEnding, type JobEvent } from '../../core/engine/protocol/events';
import type { Request } from '../../core/engine/protocol/requests';
import { Task } from './task.svelte';

/** One view from the engine. The last one stays until the next arrives, and goes if that fails. */
export class Query<T> {
  value = $state.raw<T>();
  readonly task = new Task();
  private last?: { topic: unknown; request: Request };
  private isWaiting = false;

  constructor(private readonly pick: (event: JobEvent) => T | false) {}

  /** A request on the same topic waits for the running one, whose work it can use. Another topic cancels it. */
  run(topic: unknown, request: Request): void {
    this.isWaiting = this.task.isRunning && topic === this.last?.topic;
    this.last = { topic, request };
    if (this.isWaiting) return;
    this.task.start(request, (event) => {
      this.value = event.kind === 'failed' ? undefined : this.pick(event) || this.value;
      if (isEnding(event) && this.isWaiting) this.again();
    });
  }

  again(): void {
    if (this.last) this.run(this.last.topic, this.last.request);
  }
}
