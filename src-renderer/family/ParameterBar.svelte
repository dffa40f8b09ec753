<script lang="ts">
  import { REGION_WORDS } from '../../core/write/stability-words';
  import { getModel } from '../model/context';
  import { typeset, unbroken } from '../ui/format';
  import Scroller from '../ui/Scroller.svelte';
  import TaskState from '../ui/TaskState.svelte';
  import Slider from './Slider.svelte';
  import { trackOfCounts, trackOfGains } from './track';

  const { answer, family, gains } = getModel();

  const { variable, parameter }: { variable: string; parameter: string } = $props();
  const cases = $derived(family.query.value);
  /** While the Complex tab is open, the bar is about stability and not about the count. */
  const stable = $derived(gains.query.value);
  const track = $derived(stable ? trackOfGains(stable.track) : cases && trackOfCounts(cases));
  /** The box must not grow during a drag, which would move the slider under the pointer. */
  const longestStop = $derived(Math.max(0, ...(track?.stops ?? []).map(({ text }) => text.length)));
  /** A range whose ends are not fractions does not count for the cases. */
  const leavesOutRange = $derived(Boolean(answer.echo?.echo.range) && !cases?.range);
</script>

<div class="bar">
  <label>
    <span class="symbol"><i>{parameter}</i> =</span>
    <input
      class="field"
      aria-label="Value of {parameter}"
      data-document
      spellcheck="false"
      autocapitalize="off"
      autocorrect="off"
      value={family.value}
      style:--characters={Math.max(longestStop, family.value.length)}
      oninput={({ currentTarget }) => family.slideTo(currentTarget.value)}
    />
  </label>
  <div class="slider">
    {#if track}<Slider {parameter} {track} />{:else}<TaskState
        task={family.query.task}
        label="Finding the critical values"
        onagain={() => family.run()}
      />{/if}
  </div>
  <div class="statement" class:stale={family.isStale}>
    <Scroller label={stable ? 'The stable values' : 'The count for every value'}>
      <p aria-live="polite">
        {#if stable}
          {REGION_WORDS[stable.region].time}: {unbroken(typeset(stable.statement))}
        {:else if cases}{leavesOutRange ? 'On the whole line: ' : ''}{unbroken(typeset(cases.statement))}{/if}
      </p>
    </Scroller>
  </div>
  <p class="note muted">
    {parameter} is a parameter.
    <button
      class="link"
      title="Solve for {parameter}, with {variable} as the parameter"
      onclick={() => family.adopt(variable, parameter)}
    >
      Swap {variable} and {parameter}
    </button>
  </p>
</div>

<style>
  .bar,
  label {
    display: flex;
    align-items: center;
    gap: 0.8rem;
  }
  .bar {
    gap: 0 1.8rem;
    min-height: 3.2rem;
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
    text-overflow: ellipsis;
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
  }
  .statement p::first-letter {
    text-transform: uppercase;
  }
  :global([data-layout='narrow']) {
    .bar {
      flex-wrap: wrap;
      padding-left: 0;
    }
    .statement {
      flex-basis: 100%;
      max-width: none;
      margin-top: 0.4rem;
    }
  }
  /* Half of a screen has the height for a second line, and not the width for one. */
  @media (width < 1000px) {
    :global([data-layout='full']) .bar {
      flex-wrap: wrap;
    }
    :global([data-layout='full']) .statement {
      flex-basis: 100%;
      order: 1;
      max-width: none;
    }
  }
  /* The statement needs the width most. */
  :global([data-layout='short']) {
    .bar {
      column-gap: 1.2rem;
    }
    input {
      max-width: 11rem;
    }
    .slider {
      flex-basis: 24%;
    }
    .statement {
      font-size: 1.3rem;
    }
    .note {
      line-height: 1.2;
    }
    .note button {
      display: block;
    }
  }
  :global(.presenting) .note {
    display: none;
  }
  .note {
    font-size: 1.3rem;
    white-space: nowrap;
  }
</style>
