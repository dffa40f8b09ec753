<script lang="ts">
  import { onMount } from 'svelte';
  import { ELIMINATIONS, namesOf } from '../../core/lesson/methods';
  import { getModel } from '../model/context';
  import Blocks from '../ui/Blocks.svelte';
  import { superscript } from '../ui/format';
  import FormPicker from '../ui/FormPicker.svelte';
  import Invariants from '../ui/Invariants.svelte';
  import Pane from '../ui/Pane.svelte';
  import Scroller from '../ui/Scroller.svelte';
  import Segmented from '../ui/Segmented.svelte';
  import Sentence from '../ui/Sentence.svelte';
  import Stepper from '../ui/Stepper.svelte';
  import Tex from '../ui/Tex.svelte';
  import MatrixTable from './MatrixTable.svelte';

  const { document, answer, jobs, sequence, view } = getModel();

  const query = jobs.query((event) => event.kind === 'step' && event.view);
  const step = $derived(query.value);
  const topic = $derived(
    answer.settled && {
      question: answer.settled,
      second: document.second,
      elimination: view.settings.elimination,
    },
  );

  /** Which step is shown, and there, the power whose minor is marked. */
  interface Place {
    readonly index: number;
    /** In place of the index, the first step towards this member. */
    readonly member?: number;
    readonly power?: number;
  }

  // Another polynomial or elimination starts at its first step.
  let place = $derived.by((): Place => {
    void topic;
    return { index: 0 };
  });
  onMount(() => {
    if (sequence.wantedInMatrix === undefined) return;
    place = { index: 0, member: sequence.wantedInMatrix };
    sequence.wantedInMatrix = undefined;
    // The link that led here is gone, and the arrow keys should step from here.
    window.document.getElementById('pane')?.focus({ preventScroll: true });
  });
  const index = $derived(place.member === undefined ? place.index : (step?.index ?? 0));

  query.follow(
    () => topic && { kind: 'step', ...topic, form: view.settings.form, ...place },
    () => topic,
  );

  function termName(variable: string, power: number): string {
    if (power === 0) return 'constant';
    return power === 1 ? variable : variable + superscript(power);
  }

  const powers = $derived.by(() => {
    const { degree = -1, variable = '' } = step?.minor ?? {};
    const fromHighest = Array.from({ length: degree + 1 }, (_, i) => degree - i);
    return fromHighest.map((power) => ({ value: power, label: termName(variable, power) }));
  });
</script>

<Pane source={query}>
  {#snippet tools()}
    <select class="field" aria-label="Elimination" bind:value={view.settings.elimination}>
      {#each namesOf(ELIMINATIONS) as name (name)}
        <option value={name}>{ELIMINATIONS[name].label} ({ELIMINATIONS[name].year})</option>
      {/each}
    </select>
    {#if step}<div class="stepper">
        <Stepper bind:index={() => index, (to) => (place = { index: to })} count={step.count} />
      </div>{/if}
    {#if !view.isPresenting}<Invariants />{/if}
  {/snippet}
  {#if step}
    <Scroller label="The matrix"><MatrixTable {step} /></Scroller>
    <Scroller label="This step" width={46}>
      <div class="notes">
        <p class="sentence" class:error={step.isStop} aria-live="polite"><Sentence text={step.sentence} /></p>
        {#if step.minor}
          <div class="choice">
            <span class="muted">Minor for</span>
            <Segmented
              label="Coefficient"
              choices={powers}
              value={step.minor.power}
              onchoose={(power) => (place = { index, power })}
            />
          </div>
          <div><Blocks blocks={step.minor.blocks} /></div>
        {:else}
          <div class="choice"><span class="muted">The members so far, in the form</span><FormPicker isCompact /></div>
          {#each step.members as tex, i (i)}<p><Tex {tex} /></p>{/each}
        {/if}
      </div>
    </Scroller>
  {/if}
</Pane>

<style>
  /* It gives up the end of its name before it takes a line of its own. */
  select {
    flex: 1 1 17rem;
    min-width: 0;
    max-width: max-content;
    text-overflow: ellipsis;
  }
  @container pane (width < 44rem) {
    .stepper {
      order: 1;
    }
  }
  .choice {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.4rem 0.8rem;
    font-size: 1.3rem;
  }
</style>
