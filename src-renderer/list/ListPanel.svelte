<script lang="ts">
  import { perform } from '../model/commands';
  import { getModel } from '../model/context';
  import Icon from '../ui/Icon.svelte';
  import VirtualList from '../ui/VirtualList.svelte';
  import ListRow from './ListRow.svelte';
  import ListSearch from './ListSearch.svelte';
  import ListSummary from './ListSummary.svelte';

  const model = getModel();
  const { document, file, listFilter: filter, view } = model;

  /** A shorter list is taken in at a glance. */
  const WORTH_SEARCHING = 3;

  const { rows } = $derived(filter);
  const currentRow = $derived(rows.findIndex(({ index }) => index === document.current));
  /** The row that is kept in sight: the current one, or a bad one that was asked for since. */
  let inSight = $derived(currentRow);

  function revealNextFault() {
    const faults = rows.flatMap(({ error }, i) => (error ? [i] : []));
    inSight = faults.find((i) => i > inSight) ?? faults[0];
  }
</script>

<aside class={view.layout} aria-labelledby="list-title">
  <div class="bar">
    <h2 id="list-title" title={file.name}>{file.name}</h2>
    <button
      class="icon-button"
      aria-label="Add to the list"
      title="Add a polynomial"
      onclick={() => perform(model, 'add')}
    >
      <Icon name="plus" />
    </button>
    <button
      class="icon-button"
      aria-label="Remove from the list"
      title="Remove this polynomial"
      onclick={() => document.remove()}
    >
      <Icon name="bin" />
    </button>
  </div>
  <div class="summary muted">
    <input
      class="field"
      aria-label="Name"
      data-document
      placeholder="Name for No. {document.current + 1}"
      value={document.item.name}
      oninput={({ currentTarget }) => document.edit({ name: currentTarget.value }, { run: 'name' })}
    />
    {#if document.items.length >= WORTH_SEARCHING || filter.isNarrowed}<ListSearch />{/if}
    <ListSummary onreveal={revealNextFault} />
  </div>
  <div class="rows">
    <VirtualList label="Polynomials" items={rows} height={53} current={inSight < 0 ? undefined : inSight}>
      {#snippet row(row)}<ListRow {row} />{/snippet}
    </VirtualList>
  </div>
</aside>

<style>
  aside {
    --inset: 1.6rem;
    display: flex;
    flex: none;
    flex-direction: column;
    width: clamp(18rem, 20%, 30rem);
    border-right: 1px solid var(--line);
  }
  .bar {
    display: flex;
    flex: none;
    align-items: center;
    min-height: var(--bar);
    padding: 0 0.8rem 0 var(--inset);
  }
  h2 {
    flex: 1;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .summary {
    display: grid;
    flex: 0 1 auto;
    grid-auto-rows: max-content;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.5rem;
    padding: 0 var(--inset) 0.8rem;
    overflow: hidden auto;
    border-bottom: 1px solid var(--line);
    font-size: 1.3rem;
    overflow-wrap: anywhere;
  }
  .rows {
    display: flex;
    flex: 1 0 0;
    flex-direction: column;
    min-height: 11rem;
  }
  .short {
    --inset: 1rem;
    width: 17rem;
  }
  .narrow {
    width: auto;
    border-right: 0;
    border-bottom: 1px solid var(--line);
    .rows {
      flex: none;
      min-height: 0;
      max-height: 18.5rem;
    }
  }
</style>
