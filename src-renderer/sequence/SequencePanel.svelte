<script lang="ts">
  import { untrack } from 'svelte';
  import { STYLE_LABELS, STYLES } from '../../core/engine/choices';
  import { byteSize, memberName } from '../common/format';
  import Menu from '../common/Menu.svelte';
  import Progress from '../common/Progress.svelte';
  import Segmented from '../common/Segmented.svelte';
  import { exporter } from '../export/exporter.svelte';
  import { workspace } from '../state/workspace.svelte';
  import Conclusion from './Conclusion.svelte';
  import Grid from './Grid.svelte';
  import { sequence } from './sequence.svelte';

  const FORMS = [
    {
      value: 'vvpg',
      label: 'Integer',
      hint: 'Van Vleck–Pell–Gordon: each coefficient is a minor of Sylvester’s matrix',
    },
    { value: 'primitive', label: 'Primitive', hint: 'Each member divided by the gcd of its coefficients' },
    {
      value: 'pell-gordon',
      label: 'Rational',
      hint: 'The textbook sequence: each member is the negated remainder of the two before it',
    },
  ] as const;

  const { table, rows, task, chosenRow } = $derived(sequence);
  const question = $derived(workspace.answer?.question);
  const build = (isWanted = false) => question && sequence.build(question, isWanted);

  $effect(() => {
    void [question, sequence.form];
    untrack(build);
  });

  /** For each end, the number of sign changes down to each row. */
  const changes = $derived(
    [0, 1].map((end) => {
      let [count, last] = [0, 0];
      return rows.map(({ signs }) => {
        if (signs[end] * last < 0) count++;
        last = signs[end] || last;
        return count;
      });
    }),
  );
  const copies = $derived([
    { items: STYLES.map((style) => ({ label: STYLE_LABELS[style], run: () => sequence.copy(chosenRow, style) })) },
  ]);
</script>

<section>
  <div class="bar">
    <div role="tablist" aria-label="Why the answer is right">
      <button id="sequence-tab" role="tab" aria-selected="true" aria-controls="sequence">Sequence</button>
    </div>
    <div class="state">
      {#if task.isSlow}
        <Progress label="Building the table" fraction={task.fraction} oncancel={() => task.cancel()} />
      {:else if task.ending?.kind === 'failed'}
        <p class="error" role="alert">
          {task.ending.message}
          {#if task.ending.isFault}<button class="link" onclick={() => build()}>Try again</button>{/if}
        </p>
      {:else if task.ending?.kind === 'cancelled'}
        <p class="muted">The table is unfinished. <button class="link" onclick={() => build()}>Finish it</button></p>
      {:else if table && sequence.isComplete}
        <div class:stale={workspace.isStale}>
          <Conclusion outline={table.outline} changes={changes.map((counts) => counts.at(-1) ?? 0)} />
        </div>
      {/if}
    </div>
    <Segmented label="Form" choices={FORMS} value={sequence.form} onchoose={(form) => (sequence.form = form)} />
    <Menu label="Copy {memberName(chosenRow)}" groups={copies} disabled={rows.length === 0} />
  </div>
  <div
    id="sequence"
    role="tabpanel"
    aria-labelledby="sequence-tab"
    class:stale={table?.question !== workspace.question}
  >
    {#if table?.outline.state === 'building'}
      <Grid {table} {changes} />
    {:else if table}
      {@const size = byteSize(table.outline.estimatedBytes)}
      <div class="offer">
        {#if table.outline.state === 'offered'}
          <p>This Sturm sequence is large: up to about {size}. It is filled in row by row.</p>
          <button class="button" onclick={() => build(true)}>Build the table</button>
        {:else}
          <p>
            This Sturm sequence would take up to about {size}, which is too much to hold in memory. An export writes it
            row by row.
          </p>
          <button class="button" onclick={() => exporter.run('sequence', 'csv')}>Export as CSV…</button>
        {/if}
      </div>
    {/if}
  </div>
</section>

<style>
  section,
  [role='tabpanel'] {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-height: 0;
  }
  .bar {
    display: flex;
    flex: none;
    align-items: center;
    gap: 10px;
    min-height: 46px;
    padding: 0 16px;
    border-bottom: 1px solid var(--line);
  }
  [role='tablist'] {
    display: flex;
    align-self: stretch;
  }
  [role='tab'] {
    box-shadow: inset 0 -2px var(--accent);
    font-weight: 600;
  }
  .state {
    display: flex;
    flex: 1;
    min-width: 0;
    padding: 4px 12px;
    font-size: 13px;
  }
  .error {
    color: var(--error);
  }
  .offer {
    display: grid;
    flex: 1;
    place-content: center;
    justify-items: center;
    gap: 12px;
    padding: 0 24px;
    color: var(--muted);
    text-align: center;
  }
  .offer button {
    color: var(--text);
  }
</style>
