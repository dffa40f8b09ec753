import { untrack } from 'svelte';
import { isEnding, type JobEvent } from '../../core/engine/protocol/events';
import type { Request } from '../../core/engine/protocol/requests';
import type { Task } from './task.svelte';

/** One view from the engine. The last one stays until the next arrives, and goes if that fails. */
export class Query<T> {
  value = $state.raw<T>();
  private last?: { topic: unknown; request: Request };
  private isWaiting = false;

  /** `pick` takes the view out of the event that carries it, and gives false for any other event. */
  constructor(
    readonly task: Task,
    private readonly pick: (event: JobEvent) => T | false,
  ) {}

  /** A request on the same topic waits for the running one, whose work it can use. Another topic cancels it. */
  run(topic: unknown, request: Request): void {
    this.isWaiting = this.task.isRunning && topic === this.last?.topic;
    this.last = { topic, request };
    if (this.isWaiting) return;
    this.task.start(request, (event) => {
      if (event.kind === 'failed') this.value = undefined;
      else this.value = this.pick(event) || this.value;
      if (isEnding(event) && this.isWaiting) this.again();
    });
  }

  again(): void {
    if (this.last) this.run(this.last.topic, this.last.request);
  }

  /**
   * Runs the request anew whenever what it reads changes, until the component that calls this is gone.
   * The topic is the request's question, unless another is given.
   */
  follow(request: () => Request | false | undefined, topic?: () => unknown): this {
    $effect(() => {
      const next = request();
      if (!next) return;
      const question = 'question' in next ? next.question : next;
      untrack(() => this.run(topic ? topic() : question, next));
    });
    $effect(() => () => this.task.reset());
    return this;
  }
}
