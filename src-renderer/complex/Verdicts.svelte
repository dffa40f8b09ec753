<!-- Both verdicts with their counts, and the working for the chosen one. -->
<script lang="ts">
  import { REGIONS } from '../../core/complex/stability/regions';
  import type { StabilityView } from '../../core/engine/protocol/complex-views';
  import { REGION_WORDS, VERDICT_WORDS } from '../../core/write/stability-words';
  import { getModel } from '../model/context';
  import Blocks from '../ui/Blocks.svelte';
  import FormPicker from '../ui/FormPicker.svelte';
  import TaskState from '../ui/TaskState.svelte';

  interface Props {
    stability: StabilityView;
    /** What is said in place of the list of non-real roots. With its room, the working stands beside the verdicts. */
    remark?: string;
  }
  const { stability, remark }: Props = $props();
  const { gains } = getModel();
</script>

<div class="both" class:wide={remark}>
  <div class="verdicts">
    {#each REGIONS as region (region)}
      {@const { time, boundary, stableSide, unstableSide } = REGION_WORDS[region]}
      {@const { verdict, reason, counts } = stability[region]}
      <div class="verdict" class:chosen={region === gains.region} role="group" aria-label={time}>
        <p><b>{time}: {VERDICT_WORDS[verdict]}.</b> {reason}</p>
        {#if gains.subject && region === gains.region}
          <TaskState task={gains.query.task} label="Finding the stable values" onagain={() => gains.run()} />
        {/if}
        <p class="counts muted">
          <span><b>{counts.stable}</b> {stableSide} {boundary}</span>
          <span><b>{counts.on}</b> on it</span>
          <span><b>{counts.unstable}</b> {unstableSide} it</span>
        </p>
      </div>
    {/each}
    {#if remark}<p class="remark muted">{remark}</p>{/if}
  </div>
  <div class="working">
    <div class="title">
      <h3>Why, in {REGION_WORDS[gains.region].time.toLowerCase()}</h3>
      <FormPicker isCompact />
    </div>
    <Blocks blocks={[...stability[gains.region].working, ...(gains.query.value?.working ?? [])]} />
  </div>
</div>

<style>
  .remark {
    padding: 0.7rem 1.6rem;
  }
  .verdict {
    padding: 0.7rem 1.6rem;
    border-bottom: 1px solid var(--grid);
  }
  .chosen {
    box-shadow: inset 0.3rem 0 var(--accent);
  }
  b {
    color: var(--text);
  }
  .counts {
    display: flex;
    flex-wrap: wrap;
    column-gap: 1.6rem;
    font-size: 1.3rem;
  }
  .working {
    padding: 0.8rem 1.6rem;
    font-size: 1.3rem;
  }
  .title {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: 0.8rem;
  }
  h3 {
    margin: 0;
    font-size: inherit;
    font-weight: 600;
  }
  @container pane (width >= 90rem) {
    .wide {
      display: grid;
      grid-template-columns: minmax(0, 43%) minmax(0, 1fr);
      min-height: 100%;
      .verdicts {
        position: sticky;
        top: 0;
        align-self: start;
      }
      .working {
        border-left: 1px solid var(--line);
      }
    }
  }
  @container pane (width < 64rem) {
    .both,
    .verdicts {
      display: contents;
    }
    .verdict {
      order: -1;
    }
    .working {
      flex: none;
      overflow-x: auto;
    }
  }
</style>
