import { isEnding, type Tally } from '../../core/engine/events';
import { messageOf } from '../../core/errors';
import type { Entry, PolynomialList } from '../../core/read/file/entry';
import { checkFileSize } from '../../core/read/file/size';
import type { RangeText } from '../../core/read/range-text';
import type { ReadOptions } from '../../core/read/reading';
import { Slot } from '../state/jobs';
import { notices } from '../state/notices.svelte';
import { Task } from '../state/task.svelte';
import { workspace } from '../state/workspace.svelte';

/** Enough jobs to keep the pool's processes busy. */
const JOBS = 4;
const MOST_PER_JOB = 200;

/** The open file, with a count for each of its polynomials. */
class List {
  file = $state.raw<PolynomialList & { name: string }>();
  tallies = $state.raw<readonly (Tally | undefined)[]>([]);
  /** How the file's coefficient lists are read. */
  options = $state.raw<ReadOptions>({});
  isCounting = $state(false);
  private picked = $state<number>();
  readonly opening = new Task();
  private readonly slots = Array.from({ length: JOBS }, () => new Slot());
  private range?: RangeText;

  readonly counted = $derived(this.tallies.filter(Boolean).length);
  /** The entry in the workspace, until its text is edited. */
  readonly chosen = $derived(
    this.file?.entries[this.picked ?? -1]?.text === workspace.question.text ? this.picked : undefined,
  );

  open(name: string, bytes: Uint8Array): void {
    this.opening.start({ kind: 'open', name, bytes }, (event) => {
      if (event.kind === 'failed') notices.fail(`“${name}” was not opened. ${event.message}`);
      if (event.kind !== 'list') return;
      [this.file, this.options] = [{ name, ...event.list }, {}];
      this.recount(workspace.question.range);
      this.choose(
        Math.max(
          0,
          event.list.entries.findIndex(({ error }) => !error),
        ),
      );
    });
  }

  async drop(file: File): Promise<void> {
    try {
      checkFileSize(file.size);
      this.open(file.name, new Uint8Array(await file.arrayBuffer()));
    } catch (error) {
      notices.fail(`“${file.name}” was not opened. ${messageOf(error)}`);
    }
  }

  close(): void {
    this.stop();
    [this.file, this.tallies] = [undefined, []];
  }

  choose(index: number): void {
    const entry = this.file?.entries[index];
    if (!entry || entry.error) return;
    this.picked = index;
    workspace.ask({ text: entry.text, options: { ...this.options, ...entry.options } });
  }

  /** Counts follow the range of the workspace. */
  follow(range: RangeText): void {
    if (range !== this.range) this.recount(range);
  }

  setOrder(order: ReadOptions['order']): void {
    this.options = { order };
    if (this.range) this.recount(this.range);
    if (this.chosen !== undefined) this.choose(this.chosen);
  }

  private recount(range: RangeText): void {
    this.range = range;
    this.tallies = this.file?.entries.map(() => undefined) ?? [];
    this.resume();
  }

  /** Deals out the entries that have no count yet, a few at a time. */
  resume(): void {
    const { file, range, options } = this;
    if (!file || !range) return;
    const open = this.tallies.flatMap((tally, i) => (tally ? [] : [i]));
    const share = Math.min(MOST_PER_JOB, Math.ceil(open.length / JOBS / 4));
    const next = (slot: Slot) => {
      const indices = open.splice(0, share);
      const entries: Entry[] = indices.map((i) => file.entries[i]);
      if (entries.length === 0) slot.cancel();
      else
        slot.start({ kind: 'count', entries, options, range }, (event) => {
          if (event.kind === 'tallies') this.record(indices.slice(event.from), event.tallies);
          if (event.kind === 'failed')
            this.record(
              indices,
              indices.map((i) => this.tallies[i] ?? { error: event.message }),
            );
          if (isEnding(event)) next(slot);
        });
      this.isCounting = this.slots.some(({ isBusy }) => isBusy);
    };
    this.slots.forEach(next);
  }

  private record(indices: readonly number[], tallies: readonly Tally[]): void {
    const all = [...this.tallies];
    tallies.forEach((tally, i) => (all[indices[i]] = tally));
    this.tallies = all;
  }

  stop(): void {
    for (const slot of this.slots) slot.cancel();
    this.isCounting = false;
  }
}

export const list = new List();
