<!-- What holds for the whole list, and what can be done to all of it. -->
<script lang="ts">
  import type { Item } from '../../core/document/format';
  import { counted } from '../../core/write/counted';
  import { getModel } from '../model/context';
  import Progress from '../ui/Progress.svelte';
  import { rangeLabel } from '../ui/range-label';

  const { onreveal }: { onreveal: () => void } = $props();
  const { document, file, rootCounts, listFilter: filter } = getModel();

  const NUMBER = String.raw`[-\d.][\d./]*`;
  /** Two or more numbers, perhaps in brackets: `[1, 0, -7, 7]` or `1 0 -2`. */
  const COEFFICIENTS = new RegExp(String.raw`^[[({]?${NUMBER}[,; \t][-\d.,;/ \t]+[\])}]?$`);
  const isCoefficients = ({ text }: Item) => COEFFICIENTS.test(text.slice(0, 2000));

  const { items } = $derived(document);
  const { range } = $derived(document.item);
  const faults = $derived(filter.all.filter(({ error }) => error).length);
  const uncounted = $derived(filter.all.filter(({ count }) => !count).length);
  const isRangeShared = $derived(
    items.every((item) => item.range === range || rangeLabel(item.range) === rangeLabel(range)),
  );
  const firstList = $derived(items.find(isCoefficients));
  const isAscending = $derived(firstList?.options.order === 'ascending');

  function reverse() {
    const order = isAscending ? 'descending' : 'ascending';
    document.editAll('Reversed every list.', (item) =>
      isCoefficients(item) ? { options: { ...item.options, order } } : {},
    );
  }

  function shareRange() {
    const shared = range;
    document.editAll('Changed every range.', () => ({ range: shared }));
  }
</script>

<p aria-live="polite">
  {#if filter.isNarrowed}
    {filter.rows.length} of {items.length} shown.
    <button class="link" onclick={() => filter.showAll()}>Show all</button>
  {:else}
    {counted(items.length - faults, 'polynomial')}.
    {#if faults > 0}
      <button class="link error" title="Go to the next one" onclick={onreveal}>{counted(faults, 'bad row')}</button>
    {/if}
  {/if}
  {#if file.source}<button class="link" title="How the file is read" onclick={() => file.reviewLayout()}>
      Layout…
    </button>{/if}
  {#if !isRangeShared}<button class="link" onclick={shareRange}>Use this range for all</button>{/if}
</p>
{#each file.notes.slice(0, 3) as note (note)}<p>{note}</p>{/each}
{#if firstList}
  <p>
    Lists start with the {isAscending ? 'constant' : 'highest power'}.
    <button class="link" onclick={reverse}>Reverse</button>
  </p>
{/if}
{#if rootCounts.isCounting && uncounted > 1}
  <Progress label="Counting" fraction={1 - uncounted / items.length} oncancel={() => rootCounts.stop()} />
{:else if !rootCounts.isCounting && uncounted > 0}
  <p>Some are not counted. <button class="link" onclick={() => rootCounts.resume()}>Count them</button></p>
{/if}
