<script lang="ts" generics="T">
  import type { Snippet } from 'svelte';
  import { Virtual } from './virtual.svelte';

  interface Props {
    label: string;
    items: readonly T[];
    /** The usual height of a row. Each is measured once it is drawn. */
    height: number;
    /** The row to keep in sight. */
    current?: number;
    /** Whether no row can take the focus, so that the list itself must. */
    isPlain?: boolean;
    row: Snippet<[T, number]>;
  }
  const { label, items, height, current, isPlain, row }: Props = $props();

  let scroller = $state<HTMLElement>();
  const virtual = new Virtual(
    () => scroller,
    () => ({ count: items.length, estimateSize: () => height, overscan: 4 }),
  );
  const { virtualizer } = virtual;

  $effect(() => {
    if (current !== undefined) virtualizer.scrollToIndex(current);
  });
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<div class="scroller" tabindex={isPlain ? 0 : undefined} bind:this={scroller}>
  <ul aria-label={label} style:min-height="{virtual.size}px" style:padding-top="{virtual.items[0]?.start ?? 0}px">
    {#each virtual.items.filter(({ index }) => index < items.length) as { index } (index)}
      <li
        data-index={index}
        aria-posinset={index + 1}
        aria-setsize={items.length}
        {@attach (li) => queueMicrotask(() => virtualizer.measureElement(li))}
      >
        {@render row(items[index], index)}
      </li>
    {/each}
  </ul>
</div>

<style>
  .scroller {
    flex: 1 1 auto;
    min-height: 0;
    overflow: hidden auto;
    overflow-anchor: none;
  }
  ul {
    margin: 0;
    padding: 0;
    list-style: none;
  }
</style>
