import { isEnding, type Ending, type JobEvent } from '../../core/engine/protocol/events';
import type { Request } from '../../core/engine/protocol/requests';
import { Slot } from './jobs';

/** Work shorter than this, such as starting a process, shows no progress bar. */
const PATIENCE_MS = 500;

// eslint-disable-next-line svelte/prefer-svelte-reactivity
const running = new Set<Task>();

/** A job whose progress and ending the window shows. */
export class Task {
  isRunning = $state(false);
  isSlow = $state(false);
  fraction = $state<number>();
  ending = $state.raw<Ending>();
  private readonly slot = new Slot();
  private timer?: ReturnType<typeof setTimeout>;

  static cancelAll(): void {
    for (const task of [...running]) task.cancel();
  }

  start(request: Request, listener: (event: JobEvent) => void): void {
    this.reset();
    running.add(this);
    this.isRunning = true;
    this.timer = setTimeout(() => (this.isSlow = true), PATIENCE_MS);
    this.slot.start(request, (event) => {
      if (event.kind === 'progress') this.fraction = event.fraction;
      if (isEnding(event)) this.end(event);
      listener(event);
    });
  }

  cancel(): void {
    if (this.isRunning) this.end({ kind: 'cancelled' });
  }

  /** Cancels without a trace. */
  reset(): void {
    this.end(undefined);
  }

  private end(ending: Ending | undefined): void {
    running.delete(this);
    this.slot.cancel();
    clearTimeout(this.timer);
    [this.isRunning, this.isSlow, this.fraction, this.ending] = [false, false, undefined, ending];
  }
}
