<!-- A part that scrolls, and can take the focus so that keys scroll it too. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  /** With a `width`, in per cent, it is a column at the right of a pane, or the lower part of a narrow one. */
  const { label, width, children }: { label: string; width?: number; children: Snippet } = $props();
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<div role="group" aria-label={label} tabindex="0" data-scroller class:side={width} style:--width={width && `${width}%`}>
  {@render children()}
</div>

<style>
  div {
    position: relative;
    flex: 1;
    min-width: 0;
    overflow: auto;
  }
  .side {
    flex: none;
    width: var(--width);
    border-left: 1px solid var(--line);
  }
  @container pane (width < 64rem) {
    .side {
      width: auto;
      border-top: 1px solid var(--line);
      border-left: 0;
    }
    /* The upper part is as tall as it needs, but leaves the beginning of the lower one in sight. */
    div:has(:global(+ .side)) {
      flex: none;
      max-height: calc(100% - 6rem);
    }
  }
</style>
