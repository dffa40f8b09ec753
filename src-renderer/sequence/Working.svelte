<!-- An opened row: the long division, the negation and the positive factor that make its member. -->
<script lang="ts">
  import type { WorkingView } from '../../core/engine/protocol/views';
  import { getModel } from '../model/context';
  import type { Query } from '../model/query.svelte';
  import Blocks from '../ui/Blocks.svelte';
  import { memberName } from '../ui/format';
  import TaskState from '../ui/TaskState.svelte';

  const { sequence } = getModel();

  const { row, working }: { row: number; working: Query<WorkingView> } = $props();
  const view = $derived(working.value);
</script>

<section aria-label="How {memberName(row)} is made">
  {#if view}
    {#each view.parts as { source, result }, i (i)}
      <div class="part">
        <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
        <div class="source" role="group" aria-label="Where it comes from" tabindex="0">
          <Blocks blocks={source} hasTallFractions />
        </div>
        <div class="result">
          <Blocks blocks={result} hasTallFractions />
        </div>
        {#if i === 0}
          <div class="others">
            <Blocks blocks={view.otherForms} hasTallFractions />
            {#if view.isInMatrix}
              <button class="link" onclick={() => sequence.showInMatrix(row)}>See this step in Matrix →</button>
            {/if}
          </div>
        {/if}
      </div>
    {/each}
  {:else}
    <TaskState task={working.task} label="Dividing" onagain={() => working.again()} />
  {/if}
</section>

<style>
  section {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.8rem;
    padding: 0.6rem 1.6rem 0.8rem;
    border-bottom: 1px solid var(--line);
    background: var(--panel);
    box-shadow: inset 0.3rem 0 var(--accent);
    font-size: 1.45rem;
  }
  .part {
    display: flex;
    flex-wrap: wrap;
    align-items: baseline;
    gap: 0.4rem 3.2rem;
  }
  .part + .part {
    padding-top: 0.8rem;
    border-top: 1px solid var(--line);
  }
  .source,
  .result,
  .others {
    position: relative;
    max-width: 100%;
    /* A formula may reach a little beyond its box. */
    padding-right: 0.4rem;
    overflow: auto hidden;
  }
  .result {
    flex: 1 1 30rem;
    max-width: min(52rem, 100%);
  }
  .others {
    flex: 1 1 22rem;
    color: var(--muted);
    font-size: 1.3rem;
  }
  @container pane (width < 42rem) {
    section {
      --indent: 0em;
      font-size: 1.3rem;
      padding-inline: 1rem 0.4rem;
    }
  }
  button {
    min-height: var(--target);
  }
</style>
