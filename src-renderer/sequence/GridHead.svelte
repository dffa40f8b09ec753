<!-- The table's headings: the powers, and the places at which the signs are taken. -->
<script lang="ts">
  import type { TableOutline } from '../../core/engine/protocol/events';
  import { shortened, typeset } from '../ui/format';
  import type { Column } from './columns';

  const { outline, columns, isNarrow }: { outline: TableOutline; columns: readonly Column[]; isNarrow: boolean } =
    $props();
</script>

<div class="name" role="columnheader">Member</div>
<div class="cells" role="presentation">
  {#each columns as { power, width, cut } (power)}
    <div class="cell power" role="columnheader" style:width="{width}px">
      <span class:unseen={cut}>
        {#if power === 0}1{:else}<i>{outline.variable}</i>{#if power > 1}<sup>{power}</sup>{/if}{/if}
      </span>
    </div>
  {/each}
</div>
<div class="signs" role="presentation">
  {#each outline.ends as end, i (i)}
    <div role="columnheader" title={typeset(end)}>
      <span class:unseen={isNarrow}>sign at</span>
      {shortened(end, isNarrow ? 4 : 8)}
    </div>
  {/each}
</div>

<style>
  .power {
    font:
      1.6rem/var(--row) KaTeX_Main,
      serif;
  }
  i {
    font-family: KaTeX_Math, serif;
  }
  sup {
    font-size: 1.2rem;
    line-height: 0;
  }
</style>
