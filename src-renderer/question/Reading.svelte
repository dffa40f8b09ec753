<script lang="ts">
  import type { Alternative } from '../../core/read/reading';
  import { getModel } from '../model/context';
  import Mixed from '../ui/Mixed.svelte';
  import Tex from '../ui/Tex.svelte';

  const { document, answer, family } = getModel();

  const { onshow }: { onshow: (start: number, end: number) => void } = $props();

  const { question } = $derived(document);
  const { failure, echo, letters } = $derived(answer);
  const tex = $derived(letters?.latex ?? echo?.echo.latex);
  const isCurrent = $derived((letters?.latex ? letters : echo)?.question === question);

  /** An option or a parameter leaves the text as it was typed, so each is preferred to retyping it. */
  function readOtherwise({ options, parameter, text }: Alternative) {
    if (parameter) family.adopt(parameter, echo?.echo.variable);
    else if (options) document.edit({ options: { ...question.options, ...options } });
    else if (text !== undefined) document.edit({ text });
  }
</script>

<div class="reading">
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (a long formula scrolls, and the keyboard must reach it) -->
  <div class="echo" class:stale={!isCurrent} role="group" aria-label="As it was read" tabindex="0">
    {#if tex}<Tex {tex} canWait />{/if}
  </div>
  <div id="reading" class="remarks" aria-live="polite">
    {#if document.item.error}
      <p class="error">This row of the file was not read. {document.item.error}</p>
      <p>Mend the file and open it again, or type the polynomial here.</p>
    {:else if failure && letters?.question === question && !letters.latex}
      <p>
        There are two letters.
        <button class="link" onclick={() => family.adopt(letters.parameter, letters.variable)}>
          Treat {letters.parameter} as a parameter
        </button>
        or
        <button class="link" onclick={() => family.adopt(letters.variable, letters.parameter)}>
          treat {letters.variable} as one
        </button>
      </p>
    {:else if failure}
      {@const { message, span, isFault } = failure}
      <p class:error={question.text.trim() !== ''}>
        {message}
        {#if isFault}
          <button class="link" onclick={() => answer.ask()}>Try again</button>
        {:else if span && question.text.length > 120}
          <button class="link" onclick={() => onshow(span.start, span.end)}>Show the place</button>
        {/if}
      </p>
    {:else}
      {#if answer.clearing && answer.clearing.question === echo?.question}
        <p><Mixed text={answer.clearing.sentence} /></p>
      {/if}
      {#each echo?.echo.notes ?? [] as { message, alternative } (message)}
        <p>
          {message}
          {#if alternative}
            <button class="link" disabled={echo?.question !== question} onclick={() => readOtherwise(alternative)}>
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
    padding-left: 1.3rem;
  }
  .echo {
    max-height: 6.8rem;
    min-height: 3.3rem;
    margin-bottom: -0.4rem;
    padding-bottom: 0.4rem;
    overflow: auto;
    font-size: 1.6rem;
    line-height: 3.2rem;
  }
  .remarks {
    display: flex;
    flex-wrap: wrap;
    column-gap: 1.8rem;
    min-height: 1.9rem;
    color: var(--muted);
    font-size: 1.3rem;
  }
  :global(.presenting) .remarks,
  :global(:root:not([data-layout='full'])) .remarks {
    min-height: 0;
  }
  .link {
    margin-left: 0.4rem;
  }
  /* A link waits for the answer to the latest keystroke, which is too short a time to show. */
  .link:disabled {
    opacity: 1;
  }
</style>
