import type { Item } from '../../core/document/format';
import { isEnding, type Tally } from '../../core/engine/protocol/events';
import { Slot } from '../state/jobs';
import { questionOf } from '../state/workspace.svelte';
import { sheet } from './sheet.svelte';

/** Enough jobs to keep the pool's processes busy. */
const JOBS = 4;
const MOST_PER_JOB = 200;

/** A count for each polynomial of the list. An edit makes a new item, which has none yet. */
class Tallies {
  isCounting = $state(false);
  private readonly known = new WeakMap<Item, Tally>();
  private revision = $state(0);
  private readonly jobs = Array.from({ length: JOBS }, () => ({ slot: new Slot(), items: new Array<Item>() }));

  readonly all = $derived.by(() => (void this.revision, sheet.items.map((item) => this.known.get(item))));

  /** Deals out the items that have no count yet, a few at a time. */
  resume(): void {
    for (const { slot, items } of this.jobs) if (!items.some((item) => sheet.items.includes(item))) slot.cancel();

    const taken = new Set(this.jobs.flatMap(({ slot, items }) => (slot.isBusy ? items : [])));
    const open = sheet.items.filter((item) => !this.known.has(item) && !taken.has(item));
    const share = Math.min(MOST_PER_JOB, Math.ceil(sheet.items.length / JOBS / 4));
    for (const job of this.jobs.filter(({ slot }) => !slot.isBusy)) {
      const items = (job.items = open.splice(0, share));
      if (items.length === 0) break;
      const entries = items.map((item) => ({ name: item.name, question: questionOf(item), error: item.error }));
      job.slot.start({ kind: 'count', entries }, (event) => {
        if (event.kind === 'tallies') event.tallies.forEach((tally, i) => this.known.set(items[event.from + i], tally));
        if (event.kind === 'failed')
          for (const item of items) this.known.set(item, this.known.get(item) ?? { error: event.message });
        this.revision++;
        if (isEnding(event)) this.resume();
      });
    }
    this.isCounting = this.jobs.some(({ slot }) => slot.isBusy);
  }

  stop(): void {
    for (const { slot } of this.jobs) slot.cancel();
    this.isCounting = false;
  }
}

export const tallies = new Tallies();
