import type { Progress } from '../progress';
import type { JobEvent } from './protocol/events';

export type Chunks = Iterable<string> | AsyncIterable<string | Uint8Array>;

/** What a running job is given. */
export interface Job {
  emit(event: JobEvent): void;
  readonly progress: Progress;
  /** Lets other jobs and messages have a turn. It throws if the job was cancelled meanwhile. */
  pause(): Promise<void>;
  /** Writes an export to the place that the host chose for it. */
  write(chunks: Chunks): Promise<void>;
}

const BATCH_MS = 40;

/** Computes one result after another with pauses between, and sends them on a few times a second. */
export async function inBatches<T, R>(
  job: Job,
  items: Iterable<T>,
  compute: (item: T) => R,
  toEvent: (from: number, results: R[]) => JobEvent,
): Promise<void> {
  let from = 0;
  let sentAt = performance.now();
  let batch: R[] = [];
  const send = () => {
    if (batch.length > 0) job.emit(toEvent(from, batch));
    from += batch.length;
    sentAt = performance.now();
    batch = [];
  };
  try {
    for (const item of items) {
      batch.push(compute(item));
      if (performance.now() - sentAt > BATCH_MS) send();
      await job.pause();
    }
  } finally {
    send();
  }
}

/** Remembers the last value only, so that a process holds one large result at a time. */
export function lastOnly<T>(): (key: unknown, compute: () => T) => T {
  let last: { key: string; value: T } | undefined;
  return (key, compute) => {
    const text = JSON.stringify(key);
    if (last?.key !== text) {
      // The old value can then be collected while the new one is computed.
      last = undefined;
      last = { key: text, value: compute() };
    }
    return last.value;
  };
}
