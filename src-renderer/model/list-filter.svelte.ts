import type { Item } from '../../core/document/format';
import type { RootCount } from '../../core/engine/protocol/events';
import { nameOf, type OpenDocument } from './document.svelte';
import type { RootCounts } from './root-counts.svelte';

export const ORDERS = {
  listed: 'As listed',
  name: 'By name',
  most: 'Most roots first',
  fewest: 'Fewest roots first',
  errors: 'Bad rows first',
} as const;
export type Order = keyof typeof ORDERS;

/** Which entries are shown: all, those with an error, or those with this many distinct roots. */
export type Shown = 'all' | 'errors' | number;

export interface Row {
  /** Its place in the document. */
  readonly index: number;
  readonly item: Item;
  /** How many distinct roots it has, once that is known. */
  readonly distinct?: number;
  /** Why it has no answer. An entry that is still to be typed has no error, but a row that its file spoilt has. */
  readonly error?: string;
  /** What the engine has said of it. */
  readonly count?: RootCount;
}

function rowOf(item: Item, index: number, count: RootCount | undefined): Row {
  if (item.error) return { index, item, count: { error: item.error }, error: item.error };
  if (!count) return { index, item };
  if ('error' in count) return { index, item, count, error: item.text.trim() === '' ? undefined : count.error };
  return { index, item, count, distinct: 'distinct' in count ? count.distinct : undefined };
}

/** So that `x^2 − 3` finds `X^2-3`. */
const folded = (text: string) => text.toLowerCase().replace(/\s+/g, '').replaceAll('−', '-');

/** Rows without a count come last in either direction. */
const UNCOUNTED = Number.MAX_SAFE_INTEGER;
const names = new Intl.Collator(undefined, { numeric: true });

const COMPARISONS: Readonly<Record<Order, (a: Row, b: Row) => number>> = {
  listed: () => 0,
  name: (a, b) => names.compare(nameOf(a.item, a.index), nameOf(b.item, b.index)),
  most: (a, b) => (b.distinct ?? -1) - (a.distinct ?? -1),
  fewest: (a, b) => (a.distinct ?? UNCOUNTED) - (b.distinct ?? UNCOUNTED),
  errors: (a, b) => Number(b.error !== undefined) - Number(a.error !== undefined),
};

/** How the list is searched, filtered and sorted on the screen. The document and its exports keep their own order. */
export class ListFilter {
  search = $state('');
  shown = $state<Shown>('all');
  order = $state<Order>('listed');

  readonly all = $derived.by(() => this.document.items.map((item, i) => rowOf(item, i, this.rootCounts.all[i])));
  readonly isNarrowed = $derived(this.search.trim() !== '' || this.shown !== 'all');

  /** The counts that occur in the list, ascending. */
  readonly counts = $derived.by(() => {
    const counts = this.all.flatMap(({ distinct }) => distinct ?? []).sort((a, b) => a - b);
    return counts.filter((count, i) => count !== counts[i - 1]);
  });

  readonly rows = $derived.by(() => {
    const wanted = folded(this.search);
    const isFound = ({ item, index }: Row) =>
      wanted === '' || folded(nameOf(item, index)).includes(wanted) || folded(item.text).includes(wanted);
    return this.all.filter((row) => this.isShown(row) && isFound(row)).sort(COMPARISONS[this.order]);
  });

  constructor(
    private readonly document: OpenDocument,
    private readonly rootCounts: RootCounts,
  ) {}

  showAll(): void {
    this.search = '';
    this.shown = 'all';
  }

  private isShown({ distinct, error }: Row): boolean {
    if (this.shown === 'errors') return error !== undefined;
    return this.shown === 'all' || this.shown === distinct;
  }
}
