<script lang="ts">
  import { untrack } from 'svelte';
  import { ELIMINATIONS, namesOf } from '../../core/lesson/methods';
  import Scroller from '../common/Scroller.svelte';
  import Segmented from '../common/Segmented.svelte';
  import Tex from '../common/Tex.svelte';
  import { superscript } from '../common/format';
  import { Query } from '../state/query.svelte';
  import { view } from '../state/view.svelte';
  import { workspace } from '../state/workspace.svelte';
  import Invariants from '../tabs/Invariants.svelte';
  import Pane from '../tabs/Pane.svelte';
  import Stepper from '../tabs/Stepper.svelte';
  import MatrixTable from './MatrixTable.svelte';

  const query = new Query((event) => event.kind === 'step' && event.view);
  const step = $derived(query.value);
  const topic = $derived(
    workspace.settled && {
      question: workspace.settled,
      second: workspace.second,
      elimination: view.settings.elimination,
    },
  );
  let index = $derived((void topic, 0));
  let power = $derived.by((): number | undefined => void index);

  $effect(() => {
    const request = topic && ({ kind: 'step', ...topic, index, power } as const);
    if (request) untrack(() => query.run(topic, request));
  });
  $effect(() => () => query.task.reset());

  const powers = $derived.by(() => {
    const { degree = -1, variable = '' } = step?.minor ?? {};
    return Array.from({ length: degree + 1 }, (_, i) => degree - i).map((k) => ({
      value: String(k),
      label: k === 0 ? 'constant' : variable + (k > 1 ? superscript(k) : ''),
    }));
  });
</script>

<Pane source={query}>
  {#snippet tools()}
    <select class="field" aria-label="Elimination" bind:value={view.settings.elimination}>
      {#each namesOf(ELIMINATIONS) as name (name)}
        <option value={name}>{ELIMINATIONS[name].label} ({ELIMINATIONS[name].year})</option>
      {/each}
    </select>
    {#if step}<Stepper bind:index count={step.count} />{/if}
  {/snippet}
  {#if step}
    <Scroller label="The matrix"><MatrixTable {step} /></Scroller>
    <Scroller label="This step" width={42}>
      <div class="notes">
        <p class="sentence" class:error={step.isStop} aria-live="polite">{step.sentence}</p>
        {#if step.minor}
          <div class="choice">
            <span class="muted">Minor for</span>
            <Segmented
              label="Coefficient"
              choices={powers}
              value={String(step.minor.power)}
              onchoose={(k) => (power = Number(k))}
            />
          </div>
        {/if}
        {#each step.minor?.formulas ?? step.members as tex, i (i)}<p><Tex {tex} /></p>{/each}
      </div>
    </Scroller>
  {/if}
  {#snippet foot()}<Invariants />{/snippet}
</Pane>

<style>
  select {
    min-width: 0;
    max-width: 24rem;
    flex: 1 1 12rem;
    width: 12rem;
  }
  .choice {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.4rem 0.8rem;
    font-size: 1.3rem;
  }
</style>
