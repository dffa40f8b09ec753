<!-- Searches, filters and sorts the list. -->
<script lang="ts">
  import { counted } from '../../core/write/counted';
  import { getModel } from '../model/context';
  import { ORDERS } from '../model/list-filter.svelte';
  import Icon from '../ui/Icon.svelte';
  import Popover from '../ui/Popover.svelte';

  const { listFilter: filter } = getModel();

  const isSet = $derived(filter.shown !== 'all' || filter.order !== 'listed');
  /** A chosen count stays among the choices when its last row has been changed. */
  const counts = $derived.by(() => {
    const isGone = typeof filter.shown === 'number' && !filter.counts.includes(filter.shown);
    return isGone ? [...filter.counts, Number(filter.shown)] : filter.counts;
  });
</script>

<div role="search">
  <input
    class="field"
    type="search"
    aria-label="Search the list"
    placeholder="Search"
    spellcheck="false"
    autocapitalize="off"
    autocorrect="off"
    bind:value={filter.search}
  />
  <Popover label="Filter and sort" class="icon-button {isSet ? 'on' : ''}">
    {#snippet face()}<Icon name="filter" />{/snippet}
    <label>
      Show
      <select class="field" bind:value={filter.shown}>
        <option value="all">Every row</option>
        <option value="errors">Bad rows</option>
        {#each counts as count (count)}<option value={count}>{counted(count, 'root')}</option>{/each}
      </select>
    </label>
    <label>
      Sort
      <select class="field" bind:value={filter.order}>
        {#each Object.entries(ORDERS) as [order, label] (order)}<option value={order}>{label}</option>{/each}
      </select>
    </label>
  </Popover>
</div>

<style>
  div {
    display: flex;
    align-items: center;
    gap: 0.4rem;
  }
  input {
    flex: 1;
    min-width: 0;
  }
  label {
    display: grid;
    grid-template-columns: 4.4rem 17rem;
    align-items: center;
  }
</style>
