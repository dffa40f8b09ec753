<!-- The first polynomials, as they would be read. -->
<script lang="ts">
  import type { Preview } from '../../core/engine/protocol/events';
  import { rangeLabel } from '../ui/range-label';
  import Tex from '../ui/Tex.svelte';

  const { previews }: { previews: readonly Preview[] } = $props();
</script>

<ul aria-label="As they would be read">
  {#each previews as preview, i (i)}
    <li>
      <span class="name muted" title={preview.name}>{preview.name}</span>
      {#if 'error' in preview}
        <span class="error">{preview.error}</span>
      {:else}
        <span>
          <Tex tex={preview.latex} />
          {#if preview.range}<span class="range muted">in {rangeLabel(preview.range)}</span>{/if}
        </span>
      {/if}
    </li>
  {/each}
</ul>

<style>
  ul {
    display: grid;
    grid-template-columns: fit-content(30%) minmax(0, 1fr);
    align-items: baseline;
    gap: 0.2rem 1.6rem;
    margin: 0;
    padding: 0;
  }
  li {
    display: contents;
  }
  .name {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .name,
  .range,
  .error {
    font-size: 1.3rem;
  }
  .range {
    margin-left: 0.8rem;
  }
  .error {
    overflow-wrap: anywhere;
  }
</style>
