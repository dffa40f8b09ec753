<script lang="ts">
  import { untrack } from 'svelte';
  import { getModel } from '../model/context';
  import type { Table } from '../model/sequence-table.svelte';
  import { shortened, typeset } from '../ui/format';
  import { Virtual } from '../ui/virtual.svelte';
  import GridRow from './GridRow.svelte';

  const { sequence, view } = getModel();

  const { table, changes }: { table: Table; changes: readonly (readonly number[])[] } = $props();

  const { scale, isPresenting } = $derived(view);
  const [HEAD, NAME_WIDTH, SIGNS_WIDTH] = $derived(
    [isPresenting ? 26 : 30, 168, isPresenting ? 170 : 208].map((pixels) => Math.round(pixels * scale)),
  );

  const { rows } = $derived(sequence);
  const { degree, variable, ends } = $derived(table.outline);
  let width = $state(0);
  const room = $derived(width - NAME_WIDTH - SIGNS_WIDTH);
  const hasLongCells = $derived(sequence.widths.some((characters) => characters > 16));
  /** By power. Room that is left over is shared out. */
  const columnWidths = $derived.by(() => {
    const most = table.form === 'pell-gordon' ? 20 : 16;
    const needed = Array.from({ length: degree + 1 }, (_, power) =>
      Math.round(scale * Math.max(54, 20 + 9 * Math.min(sequence.widths[power] ?? 0, most))),
    );
    const spare = Math.floor((room - needed.reduce((sum, pixels) => sum + pixels)) / needed.length);
    return needed.map((pixels) => pixels + Math.max(0, Math.min(spare, 80)));
  });
  const rowHeight = $derived(hasLongCells ? Math.round(38 * scale) : HEAD);

  let scroller = $state<HTMLElement>();
  const down = new Virtual(
    () => scroller,
    () => {
      const size = rowHeight;
      return { count: rows.length, estimateSize: () => size, overscan: 3, scrollMargin: HEAD };
    },
  );
  const across = new Virtual(
    () => scroller,
    () => {
      const sizes = columnWidths;
      return {
        count: sizes.length,
        estimateSize: (index) => sizes[sizes.length - 1 - index],
        overscan: 1,
        horizontal: true,
      };
    },
  );

  const shownRows = $derived(down.items.map(({ index }) => index).filter((index) => index < rows.length));
  const powers = $derived(across.items.map(({ index }) => degree - index).filter((power) => power >= 0));
  const before = $derived(across.items[0]?.start ?? 0);

  $effect(() => {
    void table;
    if (shownRows.length === 0 || powers.length === 0) return;
    const [firstRow, lastRow, highest, lowest] = [
      shownRows[0],
      shownRows[shownRows.length - 1],
      powers[0],
      powers[powers.length - 1],
    ];
    untrack(() => sequence.need([firstRow, lastRow], [lowest, highest]));
  });

  let scrollLeft = $state(0);
  const lowestInSight = $derived(
    degree - (across.items.findLast(({ end }) => end <= scrollLeft + room + 30)?.index ?? degree),
  );
  const text = $derived(table.question.text);
  $effect(() => {
    void text;
    // Scrolling forces a layout, which most keystrokes can do without.
    if (untrack(() => down.virtualizer.scrollOffset || scrollLeft)) scroller?.scrollTo(0, 0);
  });

  const reveal = (power: number) =>
    scroller?.scrollTo({ left: columnWidths.slice(power + 1).reduce((sum, pixels) => sum + pixels, 0) });
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<div
  class="grid"
  role="table"
  aria-label="Sturm sequence"
  aria-rowcount={rows.length + 1}
  tabindex="0"
  bind:this={scroller}
  onscroll={({ currentTarget }) => (scrollLeft = currentTarget.scrollLeft)}
  bind:clientWidth={width}
  style:--signs="{SIGNS_WIDTH}px"
  style:--name="{NAME_WIDTH}px"
  style:--row="{rowHeight}px"
  style:--before="{before}px"
  style:--columns="{across.size}px"
>
  <div class="line head" role="row" aria-rowindex={1} style:--row="{HEAD}px">
    <div class="name" role="columnheader">Member</div>
    <div class="cells" role="presentation">
      {#each powers as power (power)}
        <div class="cell power" role="columnheader" style:width="{columnWidths[power]}px">
          {#if power === 0}1{:else}<i>{variable}</i>{#if power > 1}<sup>{power}</sup>{/if}{/if}
        </div>
      {/each}
    </div>
    <div class="signs" role="presentation">
      {#each ends as end, i (i)}
        <div role="columnheader" title={typeset(end)}>sign at {shortened(end, 8)}</div>
      {/each}
    </div>
  </div>
  <div role="rowgroup" style:height="{down.size}px" style:padding-top="{(shownRows[0] ?? 0) * rowHeight}px">
    {#each shownRows as row (row)}
      <GridRow
        {row}
        {powers}
        {columnWidths}
        {lowestInSight}
        isChange={changes.map((counts) => row > 0 && counts[row] > counts[row - 1])}
        onreveal={reveal}
      />
    {/each}
  </div>
  {#if sequence.isComplete}
    <div class="line foot" role="row" style:--row="{HEAD}px">
      <div class="name" role="rowheader">Sign changes</div>
      <div class="cells" role="presentation"></div>
      <div class="signs" role="presentation">
        {#each changes as counts, i (i)}<div role="cell">{counts.at(-1)}</div>{/each}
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
      flex: none;
      padding-right: 1.4rem;
      text-align: right;
      white-space: nowrap;
    }
    .signs {
      right: 0;
      width: var(--signs);
      margin-left: auto;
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
  .power {
    font:
      1.6rem/var(--row) KaTeX_Main,
      serif;
  }
  i {
    font-family: KaTeX_Math, serif;
  }
  sup {
    font-size: 1.2rem;
    line-height: 0;
  }
</style>
