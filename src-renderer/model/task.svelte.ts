import { isEnding, type Ending } from '../../core/engine/protocol/events';
import type { Request } from '../../core/engine/protocol/requests';
import type { Listener } from './connection';
import type { Slot } from './slot';

/** Work shorter than this, such as starting a process, shows no progress bar. */
const PATIENCE_MS = 500;

/** A job whose progress and ending the window shows. */
export class Task {
  isRunning = $state(false);
  isSlow = $state(false);
  fraction = $state<number>();
  ending = $state.raw<Ending>();
  private timer?: ReturnType<typeof setTimeout>;

  /** The task is a member of `running` for as long as it runs. */
  constructor(
    private readonly slot: Slot,
    private readonly running: Set<Task>,
  ) {}

  start(request: Request, listener: Listener): void {
    this.startAll([request], listener);
  }

  /** Starts the shares of one piece of work. The task ends when all are done, or as soon as one is not. */
  startAll(requests: readonly Request[], listener: Listener): void {
    this.reset();
    this.running.add(this);
    this.isRunning = true;
    this.timer = setTimeout(() => {
      this.isSlow = true;
    }, PATIENCE_MS);
    this.goOn(requests, listener);
  }

  /** Replaces the running jobs by the next stage of the same work, and keeps the progress bar. */
  goOn(requests: readonly Request[], listener: Listener): void {
    this.fraction = undefined;
    this.slot.startAll(requests, (event) => {
      if (event.kind === 'progress') {
        // The furthest of several jobs speaks for all.
        const furthest = Math.max(this.fraction ?? 0, event.fraction);
        this.fraction = requests.length > 1 ? furthest : event.fraction;
      }
      if (event.kind === 'done' && this.slot.isBusy) return;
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
    this.running.delete(this);
    this.slot.cancel();
    clearTimeout(this.timer);
    this.isRunning = false;
    this.isSlow = false;
    this.fraction = undefined;
    this.ending = ending;
  }
}
