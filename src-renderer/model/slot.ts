import { isEnding } from '../../core/engine/protocol/events';
import type { Request } from '../../core/engine/protocol/requests';
import type { Connection, Listener } from './connection';

/** Runs one job at a time, or the shares of one. Starting another cancels the one before, which is then heard no more. */
export class Slot {
  private ids: readonly number[] = [];

  constructor(private readonly connection: Connection) {}

  get isBusy(): boolean {
    return this.ids.some((id) => this.connection.isRunning(id));
  }

  start(request: Request, listener: Listener): void {
    this.startAll([request], listener);
  }

  startAll(requests: readonly Request[], listener: Listener): void {
    this.cancel();
    this.ids = requests.map((request) => this.connection.start(request, listener));
  }

  cancel(): void {
    for (const id of this.ids) this.connection.cancel(id);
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
