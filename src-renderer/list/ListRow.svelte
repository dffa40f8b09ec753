<script lang="ts">
  import { counted } from '../../core/write/counted';
  import { getModel } from '../model/context';
  import { nameOf } from '../model/document.svelte';
  import type { Row } from '../model/list-filter.svelte';
  import { rangeLabel } from '../ui/range-label';

  const { row }: { row: Row } = $props();
  const { document } = getModel();

  /** No line of the list has room for more characters than this. */
  const SHOWN = 200;

  const { index, item, count, distinct, error } = $derived(row);
  const value = $derived(count && 'at' in count && count.at ? `, ${count.at}` : '');
  const range = $derived(rangeLabel(item.range));
  /** A name such as `Row 7` says the line already. */
  const place = $derived(item.line && !item.name.endsWith(` ${item.line}`) ? `Line ${item.line}: ` : '');

  function onkeydown(event: KeyboardEvent & { currentTarget: HTMLElement }) {
    const own = event.currentTarget.closest('li');
    const neighbours = { ArrowDown: own?.nextElementSibling, ArrowUp: own?.previousElementSibling };
    const next = neighbours[event.key as keyof typeof neighbours]?.querySelector('button');
    if (!next) return;
    event.preventDefault();
    next.focus();
    next.click();
  }
</script>

<button aria-current={document.current === index} onclick={() => document.choose(index)} {onkeydown}>
  <span class="name">{nameOf(item, index).slice(0, SHOWN)}</span>
  {#if !count}
    <span class="count muted">…</span>
  {:else if distinct !== undefined}
    <span class="count">{counted(distinct, 'root')}</span>
  {:else if 'solution' in count}
    <span class="count">a set</span>
  {:else if error}
    <span class="count error">bad row</span>
  {/if}
  {#if !item.error}
    <span class="text muted">{item.text.slice(0, SHOWN) || 'empty'}{value}{range && ` in ${range}`}</span>
  {/if}
  {#if count && 'solution' in count}<span class="cause">{count.solution}</span>{/if}
  {#if error}<span class="cause error">{place}{error}</span>{/if}
</button>

<style>
  button {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    align-items: baseline;
    column-gap: 0.8rem;
    width: 100%;
    padding: 0.7rem var(--inset);
    border-bottom: 1px solid var(--grid);
    text-align: left;
  }
  button:hover {
    background: var(--panel);
  }
  [aria-current='true'],
  [aria-current='true']:hover {
    background: var(--tint);
    box-shadow: inset 0.3rem 0 var(--accent);
  }
  .name,
  .text {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .name {
    font-weight: 500;
  }
  .count:not(.error) {
    color: var(--accent);
  }
  .count {
    font-size: 1.3rem;
    font-weight: 500;
  }
  .text,
  .cause {
    grid-column: span 2;
    font-size: 1.3rem;
    font-variant-numeric: normal;
    overflow-wrap: anywhere;
  }
</style>
