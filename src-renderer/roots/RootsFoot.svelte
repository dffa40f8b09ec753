<!-- Below the roots: the factors, and one quiet line that leads to the roots that are not real. -->
<script lang="ts">
  import { nonrealCountText } from '../../core/write/counted';
  import { getModel } from '../model/context';
  import Icon from '../ui/Icon.svelte';
  import Scroller from '../ui/Scroller.svelte';
  import TaskState from '../ui/TaskState.svelte';
  import Tex from '../ui/Tex.svelte';

  const { answer, clipboard, factors, view } = getModel();

  const shown = $derived(factors.view);
  const isInterrupted = $derived(factors.task.isSlow || (!shown && factors.task.ending?.kind === 'cancelled'));

  function showComplex() {
    view.show('Complex');
    document.getElementById('tab-Complex')?.scrollIntoView({ block: 'nearest' });
  }
</script>

<div class="foot" class:stale={answer.isStale}>
  <div class="factors">
    {#if isInterrupted}
      <TaskState task={factors.task} label="Factoring" onagain={() => factors.ask()} />
    {:else if shown && (shown.parts.length > 0 || shown.remark)}
      <Scroller label="Factors">
        {#each shown.parts as part, i (i)}<span class="factor"><Tex tex={part} /></span>{/each}
        {#if shown.remark}<span class="muted">{shown.remark}</span>{/if}
        {#if shown.canTryHarder}<button class="link" onclick={() => factors.ask('full')}>Try harder</button>{/if}
      </Scroller>
      {#if shown.parts.length > 0 && shown.text}
        {@const { text } = shown}
        <button
          class="icon-button"
          aria-label="Copy the factors"
          title="Copy the factors"
          onclick={() => clipboard.copy(text, 'the factors')}
        >
          <Icon name="copy" />
        </button>
      {/if}
    {/if}
  </div>
  {#if factors.nonreal !== undefined}
    <button class="nonreal muted" title="Show every root in the complex plane" onclick={showComplex}>
      {nonrealCountText(factors.nonreal)}
    </button>
  {/if}
</div>

<style>
  .foot {
    display: flex;
    flex: none;
    align-items: center;
    gap: 1.2rem;
    min-height: calc(var(--target) + 1px);
    padding: 0 1.6rem;
    border-top: 1px solid var(--grid);
    font-size: 1.3rem;
  }
  .factors {
    display: flex;
    flex: 1;
    align-items: center;
    gap: 0.4rem;
    min-width: 0;
  }
  .factors > :global([role='group']) {
    flex: 0 1 auto;
    max-height: 6.4rem;
    padding: 0.2rem 0.4rem 0.2rem 0;
    line-height: 2rem;
  }
  .factor + .muted {
    margin-left: 0.6rem;
  }
  /* A fraction reaches beyond its line, and would bring a scroll bar. */
  .factor {
    display: inline-block;
    padding-block: 0.3rem;
  }
  .nonreal {
    flex: none;
    min-height: var(--target);
    text-decoration: underline dotted;
    text-underline-offset: 0.3rem;
  }
  .nonreal:hover {
    color: var(--accent);
  }
  :global([data-layout='short']) .foot {
    padding-inline: 1rem;
  }
  :global([data-layout='short']) .factors > :global([role='group']) {
    max-height: 5.9rem;
  }
  /* The factors take a line of their own sooner than wrap. */
  :global([data-layout='narrow']) {
    .foot {
      flex-wrap: wrap;
      row-gap: 0;
    }
    .factors {
      flex-basis: auto;
    }
  }
  :global(.presenting) .icon-button {
    display: none;
  }
</style>
