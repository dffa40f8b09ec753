<script lang="ts">
  import { getModel } from '../model/context';
  import Pane from '../ui/Pane.svelte';
  import Scope from '../ui/Scope.svelte';
  import Tex from '../ui/Tex.svelte';
  import VirtualList from '../ui/VirtualList.svelte';

  const { family } = getModel();

  const cases = $derived(family.query.value);
</script>

<Pane source={{ task: family.query.task, again: () => family.run() }} isStale={family.isStale} needsPolynomial={false}>
  {#snippet tools()}<Scope />{/snippet}
  <VirtualList label="Sturm sequence" items={cases?.members ?? []} height={36} isPlain>
    {#snippet row(tex)}<p class="member"><Tex {tex} /></p>{/snippet}
  </VirtualList>
  {#snippet foot()}
    <p class="muted">
      A Sturm sequence, in the Integer form, for every {family.subject?.parameter} at which no leading coefficient is zero.
      “This value” has the other forms and the divisions.
    </p>
  {/snippet}
</Pane>

<style>
  .member {
    padding: 0.6rem 1.6rem;
    border-bottom: 1px solid var(--grid);
    line-height: 2.4rem;
  }
</style>
