<!-- What holds for the whole list, and what can be done to all of it. -->
<script lang="ts">
  import { counted } from '../../core/write/counted';
  import { getModel } from '../model/context';
  import Progress from '../ui/Progress.svelte';
  import { rangeLabel } from '../ui/range-label';
  import ListNotes from './ListNotes.svelte';

  const { onreveal }: { onreveal: () => void } = $props();
  const { document, file, rootCounts, listFilter: filter, view } = getModel();

  const { items } = $derived(document);
  const { range } = $derived(document.item);
  const faults = $derived(filter.all.filter(({ error }) => error).length);
  const summary = $derived.by(() => {
    if (filter.isNarrowed) return `${filter.rows.length} of ${items.length} shown.`;
    return `${counted(items.length - faults, 'polynomial')}.`;
  });
  const uncounted = $derived(filter.all.filter(({ count }) => !count).length);
  const isRangeShared = $derived(
    items.every((item) => item.range === range || rangeLabel(item.range) === rangeLabel(range)),
  );

  function shareRange() {
    const shared = range;
    document.editAll('Changed every range.', () => ({ range: shared }));
  }
</script>

<div>
  <p aria-live="polite">{summary}</p>
  {#if filter.isNarrowed}
    <button class="link" onclick={() => filter.showAll()}>Show all</button>
  {:else if faults > 0}
    <button class="link error" title="Go to the next one" onclick={onreveal}>{counted(faults, 'bad row')}</button>
  {/if}
  <ListNotes />
  <!-- A short window leaves this to the File menu. -->
  {#if file.source && view.layout !== 'short'}
    <button class="link" onclick={() => file.reviewLayout()}>How the file is read…</button>
  {/if}
  {#if !isRangeShared}<button class="link" onclick={shareRange}>Use this range for all</button>{/if}
</div>
{#if rootCounts.isCounting && uncounted > 1}
  <Progress label="Counting" fraction={1 - uncounted / items.length} oncancel={() => rootCounts.stop()} />
{:else if !rootCounts.isCounting && uncounted > 0}
  <p>Some are not counted. <button class="link" onclick={() => rootCounts.resume()}>Count them</button></p>
{/if}

<style>
  div {
    display: flex;
    flex-wrap: wrap;
    align-items: baseline;
    column-gap: 1rem;
  }
  .link {
    text-align: left;
  }
</style>
