<!-- The top of the file, with each column's role above it. -->
<script lang="ts">
  import type { Doubt, Layout, Role } from '../../core/read/file/layout';
  import type { Excerpt } from '../../core/read/file/list';
  import { roleGroups, roleLabel } from './roles';

  interface Props {
    layout: Layout;
    excerpt: Excerpt;
    doubts: readonly Doubt[];
    onchoose: (column: number, role: Role) => void;
  }
  const { layout, excerpt, doubts, onchoose }: Props = $props();

  const groups = $derived(roleGroups(layout));
  const doubted = $derived(new Set(doubts.flatMap(({ columns = [] }) => columns)));
  const moreRows = $derived(excerpt.rowCount - excerpt.rows.length);
  const moreColumns = $derived(layout.columns.length - excerpt.columns.length);
  const roleOf = (column: number): Role => layout.columns[column] ?? 'ignore';
  const roleFrom = (value: string): Role =>
    groups.flatMap(({ roles }) => roles).find((role) => String(role) === value) ?? 'ignore';

  /** In a wide table, the column in doubt may lie out of sight. */
  function revealDoubt(table: HTMLElement) {
    const lastDoubted = [...doubted].at(-1);
    const heading = lastDoubted === undefined ? undefined : table.querySelectorAll('thead th')[lastDoubted];
    heading?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }
</script>

<table aria-label="The file’s cells" {@attach (table) => void requestAnimationFrame(() => revealDoubt(table))}>
  <thead>
    <tr>
      <td></td>
      {#each excerpt.columns as letters, column (letters)}
        <th scope="col" class:doubted={doubted.has(column)}>
          <span class="muted">{letters}{doubted.has(column) ? ' · in doubt' : ''}</span>
          <select
            class="field"
            class:muted={roleOf(column) === 'ignore'}
            aria-label="Role of column {letters}"
            disabled={column >= layout.columns.length}
            value={String(roleOf(column))}
            onchange={({ currentTarget }) => onchoose(column, roleFrom(currentTarget.value))}
          >
            {#each groups as { title, roles } (title)}
              <optgroup label={title}>
                {#each roles as role (role)}<option value={String(role)}>{roleLabel(role)}</option>{/each}
              </optgroup>
            {/each}
          </select>
        </th>
      {/each}
    </tr>
  </thead>
  <tbody>
    {#each excerpt.rows as { line, cells }, i (i)}
      <tr class:heading={line <= layout.headerRows}>
        <th scope="row" class="muted">{line}</th>
        {#each excerpt.columns as letters, column (letters)}
          <td class:muted={roleOf(column) === 'ignore'} title={cells[column]}><span>{cells[column] ?? ''}</span></td>
        {/each}
      </tr>
    {/each}
  </tbody>
</table>
{#if moreRows > 0}<p class="muted">And {moreRows} more {moreRows === 1 ? 'row' : 'rows'}.</p>{/if}
{#if moreColumns > 0}<p class="muted">And {moreColumns} more {moreColumns === 1 ? 'column' : 'columns'}.</p>{/if}

<style>
  table {
    min-width: 100%;
    border-spacing: 0;
    font-size: 1.3rem;
  }
  th,
  td {
    padding: 0.3rem 1.3rem;
    border-bottom: 1px solid var(--grid);
    text-align: left;
    white-space: nowrap;
  }
  td span {
    display: block;
    max-width: 40rem;
    overflow: hidden;
    text-overflow: ellipsis;
  }
  thead :is(th, td) {
    position: sticky;
    top: 0;
    padding: 0.4rem 0.4rem 0.6rem;
    border-bottom-color: var(--line);
    background: var(--panel);
    font-weight: 500;
  }
  thead span {
    display: block;
    padding: 0 0.9rem 0.2rem;
    font-size: 1.2rem;
  }
  thead .doubted {
    background: var(--chosen);
  }
  select {
    width: 100%;
    min-width: 9em;
    max-width: 18rem;
  }
  tbody th {
    width: 1%;
    font-weight: 400;
    text-align: right;
  }
  .heading td {
    font-weight: 600;
  }
  .heading {
    background: var(--tint);
  }
  p {
    position: sticky;
    left: 0;
    padding: 0.4rem 1.3rem;
    font-size: 1.3rem;
  }
</style>
