<script lang="ts">
  import { untrack } from 'svelte';
  import type { PolynomialList } from '../../core/read/file/entry';
  import { counted } from '../../core/write/counted';
  import { shortened } from '../common/format';
  import Icon from '../common/Icon.svelte';
  import Progress from '../common/Progress.svelte';
  import VirtualList from '../common/VirtualList.svelte';
  import { workspace } from '../state/workspace.svelte';
  import { list } from './list.svelte';

  const { file }: { file: PolynomialList & { name: string } } = $props();

  const faults = $derived(list.tallies.flatMap((tally, i) => (tally && 'error' in tally ? [i] : [])));
  const hasLists = $derived(
    file.entries.some(({ text }) => /^[[({]?[-\d.][\d./]*[,; \t][-\d.,;/ \t]+[\])}]?$/.test(text.slice(0, 2000))),
  );
  const isAscending = $derived(list.options.order === 'ascending');
  const range = $derived(workspace.echo?.echo.range);
  let inSight = $derived(list.chosen);

  $effect(() => {
    const read = workspace.echo?.question.range;
    if (read) untrack(() => list.follow(read));
  });

  function onkeydown(event: KeyboardEvent & { currentTarget: HTMLElement }) {
    const item = event.currentTarget.closest('li');
    const next =
      event.key === 'ArrowDown'
        ? item?.nextElementSibling
        : event.key === 'ArrowUp'
          ? item?.previousElementSibling
          : null;
    if (!next) return;
    event.preventDefault();
    next.querySelector('button')?.focus();
    next.querySelector('button')?.click();
  }
</script>

<aside aria-labelledby="list-title">
  <div class="bar">
    <h2 id="list-title" title={file.name}>{file.name}</h2>
    <button class="icon-button" aria-label="Close the list" title="Close the list" onclick={() => list.close()}>
      <Icon name="close" />
    </button>
  </div>
  <div class="summary muted">
    <p>
      {counted(file.entries.length - faults.length, 'polynomial')}{range ? `, counted in ${shortened(range, 10)}` : ''}.
      {#if faults.length > 0}
        <button
          class="link error"
          title="Go to the next one"
          onclick={() => (inSight = faults.find((i) => i > (inSight ?? -1)) ?? faults[0])}
        >
          {counted(faults.length, 'bad row')}
        </button>
      {/if}
    </p>
    {#each file.notes.slice(0, 3) as note (note)}<p>{note}</p>{/each}
    {#if hasLists}
      <p>
        Lists start with the {isAscending ? 'constant' : 'highest power'}.
        <button class="link" onclick={() => list.setOrder(isAscending ? 'descending' : 'ascending')}>Reverse</button>
      </p>
    {/if}
    {#if list.isCounting}
      <Progress label="Counting" fraction={list.counted / file.entries.length} oncancel={() => list.stop()} />
    {:else if list.counted < file.entries.length}
      <p>Some are not counted. <button class="link" onclick={() => list.resume()}>Count them</button></p>
    {/if}
  </div>
  <VirtualList label="Polynomials" items={file.entries} height={53} current={inSight}>
    {#snippet row({ name, text, line }, index)}
      {@const tally = list.tallies[index]}
      <button class="entry" aria-current={list.chosen === index} onclick={() => list.choose(index)} {onkeydown}>
        <span class="name">{name.slice(0, 200)}</span>
        {#if !tally}
          <span class="count muted">…</span>
        {:else if 'distinct' in tally}
          <span class="count">{counted(tally.distinct, 'root')}</span>
        {/if}
        <span class="text muted">{text.slice(0, 200)}</span>
        {#if tally && 'error' in tally}<span class="cause error">
            {name.endsWith(` ${line}`) ? '' : `Line ${line}: `}{tally.error}
          </span>{/if}
      </button>
    {/snippet}
  </VirtualList>
</aside>

<style>
  aside {
    display: flex;
    flex: none;
    flex-direction: column;
    width: clamp(210px, 20%, 300px);
    border-right: 1px solid var(--line);
  }
  .bar {
    display: flex;
    flex: none;
    align-items: center;
    justify-content: space-between;
    height: 46px;
    padding: 0 8px 0 16px;
  }
  h2,
  .name,
  .text {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .summary {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 4px;
    margin-top: -6px;
    padding: 0 16px 10px;
    border-bottom: 1px solid var(--line);
    font-size: 13px;
  }
  .entry {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    align-items: baseline;
    column-gap: 8px;
    width: 100%;
    padding: 7px 16px;
    border-bottom: 1px solid var(--grid);
    text-align: left;
  }
  .entry:hover {
    background: var(--panel);
  }
  .entry[aria-current='true'] {
    background: var(--tint);
    box-shadow: inset 3px 0 var(--accent);
  }
  .name {
    font-weight: 500;
  }
  .count {
    color: var(--accent);
    font-size: 13px;
    font-weight: 500;
  }
  .text,
  .cause {
    grid-column: span 2;
    font-size: 13px;
    font-variant-numeric: normal;
    overflow-wrap: anywhere;
  }
  .error {
    color: var(--error);
  }
</style>
