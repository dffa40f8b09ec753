import { isEnding, type JobEvent } from '../../core/engine/protocol/events';
import type { Command, Host } from '../../core/engine/protocol/host';
import type { Request } from '../../core/engine/protocol/requests';

declare global {
  interface Window {
    readonly host: Host;
  }
}

export const { host } = window;

type Listener = (event: JobEvent) => void;

const listeners = new Map<number, Listener>();
// Ids differ from those of a page that was loaded before this one.
let nextId = Date.now() * 1000;

export const connect = (onCommand: (command: Command) => void): Promise<readonly Command[]> =>
  host.connect((id, event) => {
    const listener = listeners.get(id);
    if (isEnding(event)) listeners.delete(id);
    listener?.(event);
  }, onCommand);

/** Runs one job at a time. Starting another cancels the one before, which is then heard no more. */
export class Slot {
  private id = 0;

  get isBusy(): boolean {
    return listeners.has(this.id);
  }

  start(request: Request, listener: Listener): void {
    this.cancel();
    listeners.set((this.id = nextId++), listener);
    host.start(this.id, request);
  }

  cancel(): void {
    if (listeners.delete(this.id)) host.cancel(this.id);
  }
}

/** Lets the running job finish, and then runs only the newest of those that came meanwhile. For panning and scrolling. */
export class Latest {
  private readonly slot = new Slot();
  private waiting?: [Request, Listener];

  get isOutdated(): boolean {
    return this.waiting !== undefined;
  }

  start(request: Request, listener: Listener): void {
    this.waiting = this.slot.isBusy ? [request, listener] : undefined;
    if (this.waiting) return;
    this.slot.start(request, (event) => {
      listener(event);
      if (isEnding(event) && this.waiting) this.start(...this.waiting);
    });
  }

  cancel(): void {
    this.waiting = undefined;
    this.slot.cancel();
  }
}
