<!-- The box for a second polynomial, with the gcd and resultant; or without one, the discriminant and the factors. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { Residues } from '../../core/number/chinese-remainder';
  import TaskState from '../common/TaskState.svelte';
  import Tex from '../common/Tex.svelte';
  import { copy } from '../state/clipboard';
  import { Query } from '../state/query.svelte';
  import { Task } from '../state/task.svelte';
  import { workspace } from '../state/workspace.svelte';

  const query = new Query((event) => event.kind === 'invariants' && event);
  const shares = Array.from({ length: Math.min(4, navigator.hardwareConcurrency) }, () => new Task());
  const { settled: question, second } = $derived(workspace);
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
    class:stale={workspace.isStale}
    title="Click to copy"
    aria-label="{label}: {text.slice(0, 200)}"
    onclick={() => copy(text, `the ${label.toLowerCase()}`)}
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
    placeholder="the derivative"
    spellcheck="false"
    value={second}
    oninput={({ currentTarget }) => workspace.setSecond(currentTarget.value)}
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
