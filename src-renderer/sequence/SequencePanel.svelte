<script lang="ts">
  import { onMount, untrack } from 'svelte';
  import { STYLE_LABELS, STYLES } from '../../core/write/formats';
  import { getModel } from '../model/context';
  import { byteSize, memberName } from '../ui/format';
  import FormPicker from '../ui/FormPicker.svelte';
  import Invariants from '../ui/Invariants.svelte';
  import Menu from '../ui/Menu.svelte';
  import Pane from '../ui/Pane.svelte';
  import Scope from '../ui/Scope.svelte';
  import { changesDown } from '../ui/sign-changes';
  import TaskState from '../ui/TaskState.svelte';
  import Conclusion from './Conclusion.svelte';
  import Grid from './Grid.svelte';

  const { document, answer, sequence, exporter, view } = getModel();

  const { table, rows, task, chosenRow } = $derived(sequence);
  const question = $derived(answer.settled);
  const build = (isWanted = false) => question && sequence.build(question, isWanted);

  $effect(() => {
    void [question, document.second, view.settings.form];
    untrack(build);
  });
  onMount(() => {
    sequence.isShown = true;
    return () => {
      sequence.isShown = false;
      task.cancel();
    };
  });

  /** For each end of the range, whether the sign changes at each row. */
  const changes = $derived([0, 1].map((end) => changesDown(rows.map(({ signs }) => signs[end]))));
  const totals = $derived(changes.map((column) => column.filter(Boolean).length));
  const copies = $derived([
    { items: STYLES.map((style) => ({ label: STYLE_LABELS[style], run: () => sequence.copy(chosenRow, style) })) },
  ]);

  function toggleWorking() {
    if (sequence.showsAll) sequence.closeAll();
    else sequence.showAll();
  }
</script>

<Pane isStale={table?.question !== document.question || table.second !== document.second}>
  {#snippet tools()}
    <Scope />
    <FormPicker />
    <button
      class="button"
      title="The division that makes each member"
      disabled={!sequence.showsAll && !sequence.canShowAll}
      onclick={toggleWorking}
    >
      {sequence.showsAll ? 'Hide' : 'Show'} working
    </button>
    {#if !view.isPresenting}
      <Menu label="Copy {memberName(chosenRow)}" groups={copies} disabled={rows.length === 0} />
      <Invariants />
    {/if}
  {/snippet}
  {#if table?.outline.state === 'building'}
    <Grid {table} {changes} {totals} />
  {:else if table}
    {@const size = byteSize(table.outline.estimatedBytes)}
    <div class="middle">
      {#if table.outline.state === 'offered'}
        <p class="muted">This Sturm sequence is large: up to about {size}. It is filled in row by row.</p>
        <button class="button" onclick={() => build(true)}>Build the table</button>
      {:else}
        <p class="muted">
          This Sturm sequence would take up to about {size}, which is too much to hold in memory. An export writes it
          row by row.
        </p>
        <button class="button" onclick={() => exporter.run('sequence', 'csv')}>Export as CSV…</button>
      {/if}
    </div>
  {/if}
  {#snippet foot()}
    <div class="state">
      <TaskState {task} label="Building the table" onagain={() => build()} />
      {#if table && sequence.isComplete}
        <div class:stale={answer.isStale}>
          <Conclusion outline={table.outline} changes={totals} />
        </div>
      {/if}
    </div>
  {/snippet}
</Pane>

<style>
  .state {
    flex: 1 1 auto;
  }
</style>
