<script lang="ts">
  import { typeset } from '../common/format';
  import TaskState from '../common/TaskState.svelte';
  import { workspace } from '../state/workspace.svelte';
  import { family } from './family.svelte';
  import Slider from './Slider.svelte';

  const { variable, parameter }: { variable: string; parameter: string } = $props();
  const cases = $derived(family.query.value);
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
  <p class="statement" class:stale={family.isStale} aria-live="polite">
    {#if cases}{hasRange ? 'On the whole line: ' : ''}{typeset(cases.statement)}{/if}
  </p>
  <button
    class="link"
    title="Solve for {parameter}, with {variable} as the parameter"
    onclick={() => family.adopt(variable)}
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
    width: 7.6rem;
  }
  .slider {
    flex: 1 0 20rem;
    min-width: 0;
  }
  .statement {
    display: -webkit-box;
    flex: 0 1 auto;
    max-width: 48%;
    overflow: hidden;
    font-weight: 550;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 3;
    line-clamp: 3;
  }
  :global(.presenting) .link {
    display: none;
  }
  .link {
    font-size: 1.3rem;
    white-space: nowrap;
  }
</style>
