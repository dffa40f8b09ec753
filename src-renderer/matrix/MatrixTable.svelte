<script lang="ts">
  import type { StepView } from '../../core/engine/protocol/views';
  import { typeset } from '../ui/format';
  import { revealInPane } from '../ui/reveal';

  const { step }: { step: StepView } = $props();
  const { cells, active, pivot, moved, minor } = $derived(step);

  const isActive = (row: number) => active !== undefined && row >= active[0] && row < active[1];
  const isInMinor = (row: number, column: number) =>
    minor !== undefined && row < minor.order && (column < minor.order - 1 || column === minor.column);

  /** Each mark is also a word. */
  function remark(row: number): string {
    if (row === step.member) return 'result';
    if (row === step.changed) return 'changed';
    if (row === pivot?.[0]) return 'pivot';
    if (row === moved?.[0]) return `from ${moved[1] + 1}`;
    return row === moved?.[1] ? 'moved' : '';
  }

  /** The lowest row that this step is about. */
  function lastRow(): number {
    const marked = step.member ?? step.changed ?? moved?.[0] ?? pivot?.[0];
    const end = minor?.order ?? active?.[1] ?? 1;
    return marked ?? end - 1;
  }

  /** Brings the rows that this step is about into sight. */
  function follow(table: HTMLElement) {
    const last = lastRow();
    const reveal = (row: number) => {
      const first = minor?.column ?? cells[row].findIndex(({ text }) => text !== '0');
      const entries = table.querySelectorAll(`tr:nth-child(${row + 1}) td`);
      const entry = entries.item(Math.max(0, first));
      if (entry) revealInPane(entry);
    };
    reveal(Math.min(active?.[0] ?? last, last));
    reveal(last);
  }
</script>

<table aria-label="Matrix" {@attach follow}>
  <tbody>
    {#each cells as row, i (i)}
      <tr class:active={isActive(i)} class:member={i === step.member} class:changed={i === step.changed}>
        <th scope="row"><span>{remark(i)}</span> {i + 1}</th>
        {#each row as { text, digits }, j (j)}
          <td
            class:zero={text === '0'}
            class:pivot={pivot?.[0] === i && pivot[1] === j}
            class:minor={isInMinor(i, j)}
            class:border={j === minor?.column}
            title={digits && `${digits} digits`}
          >
            {typeset(text)}
          </td>
        {/each}
      </tr>
    {/each}
  </tbody>
</table>

<style>
  table {
    margin: 0.6rem 1.6rem 0.6rem 0;
    border-spacing: 0;
    font-size: 1.3rem;
    line-height: 2.2rem;
    white-space: nowrap;
  }
  th {
    position: sticky;
    left: 0;
    min-width: 9.2rem;
    padding: 0 0.8rem 0 1rem;
    border-right: 0.3rem solid var(--grid);
    background: var(--page);
    color: var(--muted);
    font-size: 1.2rem;
    font-weight: 400;
    text-align: right;
  }
  th span {
    margin-right: 0.4rem;
    color: var(--accent);
    font-weight: 600;
  }
  td {
    min-width: 3.4rem;
    padding: 0 0.8rem;
    scroll-margin: 0.6rem 10rem;
    text-align: right;
  }
  .zero {
    color: var(--muted);
  }
  .active th {
    border-color: var(--accent);
  }
  .active td {
    background: var(--tint);
  }
  .changed td:not(.zero),
  .member td:not(.zero) {
    font-weight: 650;
  }
  .member td,
  .minor {
    background: var(--chosen);
  }
  .minor.border {
    box-shadow:
      inset 2px 0 var(--root),
      inset -2px 0 var(--root);
    font-weight: 650;
  }
  .pivot {
    outline: 2px solid var(--accent);
    outline-offset: -2px;
    font-weight: 650;
  }
  @container pane (64rem <= width < 84rem) {
    td {
      min-width: 3rem;
      padding-inline: 0.5rem;
    }
  }
  @container pane (width < 48rem) {
    table {
      width: calc(100% - 0.6rem);
      margin-right: 0;
    }
    th {
      width: 7.8rem;
      min-width: 7.8rem;
      padding-inline: 0.4rem;
    }
    td {
      min-width: 2.4rem;
      padding-inline: 0.4rem;
    }
  }
</style>
