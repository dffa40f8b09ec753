import { isEnding, type JobEvent } from '../../core/engine/protocol/events';
import type { Host } from '../../core/engine/protocol/host';
import type { Request } from '../../core/engine/protocol/requests';

export type Listener = (event: JobEvent) => void;

/** Starts jobs on the host, and hands each event to the listener of its job. */
export class Connection {
  private readonly listeners = new Map<number, Listener>();
  /** Ids differ from those of a page that was loaded before this one. */
  private nextId = Date.now() * 1000;

  constructor(private readonly host: Host) {}

  /** Gives the id of the new job. */
  start(request: Request, listener: Listener): number {
    const id = this.nextId++;
    this.listeners.set(id, listener);
    this.host.start(id, request);
    return id;
  }

  isRunning(id: number): boolean {
    return this.listeners.has(id);
  }

  /** The job's listener hears nothing more, not even of events that are already on their way. */
  cancel(id: number): void {
    if (this.listeners.delete(id)) this.host.cancel(id);
  }

  receive(id: number, event: JobEvent): void {
    const listener = this.listeners.get(id);
    if (isEnding(event)) this.listeners.delete(id);
    listener?.(event);
  }
}
