<script lang="ts">
  import type { RangeText } from '../../core/read/range-text';
  import { counted } from '../../core/write/counted';
  import { perform } from '../model/commands';
  import { getModel } from '../model/context';
  import { nameOf } from '../model/document.svelte';
  import { shortened } from '../ui/format';
  import Icon from '../ui/Icon.svelte';
  import Progress from '../ui/Progress.svelte';
  import VirtualList from '../ui/VirtualList.svelte';

  const model = getModel();
  const { document, file, rootCounts } = model;

  const { items, current } = $derived(document);
  const faults = $derived(
    rootCounts.all.flatMap((tally, i) => (tally && 'error' in tally && items[i].text !== '' ? [i] : [])),
  );
  const done = $derived(rootCounts.all.filter(Boolean).length);
  const isCoefficients = (text: string) => /^[[({]?[-\d.][\d./]*[,; \t][-\d.,;/ \t]+[\])}]?$/.test(text.slice(0, 2000));
  const firstList = $derived(items.find(({ text }) => isCoefficients(text)));
  const order = $derived(firstList?.options.order ?? 'descending');
  const reverse = () => {
    const other = order === 'ascending' ? 'descending' : 'ascending';
    document.editAll('Reversed every list.', ({ text, options }) =>
      isCoefficients(text) ? { options: { ...options, order: other } } : {},
    );
  };

  const rangeOf = ({ lower, upper, lowerOpen, upperOpen }: RangeText) =>
    lower || upper
      ? shortened(
          `${lowerOpen || !lower ? '(' : '['}${lower || '-inf'}, ${upper || 'inf'}${upperOpen || !upper ? ')' : ']'}`,
          10,
        )
      : '';
  const { range } = $derived(items[current]);
  const isRangeShared = $derived(items.every((item) => item.range === range || rangeOf(item.range) === rangeOf(range)));

  let inSight = $derived(current);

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
      placeholder="Name for No. {current + 1}"
      value={items[current].name}
      oninput={({ currentTarget }) => document.edit({ name: currentTarget.value }, { run: 'name' })}
    />
    <p>
      {counted(items.length - faults.length, 'polynomial')}.
      {#if faults.length > 0}
        <button
          class="link error"
          title="Go to the next one"
          onclick={() => (inSight = faults.find((i) => i > inSight) ?? faults[0])}
        >
          {counted(faults.length, 'bad row')}
        </button>
      {/if}
      {#if !isRangeShared}<button
          class="link"
          onclick={() => document.editAll('Changed every range.', () => ({ range }))}
        >
          Use this range for all
        </button>{/if}
    </p>
    {#each file.notes.slice(0, 3) as note (note)}<p>{note}</p>{/each}
    {#if firstList}
      <p>
        Lists start with the {order === 'ascending' ? 'constant' : 'highest power'}.
        <button class="link" onclick={reverse}>Reverse</button>
      </p>
    {/if}
    {#if rootCounts.isCounting && items.length - done > 1}
      <Progress label="Counting" fraction={done / items.length} oncancel={() => rootCounts.stop()} />
    {:else if !rootCounts.isCounting && done < items.length}
      <p>Some are not counted. <button class="link" onclick={() => rootCounts.resume()}>Count them</button></p>
    {/if}
  </div>
  <VirtualList label="Polynomials" {items} height={53} current={inSight}>
    {#snippet row(item, index)}
      {@const { name, text, line } = item}
      {@const tally = rootCounts.all[index]}
      {@const at = tally && 'at' in tally && tally.at}
      <button class="entry" aria-current={current === index} onclick={() => document.choose(index)} {onkeydown}>
        <span class="name">{nameOf(item, index).slice(0, 200)}</span>
        {#if !tally}
          <span class="count muted">…</span>
        {:else if 'distinct' in tally}
          <span class="count">{counted(tally.distinct, 'root')}</span>
        {/if}
        <span class="text muted">
          {text.slice(0, 200) || 'empty'}{at ? `, ${at}` : ''}{rangeOf(item.range) && ` in ${rangeOf(item.range)}`}
        </span>
        {#if tally && 'error' in tally && text !== ''}
          <span class="cause error">{!line || name.endsWith(` ${line}`) ? '' : `Line ${line}: `}{tally.error}</span>
        {/if}
      </button>
    {/snippet}
  </VirtualList>
</aside>

<style>
  aside {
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
    justify-content: space-between;
    height: 4.6rem;
    padding: 0 0.8rem 0 1.6rem;
  }
  h2,
  .name,
  .text {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  h2 {
    flex: 1;
  }
  .summary {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.4rem;
    margin-top: -0.6rem;
    padding: 0 1.6rem 1rem;
    border-bottom: 1px solid var(--line);
    font-size: 1.3rem;
  }
  .entry {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    align-items: baseline;
    column-gap: 0.8rem;
    width: 100%;
    padding: 0.7rem 1.6rem;
    border-bottom: 1px solid var(--grid);
    text-align: left;
  }
  .entry:hover {
    background: var(--panel);
  }
  .entry[aria-current='true'] {
    background: var(--tint);
    box-shadow: inset 0.3rem 0 var(--accent);
  }
  .name {
    font-weight: 500;
  }
  .count {
    color: var(--accent);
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
