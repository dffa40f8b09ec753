<!-- The frame of one tab: its tools beside the tabs, its body, and a line at the foot. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { getModel } from '../model/context';
  import type { Task } from '../model/task.svelte';
  import TaskState from './TaskState.svelte';

  const { document, answer } = getModel();

  interface Props {
    tools?: Snippet;
    foot?: Snippet;
    /** They stand side by side, or one under the other where the pane is narrow. */
    children?: Snippet;
    /** Its progress or its failure is shown in place of the body. */
    source?: { task: Task; again(): void };
    isStale?: boolean;
    /** Whether the pane has nothing to show where both sides are equal everywhere. */
    needsPolynomial?: boolean;
  }

  const {
    tools,
    foot,
    children,
    source,
    isStale = answer.settled !== document.question,
    needsPolynomial = true,
  }: Props = $props();
  const isVoid = $derived(needsPolynomial && answer.result?.echo.degree === -1);
  const ending = $derived(source?.task.ending?.kind);
  const isInterrupted = $derived(source?.task.isSlow || ending === 'failed' || ending === 'cancelled');
</script>

<div class="tools">{@render tools?.()}</div>
<div id="pane" class="body" class:stale={isStale && !isVoid} tabindex="-1">
  {#if isVoid}
    <p class="middle muted">With everything on one side, this is the zero polynomial, which has no Sturm sequence.</p>
  {:else if source && isInterrupted}
    <div class="middle"><TaskState task={source.task} label="Working" onagain={() => source.again()} /></div>
  {:else}
    {@render children?.()}
  {/if}
</div>
{#if foot && !isVoid}<div class="foot">{@render foot()}</div>{/if}

<style>
  .tools,
  .foot {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    font-size: 1.3rem;
  }
  .tools {
    grid-area: tools;
    justify-content: end;
    gap: 0.4rem 0.8rem;
    padding: 0.3rem 1.6rem 0.3rem 0.8rem;
    border-bottom: 1px solid var(--line);
  }
  .body {
    display: flex;
    grid-area: body;
    outline: none;
    contain: strict;
  }
  .foot {
    grid-area: foot;
    gap: 2px 2.2rem;
    padding: 0.5rem 1.6rem;
    border-top: 1px solid var(--line);
  }
  @container pane (width < 100rem) {
    .tools {
      justify-content: start;
      padding-left: 1.6rem;
    }
    .tools:not(:has(*)) {
      display: none;
    }
  }
  @container pane (width < 64rem) {
    .tools {
      column-gap: 0.6rem;
      padding-inline: 0.9rem;
    }
    .tools :global(.button) {
      padding-inline: 0.8rem;
    }
    .tools :global(.check) {
      margin-right: 0.4rem;
    }
    .foot {
      padding-inline: 0.9rem;
    }
    .body {
      flex-direction: column;
      overflow: hidden auto;
    }
  }
</style>
