<script lang="ts">
  import { typeset } from '../common/format';
  import Scroller from '../common/Scroller.svelte';
  import TaskState from '../common/TaskState.svelte';
  import { workspace } from '../state/workspace.svelte';
  import { family } from './family.svelte';
  import Slider from './Slider.svelte';

  const { variable, parameter }: { variable: string; parameter: string } = $props();
  const cases = $derived(family.query.value);
  /** A line ends between conditions, not inside one. */
  const unbroken = (text: string) => text.replace(/ ([<≤=≈>≥±+−]) /g, '\u00a0$1\u00a0');
  /** The box must not grow during a drag, which would move the slider under the pointer. */
  const longestStop = $derived(Math.max(0, ...(cases?.stops ?? []).map(({ text }) => text.length)));
  const hasRange = $derived(Boolean(workspace.echo?.echo.range));
</script>

<div class="bar">
  <label>
    <span class="symbol"><i>{parameter}</i> =</span>
    <input
      class="field"
      aria-label="Value of {parameter}"
      spellcheck="false"
      value={family.value}
      style:--characters={Math.max(longestStop, family.value.length)}
      oninput={({ currentTarget }) => family.slideTo(currentTarget.value)}
    />
  </label>
  <div class="slider">
    {#if cases}<Slider {cases} />{:else}<TaskState
        task={family.query.task}
        label="Finding the critical values"
        onagain={() => family.run()}
      />{/if}
  </div>
  <div class="statement" class:stale={family.isStale}>
    <Scroller label="The count for every value">
      <p aria-live="polite">
        {#if cases}{hasRange ? 'On the whole line: ' : ''}{unbroken(typeset(cases.statement))}{/if}
      </p>
    </Scroller>
  </div>
  <button
    class="link"
    title="Solve for {parameter}, with {variable} as the parameter"
    onclick={() => family.adopt(variable, parameter)}
  >
    Swap {variable} and {parameter}
  </button>
</div>

<style>
  .bar,
  label {
    display: flex;
    align-items: center;
    gap: 0.8rem;
  }
  .bar {
    gap: 1.8rem;
    min-height: 4rem;
    padding-left: 1.3rem;
  }
  .symbol {
    font:
      1.9rem KaTeX_Main,
      serif;
    white-space: nowrap;
  }
  i {
    font-family: KaTeX_Math, serif;
  }
  input {
    width: clamp(7.6rem, var(--characters) * 1ch + 2.4rem, 18rem);
  }
  .slider {
    flex: 1 0 30%;
    min-width: 0;
  }
  .statement {
    display: flex;
    flex: 0 1 auto;
    max-width: 48%;
    min-width: 0;
    max-height: 3lh;
    font-weight: 550;
    overflow-wrap: anywhere;
  }
  p::first-letter {
    text-transform: uppercase;
  }
  :global(.presenting) .link {
    display: none;
  }
  .link {
    font-size: 1.3rem;
    white-space: nowrap;
  }
</style>
