import { isEnding, type JobEvent } from '../../core/engine/protocol/events';
import type { Host } from '../../core/engine/protocol/host';
import type { Request } from '../../core/engine/protocol/requests';

export type Listener = (event: JobEvent) => void;

interface RunningJob {
  readonly request: Request;
  readonly listener: Listener;
  /** Its events that have come while it gives way to an answer. */
  waiting?: JobEvent[];
}

/** An answer that takes less than this is drawn before anything more of an earlier question is. */
const RIGHT_OF_WAY_MS = 50;

/** Starts jobs on the host, and hands each event to the listener of its job. */
export class Connection {
  private readonly jobs = new Map<number, RunningJob>();
  /** Ids differ from those of a page that was loaded before this one. */
  private nextId = Date.now() * 1000;

  constructor(private readonly host: Host) {}

  /** Gives the id of the new job. */
  start(request: Request, listener: Listener): number {
    if (request.kind === 'answer') this.giveWay();
    const id = this.nextId++;
    this.jobs.set(id, { request, listener });
    this.host.start(id, request);
    return id;
  }

  isRunning(id: number): boolean {
    return this.jobs.has(id);
  }

  /** The job's listener hears nothing more, not even of events that are already on their way. */
  cancel(id: number): void {
    if (this.jobs.delete(id)) this.host.cancel(id);
  }

  receive(id: number, event: JobEvent): void {
    const job = this.jobs.get(id);
    if (job?.waiting) {
      job.waiting.push(event);
      return;
    }
    if (isEnding(event)) this.jobs.delete(id);
    job?.listener(event);
  }

  /** Drawing the last question's table would hold up the next answer. A further keystroke does not prolong the wait. */
  private giveWay(): void {
    for (const [id, job] of this.jobs) {
      if (job.waiting || !('question' in job.request)) continue;
      const waiting: JobEvent[] = [];
      job.waiting = waiting;
      setTimeout(() => {
        job.waiting = undefined;
        for (const event of waiting) this.receive(id, event);
      }, RIGHT_OF_WAY_MS);
    }
  }
}
