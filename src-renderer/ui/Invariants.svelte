<!-- The box for a second polynomial, with the gcd and resultant; or without one, the discriminant and the factors. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { Residues } from '../../core/number/chinese-remainder';
  import { getModel } from '../model/context';
  import { PARALLEL_JOBS } from '../model/jobs';
  import TaskState from './TaskState.svelte';
  import Tex from './Tex.svelte';

  const { document, answer, clipboard, jobs } = getModel();

  const query = jobs.query((event) => event.kind === 'invariants' && event);
  const shares = Array.from({ length: PARALLEL_JOBS }, () => jobs.task());
  const question = $derived(answer.settled);
  const { second } = $derived(document);
  const busy = $derived(shares.find(({ isRunning, ending }) => isRunning || ending?.kind === 'failed'));

  $effect(() => {
    const request = question && ({ kind: 'invariants', question, second } as const);
    if (request) untrack(() => query.run(request, request));
    return () => [query.task, ...shares].forEach((task) => task.reset());
  });

  /** The primes of a slow resultant are shared out over the pool. */
  function share() {
    if (!question) return;
    const [pair, parts, count] = [{ question, second }, new Array<Residues>(), shares.length];
    shares.forEach((task, index) =>
      task.start({ kind: 'residues', ...pair, share: { index, count } }, (event) => {
        if (event.kind === 'residues' && parts.push(event.residues) === count)
          query.run(parts, { kind: 'invariants', ...pair, shares: parts });
      }),
    );
  }

  $effect(() => {
    if (shares.some(({ ending }) => ending?.kind === 'cancelled'))
      untrack(() => shares.forEach((task) => task.reset()));
  });
</script>

{#each query.value?.items ?? [] as { label, latex, text } (label)}
  <button
    class="fact"
    class:stale={answer.isStale}
    title="Click to copy"
    aria-label="{label}: {text.slice(0, 200)}"
    onclick={() => clipboard.copy(text, `the ${label.toLowerCase()}`)}
  >
    <span class="muted">{label}</span>
    <Tex tex={latex} />
  </button>
{/each}
{#if busy}
  <TaskState task={busy} label={query.value?.waiting ?? 'Working'} onagain={share} />
{:else if query.value?.waiting}
  <button class="link" onclick={share}>Compute the {query.value.waiting.toLowerCase()}</button>
{/if}
<label>
  <Tex tex="q =" />
  <input
    class="field"
    aria-label="q, in place of the derivative"
    title="A second polynomial, to take the place of the derivative in the Sequence, Matrix and Methods tabs"
    data-document
    placeholder="the derivative"
    spellcheck="false"
    value={second}
    oninput={({ currentTarget }) => document.edit({ second: currentTarget.value }, { run: 'second' })}
  />
</label>

<style>
  .fact {
    max-width: 46%;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
    cursor: copy;
  }
  .muted {
    margin-right: 0.4rem;
  }
  label {
    display: flex;
    align-items: center;
    gap: 0.6rem;
    margin-left: auto;
  }
  input {
    width: 15rem;
    height: 2.6rem;
  }
</style>
