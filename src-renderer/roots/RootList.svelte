<script lang="ts">
  import { MOST_DIGITS } from '../../core/roots/digits';
  import { getModel } from '../model/context';
  import VirtualList from '../ui/VirtualList.svelte';
  import RootRow from './RootRow.svelte';
  import RootsFoot from './RootsFoot.svelte';

  const { answer, graph, view } = getModel();

  const { result, isStale } = $derived(answer);
  const areSomeAlike = $derived(answer.decimals.some((decimal, i, all) => decimal === all[i - 1]));
  let isRefused = $state(false);

  function oninput({ currentTarget }: { currentTarget: HTMLInputElement }) {
    isRefused = !currentTarget.validity.valid;
    if (!isRefused) view.setDigits(currentTarget.valueAsNumber);
  }

  function onblur({ currentTarget }: { currentTarget: HTMLInputElement }) {
    currentTarget.valueAsNumber = view.digits;
    isRefused = false;
  }
</script>

<section aria-labelledby="roots-title">
  <div class="bar">
    <h2 id="roots-title">{result?.set && result.echo.degree >= 0 ? 'Where the sides are equal' : 'Roots'}</h2>
    {#if isRefused}<span class="refusal error" role="alert">From 1 to {MOST_DIGITS.toLocaleString('en')}</span>{/if}
    <label class="muted">
      Digits
      <input
        class="field"
        type="number"
        min="1"
        max={MOST_DIGITS}
        required
        value={view.digits}
        aria-invalid={isRefused}
        {oninput}
        {onblur}
      />
    </label>
  </div>
  <div class="roots" class:stale={isStale && result}>
    {#if result && areSomeAlike}
      <p class="alike muted">Some roots agree to this many digits. More digits tell them apart.</p>
    {/if}
    {#if result?.roots.length}
      <VirtualList
        label="Roots"
        items={result.roots}
        height={view.layout === 'short' ? 25 : 37}
        current={graph.chosenRoot}
      >
        {#snippet row(root, index)}
          <RootRow {root} {index} variable={result.echo.variable} />
        {/snippet}
      </VirtualList>
    {:else if result?.echo.degree === -1}
      <p class="none muted">No root stands apart, so none is listed.</p>
    {:else if result}
      <p class="none muted">The curve does not meet the axis{result.echo.range ? ' in this range' : ''}.</p>
    {/if}
  </div>
  {#if result && !result.set}<RootsFoot />{/if}
</section>

<style>
  section,
  .roots {
    display: flex;
    flex-direction: column;
    min-height: 0;
  }
  section {
    flex: 1;
    min-width: 0;
  }
  .roots {
    flex: 1 1 auto;
  }
  .bar {
    display: flex;
    flex: none;
    align-items: center;
    gap: 1.2rem;
    min-height: var(--bar);
    padding: 2px 1.6rem;
    border-bottom: 1px solid var(--grid);
  }
  h2 {
    flex: 1;
  }
  label {
    display: flex;
    align-items: center;
    gap: 0.8rem;
    font-size: 1.3rem;
  }
  input {
    width: 7.6rem;
  }
  .refusal {
    font-size: 1.2rem;
  }
  .alike {
    padding: 0.5rem 1.6rem;
    border-bottom: 1px solid var(--grid);
    font-size: 1.2rem;
  }
  .none {
    padding: 1.6rem;
  }
  :global([data-layout='short']) .bar {
    --bar: 2.8rem;
    --control: 2.4rem;
    padding-inline: 1rem;
  }
</style>
