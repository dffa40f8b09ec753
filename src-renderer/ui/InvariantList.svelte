<!-- The discriminant and the square-free parts, or with a second polynomial, the resultant and the gcd. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { Residues } from '../../core/number/chinese-remainder';
  import { getModel } from '../model/context';
  import { SHARES } from '../model/jobs';
  import TaskState from './TaskState.svelte';
  import Tex from './Tex.svelte';

  const { document, answer, clipboard, jobs } = getModel();

  const query = jobs.query((event) => event.kind === 'invariants' && event);
  /** The primes of a slow resultant are shared out over the pool. */
  const shares = jobs.task();
  const question = $derived(answer.settled);
  const { second } = $derived(document);

  function startShares() {
    if (!question) return;
    const pair = { question, second };
    const requests = SHARES.map((share) => ({ kind: 'residues', ...pair, share }) as const);
    const parts: Residues[] = [];
    shares.startAll(requests, (event) => {
      if (event.kind !== 'residues') return;
      parts.push(event.residues);
      if (parts.length === requests.length) query.run(parts, { kind: 'invariants', ...pair, shares: parts });
    });
  }

  $effect(() => {
    const request = question && ({ kind: 'invariants', question, second } as const);
    if (request) untrack(() => query.run(request, request));
    return () => {
      query.task.reset();
      shares.reset();
    };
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
{#if shares.isRunning || shares.ending?.kind === 'failed'}
  <TaskState task={shares} label={query.value?.waiting ?? 'Working'} onagain={startShares} />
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
