<script lang="ts">
  import { ELIMINATIONS, namesOf } from '../../core/lesson/methods';
  import { getModel } from '../model/context';
  import { superscript } from '../ui/format';
  import Invariants from '../ui/Invariants.svelte';
  import Pane from '../ui/Pane.svelte';
  import Scroller from '../ui/Scroller.svelte';
  import Segmented from '../ui/Segmented.svelte';
  import Stepper from '../ui/Stepper.svelte';
  import Tex from '../ui/Tex.svelte';
  import MatrixTable from './MatrixTable.svelte';

  const { document, answer, jobs, view } = getModel();

  const query = jobs.query((event) => event.kind === 'step' && event.view);
  const step = $derived(query.value);
  const topic = $derived(
    answer.settled && {
      question: answer.settled,
      second: document.second,
      elimination: view.settings.elimination,
    },
  );
  let index = $derived((void topic, 0));
  let power = $derived.by((): number | undefined => void index);

  query.follow(
    () => topic && { kind: 'step', ...topic, index, power },
    () => topic,
  );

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
