import { isEnding } from '../../core/engine/protocol/events';
import type { Request } from '../../core/engine/protocol/requests';
import type { Connection, Listener } from './connection';

/** Runs one job at a time. Starting another cancels the one before, which is then heard no more. */
export class Slot {
  private id = 0;

  constructor(private readonly connection: Connection) {}

  get isBusy(): boolean {
    return this.connection.isRunning(this.id);
  }

  start(request: Request, listener: Listener): void {
    this.cancel();
    this.id = this.connection.start(request, listener);
  }

  cancel(): void {
    this.connection.cancel(this.id);
  }
}

/** Lets the running job finish, and then runs only the newest of those that came meanwhile. For panning and scrolling. */
export class Latest {
  private waiting?: { request: Request; listener: Listener };

  constructor(private readonly slot: Slot) {}

  get isBusy(): boolean {
    return this.slot.isBusy;
  }

  /** Whether a newer request waits behind the running one. */
  get isOutdated(): boolean {
    return this.waiting !== undefined;
  }

  start(request: Request, listener: Listener): void {
    if (this.slot.isBusy) {
      this.waiting = { request, listener };
      return;
    }
    this.waiting = undefined;
    this.slot.start(request, (event) => {
      listener(event);
      if (isEnding(event) && this.waiting) this.start(this.waiting.request, this.waiting.listener);
    });
  }

  /** Drops the waiting request, and lets the running one finish: cancelling that could cost its process. */
  abandon(): void {
    this.waiting = undefined;
  }

  cancel(): void {
    this.waiting = undefined;
    this.slot.cancel();
  }
}
