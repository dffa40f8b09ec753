<script lang="ts">
  import Tex from '../common/Tex.svelte';
  import { workspace } from '../state/workspace.svelte';

  const { onshow }: { onshow: (start: number, end: number) => void } = $props();

  const { question, failure, echo } = $derived(workspace);
  const isCurrent = $derived(echo?.question === question);
</script>

<div class="reading">
  <div class="echo" class:stale={!isCurrent}>
    {#if echo}<Tex tex={echo.echo.latex} />{/if}
  </div>
  <div id="reading" class="remarks" aria-live="polite">
    {#if failure}
      {@const { message, span, isFault } = failure}
      <p class:error={question.text.trim() !== ''}>
        {message}
        {#if isFault}
          <button class="link" onclick={() => workspace.run()}>Try again</button>
        {:else if span && question.text.length > 120}
          <button class="link" onclick={() => onshow(span.start, span.end)}>Show the place</button>
        {/if}
      </p>
    {:else}
      {#each echo?.echo.notes ?? [] as { message, alternative } (message)}
        <p>
          {message}
          {#if alternative}
            <button
              class="link"
              onclick={() => workspace.ask({ options: { ...question.options, ...alternative.options } })}
            >
              {alternative.label}
            </button>
          {/if}
        </p>
      {/each}
    {/if}
  </div>
</div>

<style>
  .reading {
    flex: 1;
    min-width: 0;
    padding-left: 13px;
  }
  .echo {
    max-height: 68px;
    min-height: 33px;
    margin-bottom: -4px;
    padding-bottom: 4px;
    overflow: hidden auto;
    font-size: 16px;
    line-height: 32px;
  }
  .remarks {
    display: flex;
    flex-wrap: wrap;
    column-gap: 18px;
    min-height: 19px;
    color: var(--muted);
    font-size: 13px;
  }
  .error {
    color: var(--error);
  }
  .link {
    margin-left: 4px;
  }
</style>
