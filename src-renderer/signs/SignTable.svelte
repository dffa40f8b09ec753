<script lang="ts">
  import type { SignsView } from '../../core/engine/protocol/views';
  import { shortened, typeset } from '../ui/format';
  import FormPicker from '../ui/FormPicker.svelte';
  import Icon from '../ui/Icon.svelte';
  import { changesDown } from '../ui/sign-changes';
  import SignMark from '../ui/SignMark.svelte';
  import Tex from '../ui/Tex.svelte';

  const { table, onremove }: { table: SignsView; onremove: (points: readonly string[]) => void } = $props();
  const changes = $derived(table.columns.map(({ signs }) => changesDown(signs)));

  /** Such as `probe, root`. It is empty for a plain point. */
  function remarkOn({ isProbe, multiplicity }: SignsView['columns'][number]): string {
    const words = isProbe ? ['probe'] : [];
    if (multiplicity > 0) words.push(multiplicity > 1 ? 'repeated root' : 'root');
    return words.join(', ');
  }
</script>

<table class="data sign-table" aria-label="Signs">
  <thead>
    <tr>
      <th><div class="corner"><FormPicker isCompact /> Sign at {table.variable} =</div></th>
      {#each table.columns as column, i (i)}
        {@const { text, isProbe, typed } = column}
        {@const remark = remarkOn(column)}
        <th class="column" class:probe={isProbe} title={typeset(text)}>
          <span class="place">{shortened(text, 12)}</span>
          {#if remark}<small>({remark})</small>{/if}
          {#if typed.length > 0}
            <button class="icon-button" aria-label="Remove the point {typeset(text)}" onclick={() => onremove(typed)}>
              <Icon name="close" />
            </button>
          {/if}
        </th>
      {/each}
    </tr>
  </thead>
  <tbody>
    {#each table.formulas as tex, row (row)}
      <tr>
        <th scope="row">
          <span class="unseen">Member</span>
          <div class="member"><Tex {tex} /></div>
        </th>
        {#each table.columns as { signs, isProbe }, i (i)}
          <td class="column" class:probe={isProbe}><SignMark sign={signs[row]} isChange={changes[i][row]} /></td>
        {/each}
      </tr>
    {/each}
  </tbody>
  <tfoot>
    <tr>
      <th scope="row">Sign changes V</th>
      {#each table.columns as column, i (i)}<td class="column" class:probe={column.isProbe}>{column.changes}</td>{/each}
    </tr>
  </tfoot>
</table>

<style>
  .corner {
    display: flex;
    align-items: center;
    flex-wrap: wrap;
    justify-content: space-between;
    column-gap: 1.2rem;
  }
  /* No wider than it needs, so that the signs stay beside their members. */
  .data {
    width: auto;
    min-width: min(100%, 64rem);
  }
  .data .column {
    width: 9rem;
  }
  .data .probe {
    background: var(--chosen);
  }
  .place {
    color: var(--text);
    font-weight: 600;
  }
  small {
    margin-left: 0.3rem;
  }
  .icon-button {
    width: 2rem;
    height: 2rem;
    margin: -0.4rem 0;
    vertical-align: -0.3rem;
  }
  :global(.presenting) .data :is(th, td) {
    padding-block: 1px;
  }
  /* A long member goes on in further lines, between its terms. */
  .member {
    line-height: 2.4rem;
    white-space: normal;
  }
  @container pane (width < 48rem) {
    .data .column {
      width: 4.8rem;
    }
    small {
      display: block;
      margin: 0;
      line-height: 1;
    }
  }
</style>
