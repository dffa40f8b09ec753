<script lang="ts">
  import { proofText } from '../../core/write/proof';
  import { getModel } from '../model/context';
  import { detailsOf, headlineOf } from '../ui/answer-text';
  import { unbroken } from '../ui/format';
  import Popover from '../ui/Popover.svelte';
  import Progress from '../ui/Progress.svelte';

  const { document, answer, view } = getModel();
  const { task } = answer;

  /** A longer headline is set smaller. */
  const LONG = 30;
  /** A narrower window has no room to name the proof beside the reading. */
  const ROOMY_WIDTH = 1100;

  const headline = $derived(headlineOf(answer));
  /** The conditions, with the word that joins them at each odd place. */
  const pieces = $derived(answer.count?.set ? unbroken(headline).split(/( or | and )/) : [headline]);
  const isStale = $derived(answer.count?.question !== document.question);
  const details = $derived(detailsOf(answer));
  const proof = $derived(answer.count && !view.isPresenting ? proofText(answer.count.count.proof) : '');
  /** Where there is less room, the proof is named on request. */
  const hasRoom = $derived(view.layout === 'full' && view.size.width >= ROOMY_WIDTH && details === '');
</script>

<div class="headline">
  <p role="status" class:stale={isStale} class:long={headline.length > LONG} aria-busy={isStale}>
    {#each pieces as piece, i (i)}<span class:joiner={i % 2 === 1}>{piece}</span>{/each}
  </p>
  {#if task.isSlow}
    <Progress
      label={answer.isStale ? 'Finding roots' : 'Finding digits'}
      fraction={task.fraction}
      oncancel={() => task.cancel()}
    />
  {:else if task.ending?.kind === 'cancelled'}
    <p class="details">Cancelled. <button class="link" onclick={() => answer.ask()}>Start again</button></p>
  {:else if details || proof}
    <div class="details" class:stale={isStale}>
      {#if details}<p>{details}</p>{/if}
      {#if proof && hasRoom}
        <p>{proof}</p>
      {:else if proof}
        <Popover label="How it is proved" class="link"><p>{proof}.</p></Popover>
      {/if}
    </div>
  {/if}
</div>

<style>
  .headline {
    display: grid;
    flex: none;
    justify-items: end;
    max-width: 50%;
    text-align: right;
  }
  [role='status'] {
    min-height: 3.3rem;
    color: var(--accent);
    font-size: 2.2rem;
    font-weight: 650;
    letter-spacing: -0.01em;
    line-height: 3.3rem;
  }
  .joiner {
    padding-inline: 0.2em;
    color: var(--muted);
    font-weight: 400;
  }
  [role='status'].long {
    padding-block: 0.4rem;
    font-size: 1.8rem;
    line-height: 2.5rem;
  }
  .details {
    display: flex;
    flex-wrap: wrap;
    align-items: baseline;
    justify-content: end;
    column-gap: 1.2rem;
    color: var(--muted);
    font-size: 1.3rem;
  }
  :global(:root:not([data-layout='full'])) .headline {
    display: flex;
    flex-wrap: wrap;
    align-items: baseline;
    column-gap: 1.2rem;
  }
  :global([data-layout='short']) .headline {
    justify-content: end;
    max-width: 62%;
  }
  :global([data-layout='narrow']) {
    .headline {
      max-width: none;
      text-align: left;
    }
    .details {
      justify-content: start;
    }
  }
</style>
