import type { Item } from '../../core/document/format';
import { isEnding, type JobEvent, type RootCount } from '../../core/engine/protocol/events';
import { questionOf, type OpenDocument } from './document.svelte';
import type { Jobs } from './jobs';
import type { Slot } from './slot';

/** Enough jobs to keep the pool's processes busy. */
const JOBS = 4;
/** Each job gets several batches in turn, so that one slow batch does not leave the others idle. */
const BATCHES_PER_JOB = 4;
const LARGEST_BATCH = 200;

interface Counter {
  readonly slot: Slot;
  batch: readonly Item[];
}

/** A count for each polynomial of the list. An edit makes a new item, which has none yet. */
export class RootCounts {
  isCounting = $state(false);
  private readonly known = new WeakMap<Item, RootCount>();
  /** Grows when `known` changes, which Svelte cannot see. */
  private revision = $state(0);
  private readonly counters: readonly Counter[];

  readonly all = $derived.by(() => {
    void this.revision;
    return this.document.items.map((item) => this.known.get(item));
  });

  constructor(
    jobs: Jobs,
    private readonly document: OpenDocument,
  ) {
    this.counters = Array.from({ length: JOBS }, () => ({ slot: jobs.slot(), batch: [] }));
  }

  /** Deals out the items that have no count yet, a batch at a time. */
  resume(): void {
    const { items } = this.document;
    for (const { slot, batch } of this.counters) {
      if (!batch.some((item) => items.includes(item))) slot.cancel();
    }

    const taken = new WeakSet(this.counters.flatMap(({ slot, batch }) => (slot.isBusy ? batch : [])));
    const uncounted = items.filter((item) => !this.known.has(item) && !taken.has(item));
    const batchSize = Math.min(LARGEST_BATCH, Math.ceil(items.length / JOBS / BATCHES_PER_JOB));
    for (const counter of this.counters) {
      if (!counter.slot.isBusy && uncounted.length > 0) this.count(counter, uncounted.splice(0, batchSize));
    }
    this.isCounting = this.counters.some(({ slot }) => slot.isBusy);
  }

  stop(): void {
    for (const { slot } of this.counters) slot.cancel();
    this.isCounting = false;
  }

  private count(counter: Counter, batch: readonly Item[]): void {
    counter.batch = batch;
    const entries = batch.map((item) => ({ name: item.name, question: questionOf(item), error: item.error }));
    counter.slot.start({ kind: 'count', entries }, (event) => this.receive(batch, event));
  }

  private receive(batch: readonly Item[], event: JobEvent): void {
    if (event.kind === 'counts') {
      for (const [i, count] of event.counts.entries()) this.known.set(batch[event.from + i], count);
    }
    if (event.kind === 'failed') {
      for (const item of batch) if (!this.known.has(item)) this.known.set(item, { error: event.message });
    }
    this.revision++;
    if (isEnding(event)) this.resume();
  }
}
