<!-- The table of the sequence. Only the rows and columns in sight are drawn, between the names and the signs. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { MediaQuery } from 'svelte/reactivity';
  import { getModel } from '../model/context';
  import type { Table } from '../model/sequence-table.svelte';
  import { Virtual } from '../ui/virtual.svelte';
  import { columnInSight, columnWidths } from './columns';
  import GridHead from './GridHead.svelte';
  import GridRow from './GridRow.svelte';
  import { scrollToShow, topOf } from './rows';
  import { EDGES, LINES, MOST_CHARACTERS, MOST_FRACTION_CHARACTERS, NARROW_BELOW, TALL_LINE } from './sizes';
  import Working from './Working.svelte';

  const { sequence, view } = getModel();

  interface Props {
    table: Table;
    /** For each end, whether the sign changes at each row, and how often it does in all. */
    changes: readonly (readonly boolean[])[];
    totals: readonly number[];
  }
  const { table, changes, totals }: Props = $props();

  let scroller = $state<HTMLElement>();
  /** Without the scroll bars. */
  let inside = $state.raw<DOMRectReadOnly>();
  let scrollLeft = $state(0);
  const workingHeights = $state<Record<number, number>>({});
  /** The row that the user has just opened. Another table forgets it. */
  let newestRow = $derived.by((): number | undefined => {
    void table;
    return undefined;
  });

  const { scale } = $derived(view);
  const { rows, workings } = $derived(sequence);
  const { degree } = $derived(table.outline);

  const width = $derived(Math.floor(inside?.width ?? 0));
  const isNarrow = $derived(width > 0 && width < NARROW_BELOW * scale);
  const touch = new MediaQuery('pointer: coarse');
  const line = $derived.by(() => {
    if (touch.current) return LINES.touch;
    return view.isPresenting || view.layout === 'short' ? LINES.short : LINES.usual;
  });
  const edges = $derived.by(() => {
    if (isNarrow) return EDGES.narrow;
    return view.isPresenting ? EDGES.presenting : EDGES.usual;
  });
  const headHeight = $derived(Math.round(line * scale));
  const nameWidth = $derived(Math.round(edges.name * scale));
  const signsWidth = $derived(Math.round(edges.signs * scale));
  /** What is left for the coefficients. */
  const room = $derived(width - nameWidth - signsWidth);

  const hasLongCells = $derived(sequence.widths.some((characters) => characters > MOST_CHARACTERS));
  const rowHeight = $derived(hasLongCells ? Math.max(headHeight, Math.round(TALL_LINE * scale)) : headHeight);
  const widths = $derived.by(() => {
    const most = table.form === 'pell-gordon' ? MOST_FRACTION_CHARACTERS : MOST_CHARACTERS;
    const lengths = Array.from({ length: degree + 1 }, (_, power) => Math.min(sequence.widths[power] ?? 0, most));
    return columnWidths(lengths, room, scale, isNarrow ? 'narrow' : 'usual');
  });

  const opened = $derived(new Map([...workings.keys()].map((row) => [row, workingHeights[row] ?? 0])));
  const geometry = $derived({ height: rowHeight, opened });
  // The list does not know of open rows, so it draws enough further rows to make up for their height.
  const openHeight = $derived(topOf(geometry, rows.length) - rows.length * rowHeight);
  const down = new Virtual(
    () => scroller,
    () => {
      const size = rowHeight;
      const overscan = 3 + Math.ceil(openHeight / size);
      return { count: rows.length, estimateSize: () => size, overscan, scrollMargin: headHeight };
    },
  );
  const across = new Virtual(
    () => scroller,
    () => {
      const fromLeft = widths.toReversed();
      return { count: fromLeft.length, estimateSize: (index) => fromLeft[index], overscan: 1, horizontal: true };
    },
  );

  const shownRows = $derived(down.items.map(({ index }) => index).filter((index) => index < rows.length));
  const firstRow = $derived(shownRows[0] ?? 0);
  const columns = $derived(
    across.items
      .filter(({ index }) => index <= degree)
      .map(({ index, start, end }) => columnInSight(degree - index, start, end, scrollLeft, scrollLeft + room)),
  );

  $effect(() => {
    void table;
    const lastRow = shownRows.at(-1);
    const lowest = columns.at(-1)?.power;
    if (lastRow === undefined || lowest === undefined) return;
    const highest = columns[0].power;
    untrack(() => sequence.need([firstRow, lastRow], [lowest, highest]));
  });

  const text = $derived(table.question.text);
  $effect(() => {
    void text;
    // Scrolling forces a layout, which most keystrokes can do without.
    if (untrack(() => down.virtualizer.scrollOffset || scrollLeft)) scroller?.scrollTo(0, 0);
  });

  // The whole working is read from its beginning.
  $effect(() => {
    if (!sequence.showsAll) return;
    newestRow = undefined;
    scroller?.scrollTo({ top: 0 });
  });

  // A row that opens moves up as far as it must for its working to be in sight.
  const newestHeight = $derived(newestRow === undefined ? 0 : opened.get(newestRow));
  $effect(() => {
    if (newestHeight) untrack(showNewestRow);
  });

  function showNewestRow() {
    if (newestRow === undefined || !scroller) return;
    const { scrollTop, clientHeight } = scroller;
    scroller.scrollTo({ top: scrollToShow(geometry, newestRow, scrollTop, clientHeight - headHeight) });
  }

  function toggle(row: number) {
    sequence.toggle(row);
    newestRow = workings.has(row) ? row : undefined;
  }

  /** Scrolls this power to the left edge. */
  function reveal(power: number) {
    const left = widths.slice(power + 1).reduce((sum, pixels) => sum + pixels, 0);
    scroller?.scrollTo({ left });
  }
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<div
  class="grid"
  class:narrow={isNarrow}
  class:has-open-row={workings.size > 0}
  class:goes-on={room > 0 && across.size > scrollLeft + room + 1}
  role="table"
  aria-label="Sturm sequence"
  aria-rowcount={rows.length + 1}
  tabindex="0"
  bind:this={scroller}
  onscroll={({ currentTarget }) => (scrollLeft = currentTarget.scrollLeft)}
  bind:contentRect={inside}
  style:--signs="{signsWidth}px"
  style:--name="{nameWidth}px"
  style:--row="{rowHeight}px"
  style:--before="{across.items[0]?.start ?? 0}px"
  style:--columns="{across.size}px"
>
  <div class="line head" role="row" aria-rowindex={1} style:--row="{headHeight}px">
    <GridHead outline={table.outline} {columns} {isNarrow} />
  </div>
  <div role="rowgroup" style:height="{down.size + openHeight}px" style:padding-top="{topOf(geometry, firstRow)}px">
    {#each shownRows as row (row)}
      {@const working = workings.get(row)}
      <GridRow
        {row}
        {columns}
        isChange={changes.map((column) => column[row])}
        onreveal={reveal}
        ontoggle={() => toggle(row)}
      />
      {#if working}
        <div class="opened" role="row" style:width="{width}px">
          <div role="cell" bind:offsetHeight={workingHeights[row]}><Working {row} {working} /></div>
        </div>
      {/if}
    {/each}
  </div>
  {#if sequence.isComplete}
    <div class="line foot" role="row" style:--row="{headHeight}px">
      <div class="name" role="rowheader">{isNarrow ? 'Changes' : 'Sign changes'}</div>
      <div class="cells" role="presentation"></div>
      <div class="signs" role="presentation">
        {#each totals as total, i (i)}<div role="cell">{total}</div>{/each}
      </div>
    </div>
  {/if}
</div>

<style>
  .grid {
    flex: 1;
    min-width: 0;
    overflow: auto;
    overflow-anchor: none;
  }
  [role='rowgroup'],
  .grid :global(.line) {
    width: calc(var(--name) + var(--columns) + var(--signs));
    min-width: 100%;
  }
  .grid :global {
    .line {
      --fill: var(--page);
      display: flex;
      height: var(--row);
      border-bottom: 1px solid var(--grid);
      background: var(--fill);
    }
    .name,
    .signs {
      position: sticky;
      z-index: 1;
      display: flex;
      flex: none;
      align-items: center;
      background: var(--fill);
    }
    .name {
      left: 0;
      width: var(--name);
      padding-left: 1.6rem;
      border-right: 1px solid var(--line);
    }
    .cells {
      display: flex;
      flex: none;
      width: var(--columns);
      padding-left: var(--before);
    }
    .cell {
      position: relative;
      flex: none;
      padding-right: 1.4rem;
      text-align: right;
      white-space: nowrap;
    }
    .signs {
      right: 0;
      width: var(--signs);
      border-left: 1px solid var(--line);
    }
    .signs > * {
      width: 50%;
      overflow: hidden;
      text-align: center;
      text-overflow: ellipsis;
      white-space: nowrap;
    }
  }
  .grid .head,
  .grid .foot {
    --fill: var(--panel);
    position: sticky;
    z-index: 2;
    border-color: var(--line);
    font-size: 1.3rem;
  }
  .head {
    top: 0;
    color: var(--muted);
  }
  .foot {
    bottom: 0;
    margin-top: -1px;
    border-top: 1px solid;
    font-weight: 600;
  }
  /* An open row needs the room. */
  .grid.has-open-row .foot {
    position: static;
  }
  /* The signs cast a shadow on the columns that lie under them. */
  .grid.goes-on :global(.signs)::before {
    content: '';
    position: absolute;
    inset: 0 100% -1px auto;
    width: 0.8rem;
    background: linear-gradient(to left, var(--line), transparent);
    pointer-events: none;
  }
  .opened {
    position: sticky;
    left: 0;
  }
  .grid.narrow :global(.name) {
    padding-left: 0.6rem;
  }
  .grid.narrow :global(.cell) {
    padding-right: 0.6rem;
  }
</style>
