<!-- The discriminant and the square-free parts, or with a second polynomial, the resultant and the gcd. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { Residues } from '../../core/number/chinese-remainder';
  import { getModel } from '../model/context';
  import { PARALLEL_JOBS } from '../model/jobs';
  import TaskState from './TaskState.svelte';
  import Tex from './Tex.svelte';

  const { document, answer, clipboard, jobs } = getModel();

  const query = jobs.query((event) => event.kind === 'invariants' && event);
  /** The primes of a slow resultant are shared out over the pool. */
  const shares = Array.from({ length: PARALLEL_JOBS }, () => jobs.task());
  const question = $derived(answer.settled);
  const { second } = $derived(document);
  const busy = $derived(shares.find(({ isRunning, ending }) => isRunning || ending?.kind === 'failed'));

  function stopShares() {
    for (const task of shares) task.reset();
  }

  function startShares() {
    if (!question) return;
    const pair = { question, second };
    const parts: Residues[] = [];
    for (const [index, task] of shares.entries()) {
      task.start({ kind: 'residues', ...pair, share: { index, count: shares.length } }, (event) => {
        if (event.kind !== 'residues') return;
        parts.push(event.residues);
        if (parts.length === shares.length) query.run(parts, { kind: 'invariants', ...pair, shares: parts });
      });
    }
  }

  $effect(() => {
    const request = question && ({ kind: 'invariants', question, second } as const);
    if (request) untrack(() => query.run(request, request));
    return () => {
      query.task.reset();
      stopShares();
    };
  });

  // Cancelling one share cancels them all.
  $effect(() => {
    if (shares.some(({ ending }) => ending?.kind === 'cancelled')) untrack(stopShares);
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
  <TaskState task={busy} label={query.value?.waiting ?? 'Working'} onagain={startShares} />
{:else if query.value?.waiting}
  <button class="link" onclick={startShares}>Compute the {query.value.waiting.toLowerCase()}</button>
{:else}
  <TaskState task={query.task} label="Working" onagain={() => query.again()} />
{/if}

<style>
  button {
    min-height: var(--target);
    text-align: left;
  }
  .fact {
    cursor: copy;
  }
  .muted {
    margin-right: 0.4rem;
  }
</style>
