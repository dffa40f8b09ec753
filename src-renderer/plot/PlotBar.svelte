<!-- The graph's legend and buttons: above it, or in a column beside it where the window is short. -->
<script lang="ts">
  import { getModel } from '../model/context';
  import Icon from '../ui/Icon.svelte';
  import type { Key } from './legend';

  const { legend, onzoom }: { legend: readonly Key[]; onzoom: (factor: number) => void } = $props();
  const { graph } = getModel();

  const isLog = $derived(graph.plot?.heights.scale === 'log');
</script>

<div class="bar">
  <ul class="legend muted" aria-hidden="true">
    {#each legend as { shape, colour, text } (text)}
      <li><span class={shape} style:background="var(--{colour})"></span>{text}</li>
    {/each}
  </ul>
  {#if graph.isHeightChosen}
    <button class="icon-button" aria-label="Fit the height" title="Fit the height" onclick={() => graph.fitHeight()}>
      <Icon name="height" />
    </button>
  {/if}
  <button
    class="icon-button log"
    aria-pressed={isLog}
    title="A signed logarithmic scale, for values of very different sizes"
    onclick={() => graph.setScale(isLog ? 'linear' : 'log')}
  >
    Log
  </button>
  <button class="icon-button zoom" aria-label="Zoom in" title="Zoom in" onclick={() => onzoom(2)}>
    <Icon name="plus" />
  </button>
  <button class="icon-button zoom" aria-label="Zoom out" title="Zoom out" onclick={() => onzoom(0.5)}>
    <Icon name="minus" />
  </button>
  <button class="icon-button" aria-label="Reset the view" title="Show all roots" onclick={() => graph.reset()}>
    <Icon name="home" />
  </button>
</div>

<style>
  .bar {
    display: flex;
    flex: none;
    align-items: center;
    padding: 0.6rem 1rem 0 1.6rem;
  }
  /* Keys that do not fit go to a second line, which is not shown. */
  .legend {
    display: flex;
    flex: 1;
    flex-wrap: wrap;
    row-gap: 2rem;
    min-width: 0;
    height: 2rem;
    margin: 0;
    padding: 0;
    overflow: hidden;
    font-size: 1.25rem;
  }
  /* This keeps the first line even when no key fits on it. */
  .legend::before {
    content: '';
    width: 1px;
    height: 2rem;
  }
  li {
    margin-right: 1.6rem;
    display: flex;
    align-items: center;
    gap: 0.6rem;
    height: 2rem;
    white-space: nowrap;
  }
  .ring {
    mask: radial-gradient(transparent 35%, black 42%);
  }
  .dashes {
    mask: linear-gradient(90deg, black 40%, transparent 40% 60%, black 60%);
  }
  .dot,
  .ring {
    width: 0.9rem;
    height: 0.9rem;
    border-radius: 50%;
  }
  .patch {
    width: 1.3rem;
    height: 1.3rem;
    border: 1px solid var(--line);
  }
  .line,
  .dashes {
    width: 1.4rem;
    height: 2px;
  }
  .log {
    width: auto;
    min-width: var(--target);
    padding: 0 0.5rem;
    font-size: 1.25rem;
    font-weight: 550;
  }
  .log[aria-pressed='true'] {
    background: var(--tint);
    box-shadow: inset 0 0 0 1px var(--accent);
    color: var(--accent);
  }
  :global([data-layout='short']) {
    .bar {
      flex-direction: column;
      order: 1;
      padding: 0.4rem 0.4rem 0 0;
    }
    .legend {
      display: none;
    }
    /* Fingers pinch, and have no room for five buttons. */
    @media (pointer: coarse) {
      .zoom {
        display: none;
      }
    }
  }
</style>
