<script lang="ts">
  import type { SignsView } from '../../core/engine/protocol/views';
  import { shortened, typeset } from '../ui/format';
  import FormPicker from '../ui/FormPicker.svelte';
  import Icon from '../ui/Icon.svelte';
  import SignMark from '../ui/SignMark.svelte';
  import Tex from '../ui/Tex.svelte';

  const { table, onremove }: { table: SignsView; onremove: (points: readonly string[]) => void } = $props();
  const isChange = (signs: readonly number[], row: number) =>
    signs[row] * (signs.slice(0, row).findLast(Boolean) ?? 0) < 0;
</script>

<table class="data" aria-label="Signs">
  <thead>
    <tr>
      <th><div class="corner"><FormPicker isCompact /> Sign at {table.variable} =</div></th>
      {#each table.columns as { text, multiplicity, isProbe, typed }, i (i)}
        <th class="column" class:probe={isProbe} title={typeset(text)}>
          <span class="place">{shortened(text, 12)}</span>
          {#if isProbe || multiplicity > 0}<small>
              {[isProbe && 'probe', multiplicity > 0 && (multiplicity > 1 ? 'repeated root' : 'root')]
                .filter(Boolean)
                .join(', ')}
            </small>{/if}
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
          <td class="column" class:probe={isProbe}><SignMark sign={signs[row]} isChange={isChange(signs, row)} /></td>
        {/each}
      </tr>
    {/each}
  </tbody>
  <tfoot>
    <tr>
      <th scope="row">Sign changes V</th>
      {#each table.columns as { changes, isProbe }, i (i)}<td class="column" class:probe={isProbe}>{changes}</td>{/each}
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
    padding-inline: 0.6rem;
    text-align: center;
  }
  .data tbody :is(th, td) {
    padding-block: 1px;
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
    font-size: 1.1rem;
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
</style>
